/* The gzip format (RFC 1952) and its compression, deflate (RFC 1951, whose sections are cited). */
#include <string.h>

#include "tools.h"

enum { STORED_BLOCK, FIXED_BLOCK, DYNAMIC_BLOCK };
enum { END_OF_BLOCK = 256, FIRST_LENGTH = 257, LONGEST_LENGTH = 285, DISTANCES = 30 };

static Code literal_code, distance_code;

/* 3.2.4: a size, its complement, and that many bytes. */
static void read_stored_block(File *output)
{
    skip_to_byte();
    unsigned size = read_bits(16);
    expect((size ^ read_bits(16)) == 0xffff, "bad size of a stored block");

    for (; size > 0; size--)
        *extend(output, 1) = read_bits(8);
}

/* 3.2.6: symbols 144 to 255 have 9 bits, those from there to 279 have 7, and the others 8.
 * Every distance has 5. */
static void use_fixed_codes(void)
{
    unsigned char lengths[MAX_SYMBOLS];
    memset(lengths, 8, MAX_SYMBOLS);
    memset(lengths + 144, 9, 256 - 144);
    memset(lengths + 256, 7, 280 - 256);
    make_code(&literal_code, lengths, MAX_SYMBOLS);

    memset(lengths, 5, DISTANCES);
    make_code(&distance_code, lengths, DISTANCES);
}

/* 3.2.7: the code in which a dynamic block gives the lengths of its other two codes. */
static void read_length_code(Code *code)
{
    static const int order[] = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};
    unsigned char lengths[sizeof order / sizeof *order] = {0};

    int i, count = 4 + read_bits(4);
    for (i = 0; i < count; i++)
        lengths[order[i]] = read_bits(3);
    make_code(code, lengths, sizeof lengths);
}

/* 3.2.7: a symbol of that code is a length, or else starts a run, whose size further bits tell. */
static void read_dynamic_codes(void)
{
    enum { REPEAT = 16, FEW_ZEROS = 17 };
    int literals = FIRST_LENGTH + read_bits(5);
    int total = literals + 1 + read_bits(5);
    Code length_code;
    read_length_code(&length_code);

    unsigned char lengths[2 * MAX_SYMBOLS];
    int i, count;
    for (i = 0; i < total; i += count) {
        int symbol = read_symbol(&length_code);
        int length = 0;
        if (symbol < REPEAT) {
            length = symbol;
            count = 1;
        } else if (symbol == REPEAT) {
            expect(i > 0, "bad code lengths");
            length = lengths[i - 1];
            count = 3 + read_bits(2);
        } else if (symbol == FEW_ZEROS) {
            count = 3 + read_bits(3);
        } else { /* many zeros */
            count = 11 + read_bits(7);
        }

        expect(i + count <= total, "bad code lengths");
        memset(lengths + i, length, count);
    }

    make_code(&literal_code, lengths, literals);
    make_code(&distance_code, lengths + literals, total - literals);
}

/* 3.2.5: a symbol stands for a range of values, and further bits choose among them. The first two
 * groups of `group` symbols have one value each; with each later group the ranges double. */
static size_t read_value(int symbol, int group)
{
    int extra_bits = symbol / group - 1;
    if (extra_bits <= 0)
        return symbol;
    return ((group + symbol % group) << extra_bits) + read_bits(extra_bits);
}

/* Literal bytes, and copies of 3 to 258 bytes of the stream's output, which began at `start`. */
static void read_compressed_block(File *output, size_t start)
{
    int symbol;
    while ((symbol = read_symbol(&literal_code)) != END_OF_BLOCK) {
        if (symbol < END_OF_BLOCK) {
            *extend(output, 1) = symbol;
            continue;
        }

        expect(symbol <= LONGEST_LENGTH, "bad length");
        size_t length = symbol == LONGEST_LENGTH ? 258 : 3 + read_value(symbol - FIRST_LENGTH, 4);

        symbol = read_symbol(&distance_code);
        size_t distance = 1 + read_value(symbol, 2);
        expect(symbol < DISTANCES && distance <= output->size - start, "bad distance");

        /* A copy may overlap its source, and then repeats it. */
        char *to = extend(output, length);
        const char *from = to - distance;
        size_t i;
        for (i = 0; i < length; i++)
            to[i] = from[i];
    }
}

/* Reads a number of a header, low byte first, and keeps its bytes for the header's CRC. */
static unsigned long read_header_number(File *header, int size)
{
    unsigned long value = 0;
    int i;
    for (i = 0; i < size; i++) {
        unsigned long byte = read_bits(8);
        *extend(header, 1) = byte;
        value |= byte << 8 * i;
    }
    return value;
}

static void skip_header_string(File *header)
{
    while (read_header_number(header, 1) != 0)
        continue;
}

/* RFC 1952, 2.3. None of the optional fields matters here. */
static void read_gzip_header(File *header)
{
    enum { MAGIC_AND_METHOD = 0x088b1f };
    enum { HAS_CRC = 2, HAS_EXTRA = 4, HAS_NAME = 8, HAS_COMMENT = 16, RESERVED = 0xe0 };

    expect(read_header_number(header, 3) == MAGIC_AND_METHOD, "no gzip header");
    unsigned flags = read_header_number(header, 1);
    expect(!(flags & RESERVED), "unknown flags in the gzip header");
    read_header_number(header, 6); /* the time, the compression level and the operating system */

    if (flags & HAS_EXTRA) {
        unsigned left;
        for (left = read_header_number(header, 2); left > 0; left--)
            read_header_number(header, 1);
    }
    if (flags & HAS_NAME)
        skip_header_string(header);
    if (flags & HAS_COMMENT)
        skip_header_string(header);
    if (flags & HAS_CRC)
        expect(read_bits(16) == (crc_from(header, 0) & 0xffff), "wrong CRC of the gzip header");
}

/* 3.2.3 */
static void read_deflate_block(File *output, size_t start)
{
    switch (read_bits(2)) {
    case STORED_BLOCK:
        read_stored_block(output);
        break;
    case FIXED_BLOCK:
        use_fixed_codes();
        read_compressed_block(output, start);
        break;
    case DYNAMIC_BLOCK:
        read_dynamic_codes();
        read_compressed_block(output, start);
        break;
    default:
        expect(0, "unknown type of block");
    }
}

void read_gzip_stream(File *output)
{
    read_gzip_header(new_file(output->path));

    size_t start = output->size;
    int is_last = 0;
    while (!is_last) {
        is_last = read_bits(1);
        read_deflate_block(output, start);
    }

    skip_to_byte();
    expect(read_bits(32) == crc_from(output, start), "wrong CRC");
    expect(read_bits(32) == output->size - start, "wrong size");
}
