/* The program being built: four sections, labels in them, the source map, and the ELF file.

   Each section is a buffer, and is loaded at a fixed multiple of the size limit. So an address is
   known as soon as a byte is added. */

const { PAGE_SIZE = 4096, ELF_HEADER_SIZE = 64, SEGMENT_HEADER_SIZE = 56, SEGMENTS = 4,
        HEADERS_SIZE = 288 }
global code, strings, data, zeros;
global map, mapped_place;

start_image(map_path) {
    code = new_buffer(1 * SIZE_LIMIT);
    strings = new_buffer(2 * SIZE_LIMIT);
    data = new_buffer(3 * SIZE_LIMIT);
    zeros = new_buffer(4 * SIZE_LIMIT);
    extend(code, HEADERS_SIZE);
    if (map_path)
        map = new_buffer(0);
}

next_address(section) {
    return section[BUFFER_ADDRESS] + section[BUFFER_SIZE];
}

/* Notes that the code from here on comes from the current place. */
map_place() {
    if (map && place != mapped_place)
        append_text(map, format("%x %s:%d\n", next_address(code), source_file, source_line));
    mapped_place = place;
}

/* ---- Labels: addresses that may be used before they are known ---- */

const { LABEL_ADDRESS, LABEL_TEXT, LABEL_WORDS }
const { REFERENCE_LABEL, REFERENCE_FIELD, REFERENCE_ORIGIN, REFERENCE_PLACE, REFERENCE_NEXT,
        REFERENCE_WORDS }
global references;

new_label() {
    return new(LABEL_WORDS);
}

/* The label in a slot, which is made on first use. The text names it in errors. */
named_label(slot, text) {
    if (!*slot)
        *slot = new_label();
    (*slot)[LABEL_TEXT] = text;
    return *slot;
}

define_label(label, section) {
    if (label[LABEL_ADDRESS])
        fail("'%s' is defined twice", label[LABEL_TEXT]);
    label[LABEL_ADDRESS] = next_address(section);
    return label;
}

new_reference(label, field) {
    auto reference = new(REFERENCE_WORDS);
    reference[REFERENCE_LABEL] = label;
    reference[REFERENCE_FIELD] = field;
    reference[REFERENCE_PLACE] = place;
    reference[REFERENCE_NEXT] = references;
    return references = reference;
}

/* Adds eight bytes that will hold the label's address plus an offset. */
append_address(section, label, offset) {
    auto field = extend(section, WORD);
    *field = offset;
    new_reference(label, field);
}

/* Adds four bytes of code that will hold the distance from their end to the label. */
append_distance(label) {
    auto reference = new_reference(label, extend(code, 4));
    reference[REFERENCE_ORIGIN] = next_address(code);
}

resolve_references() {
    for (auto reference = references; reference; reference = reference[REFERENCE_NEXT]) {
        auto label = reference[REFERENCE_LABEL], field = reference[REFERENCE_FIELD];
        set_place(reference[REFERENCE_PLACE]);
        if (!label[LABEL_ADDRESS])
            fail("'%s' is never defined", label[LABEL_TEXT]);
        if (reference[REFERENCE_ORIGIN])
            store(field, label[LABEL_ADDRESS] - reference[REFERENCE_ORIGIN], 4);
        else
            *field += label[LABEL_ADDRESS];
    }
}

/* ---- ELF: the headers open the code section, and the entry point follows them ---- */

const { ELF_MAGIC = 0x464c457f, ELF_64_BIT_LITTLE_ENDIAN_VERSION_1 = 0x010102, ET_EXEC = 2,
        EM_X86_64 = 62, PT_NULL = 0, PT_LOAD = 1, PF_X = 1, PF_W = 2, PF_R = 4 }
const { MODE_TEXT = 0644, MODE_PROGRAM = 0755 }

/* The file is the code section with the others added to it. */
write_image(path, map_path) {
    auto headers = copy(new(BUFFER_WORDS), code, BUFFER_WORDS * WORD);
    headers[BUFFER_SIZE] = 0;
    elf_header(headers);
    segment_header(headers, PF_R | PF_X, 0, code, code[BUFFER_SIZE]);
    add_section(headers, strings, PF_R);
    add_section(headers, data, PF_R | PF_W);
    segment_header(headers, PF_R | PF_W, 0, zeros, 0);
    source_file = source_line = 0;
    if (map)
        write_file(map_path, map[BUFFER_BYTES], map[BUFFER_SIZE], MODE_TEXT);
    write_file(path, code[BUFFER_BYTES], code[BUFFER_SIZE], MODE_PROGRAM);
}

add_section(headers, section, flags) {
    pad(code, PAGE_SIZE);
    segment_header(headers, flags, code[BUFFER_SIZE], section, section[BUFFER_SIZE]);
    append(code, section[BUFFER_BYTES], section[BUFFER_SIZE]);
}

/* Of the section's bytes, that many are stored at this offset in the file. */
segment_header(headers, flags, offset, section, stored) {
    append_number(headers, section[BUFFER_SIZE] ? PT_LOAD : PT_NULL, 4);
    append_number(headers, flags, 4);
    append_number(headers, offset, 8);
    append_number(headers, section[BUFFER_ADDRESS], 8);
    append_number(headers, section[BUFFER_ADDRESS], 8); /* physical address */
    append_number(headers, stored, 8);
    append_number(headers, section[BUFFER_SIZE], 8);
    append_number(headers, PAGE_SIZE, 8);
}

elf_header(headers) {
    append_number(headers, ELF_MAGIC, 4);
    append_number(headers, ELF_64_BIT_LITTLE_ENDIAN_VERSION_1, 12);
    append_number(headers, ET_EXEC, 2);
    append_number(headers, EM_X86_64, 2);
    append_number(headers, 1, 4);                                    /* version */
    append_number(headers, code[BUFFER_ADDRESS] + HEADERS_SIZE, 8);  /* entry point */
    append_number(headers, ELF_HEADER_SIZE, 8);                      /* the segment headers */
    append_number(headers, 0, 12);                                   /* no sections, no flags */
    append_number(headers, ELF_HEADER_SIZE, 2);
    append_number(headers, SEGMENT_HEADER_SIZE, 2);
    append_number(headers, SEGMENTS, 2);
    append_number(headers, 0, 6);                                    /* no section headers */
}
