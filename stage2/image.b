/* The program being built: four sections, labels in them, the source map, and the ELF file.

   Each section is a buffer, and is loaded at a fixed multiple of the size limit. So an address is
   known as soon as a byte is added. */

const { CODE_ADDRESS = 0x1000000 }
global code, strings, data, zeros, map, mapped_place;

start_image(map_path) {
    code = new_buffer(CODE_ADDRESS);
    strings = new_buffer(CODE_ADDRESS + SIZE_LIMIT);
    data = new_buffer(CODE_ADDRESS + 2 * SIZE_LIMIT);
    zeros = new_buffer(CODE_ADDRESS + 3 * SIZE_LIMIT);
    map = map_path ? new_buffer(0) : 0;
}

/* Notes that the code from here on comes from the current place. */
map_place() {
    if (map && place != mapped_place)
        append_text(map, format("%x %s:%d\n", next_address(code), source_file, source_line));
    mapped_place = place;
}

/* ---- Buffers: bytes that grow at the end, and their address when the program runs ---- */

const { BUFFER_BYTES, BUFFER_SIZE, BUFFER_ADDRESS }

new_buffer(address) {
    return record(allocate(SIZE_LIMIT), 0, address);
}

next_address(buffer) {
    return buffer[BUFFER_ADDRESS] + buffer[BUFFER_SIZE];
}

/* Adds that many zeros, and returns where they are. */
extend(buffer, size) {
    buffer[BUFFER_SIZE] += size;
    require(buffer[BUFFER_SIZE] <= SIZE_LIMIT, "the output is larger than 16 MB");
    return buffer[BUFFER_BYTES] + buffer[BUFFER_SIZE] - size;
}

append_text(buffer, text) {
    auto size = length(text);
    copy(extend(buffer, size), text, size);
}

/* Adds up to eight bytes of a number, low byte first. */
append_number(buffer, value, size) {
    copy(extend(buffer, size), &value, size);
}

/* ---- Labels: addresses that may be used before they are known. Errors give the name. ---- */

const { LABEL_ADDRESS, LABEL_NAME }
const { REFERENCE_LABEL, REFERENCE_OFFSET, REFERENCE_FIELD, REFERENCE_SIZE, REFERENCE_PLACE,
        REFERENCE_NEXT }
global references;

new_label() {
    return record(0, 0);
}

named_label(name) {
    return record(0, name);
}

define_label(label, section) {
    require(!label[LABEL_ADDRESS], "'%s' is defined twice", label[LABEL_NAME]);
    label[LABEL_ADDRESS] = next_address(section);
    return label;
}

here(label) {
    return define_label(label, code);
}

/* Adds a number of that many bytes: an offset, plus the address of the label if there is one. */
append_address(section, label, offset, size) {
    if (label)
        references = record(label, offset, extend(section, size), size, place, references);
    else
        append_number(section, offset, size);
}

resolve_references() {
    for (auto use = references; use; use = use[REFERENCE_NEXT]) {
        auto label = use[REFERENCE_LABEL], value = label[LABEL_ADDRESS] + use[REFERENCE_OFFSET];
        set_place(use[REFERENCE_PLACE]);
        require(label[LABEL_ADDRESS], "'%s' is never defined", label[LABEL_NAME]);
        copy(use[REFERENCE_FIELD], &value, use[REFERENCE_SIZE]);
    }
}

/* ---- ELF: the headers, and then each section on pages of its own ---- */

const { PAGE_SIZE = 4096, PT_NULL = 0, PT_LOAD = 1, PT_GNU_STACK = 0x6474e551 }
const { PF_X = 1, PF_W = 2, PF_R = 4 }
const { MODE_TEXT = 0644, MODE_PROGRAM = 0755 }

/* The size of each field, and its value. */
table ELF_HEADER {
    4, 0x464c457f,   4, 0x010102,   8, 0,   /* "\177ELF"; 64 bits, low byte first, version 1 */
    2, 2,   2, 62,   4, 1,                  /* an executable, for x86-64, version 1 */
    8, CODE_ADDRESS,                        /* the entry point */
    8, 64,   8, 0,   4, 0,                  /* where the segments' headers are; no others; flags */
    2, 64,   2, 56,   2, 5,                 /* this header's size, a segment's, and their number */
    6, 0,   0                               /* no sections' headers */
}

write_image(path, map_path) {
    auto file = new_buffer(0);
    auto headers = record(extend(file, PAGE_SIZE), 0, 0); /* a buffer within its first page */
    for (auto field = ELF_HEADER; field[0]; field += 2 * WORD)
        append_number(headers, field[1], field[0]);
    add_segment(file, headers, code, PF_R | PF_X);
    add_segment(file, headers, strings, PF_R);
    add_segment(file, headers, data, PF_R | PF_W);
    add_segment(file, headers, zeros, PF_R | PF_W);
    append_number(headers, PT_GNU_STACK, 4);
    append_number(headers, PF_R | PF_W, 4);
    source_file = 0;
    if (map)
        write_file(map_path, map[BUFFER_BYTES], map[BUFFER_SIZE], MODE_TEXT);
    write_file(path, file[BUFFER_BYTES], file[BUFFER_SIZE], MODE_PROGRAM);
}

add_segment(file, headers, section, flags) {
    auto size = section[BUFFER_SIZE], size_in_file = section == zeros ? 0 : size;
    append_number(headers, size ? PT_LOAD : PT_NULL, 4);
    append_number(headers, flags, 4);
    append_number(headers, file[BUFFER_SIZE], 8);
    append_number(headers, section[BUFFER_ADDRESS], 8);
    append_number(headers, section[BUFFER_ADDRESS], 8); /* physical address */
    append_number(headers, size_in_file, 8);
    append_number(headers, size, 8);
    append_number(headers, PAGE_SIZE, 8);
    copy(extend(file, align(size_in_file, PAGE_SIZE)), section[BUFFER_BYTES], size_in_file);
}
