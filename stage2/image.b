/* The program that is being built: its four sections, the labels in them, and the source map.

   Each section is loaded at a fixed multiple of the size limit. So a byte's address is known as
   soon as the byte is added, whatever the other sections come to hold. */

const { CODE_ADDRESS = 0x1000000 }
global code, strings, data, zeros;

global map;          /* 0 if none is wanted */
global mapped_place; /* the place of the latest code */

start_image(wants_map) {
    code = new_buffer(CODE_ADDRESS);
    strings = new_buffer(CODE_ADDRESS + SIZE_LIMIT);
    data = new_buffer(CODE_ADDRESS + 2 * SIZE_LIMIT);
    zeros = new_buffer(CODE_ADDRESS + 3 * SIZE_LIMIT);

    if (wants_map)
        map = new_buffer(0);
}

/* ---- Buffers ----

   A buffer is bytes that grow at the end, and never move. A section's buffer also has the address
   of its start when the program runs. */

const { BUFFER_BYTES, BUFFER_SIZE, BUFFER_ADDRESS }

new_buffer(address) {
    return record(allocate(SIZE_LIMIT), 0, address);
}

next_address(buffer) {
    return buffer[BUFFER_ADDRESS] + buffer[BUFFER_SIZE];
}

/* Adds that many zeros, and returns where they are, to be filled in. */
extend(buffer, size) {
    auto start = buffer[BUFFER_BYTES] + buffer[BUFFER_SIZE];

    buffer[BUFFER_SIZE] += size;
    require(buffer[BUFFER_SIZE] <= SIZE_LIMIT, "the output is larger than 16 MB");
    return start;
}

append_text(buffer, text) {
    auto size = length(text);
    copy(extend(buffer, size), text, size);
}

/* Adds up to eight bytes of a number, low byte first, which is how they lie in memory. */
append_number(buffer, value, size) {
    copy(extend(buffer, size), &value, size);
}

/* ---- Labels ----

   A label is an address that may be used before it is known, and is 0 until then. Its name, if it
   has one, is for errors. Each use is noted as a reference, and is filled in at the end. */

const { LABEL_ADDRESS, LABEL_NAME }

const {
    REFERENCE_LABEL,
    REFERENCE_OFFSET, /* to be added to its address */
    REFERENCE_FIELD,  /* where the sum goes, */
    REFERENCE_SIZE,   /* and in how many bytes */
    REFERENCE_PLACE,
    REFERENCE_NEXT
}
global references;

new_label() {
    return record(0, 0);
}

named_label(name) {
    return record(0, name);
}

/* Gives a label the address of a section's next byte, and returns the label. */
define_label(label, section) {
    require(!label[LABEL_ADDRESS], "'%s' is defined twice", label[LABEL_NAME]);
    label[LABEL_ADDRESS] = next_address(section);
    return label;
}

/* The same, for the code. */
here(label) {
    return define_label(label, code);
}

/* Adds a number of that many bytes: an offset, plus the address of the label if there is one. */
append_address(section, label, offset, size) {
    if (label) {
        auto field = extend(section, size);
        references = record(label, offset, field, size, place, references);
    } else {
        append_number(section, offset, size);
    }
}

resolve_references() {
    for (auto use = references; use; use = use[REFERENCE_NEXT]) {
        auto label = use[REFERENCE_LABEL];
        set_place(use[REFERENCE_PLACE]);
        require(label[LABEL_ADDRESS], "'%s' is never defined", label[LABEL_NAME]);

        auto value = label[LABEL_ADDRESS] + use[REFERENCE_OFFSET];
        copy(use[REFERENCE_FIELD], &value, use[REFERENCE_SIZE]);
    }
}

/* ---- The map ---- */

const { MODE_TEXT = 0644 }

/* Notes that the code from here on comes from the current place. */
map_place() {
    if (map && place != mapped_place)
        append_text(map, format("%x %s:%d\n", next_address(code), source_file, source_line));
    mapped_place = place;
}

write_map(path) {
    write_file(path, map[BUFFER_BYTES], map[BUFFER_SIZE], MODE_TEXT);
}
