/* What the two decompressors share: a stream of bits, with its numbers, Huffman codes and CRC. */

/* The order of the bits in a byte and in a number, as the place of a byte's first bit. */
enum { LOW_BIT_FIRST = 0, HIGH_BIT_FIRST = 7 };
enum { MAX_CODE_LENGTH = 20, MAX_SYMBOLS = 288 };

/* A canonical Huffman code: codes are handed out by length, and within a length by symbol. */
typedef struct {
    int count[MAX_CODE_LENGTH + 1]; /* how many codes have each length */
    int symbols[MAX_SYMBOLS];       /* in the order of their codes */
} Code;

static File *packed, *unpacked;
static size_t position, end; /* in bits of `packed` */
static int bit_order;

#define BIT_AT(place) ((unsigned char)packed->data[(place) >> 3] >> (((place)&7) ^ bit_order) & 1)

static void expect(int condition, const char *problem)
{
    if (!condition)
        fail(packed->path, format("corrupt: %s", problem));
}

/* A number of up to 64 bits. */
static unsigned long read_bits(int count)
{
    require(position + count <= end, packed->path, "truncated");
    unsigned long value = 0;
    int i;
    for (i = 0; i < count; i++, position++) {
        unsigned long bit = BIT_AT(position);
        value = bit_order == HIGH_BIT_FIRST ? value << 1 | bit : value | bit << i;
    }
    return value;
}

static void skip_to_byte(void)
{
    position = (position + 7) / 8 * 8;
}

/* `lengths` has the length of each symbol's code, or 0 for a symbol that is not used. */
static void make_code(Code *code, const unsigned char *lengths, int symbol_count)
{
    int length, symbol, placed = 0, unused_codes = 1;
    for (length = 1; length <= MAX_CODE_LENGTH; length++) {
        int shorter_codes = placed;
        for (symbol = 0; symbol < symbol_count; symbol++)
            if (lengths[symbol] == length)
                code->symbols[placed++] = symbol;
        code->count[length] = placed - shorter_codes;
        unused_codes = 2 * unused_codes - code->count[length];
        expect(unused_codes >= 0, "more Huffman codes than their lengths allow");
    }
}

/* `rank` is the place of the bits read so far among the codes of that length and the prefixes of
 * longer ones. The codes come first. */
static int read_symbol(const Code *code)
{
    size_t place = position;
    int length, rank = 0, shorter_codes = 0;
    for (length = 1; length <= MAX_CODE_LENGTH && place < end; length++, place++) {
        rank = 2 * rank + BIT_AT(place);
        if (rank < code->count[length]) {
            position = place + 1;
            return code->symbols[shorter_codes + rank];
        }
        rank -= code->count[length];
        shorter_codes += code->count[length];
    }
    fail(packed->path, place < end ? "corrupt: unknown Huffman code" : "truncated");
    return 0;
}

/* These `count` bits, mirrored if the stream has the high bit first. */
static unsigned in_order(unsigned bits, int count)
{
    unsigned mirrored = 0;
    int i;
    for (i = 0; i < count; i++)
        mirrored = mirrored << 1 | (bits >> i & 1);
    return bit_order == HIGH_BIT_FIRST ? mirrored : bits;
}

/* The CRC-32 of what was unpacked from `start` on. bzip2's is gzip's in a mirror. */
static unsigned crc_from(size_t start)
{
    const unsigned polynomial = 0xedb88320;
    unsigned ordered[256], remainders[256], crc = ~0U;
    size_t i, bit;
    for (i = 0; i < 256; i++) {
        ordered[i] = in_order(i, 8);
        remainders[i] = i;
        for (bit = 0; bit < 8; bit++)
            remainders[i] = remainders[i] >> 1 ^ (remainders[i] & 1 ? polynomial : 0);
    }
    for (i = start; i < unpacked->size; i++)
        crc = crc >> 8 ^ remainders[(crc & 255) ^ ordered[(unsigned char)unpacked->data[i]]];
    return in_order(~crc, 32);
}

/* In both formats, a file is a series of streams, and each starts with a new byte. */
static File *decompress(File *file, int order, void (*read_stream)(void))
{
    packed = file;
    unpacked = new_file(file->path);
    bit_order = order;
    end = 8 * file->size;
    while (position < end) {
        read_stream();
        skip_to_byte();
    }
    return unpacked;
}
