/* The values of numbers, character constants and strings (C89 3.1.3, 3.1.4). */

const { LARGEST_WORD = 0x7fffffffffffffff, DIGIT_LIMIT = 100, ALL_DIGITS = -1 }
global spelling; /* how far a literal has been read */
global paths;    /* a buffer for the paths of __file_text */

lower_case(character) {
    return character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character;
}

accept_letter(letter) {
    auto is_next = lower_case(byte(spelling)) == letter;
    spelling += is_next;
    return is_next;
}

/* Reads up to that many digits. A value fits 64 bits as long as its half fits a signed word. */
read_digits(base, most) {
    auto value = 0, digits = "0123456789abcdef";
    for (auto count = 0; count != most; count++) {
        auto digit = search(digits, lower_case(byte(spelling))) - digits;
        if (digit >= base)
            break;
        auto largest = (LARGEST_WORD - digit / 2) / (base / 2);
        require(count < DIGIT_LIMIT, "a number has more than 100 digits");
        require(value >= 0 && value <= largest, "the number is too large");
        value = value * base + digit;
        spelling++;
    }
    return value;
}

/* number: (decimal | "0" octal | "0x" hexadecimal) ["u"] ["l"], or with "lu" */
number_literal(text) {
    spelling = text;
    auto base = 10;
    if (accept_letter('0'))
        base = accept_letter('x') ? 16 : 8;
    auto first_digit = spelling, value = read_digits(base, ALL_DIGITS);
    auto has_digits = base != 16 || spelling != first_digit;
    refuse_if(is_one_of('.', text) || accept_letter('e'), "floating constants");
    auto is_unsigned = accept_letter('u'), is_long = accept_letter('l');
    refuse_if(accept_letter('l'), "long long");
    is_unsigned = is_unsigned || accept_letter('u');
    require(has_digits && !byte(spelling), "invalid number %s", text);
    if (!is_long && !is_unsigned && value >> 31 == 0)
        return number(value, INT);
    if (!is_long && (is_unsigned || base != 10) && value >> 32 == 0)
        return number(value, integer_type(4, 1));
    return number(value, integer_type(8, is_unsigned || value < 0));
}

/* Reads one character or escape between quotes. */
quoted_character() {
    auto value = byte(spelling++);
    if (value != '\\')
        return value;
    auto letters = "abfnrtv'\"?\\", meanings = "\a\b\f\n\r\t\v'\"?\\";
    if (is_one_of(byte(spelling), letters))
        return byte(meanings + (search(letters, byte(spelling++)) - letters));
    auto is_hexadecimal = byte(spelling) == 'x';
    spelling += is_hexadecimal;
    auto first_digit = spelling;
    value = is_hexadecimal ? read_digits(16, ALL_DIGITS) : read_digits(8, 3);
    require(spelling != first_digit && (value & ~0xff) == 0, "invalid escape sequence");
    return value;
}

character_literal(text) {
    spelling = text + 1;
    require(byte(spelling) != '\'', "empty character constant");
    auto value = wrapped(quoted_character(), CHAR);
    refuse_if(byte(spelling) != '\'', "character constants of several bytes");
    return number(value, INT);
}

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
    while (at_string())
        if (accept("__file_text"))
            append_text(buffer, read_text(file_text_path(source_file)));
        else
            append_string(buffer);
}

/* path: "(" string {string} ")", relative to a file */
file_text_path(file) {
    auto path = extend(paths, 0);
    expect("(");
    append_string(paths);
    while (!accept(")"))
        append_string(paths);
    extend(paths, 1);
    return beside(file, path);
}

string_literal() {
    auto label = define_label(new_label(), strings);
    append_strings(strings);
    extend(strings, 1);
    return object(array_of(CHAR, next_address(strings) - label[LABEL_ADDRESS]), label, 0);
}
