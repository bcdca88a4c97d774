/* From characters to tokens.

   A token is just its text, of which there is one copy. For the words below, that copy is b's own,
   so the parser can ask whether token == "while". Its "kind", and all else that is known of it, is
   a property. Two more tokens are "the end of the line" and "the end of the file". */

/* After each kind come its tokens, and a 0. Every start of a punctuator is one too, like "..". */
table VOCABULARY {
    "a storage class", "extern", "static", "typedef", 0,
    "a qualifier", "auto", "const", "register", "volatile", 0,
    "a specifier", "char", "enum", "int", "long", "short", "signed", "struct", "union", "unsigned",
        "void", 0,
    "a keyword", "break", "case", "continue", "default", "do", "double", "else", "float", "for",
        "goto", "if", "return", "sizeof", "switch", "while", "__file_text", 0,
    "a name", "define", "elif", "endif", "ifdef", "ifndef", "include", "undef", "main",
        "__HEXROOT__", "__MINIC__", "__syscall", 0,
    "a number", "1", 0,
    "a comparison", "==", "!=", "<", ">", "<=", ">=", 0,
    "an update", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", 0,
    "a punctuator", "+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", "~", "!", "&&", "||", "=",
        "++", "--", "(", ")", "[", "]", "{", "}", ".", "..", "...", "->", ",", ";", "?", ":",
        "#", "##", 0,
    0
}

start_lexer() {
    for (auto entry = VOCABULARY; *entry; entry += WORD) {
        auto kind = *entry;
        for (entry += WORD; *entry; entry += WORD)
            add_token(token_slot(*entry, length(*entry)), *entry, kind);
    }
}

add_token(slot, text, kind) {
    *slot = text;
    *property(text, "kind") = kind;
}

/* Where the token with this text is kept. Each eight bytes are the key to the next slot. */
token_slot(text, size) {
    auto slot = "tokens";
    for (; size >= WORD; size -= WORD) {
        slot = property(slot, *text);
        text += WORD;
    }
    return property(slot, *text & ((1 << 8 * size) - 1));
}

/* ---- Scanning ---- */

global cursor, cursor_place;

start_file(path) {
    cursor = read_text(path);
    cursor_place = record(path, 1);
    set_place(cursor_place);
    refuse_trigraphs(cursor);
}

/* Even in a comment or a skipped group, one can change what the program means. */
refuse_trigraphs(text) {
    for (auto mark = search(text, '?'); byte(mark); mark = search(mark + 1, '?'))
        if (byte(mark + 1) == '?' && is_one_of(byte(mark + 2), "=/'()!<>-")) {
            for (; text < mark; text++)
                source_line += byte(text) == '\n';
            refuse_if(1, "trigraphs");
        }
}

word_end(text) {
    return span(text, "abcdefghijklmnopqrstuvwxyz_ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789");
}

/* A backslash may join two lines only after a blank, where it cannot join two parts of a token. */
count_line(newline) {
    set_place(cursor_place);
    refuse_if(byte(newline - 1) == '\\' && !is_one_of(byte(newline - 2), " \t"),
              "a line that ends in a backslash with no blank before it");
    if (byte(newline + 1))
        cursor_place = record(source_file, source_line + 1);
}

skip_blanks() {
    for (;;) {
        cursor = span(cursor, " \t\v\f");
        if (starts_with(cursor, '/', '*'))
            skip_comment();
        else if (starts_with(cursor, '\\', '\n') && byte(cursor + 2)) {
            count_line(cursor + 1);
            cursor += 2;
        } else
            return;
    }
}

skip_comment() {
    auto start = cursor_place;
    for (cursor += 2; byte(cursor) && !starts_with(cursor, '*', '/'); cursor++)
        if (byte(cursor) == '\n')
            count_line(cursor);
    set_place(start);
    require(byte(cursor), "unterminated comment");
    cursor += 2;
}

/* Moves past a token, and returns its kind if it is new. Mistakes are kinds too, because the token
   may be in a group that the preprocessor skips. */
scan_token(start) {
    auto first = byte(start);
    if (first == '"' || first == '\'')
        return scan_quoted();
    cursor = word_end(start);
    if (first == 'L' && cursor == start + 1 && is_one_of(byte(cursor), "\"'")) {
        scan_quoted();
        return "a wide literal";
    }
    if (is_one_of(first == '.' ? byte(start + 1) : first, "0123456789")) {
        while (byte(cursor) == '.')
            cursor = word_end(cursor + 1);
        return "a number";
    }
    if (cursor != start)
        return "a name";
    refuse_if(starts_with(start, '/', '/'), "// comments");
    cursor++;
    while (*token_slot(start, cursor + 1 - start))
        cursor++;
    return "a stray byte"; /* or else a punctuator, which has its kind already */
}

scan_quoted() {
    auto quote = byte(cursor);
    for (cursor++; byte(cursor) != quote; cursor++) {
        if (byte(cursor) == '\n')
            return "an unterminated quote";
        if (byte(cursor) == '\\') {
            cursor++;
            refuse_if(byte(cursor) == '\n', "a string that goes on in the next line");
        }
    }
    cursor++;
    return quote == '"' ? "a string" : "a character";
}

/* The next token in the file. */
scan() {
    skip_blanks();
    set_place(cursor_place);
    if (!byte(cursor))
        return "the end of the file";
    if (byte(cursor) == '\n') {
        count_line(cursor++);
        return "the end of the line";
    }
    auto start = cursor;
    auto kind = scan_token(start);
    auto slot = token_slot(start, cursor - start);
    if (!*slot)
        add_token(slot, substring(start, cursor - start), kind);
    return *slot;
}
