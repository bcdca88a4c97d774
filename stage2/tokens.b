/* The parser's view of its input: the token that is up next, and the one after it. */

global token, token_kind, token_place;
global token_after, place_after;

/* Reads the first two tokens. */
start_tokens() {
    token_place = place;
    place_after = place;

    advance();
    advance();
}

/* Takes a token, and returns it. Errors are then reported at its line, and not at that of the
   tokens that have been read ahead. */
advance() {
    auto taken = token;
    auto taken_place = token_place;

    token = token_after;
    token_kind = get(token, "kind");
    token_place = place_after;

    token_after = expanded_token();
    place_after = cursor_place;

    set_place(taken_place);
    return taken;
}

/* Takes and returns the next token if it is the one wanted, or of that kind. Else returns 0. */
accept(wanted) {
    if (token == wanted || token_kind == wanted)
        return advance();
    return 0;
}

/* The same, but fails if it is not. */
expect(wanted) {
    auto taken = accept(wanted);
    if (!taken)
        fail_expecting(wanted);
    return taken;
}

/* No rule of the grammar takes a faulty or unsupported token, so each of those ends up here, and
   gets a message of its own. */
fail_expecting(wanted) {
    set_place(token_place);

    refuse_if(token == "float" || token == "double", "floating types");
    refuse_if(token_kind == "a wide literal", "wide characters and strings");
    if (token == "#" || token == "##")
        fail("minic does not support the %s operator", token);
    if (token_kind == "a stray byte")
        fail("stray byte 0x%x", byte(token));
    if (token_kind == "an unterminated quote")
        fail("unterminated string or character constant");

    fail("expected %s but found %s", wanted, token);
}

/* After an item of a list, takes a comma or the closer, and returns whether another item follows.
   Between braces, the last item may have a comma too. b has no do statement, so a list is read by:

       for (auto more = 1; more; more = another(closer))
           item(); */
another(closer) {
    if (accept(",")) {
        auto is_trailing = closer == "}" && token == "}";
        if (!is_trailing)
            return 1;
    }

    expect(closer);
    return 0;
}
