/* The values of numbers, character constants and strings (C89 3.1.3, 3.1.4). */

/* How far a literal's spelling has been read. */
global spelling;

/* Reads up to that many digits. */
read_digits(base, most) {
    for (auto value = 0;; spelling++) {
        auto digit = position(lower_case(byte(spelling)), "0123456789abcdef");
        if (digit < 0 || digit >= base || most-- == 0)
            return value;
        if (is_less(quotient(-1 - digit, base, 1), value, 1))
            fail("the number is too large");
        value = value * base + digit;
    }
}

accept_letter(letter) {
    return lower_case(byte(spelling)) == letter && spelling++;
}

/* number: (decimal | "0" octal | "0x" hexadecimal) ["u"] ["l"], or with "lu" */
number_literal(text) {
    spelling = text;
    auto base = !accept_letter('0') ? 10 : accept_letter('x') ? 16 : 8;
    auto first_digit = spelling, value = read_digits(base, SIZE_LIMIT);
    auto lacks_digits = base == 16 && spelling == first_digit;
    if (position('.', text) >= 0 || accept_letter('e'))
        refuse("floating constants");
    auto is_unsigned = accept_letter('u'), is_long = accept_letter('l');
    if (accept_letter('l'))
        refuse("long long");
    is_unsigned = is_unsigned || accept_letter('u');
    if (byte(spelling) || lacks_digits)
        fail("invalid number %s", text);
    if (!is_long && !is_unsigned && unsigned_shift(value, 31) == 0)
        return number(value, int_type);
    if (!is_long && (is_unsigned || base != 10) && unsigned_shift(value, 32) == 0)
        return number(value, unsigned_of(int_type));
    return number(value, is_unsigned || value < 0 ? unsigned_of(long_type) : long_type);
}

/* Reads one character or escape between quotes. */
quoted_character() {
    auto value = byte(spelling++);
    if (value == '?' && byte(spelling) == '?' && position(byte(spelling + 1), "=/'()!<>-") >= 0)
        refuse("trigraphs");
    if (value != '\\')
        return value;
    auto simple = position(byte(spelling), "abfnrtv'\"?\\");
    if (simple >= 0) {
        spelling++;
        return byte("\a\b\f\n\r\t\v'\"?\\" + simple);
    }
    auto is_hexadecimal = byte(spelling) == 'x', first_digit = spelling += is_hexadecimal;
    value = is_hexadecimal ? read_digits(16, SIZE_LIMIT) : read_digits(8, 3);
    if (spelling == first_digit || value & ~0xff)
        fail("invalid escape sequence");
    return value;
}

character_literal(name) {
    spelling = name[NAME_TEXT] + 1;
    if (byte(spelling) == '\'')
        fail("empty character constant");
    auto value = wrapped(quoted_character(), char_type);
    if (byte(spelling) != '\'')
        refuse("character constants of several bytes");
    return number(value, int_type);
}

at_string() {
    return token_kind == "a string" || token_kind == "__file_text";
}

/* strings: (string | "__file_text" "(" strings ")") [strings]
   Adds their bytes, and no final zero, to a buffer. */
append_strings(buffer) {
    if (!at_string())
        fail_expecting("a string");
    while (at_string()) {
        auto name = advance();
        if (name[NAME_KIND] == "__file_text")
            append_text(buffer, read_text(file_text_path(buffer)));
        else
            for (spelling = name[NAME_TEXT] + 1; byte(spelling) != '"';)
                append_number(buffer, quoted_character(), 1);
    }
}

/* The path is put together at the end of the buffer, which is then left as it was. */
file_text_path(buffer) {
    auto file = place[PLACE_FILE], start = buffer[BUFFER_SIZE];
    expect("(");
    append_strings(buffer);
    expect(")");
    auto bytes = buffer[BUFFER_BYTES] + start, size = buffer[BUFFER_SIZE] - start;
    auto path = substring(bytes, size);
    store(bytes, 0, size);
    buffer[BUFFER_SIZE] = start;
    return beside(file, path);
}

string_literal() {
    auto label = define_label(new_label(), strings), start = strings[BUFFER_SIZE];
    append_strings(strings);
    extend(strings, 1);
    return static_object(label, array_of(char_type, strings[BUFFER_SIZE] - start));
}
