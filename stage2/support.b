/* Odds and ends that b's library lacks. Memory starts as zeros and is never freed, and the first
   error ends the run. */

const { WORD = 8, SIZE_LIMIT = 0x1000000 }

/* A list is 0, or a record of its first item and the rest. */
const { FIRST, REST }

/* A line of source. The current one is what errors and the source map name. */
const { PLACE_FILE, PLACE_LINE }
global place;

set_place(line) {
    place = line;
    source_file = line[PLACE_FILE];
    source_line = line[PLACE_LINE];
}

/* For C that is valid, but outside the subset. */
refuse_if(condition, feature) {
    require(!condition, "minic does not support %s", feature);
}

/* ---- Numbers and bytes ---- */

align(size, unit) {
    return (size + unit - 1) & -unit;
}

larger(one, other) {
    return one > other ? one : other;
}

starts_with(text, first, second) {
    return byte(text) == first && byte(text + 1) == second;
}

is_one_of(character, set) {
    return byte(search(set, character)) != 0;
}

substring(text, size) {
    return copy(allocate(size + 1), text, size);
}

/* The value for a key in a table of pairs that ends with 0, or 0. */
lookup(pairs, key) {
    for (; pairs[0]; pairs += 2 * WORD)
        if (pairs[0] == key)
            return pairs[1];
    return 0;
}

/* ---- Properties ----

   One hash table gives any owner a word, at first 0, for any key: a scope or a struct for a name,
   a switch for the value of a case, a token for the string "macro". */

const { HASH_FACTOR = 0x9e3779b97f4a7c15, HASH_SHIFT = 46, BUCKET_COUNT = 0x40000 }
const { PROPERTY_OWNER, PROPERTY_KEY, PROPERTY_VALUE, PROPERTY_LEFT, PROPERTY_RIGHT }
global buckets;

/* The link that leads to a property, or would lead to it. The hash's top bits choose a bucket, and
   the next ones a path through the tree in it, so a full table stays quick. */
property_link(owner, key) {
    auto hash = (owner * HASH_FACTOR + key) * HASH_FACTOR;
    auto link = &buckets[hash >> HASH_SHIFT & (BUCKET_COUNT - 1)];
    for (auto bit = HASH_SHIFT - 1;; bit--) {
        auto entry = *link;
        if (!entry || entry[PROPERTY_OWNER] == owner && entry[PROPERTY_KEY] == key)
            return link;
        link = &entry[hash >> bit & 1 ? PROPERTY_RIGHT : PROPERTY_LEFT];
    }
}

/* The word's address. */
property(owner, key) {
    auto link = property_link(owner, key);
    if (!*link)
        *link = record(owner, key, 0, 0, 0);
    return &(*link)[PROPERTY_VALUE];
}

/* Its value. Only to ask takes no memory. */
get(owner, key) {
    auto entry = *property_link(owner, key);
    return entry ? entry[PROPERTY_VALUE] : 0;
}
