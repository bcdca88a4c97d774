/* Odds and ends that b's library lacks. Memory starts as zeros and is never freed, and the first
   error ends the run. */

const { WORD = 8, SIZE_LIMIT = 0x1000000, STACK_LIMIT = 0x80000 }
global stack_start;

/* A line of source. The current one is what errors and the source map name. */
const { PLACE_FILE, PLACE_LINE, PLACE_WORDS }
global place;

set_place(line) {
    place = line;
    source_file = line[PLACE_FILE];
    source_line = line[PLACE_LINE];
}

/* For C that is valid, but outside the subset. */
refuse(feature) {
    fail("minic does not support %s", feature);
}

/* Every recursion passes through here, so no input can overflow the stack. */
check_nesting() {
    auto marker;
    if (stack_start - &marker > STACK_LIMIT)
        fail("nested too deeply");
}

/* ---- Memory and strings ---- */

new(words) {
    return allocate(words * WORD);
}

align(size, unit) {
    return (size + unit - 1) & -unit;
}

copy(to, from, size) {
    auto done = 0;
    for (; done + WORD <= size; done += WORD)
        *(to + done) = *(from + done);
    for (; done < size; done++)
        set_byte(to + done, byte(from + done));
    return to;
}

/* Writes a number of that many bytes, low byte first. */
store(address, value, size) {
    for (; size; size--) {
        set_byte(address++, value);
        value >>= 8;
    }
}

same_bytes(one, other, size) {
    while (size && byte(one++) == byte(other++))
        size--;
    return size == 0;
}

/* The index of a character in a text, or -1. */
position(character, text) {
    for (auto index = 0; byte(text + index); index++)
        if (byte(text + index) == character)
            return index;
    return -1;
}

substring(text, size) {
    return copy(allocate(size + 1), text, size);
}

/* ---- Buffers: bytes that grow at the end ---- */

const { BUFFER_BYTES, BUFFER_SIZE, BUFFER_ADDRESS, BUFFER_WORDS }

/* The address is where the bytes will be when the program runs. */
new_buffer(address) {
    auto buffer = new(BUFFER_WORDS);
    buffer[BUFFER_BYTES] = allocate(SIZE_LIMIT);
    buffer[BUFFER_ADDRESS] = address;
    return buffer;
}

/* Adds that many bytes, and returns where they are. */
extend(buffer, size) {
    auto end = buffer[BUFFER_BYTES] + buffer[BUFFER_SIZE];
    buffer[BUFFER_SIZE] += size;
    if (buffer[BUFFER_SIZE] > SIZE_LIMIT)
        fail("the output is larger than 16 MB");
    return end;
}

pad(buffer, unit) {
    extend(buffer, -buffer[BUFFER_SIZE] & (unit - 1));
}

append(buffer, bytes, size) {
    copy(extend(buffer, size), bytes, size);
}

append_text(buffer, text) {
    append(buffer, text, length(text));
}

append_number(buffer, value, size) {
    store(extend(buffer, size), value, size);
}

/* ---- Tables ---- */

/* The value for a key in a table of pairs that ends with 0, or 0. */
lookup(pairs, key) {
    for (; pairs[0]; pairs += 2 * WORD)
        if (pairs[0] == key)
            return pairs[1];
    return 0;
}

const { HASH_FACTOR = 0x9e3779b97f4a7c15, HASH_SHIFT = 48, BUCKETS = 0x10000 }
const { PROPERTY_OWNER, PROPERTY_KEY, PROPERTY_VALUE, PROPERTY_NEXT, PROPERTY_WORDS }
global properties;

/* The address of a word, at first 0, that belongs to this owner and key: a struct and the name of a
   member, say, or a switch and the value of a case. */
property(owner, key) {
    auto hash = (owner * HASH_FACTOR + key) * HASH_FACTOR;
    auto link = &properties[hash >> HASH_SHIFT & (BUCKETS - 1)];
    for (; *link; link = &(*link)[PROPERTY_NEXT])
        if ((*link)[PROPERTY_OWNER] == owner && (*link)[PROPERTY_KEY] == key)
            return &(*link)[PROPERTY_VALUE];
    auto entry = *link = new(PROPERTY_WORDS);
    entry[PROPERTY_OWNER] = owner;
    entry[PROPERTY_KEY] = key;
    return &entry[PROPERTY_VALUE];
}
