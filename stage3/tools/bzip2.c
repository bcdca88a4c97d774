/* The bzip2 format. Each block went through four steps, which are undone here in reverse: runs of
 * equal bytes were shortened, the Burrows-Wheeler transform sorted the block, each byte became its
 * rank in a move-to-front list, and the ranks were Huffman-coded. */
#include "unpack.h"

enum { MAX_BLOCK = 900000, MAX_CODES = 6, MAX_GROUPS = 1 << 15, GROUP_SIZE = 50 };
enum { RUN_A, RUN_B }; /* the digits 1 and 2, in a count of ranks that are 0 */

static Bits bits;
static Bytes output;

static unsigned char alphabet[256]; /* the bytes that the block uses, most recent first */
static Code codes[MAX_CODES];
static unsigned char selectors[MAX_GROUPS]; /* the code for each group of symbols */
static int alphabet_size, group_count;

static unsigned *block; /* a byte in the low 8 bits; above them, the index of the next one */
static unsigned block_size, block_limit;

/* Unlike gzip's, this CRC takes the high bit first. */
static unsigned crc32(const unsigned char *data, size_t size)
{
    static unsigned table[256];
    unsigned crc;
    size_t i, bit;
    for (i = 0; i < 256; i++) {
        for (crc = i << 24, bit = 0; bit < 8; bit++)
            crc = crc << 1 ^ (crc >> 31 ? 0x04c11db7 : 0);
        table[i] = crc;
    }
    for (crc = ~0U, i = 0; i < size; i++)
        crc = crc << 8 ^ table[crc >> 24 ^ data[i]];
    return ~crc;
}

static int move_to_front(unsigned char *list, int rank)
{
    int value = list[rank];
    for (list += rank; rank--; list--)
        list[0] = list[-1];
    return *list = value;
}

/* One bit for each row of 16 bytes, then one for each byte of the rows that are used. */
static void read_alphabet(void)
{
    unsigned rows = read_bits(&bits, 16);
    int byte;
    alphabet_size = 0;
    for (byte = 0; byte < 256; byte++)
        if (rows & 0x8000 >> byte / 16 && read_bits(&bits, 1))
            alphabet[alphabet_size++] = byte;
    require(&bits, alphabet_size > 0, "a block uses no bytes");
}

/* Each selector is a rank in a move-to-front list, in unary. */
static void read_selectors(int code_count)
{
    unsigned char recent[MAX_CODES] = {0, 1, 2, 3, 4, 5};
    int group, rank;
    group_count = read_bits(&bits, 15);
    for (group = 0; group < group_count; group++) {
        for (rank = 0; read_bits(&bits, 1); rank++)
            require(&bits, rank + 1 < code_count, "bad selector");
        selectors[group] = move_to_front(recent, rank);
    }
}

/* Each length is reached from the one before in steps: 10 adds one, 11 takes one off, 0 stops. */
static void read_code(Code *code)
{
    unsigned char lengths[MAX_SYMBOLS];
    int symbol, length = read_bits(&bits, 5);
    for (symbol = 0; symbol < alphabet_size + 2; symbol++) {
        for (;; length += read_bits(&bits, 1) ? -1 : 1) {
            require(&bits, length >= 1 && length <= MAX_CODE_LENGTH, "bad code length");
            if (!read_bits(&bits, 1))
                break;
        }
        lengths[symbol] = length;
    }
    make_code(&bits, code, lengths, alphabet_size + 2);
}

/* After RUN_A and RUN_B come the symbols for the ranks from 1 up, then one that ends the block. */
static void read_sorted_bytes(void)
{
    unsigned count, digit_value = 1;
    int symbols_read = 0;
    for (block_size = 0;; symbols_read++) {
        int symbol, group = symbols_read / GROUP_SIZE;
        require(&bits, group < group_count, "too few selectors");
        symbol = read_symbol(&bits, &codes[selectors[group]]);
        if (symbol == alphabet_size + 1)
            return;
        if (symbol <= RUN_B) {
            count = digit_value << symbol;
            digit_value *= 2;
        } else {
            move_to_front(alphabet, symbol - 1);
            count = digit_value = 1;
        }
        require(&bits, count <= block_limit - block_size, "a block is too long");
        while (count--)
            block[block_size++] = alphabet[0];
    }
}

/* The block is the last column of the text's sorted rotations. Sorting it gives the first column,
 * and the nth occurrence of a byte in either is the same one, which links it to its successor. */
static void link_bytes(void)
{
    unsigned i, first_row[256 + 1] = {0};
    for (i = 0; i < block_size; i++)
        first_row[block[i] + 1]++;
    for (i = 1; i < 256; i++)
        first_row[i] += first_row[i - 1];
    for (i = 0; i < block_size; i++)
        block[first_row[block[i] & 255]++] |= i << 8;
}

/* Follows the links. After four equal bytes comes the number of further copies. */
static void write_text(unsigned origin)
{
    unsigned left, entry = block[origin];
    int previous = 0, run = 0;
    for (left = block_size; left; left--) {
        int byte = (entry = block[entry >> 8]) & 255;
        if (run == 4) {
            memset(extend(&output, byte), previous, byte);
            run = 0;
        } else {
            run = byte == previous ? run + 1 : 1;
            *extend(&output, 1) = previous = byte;
        }
    }
}

/* Returns the block's CRC. */
static unsigned read_block(void)
{
    size_t start = output.size;
    unsigned origin, crc = read_bits(&bits, 32);
    int i, code_count;
    require(&bits, !read_bits(&bits, 1), "a randomized block, which bzip2 no longer writes");
    origin = read_bits(&bits, 24);
    read_alphabet();
    code_count = read_bits(&bits, 3);
    require(&bits, code_count >= 2 && code_count <= MAX_CODES, "bad number of Huffman codes");
    read_selectors(code_count);
    for (i = 0; i < code_count; i++)
        read_code(&codes[i]);
    read_sorted_bytes();
    require(&bits, origin < block_size, "a block starts outside itself");
    link_bytes();
    write_text(origin);
    require(&bits, crc == crc32(output.data + start, output.size - start), "wrong CRC");
    return crc;
}

/* A block starts with the digits of pi, and the end of a stream with those of its square root. */
static void read_stream(void)
{
    unsigned marker, crc = 0;
    require(&bits, read_bits(&bits, 24) == ('B' << 16 | 'Z' << 8 | 'h'), "no bzip2 header");
    block_limit = (read_bits(&bits, 8) - '0') * 100000;
    require(&bits, block_limit > 0 && block_limit <= MAX_BLOCK, "bad block size");
    while ((marker = read_bits(&bits, 24)) == 0x314159 && read_bits(&bits, 24) == 0x265359)
        crc = (crc << 1 | crc >> 31) ^ read_block();
    require(&bits, marker == 0x177245 && read_bits(&bits, 24) == 0x385090, "bad block marker");
    require(&bits, read_bits(&bits, 32) == crc, "wrong CRC");
    skip_to_byte(&bits);
}

File *read_bzip2(const File *file)
{
    start_bits(&bits, file, HIGH_BIT_FIRST);
    block = allocate(MAX_BLOCK * sizeof *block);
    while (bits.position < bits.end)
        read_stream();
    return new_file(file->name, output.data, output.size);
}
