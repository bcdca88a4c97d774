/* The gzip format (RFC 1952) and its compression, deflate (RFC 1951). */
#include "unpack.h"

enum { STORED_BLOCK, FIXED_BLOCK, DYNAMIC_BLOCK };
enum { END_OF_BLOCK = 256, FIRST_LENGTH = 257, LONGEST_LENGTH = 285, DISTANCES = 30 };
enum { HAS_HEADER_CRC = 2, HAS_EXTRA = 4, HAS_NAME = 8, HAS_COMMENT = 16, RESERVED_FLAGS = 0xe0 };

static Bits bits;
static Bytes output;
static Code literal_code, distance_code;

static unsigned crc32(const unsigned char *data, size_t size)
{
    static unsigned table[256];
    unsigned crc;
    size_t i, bit;
    for (i = 0; i < 256; i++) {
        for (crc = i, bit = 0; bit < 8; bit++)
            crc = crc >> 1 ^ (crc & 1 ? 0xedb88320 : 0);
        table[i] = crc;
    }
    for (crc = ~0U, i = 0; i < size; i++)
        crc = crc >> 8 ^ table[(crc ^ data[i]) & 255];
    return ~crc;
}

/* 3.2.4 */
static void read_stored_block(void)
{
    unsigned size;
    skip_to_byte(&bits);
    size = read_bits(&bits, 16);
    require(&bits, (size ^ read_bits(&bits, 16)) == 0xffff, "bad size of a stored block");
    while (size--)
        *extend(&output, 1) = read_bits(&bits, 8);
}

/* 3.2.6 */
static void use_fixed_codes(void)
{
    unsigned char lengths[MAX_SYMBOLS];
    int i;
    for (i = 0; i < MAX_SYMBOLS; i++)
        lengths[i] = i < 144 ? 8 : i < 256 ? 9 : i < 280 ? 7 : 8;
    make_code(&bits, &literal_code, lengths, MAX_SYMBOLS);
    memset(lengths, 5, DISTANCES);
    make_code(&bits, &distance_code, lengths, DISTANCES);
}

/* 3.2.7: the two codes' lengths, themselves in a third code with symbols for repetition. */
static void read_dynamic_codes(void)
{
    enum { REPEAT_LAST = 16, FEW_ZEROS, MANY_ZEROS, LENGTH_SYMBOLS };
    static const char order[] = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};
    unsigned char lengths[MAX_SYMBOLS + 32] = {0};
    Code length_code;
    int literals = FIRST_LENGTH + read_bits(&bits, 5);
    int total = literals + 1 + read_bits(&bits, 5);
    int i, count = 4 + read_bits(&bits, 4);
    for (i = 0; i < count; i++)
        lengths[(int)order[i]] = read_bits(&bits, 3);
    make_code(&bits, &length_code, lengths, LENGTH_SYMBOLS);
    for (i = 0; i < total; i += count) {
        int symbol = read_symbol(&bits, &length_code);
        count = symbol == REPEAT_LAST  ? 3 + read_bits(&bits, 2)
                : symbol == FEW_ZEROS  ? 3 + read_bits(&bits, 3)
                : symbol == MANY_ZEROS ? 11 + read_bits(&bits, 7)
                                       : 1;
        require(&bits, i + count <= total && (i || symbol != REPEAT_LAST), "bad code lengths");
        if (symbol >= REPEAT_LAST)
            symbol = symbol == REPEAT_LAST ? lengths[i - 1] : 0;
        memset(lengths + i, symbol, count);
    }
    make_code(&bits, &literal_code, lengths, literals);
    make_code(&bits, &distance_code, lengths + literals, total - literals);
}

/* 3.2.5: a symbol stands for a range of values, and further bits choose among them. The first two
 * groups of `group` symbols have one value each; with each later group the ranges double. */
static size_t read_value(int symbol, int group)
{
    int extra_bits = symbol / group - 1;
    if (extra_bits <= 0)
        return symbol;
    return ((group + symbol % group) << extra_bits) + read_bits(&bits, extra_bits);
}

/* Literal bytes, and copies of earlier output, which began at `start`. */
static void read_compressed_block(size_t start)
{
    int symbol;
    while ((symbol = read_symbol(&bits, &literal_code)) != END_OF_BLOCK) {
        size_t length, distance;
        unsigned char *to;
        if (symbol < END_OF_BLOCK) {
            *extend(&output, 1) = symbol;
            continue;
        }
        require(&bits, symbol <= LONGEST_LENGTH, "bad length");
        length = symbol == LONGEST_LENGTH ? 258 : 3 + read_value(symbol - FIRST_LENGTH, 4);
        symbol = read_symbol(&bits, &distance_code);
        distance = 1 + read_value(symbol, 2);
        require(&bits, symbol < DISTANCES && distance <= output.size - start, "bad distance");
        for (to = extend(&output, length); length--; to++)
            *to = *(to - distance);
    }
}

static void read_header(void)
{
    const unsigned char *header = bits.file->data + bits.position / 8;
    unsigned flags, skipped, crc;
    require(&bits, read_bits(&bits, 24) == 0x088b1f, "no gzip header");
    flags = read_bits(&bits, 8);
    require(&bits, !(flags & RESERVED_FLAGS), "unknown gzip flags");
    read_bits(&bits, 32); /* the time */
    read_bits(&bits, 16); /* the compression level and the operating system */
    for (skipped = flags & HAS_EXTRA ? read_bits(&bits, 16) : 0; skipped; skipped--)
        read_bits(&bits, 8);
    while (flags & HAS_NAME && read_bits(&bits, 8))
        continue;
    while (flags & HAS_COMMENT && read_bits(&bits, 8))
        continue;
    crc = crc32(header, bits.file->data + bits.position / 8 - header) & 0xffff;
    require(&bits, !(flags & HAS_HEADER_CRC) || read_bits(&bits, 16) == crc, "wrong header CRC");
}

static void read_member(void)
{
    size_t start = output.size;
    int is_last;
    read_header();
    do {
        int type;
        is_last = read_bits(&bits, 1);
        type = read_bits(&bits, 2);
        require(&bits, type <= DYNAMIC_BLOCK, "unknown type of block");
        if (type == STORED_BLOCK) {
            read_stored_block();
            continue;
        }
        if (type == FIXED_BLOCK)
            use_fixed_codes();
        else
            read_dynamic_codes();
        read_compressed_block(start);
    } while (!is_last);
    skip_to_byte(&bits);
    require(&bits, read_bits(&bits, 32) == crc32(output.data + start, output.size - start),
            "wrong CRC");
    require(&bits, read_bits(&bits, 32) == output.size - start, "wrong size");
}

File *read_gzip(const File *file)
{
    start_bits(&bits, file, LOW_BIT_FIRST);
    extend(&output, 0);
    while (bits.position < bits.end)
        read_member();
    return new_file(file->name, output.data, output.size);
}
