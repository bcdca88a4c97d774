/* The executable file: a page of ELF headers, and then each section on pages of its own. */

const { PAGE_SIZE = 4096, MODE_PROGRAM = 0755 }
const { ELF_HEADER_SIZE = 64, SEGMENT_HEADER_SIZE = 56, SEGMENT_COUNT = 5 }

/* The kinds of segment, and the flags that let one be run, written and read. */
const { PT_NULL = 0, PT_LOAD = 1, PT_GNU_STACK = 0x6474e551 }
const { PF_X = 1, PF_W = 2, PF_R = 4 }

write_program(path) {
    auto file = new_buffer(0);

    /* The headers go into a second buffer, whose bytes are the file's first page. */
    auto headers = record(extend(file, PAGE_SIZE), 0, 0);
    add_elf_header(headers);

    add_segment(file, headers, code, PF_R | PF_X);
    add_segment(file, headers, strings, PF_R);
    add_segment(file, headers, data, PF_R | PF_W);
    add_segment(file, headers, zeros, PF_R | PF_W);
    add_stack_header(headers);

    write_file(path, file[BUFFER_BYTES], file[BUFFER_SIZE], MODE_PROGRAM);
}

add_elf_header(headers) {
    append_number(headers, 0x7f, 1);
    append_text(headers, "ELF");
    append_number(headers, 2, 1); /* 64 bits */
    append_number(headers, 1, 1); /* low byte first */
    append_number(headers, 1, 1); /* version 1 */
    extend(headers, 9);           /* System V, and padding */

    append_number(headers, 2, 2);               /* an executable */
    append_number(headers, 62, 2);              /* for x86-64 */
    append_number(headers, 1, 4);               /* version 1 */
    append_number(headers, CODE_ADDRESS, 8);    /* the entry point */
    append_number(headers, ELF_HEADER_SIZE, 8); /* the offset of the segments' headers */
    append_number(headers, 0, 8);               /* no section headers */
    append_number(headers, 0, 4);               /* no flags */

    append_number(headers, ELF_HEADER_SIZE, 2);
    append_number(headers, SEGMENT_HEADER_SIZE, 2);
    append_number(headers, SEGMENT_COUNT, 2);
    extend(headers, 6); /* no section headers: size, number, names */
}

/* Adds a section's header, and then its bytes. The zeros take no room in the file. */
add_segment(file, headers, section, flags) {
    auto size = section[BUFFER_SIZE];
    auto size_in_file = section == zeros ? 0 : size;

    append_number(headers, size ? PT_LOAD : PT_NULL, 4);
    append_number(headers, flags, 4);
    append_number(headers, file[BUFFER_SIZE], 8);       /* the offset in the file */
    append_number(headers, section[BUFFER_ADDRESS], 8); /* the virtual address */
    append_number(headers, section[BUFFER_ADDRESS], 8); /* the physical one, which is not used */
    append_number(headers, size_in_file, 8);
    append_number(headers, size, 8);
    append_number(headers, PAGE_SIZE, 8);               /* the alignment */

    auto pages = extend(file, align(size_in_file, PAGE_SIZE));
    copy(pages, section[BUFFER_BYTES], size_in_file);
}

/* Without this header, older kernels would let the stack and all data be run as code. */
add_stack_header(headers) {
    append_number(headers, PT_GNU_STACK, 4);
    append_number(headers, PF_R | PF_W, 4);
    extend(headers, 6 * 8); /* it has no offset, addresses, sizes or alignment */
}
