/* What b has no library for: errors, memory, strings, buffers and tables. */

const { WORD = 8, MEMORY_LIMIT = 0x10000000, SIZE_LIMIT = 0x1000000, STACK_LIMIT = 0x80000 }

const { SYS_READ = 0, SYS_WRITE = 1, SYS_OPEN = 2, SYS_CLOSE = 3, SYS_LSTAT = 6, SYS_MMAP = 9,
        SYS_GETPID = 39, SYS_EXIT = 60, SYS_RENAME = 82, SYS_UNLINK = 87, SYS_FCHMOD = 91 }

system(number, first, second, third) {
    return syscall(number, first, second, third, 0, 0, 0);
}

/* ---- Errors. The first one ends the run. ---- */

/* A line of source. The current one, if any, is what errors and the source map name. */
const { PLACE_FILE, PLACE_LINE, PLACE_WORDS }
global place;

print_error(text) {
    system(SYS_WRITE, 2, text, length(text));
}

/* Reports a cause in which the first %s stands for one text, and a second for another. */
fail_with_both(cause, text, other) {
    if (place) {
        print_error(place[PLACE_FILE]);
        print_error(":");
        print_error(digits(place[PLACE_LINE], 10));
        print_error(": ");
    }
    for (; byte(cause); cause++) {
        if (byte(cause) == '%') {
            print_error(text);
            text = other;
            cause++;
        } else
            system(SYS_WRITE, 2, cause, 1);
    }
    print_error("\n");
    system(SYS_EXIT, 1, 0, 0);
}

fail_with(cause, text) {
    fail_with_both(cause, text, 0);
}

fail(cause) {
    fail_with("%s", cause);
}

/* For C that is valid, but outside the subset. */
refuse(feature) {
    fail_with("minic does not support %s", feature);
}

/* ---- Memory. It starts as zeros and is never freed. ---- */

const { PROT_READ_WRITE = 3, MAP_PRIVATE_ANONYMOUS_NORESERVE = 0x4022 }
const { DIGITS_SIZE = 24, PROPERTY_BUCKETS = 0x4000 }
global free_memory, memory_end, stack_start, digits_end, properties;

start_memory() {
    auto marker;
    stack_start = &marker;
    free_memory =
        syscall(SYS_MMAP, 0, MEMORY_LIMIT, PROT_READ_WRITE, MAP_PRIVATE_ANONYMOUS_NORESERVE, -1, 0);
    if (free_memory < 0)
        fail("out of memory");
    memory_end = free_memory + MEMORY_LIMIT;
    digits_end = allocate(DIGITS_SIZE) + DIGITS_SIZE - 1;
    properties = new(PROPERTY_BUCKETS);
}

align(size, unit) {
    return (size + unit - 1) & -unit;
}

allocate(size) {
    return new(align(size, WORD) >> 3);
}

new(words) {
    auto record = free_memory;
    free_memory += words * WORD;
    if (free_memory > memory_end)
        fail("the program needs more than 256 MB to compile");
    return record;
}

/* Every recursion passes through here, so no input can overflow the stack. */
check_nesting() {
    auto marker;
    if (stack_start - &marker > STACK_LIMIT)
        fail("nested too deeply");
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

/* ---- Strings ---- */

length(text) {
    auto end = text;
    while (byte(end))
        end++;
    return end - text;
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

/* A new string: the first bytes of one, then all of another. */
join(head, head_size, tail) {
    auto text = copy(allocate(head_size + length(tail) + 1), head, head_size);
    copy(text + head_size, tail, length(tail));
    return text;
}

/* A positive number as a string, which lasts until the next call. */
digits(value, base) {
    auto text = digits_end;
    for (; value; value /= base)
        set_byte(--text, byte("0123456789abcdef" + value % base));
    return text;
}

/* ---- Buffers: bytes that grow at the end ---- */

const { BUFFER_BYTES, BUFFER_SIZE, BUFFER_WORDS }

new_buffer() {
    auto buffer = new(BUFFER_WORDS);
    buffer[BUFFER_BYTES] = allocate(SIZE_LIMIT);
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

const { HASH_FACTOR = 0x9e3779b97f4a7c15, HASH_SHIFT = 48 }
const { PROPERTY_OWNER, PROPERTY_KEY, PROPERTY_VALUE, PROPERTY_NEXT, PROPERTY_WORDS }

/* The address of a word, at first 0, that belongs to this owner and key: a struct and the name of a
   member, say, or a switch and the value of a case. */
property(owner, key) {
    auto hash = (owner * HASH_FACTOR + key) * HASH_FACTOR;
    auto link = &properties[hash >> HASH_SHIFT & (PROPERTY_BUCKETS - 1)];
    for (; *link; link = &(*link)[PROPERTY_NEXT])
        if ((*link)[PROPERTY_OWNER] == owner && (*link)[PROPERTY_KEY] == key)
            return &(*link)[PROPERTY_VALUE];
    auto entry = *link = new(PROPERTY_WORDS);
    entry[PROPERTY_OWNER] = owner;
    entry[PROPERTY_KEY] = key;
    return &entry[PROPERTY_VALUE];
}
