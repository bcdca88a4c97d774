/* The gzip format (RFC 1952) and its compression, deflate (RFC 1951, whose sections are cited). */

enum { STORED_BLOCK, FIXED_BLOCK, DYNAMIC_BLOCK };
enum { END_OF_BLOCK = 256, FIRST_LENGTH = 257, LONGEST_LENGTH = 285, DISTANCES = 30 };

static Code literal_code, distance_code;

/* 3.2.4: a size, its complement, and that many bytes. */
static void read_stored_block(void)
{
    skip_to_byte();
    unsigned size = read_bits(16);
    expect((size ^ read_bits(16)) == 0xffff, "bad size of a stored block");
    while (size--)
        *extend(unpacked, 1) = read_bits(8);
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
    enum { REPEAT = 16, FEW_ZEROS, MANY_ZEROS };
    int literals = FIRST_LENGTH + read_bits(5);
    int total = literals + 1 + read_bits(5);
    Code length_code;
    read_length_code(&length_code);
    unsigned char lengths[2 * MAX_SYMBOLS];
    int i, count;
    for (i = 0; i < total; i += count) {
        int symbol = read_symbol(&length_code);
        int length = symbol < REPEAT ? symbol : 0;
        count = 1;
        if (symbol == REPEAT) {
            expect(i > 0, "bad code lengths");
            length = lengths[i - 1];
            count = 3 + read_bits(2);
        } else if (symbol > REPEAT) {
            count = symbol == FEW_ZEROS ? 3 + read_bits(3) : 11 + read_bits(7);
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
static void read_compressed_block(size_t start)
{
    int symbol;
    while ((symbol = read_symbol(&literal_code)) != END_OF_BLOCK) {
        if (symbol < END_OF_BLOCK) {
            *extend(unpacked, 1) = symbol;
            continue;
        }
        expect(symbol <= LONGEST_LENGTH, "bad length");
        size_t length = symbol == LONGEST_LENGTH ? 258 : 3 + read_value(symbol - FIRST_LENGTH, 4);
        symbol = read_symbol(&distance_code);
        size_t distance = 1 + read_value(symbol, 2);
        expect(symbol < DISTANCES && distance <= unpacked->size - start, "bad distance");
        char *to = extend(unpacked, length);
        for (; length--; to++)
            *to = *(to - distance);
    }
}

static void read_gzip_stream(void)
{
    enum { MAGIC_AND_METHOD = 0x088b1f, HAS_NAME = 8 };
    expect(read_bits(24) == MAGIC_AND_METHOD, "no gzip header");
    unsigned flags = read_bits(8);
    require(!(flags & ~HAS_NAME), packed->path,
            "gzip's fields other than a name are not supported");
    read_bits(48); /* the time, the compression level and the operating system */
    while (flags & HAS_NAME && read_bits(8))
        continue;
    size_t start = unpacked->size;
    int is_last = 0;
    while (!is_last) {
        is_last = read_bits(1);
        int type = read_bits(2);
        expect(type <= DYNAMIC_BLOCK, "unknown type of block");
        if (type == FIXED_BLOCK)
            use_fixed_codes();
        if (type == DYNAMIC_BLOCK)
            read_dynamic_codes();
        if (type == STORED_BLOCK)
            read_stored_block();
        else
            read_compressed_block(start);
    }
    skip_to_byte();
    expect(read_bits(32) == crc_from(start), "wrong CRC");
    expect(read_bits(32) == unpacked->size - start, "wrong size");
}
