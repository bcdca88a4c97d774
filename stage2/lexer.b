/* From characters to names.

   Every spelling, be it of an identifier, a number or a punctuator, has one record: its name. The
   kind of a keyword or punctuator is its own text, and since equal strings in b have one address,
   the parser can ask whether kind == "while". The other kinds are "a name", "a number", "a string",
   "a character", "the end of the line", "the end of the file", and two for mistakes. */

const { NAME_TEXT, NAME_SIZE, NAME_KIND, NAME_MACRO, NAME_SYMBOL, NAME_TAG, NAME_NEXT, NAME_WORDS }
global names, end_of_line, end_of_file;

/* Every start of a punctuator is one too, which is why ".." is here. */
table RESERVED {
    "auto", "break", "case", "char", "const", "continue", "default", "do", "double", "else", "enum",
    "extern", "float", "for", "goto", "if", "int", "long", "register", "return", "short", "signed",
    "sizeof", "static", "struct", "switch", "typedef", "union", "unsigned", "void", "volatile",
    "while", "__file_text",
    "(", ")", "[", "]", "{", "}", ".", "..", "...", "->", "++", "--", ",", ";", "?", ":", "#", "##",
    "+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", "~", "!", "&&", "||", "//",
    "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", "=",
    "==", "!=", "<", ">", "<=", ">=", 0
}

start_lexer() {
    names = new(BUCKETS);
    for (auto word = RESERVED; *word; word += WORD)
        reserve(*word);
    end_of_line = reserve("the end of the line");
    end_of_file = reserve("the end of the file");
}

/* The link in the hash table that holds the name with this spelling, or would hold it. */
name_link(text, size) {
    auto hash = 0;
    for (auto index = 0; index < size; index++)
        hash = (hash + byte(text + index)) * HASH_FACTOR;
    auto link = &names[hash >> HASH_SHIFT & (BUCKETS - 1)];
    while (*link && !((*link)[NAME_SIZE] == size && same_bytes((*link)[NAME_TEXT], text, size)))
        link = &(*link)[NAME_NEXT];
    return link;
}

/* The name with this spelling. The kind is for one that is new. */
intern(text, size, kind) {
    auto link = name_link(text, size);
    if (!*link) {
        auto name = *link = new(NAME_WORDS);
        name[NAME_TEXT] = substring(text, size);
        name[NAME_SIZE] = size;
        name[NAME_KIND] = kind;
    }
    return *link;
}

reserve(text) {
    return intern(text, length(text), text);
}

name_of(text) {
    return intern(text, length(text), "a name");
}

/* ---- Scanning ---- */

global cursor, cursor_place;

new_place(file, line) {
    auto record = new(PLACE_WORDS);
    record[PLACE_FILE] = file;
    record[PLACE_LINE] = line;
    return record;
}

count_line() {
    cursor_place = new_place(cursor_place[PLACE_FILE], cursor_place[PLACE_LINE] + 1);
}

/* Joins each line that ends with a backslash to the next. The newlines that this removes follow the
   joined line, so that later lines keep their numbers, and the text still ends with one. */
splice_lines(text) {
    auto to = text, owed = 0;
    for (auto from = text, character; character = byte(from); from++) {
        if (character == '\\' && byte(from + 1) == '\n') {
            from++;
            owed++;
            continue;
        }
        set_byte(to++, character);
        for (; owed && character == '\n'; owed--)
            set_byte(to++, '\n');
    }
    if (owed)
        set_byte(to++, '\n');
    set_byte(to, 0);
    return text;
}

is_digit(character) {
    return character >= '0' && character <= '9';
}

lower_case(character) {
    return character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character;
}

is_letter(character) {
    return character >= 'a' ? character <= 'z'
                            : character >= 'A' && character <= 'Z' || character == '_';
}

skip_blanks() {
    for (;; cursor++) {
        auto character = byte(cursor);
        if (character == '/' && byte(cursor + 1) == '*')
            skip_comment();
        else if (character != ' ' && character != '\t' && character != '\v' && character != '\f')
            return;
    }
}

/* Leaves the cursor on the last character of the comment. */
skip_comment() {
    set_place(cursor_place);
    for (cursor += 2; byte(cursor) != '*' || byte(cursor + 1) != '/'; cursor++) {
        if (!byte(cursor))
            fail("unterminated comment");
        if (byte(cursor) == '\n')
            count_line();
    }
    cursor++;
}

/* These move past a token whose first character has been taken, and return its kind. They judge
   nothing, because the token may be in a group that the preprocessor skips. */

scan_word() {
    while (is_letter(byte(cursor)) || is_digit(byte(cursor)))
        cursor++;
    return "a name";
}

scan_number() {
    for (scan_word(); byte(cursor) == '.'; scan_word())
        cursor++;
    return "a number";
}

scan_quoted(quote) {
    for (; byte(cursor) != quote; cursor++) {
        if (byte(cursor) == '\\')
            cursor++;
        if (byte(cursor) == '\n')
            return "an unterminated quote";
    }
    cursor++;
    return quote == '"' ? "a string" : "a character";
}

scan_punctuator(start) {
    while (*name_link(start, cursor + 1 - start))
        cursor++;
    return "a stray byte";
}

/* The name of the next token in the file. */
scan() {
    skip_blanks();
    set_place(cursor_place);
    if (!byte(cursor))
        return end_of_file;
    auto start = cursor, first = byte(cursor++), kind;
    if (first == '\n') {
        if (byte(cursor))
            count_line();
        return end_of_line;
    }
    if (is_letter(first))
        kind = scan_word();
    else if (is_digit(first) || first == '.' && is_digit(byte(cursor)))
        kind = scan_number();
    else if (first == '"' || first == '\'')
        kind = scan_quoted(first);
    else
        kind = scan_punctuator(start);
    return intern(start, cursor - start, kind);
}
