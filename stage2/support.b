/* Small helpers that b's library lacks.

   Three facts about b hold throughout minic. Memory starts as zeros and is never freed. The first
   error ends the run. Equal string literals have one address, so they serve as symbols, and are
   compared with ==. */

const { WORD = 8, SIZE_LIMIT = 0x1000000 }

/* A list is 0, or a record of its first item and the rest. */
const { FIRST, REST }

prepend(item, list) {
    return record(item, list);
}

/* ---- Errors ---- */

/* A place is a line of source. The current one is what errors and the map name. */
const { PLACE_FILE, PLACE_LINE }
global place;

new_place(file, line) {
    return record(file, line);
}

set_place(new) {
    place = new;
    source_file = new[PLACE_FILE];
    source_line = new[PLACE_LINE];
}

/* Fails on C that is valid, but outside the subset. */
refuse(feature) {
    fail("minic does not support %s", feature);
}

refuse_if(condition, feature) {
    if (condition)
        refuse(feature);
}

/* ---- Numbers and bytes ---- */

/* Rounds a size up to a multiple of a unit, which is a power of 2. */
align(size, unit) {
    return (size + unit - 1) & -unit;
}

larger(one, other) {
    return one > other ? one : other;
}

/* Whether a text starts with these two characters. */
starts_with(text, first, second) {
    return byte(text) == first && byte(text + 1) == second;
}

/* Whether a character is in a string. The zero byte never is. */
is_one_of(character, set) {
    return byte(search(set, character)) != 0;
}

/* A new string that holds this many bytes of a text. */
substring(text, size) {
    return copy(allocate(size + 1), text, size);
}

/* The value for a key, or 0. The table holds keys and values in turn, and ends with 0. */
lookup(pairs, key) {
    for (; pairs[0]; pairs += 2 * WORD)
        if (pairs[0] == key)
            return pairs[1];
    return 0;
}
