/* The parser's view of its input: the token that is up next, its kind, and the token after it. */

global token, token_kind, token_after;

table UNSUPPORTED {
    "float", "floating types",   "double", "floating types",   "//", "// comments",
    "#", "the # operator",       "##", "the ## operator",      0
}

/* Takes a token, and returns its name. Errors are then reported at its line. */
advance() {
    auto taken = token;
    token = token_after;
    token_kind = kind_of(token);
    token_after = expanded_token();
    set_place(token[TOKEN_PLACE]);
    if (lookup(UNSUPPORTED, token_kind))
        refuse(lookup(UNSUPPORTED, token_kind));
    if (token_kind == "a stray byte")
        fail("stray byte 0x%x", byte(token[TOKEN_NAME][NAME_TEXT]));
    if (token_kind == "an unterminated quote")
        fail("unterminated string or character constant");
    set_place(taken[TOKEN_PLACE]);
    return taken[TOKEN_NAME];
}

accept(kind) {
    return token_kind == kind && advance();
}

expect(kind) {
    if (token_kind != kind)
        fail_expecting(kind);
    return advance();
}

fail_expecting(wanted) {
    set_place(token[TOKEN_PLACE]);
    fail("expected %s but found %s", wanted, token[TOKEN_NAME][NAME_TEXT]);
}
