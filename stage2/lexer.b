/* From characters to tokens (C89 3.1).

   A token is just its text, of which there is only one copy. For the words in the vocabulary, that
   copy is b's own string, so the parser can ask whether token == "while". A token's kind, and all
   else that is known of it, is a property. A kind is spelt as errors name it, such as "a number".

   Two more tokens stand for no text: "the end of the line" and "the end of the file". */

/* After each kind come its tokens, and a 0. A punctuator is scanned a character at a time, so every
   start of one must be here too, even "..". */
table VOCABULARY {
    "a storage class",
        "extern", "static", "typedef", 0,
    "a qualifier", /* words that minic ignores */
        "auto", "const", "register", "volatile", 0,
    "a specifier",
        "char", "enum", "int", "long", "short", "signed", "struct", "union", "unsigned", "void", 0,
    "a keyword",
        "break", "case", "continue", "default", "do", "double", "else", "float", "for", "goto",
        "if", "return", "sizeof", "switch", "while", "__file_text", 0,
    "a name", /* those that minic itself mentions */
        "define", "elif", "endif", "ifdef", "ifndef", "include", "undef", "main",
        "__HEXROOT__", "__MINIC__", "__syscall", 0,
    "a number", /* the value of the predefined macros */
        "1", 0,
    "a comparison",
        "==", "!=", "<", ">", "<=", ">=", 0,
    "an update",
        "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", 0,
    "a punctuator",
        "+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", "~", "!", "&&", "||", "=", "++", "--",
        "(", ")", "[", "]", "{", "}", ".", "..", "...", "->", ",", ";", "?", ":", "#", "##", 0,
    0
}

global word_bytes; /* a byte for each character: whether it is a letter, a digit or "_" */

start_lexer() {
    word_bytes = allocate(256);
    auto characters = "abcdefghijklmnopqrstuvwxyz_ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    for (; byte(characters); characters++)
        set_byte(word_bytes + byte(characters), 1);

    for (auto entry = VOCABULARY; *entry; entry += WORD) {
        auto kind = *entry;

        for (entry += WORD; *entry; entry += WORD) {
            auto text = *entry;
            add_token(token_slot(text, length(text)), text, kind);
        }
    }
}

add_token(slot, text, kind) {
    *slot = text;
    *property(text, "kind") = kind;
}

/* The address of the word that holds the token with this text. That word is 0 if there is none yet.

   A property's key is one word, so the text is taken eight bytes at a time. The property for each
   eight is the owner for the next, and the last key is the bytes that are left over. */
token_slot(text, size) {
    auto owner = "tokens";
    for (; size >= WORD; size -= WORD) {
        owner = property(owner, *text);
        text += WORD;
    }

    auto mask = (1 << (8 * size)) - 1;
    return property(owner, *text & mask);
}

/* ---- Files ---- */

global cursor;       /* the next character. The text ends with a newline and a zero. */
global cursor_place; /* its line */

start_file(path) {
    cursor = read_text(path);
    cursor_place = new_place(path, 1);
    set_place(cursor_place);

    refuse_trigraphs(cursor);
}

/* Even in a comment or a skipped group, a trigraph can change what the program means. */
refuse_trigraphs(text) {
    for (auto mark = search(text, '?'); byte(mark); mark = search(mark + 1, '?')) {
        if (byte(mark + 1) == '?' && is_one_of(byte(mark + 2), "=/'()!<>-")) {
            source_line += count_newlines(text, mark);
            refuse("trigraphs");
        }
    }
}

count_newlines(start, end) {
    auto count = 0;
    for (; start < end; start++)
        if (byte(start) == '\n')
            count++;
    return count;
}

/* ---- Blanks and comments ---- */

/* Moves the place past the newline at this address. minic does not join lines before it scans, so
   it allows a backslash there only after a blank, where it cannot be in the middle of a token. */
count_line(newline) {
    set_place(cursor_place);
    if (byte(newline - 1) == '\\' && !is_one_of(byte(newline - 2), " \t"))
        refuse("a line that ends in a backslash with no blank before it");

    if (byte(newline + 1)) /* the end of the file belongs to its last line */
        cursor_place = new_place(source_file, source_line + 1);
}

skip_blanks() {
    for (;;) {
        cursor = span(cursor, " \t\v\f");

        if (starts_with(cursor, '/', '*')) {
            skip_comment();
        } else if (starts_with(cursor, '\\', '\n') && byte(cursor + 2)) {
            count_line(cursor + 1);
            cursor += 2;
        } else {
            return;
        }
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

/* ---- Tokens ---- */

/* Reads the next token in the file. */
scan() {
    skip_blanks();
    set_place(cursor_place);

    if (!byte(cursor))
        return "the end of the file";
    if (byte(cursor) == '\n') {
        count_line(cursor);
        cursor++;
        return "the end of the line";
    }

    auto start = cursor;
    auto kind = scan_token(start);

    auto slot = token_slot(start, cursor - start);
    if (!*slot)
        add_token(slot, substring(start, cursor - start), kind);
    return *slot;
}

/* Moves past the token that starts here, and returns the kind that it has unless it is in the
   vocabulary. Mistakes are kinds too, and are not reported yet, because the token may be in a group
   that the preprocessor skips. */
scan_token(start) {
    auto first = byte(start);
    if (first == '"' || first == '\'')
        return scan_quoted();

    cursor = word_end(start);
    if (first == 'L' && cursor == start + 1 && is_one_of(byte(cursor), "\"'")) {
        scan_quoted();
        return "a wide literal";
    }

    /* Floating constants are scanned too, so that they can be refused by name. */
    auto first_digit = first == '.' ? byte(start + 1) : first;
    if (is_one_of(first_digit, "0123456789")) {
        while (byte(cursor) == '.')
            cursor = word_end(cursor + 1);
        return "a number";
    }

    if (cursor != start)
        return "a name";

    /* The longest punctuator, or else one byte. Every punctuator is in the vocabulary. */
    if (starts_with(start, '/', '/'))
        refuse("// comments");
    cursor++;
    while (*token_slot(start, cursor + 1 - start))
        cursor++;
    return "a stray byte";
}

/* The end of the letters, digits and underscores at the start of a text. */
word_end(text) {
    while (byte(word_bytes + byte(text)))
        text++;
    return text;
}

/* Moves past a string or a character constant, and returns its kind. Escapes are read later. */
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
