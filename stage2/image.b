/* The program being built: four sections, labels in them, the source map, and the ELF file.

   Each section is a buffer, and is loaded at a fixed multiple of the size limit. So an address is
   known as soon as a byte is added. */

const { PAGE_SIZE = 4096, ELF_HEADER_SIZE = 64, SEGMENT_HEADER_SIZE = 56, HEADERS_SIZE = 344 }
global code, strings, data, zeros;
global map, mapped_place;

start_image(wants_map) {
    code = new_section(1);
    strings = new_section(2);
    data = new_section(3);
    zeros = new_section(4);
    extend(code, HEADERS_SIZE);
    if (wants_map)
        map = new_buffer();
}

new_section(number) {
    auto section = new_buffer();
    *property(section, "address") = number * SIZE_LIMIT;
    return section;
}

start_address(section) {
    return *property(section, "address");
}

next_address(section) {
    return start_address(section) + section[BUFFER_SIZE];
}

/* Notes that the code from here on comes from the current place. */
map_place() {
    mapped_place = place;
    append_text(map, digits(next_address(code), 16));
    append_text(map, " ");
    append_text(map, place[PLACE_FILE]);
    append_text(map, ":");
    append_text(map, digits(place[PLACE_LINE], 10));
    append_text(map, "\n");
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
        fail_with("'%s' is defined twice", label[LABEL_TEXT]);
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
        place = reference[REFERENCE_PLACE];
        if (!label[LABEL_ADDRESS])
            fail_with("'%s' is never defined", label[LABEL_TEXT]);
        if (reference[REFERENCE_ORIGIN])
            store(field, label[LABEL_ADDRESS] - reference[REFERENCE_ORIGIN], 4);
        else
            *field += label[LABEL_ADDRESS];
    }
}

/* ---- ELF: the headers open the code section, and the entry point follows them ---- */

const { ELF_MAGIC = 0x464c457f, ELF_64_BIT_LITTLE_ENDIAN_VERSION_1 = 0x010102, ET_EXEC = 2,
        EM_X86_64 = 62, PT_LOAD = 1, PT_GNU_STACK = 0x6474e551, PF_X = 1, PF_W = 2, PF_R = 4 }

executable() {
    auto file = new_buffer(), segments = new_buffer();
    load_section(file, segments, code, PF_R | PF_X);
    load_section(file, segments, strings, PF_R);
    load_section(file, segments, data, PF_R | PF_W);
    load_section(file, segments, zeros, PF_R | PF_W);
    segment_header(segments, PT_GNU_STACK, PF_R | PF_W, 0, 0, 0, 0);

    auto size = file[BUFFER_SIZE];
    file[BUFFER_SIZE] = 0;
    elf_header(file, segments[BUFFER_SIZE] / SEGMENT_HEADER_SIZE);
    append(file, segments[BUFFER_BYTES], segments[BUFFER_SIZE]);
    file[BUFFER_SIZE] = size;
    return file;
}

load_section(file, segments, section, flags) {
    auto size = section[BUFFER_SIZE], stored = section == zeros ? 0 : size;
    if (size == 0)
        return;
    pad(file, PAGE_SIZE);
    segment_header(segments, PT_LOAD, flags, file[BUFFER_SIZE], start_address(section), stored, size);
    append(file, section[BUFFER_BYTES], stored);
}

segment_header(segments, type, flags, offset, address, stored, size) {
    append_number(segments, type, 4);
    append_number(segments, flags, 4);
    append_number(segments, offset, 8);
    append_number(segments, address, 8);
    append_number(segments, address, 8); /* physical address */
    append_number(segments, stored, 8);
    append_number(segments, size, 8);
    append_number(segments, PAGE_SIZE, 8);
}

elf_header(file, segment_count) {
    append_number(file, ELF_MAGIC, 4);
    append_number(file, ELF_64_BIT_LITTLE_ENDIAN_VERSION_1, 12);
    append_number(file, ET_EXEC, 2);
    append_number(file, EM_X86_64, 2);
    append_number(file, 1, 4);                                  /* version */
    append_number(file, start_address(code) + HEADERS_SIZE, 8); /* entry point */
    append_number(file, ELF_HEADER_SIZE, 8);                    /* offset of the segment headers */
    append_number(file, 0, 12);                                 /* no section headers, no flags */
    append_number(file, ELF_HEADER_SIZE, 2);
    append_number(file, SEGMENT_HEADER_SIZE, 2);
    append_number(file, segment_count, 2);
    append_number(file, 0, 6);                                  /* no section headers */
}
