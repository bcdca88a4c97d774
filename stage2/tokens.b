/* The parser's view of its input: the token that is up next, and the one after it. */

global token, token_kind, token_place, token_after, place_after;

/* Takes a token, and returns it. Errors are then reported at its line. */
advance() {
    auto taken = token, taken_place = token_place;
    token = token_after;
    token_kind = get(token, "kind");
    token_place = place_after;
    token_after = expanded_token();
    place_after = cursor_place;
    set_place(taken_place);
    return taken;
}

/* Takes and returns the token if it is the one wanted, or of that kind. */
accept(wanted) {
    return token == wanted || token_kind == wanted ? advance() : 0;
}

expect(wanted) {
    auto taken = accept(wanted);
    return taken ? taken : fail_expecting(wanted);
}

/* No rule of the grammar takes a faulty or unsupported token, so each of them ends up here. */
fail_expecting(wanted) {
    set_place(token_place);
    refuse_if(token == "float" || token == "double", "floating types");
    refuse_if(token_kind == "a wide literal", "wide characters and strings");
    require(token != "#" && token != "##", "minic does not support the %s operator", token);
    require(token_kind != "a stray byte", "stray byte 0x%x", byte(token));
    require(token_kind != "an unterminated quote", "unterminated string or character constant");
    fail("expected %s but found %s", wanted, token);
}

/* After an item of a list, takes a comma or the closer, and returns whether another item follows.
   Between braces, the last item may have a comma too. */
another(closer) {
    if (accept(",") && !(closer == "}" && token == "}"))
        return 1;
    expect(closer);
    return 0;
}
