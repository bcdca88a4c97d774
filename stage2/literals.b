/* The values of numbers, character constants and strings (C89 3.1.3, 3.1.4). */

const { LARGEST_WORD = 0x7fffffffffffffff, DIGIT_LIMIT = 100 }
const { ALL_DIGITS = -1 } /* for read_digits */

global spelling; /* the next character of the token that is being read */
global paths;    /* a buffer for the paths of __file_text */

start_literals() {
    paths = new_buffer(0);
}

/* ---- Numbers ---- */

lower_case(character) {
    if (character >= 'A' && character <= 'Z')
        return character - 'A' + 'a';
    return character;
}

/* Takes the next character if it is this one, in either case, and returns whether it was. */
accept_letter(letter) {
    if (lower_case(byte(spelling)) != letter)
        return 0;

    spelling++;
    return 1;
}

/* A character's value as a hex digit, or 16 if it is none. */
digit_value(character) {
    auto digits = "0123456789abcdef";
    return search(digits, lower_case(character)) - digits;
}

/* Whether value * base + digit fits 64 bits without sign. b can only compare with a sign, so this
   asks whether half of it fits a signed word. Every base is even. */
fits_another_digit(value, base, digit) {
    return value >= 0 && value <= (LARGEST_WORD - digit / 2) / (base / 2);
}

/* Reads up to that many digits, and returns their value. */
read_digits(base, most) {
    auto value = 0;

    for (auto count = 0; count != most; count++) {
        auto digit = digit_value(byte(spelling));
        if (digit >= base)
            break;

        require(count < DIGIT_LIMIT, "a number has more than 100 digits");
        require(fits_another_digit(value, base, digit), "the number is too large");
        value = value * base + digit;
        spelling++;
    }

    return value;
}

/* number: (decimal | "0" octal | "0x" hexadecimal) ["u" | "l" | "ul" | "lu"] */
number_literal(text) {
    spelling = text;
    auto base = 10;
    if (accept_letter('0'))
        base = accept_letter('x') ? 16 : 8;

    auto first_digit = spelling;
    auto value = read_digits(base, ALL_DIGITS);
    auto has_digits = base != 16 || spelling != first_digit;
    refuse_if(is_one_of('.', text) || accept_letter('e'), "floating constants");

    auto is_unsigned = accept_letter('u');
    auto is_long = accept_letter('l');
    refuse_if(accept_letter('l'), "long long");
    if (!is_unsigned)
        is_unsigned = accept_letter('u');
    require(has_digits && !byte(spelling), "invalid number %s", text);

    return number(value, number_type(value, base, is_unsigned, is_long));
}

/* The first type that can hold a number, of those that its base and suffixes allow. */
number_type(value, base, is_unsigned, is_long) {
    if (!is_long) {
        if (!is_unsigned && (value >> 31) == 0)
            return INT;
        if ((is_unsigned || base != 10) && (value >> 32) == 0)
            return integer_type(4, UNSIGNED);
    }

    return integer_type(8, is_unsigned || value < 0);
}

/* ---- Characters and strings ---- */

/* Reads one character or escape between quotes, and returns its value. */
quoted_character() {
    auto character = byte(spelling++);
    if (character != '\\')
        return character;

    auto letters = "abfnrtv'\"?\\";
    auto meanings = "\a\b\f\n\r\t\v'\"?\\";
    auto letter = search(letters, byte(spelling));
    if (!byte(letter))
        return numeric_escape();

    spelling++;
    return byte(meanings + (letter - letters));
}

/* After a backslash, reads an x and any number of hex digits, or up to three octal ones. */
numeric_escape() {
    auto base = 8;
    auto most = 3;
    if (byte(spelling) == 'x') {
        spelling++;
        base = 16;
        most = ALL_DIGITS;
    }

    auto first_digit = spelling;
    auto value = read_digits(base, most);
    require(spelling != first_digit && value >= 0 && value <= 255, "invalid escape sequence");
    return value;
}

character_literal(text) {
    spelling = text + 1;
    require(byte(spelling) != '\'', "empty character constant");

    auto value = wrapped(quoted_character(), CHAR);
    refuse_if(byte(spelling) != '\'', "character constants of several bytes");
    return number(value, INT);
}

/* Takes a string, and adds its bytes to a buffer. */
append_string(buffer) {
    spelling = expect("a string") + 1;
    while (byte(spelling) != '"')
        append_number(buffer, quoted_character(), 1);
}

at_string() {
    return token_kind == "a string" || token == "__file_text";
}

/* strings: (string | "__file_text" path) [strings]
   Adds their bytes, and no final zero, to a buffer. */
append_strings(buffer) {
    while (at_string()) {
        if (accept("__file_text")) {
            auto path = file_text_path(source_file);
            append_text(buffer, read_text(path));
        } else {
            append_string(buffer);
        }
    }
}

/* path: "(" string {string} ")"
   Returns the path, which is relative to this file. */
file_text_path(file) {
    auto name = paths[BUFFER_BYTES] + paths[BUFFER_SIZE];

    expect("(");
    append_string(paths);
    while (!accept(")"))
        append_string(paths);
    append_number(paths, 0, 1);

    return beside(file, name);
}

/* Strings in an expression, which are an array in the section of strings. */
string_literal() {
    auto label = define_label(new_label(), strings);
    append_strings(strings);
    append_number(strings, 0, 1);

    auto size = next_address(strings) - label[LABEL_ADDRESS];
    return object(array_of(CHAR, size), label, 0);
}
