/* The bzip2 format. Each block went through four steps, which are undone here in reverse: runs of
 * equal bytes were shortened, the Burrows-Wheeler transform sorted the block, each byte became its
 * rank in a move-to-front list, and the ranks were Huffman-coded. */
#include <string.h>

#include "tools.h"

enum { BLOCK_UNIT = 100000, MAX_CODES = 6, MAX_GROUPS = 1 << 15, GROUP_SIZE = 50 };
enum { RUN_A, RUN_B }; /* the digits 1 and 2, in a count of ranks that are 0 */

static unsigned char alphabet[256]; /* the bytes that the block uses, most recent first */
static Code codes[MAX_CODES];
static unsigned char selectors[MAX_GROUPS]; /* the code for each group of symbols */
static int alphabet_size, group_count;

static unsigned *block; /* a byte in the low 8 bits; above them, the index of the next one */
static unsigned block_size, block_limit;

static int move_to_front(unsigned char *list, int rank)
{
    int value = list[rank];
    for (; rank > 0; rank--)
        list[rank] = list[rank - 1];
    list[0] = value;
    return value;
}

/* One bit for each row of 16 bytes, then one for each byte of the rows that are used. */
static void read_alphabet(void)
{
    unsigned byte, rows = read_bits(16);
    alphabet_size = 0;
    for (byte = 0; byte < 256; byte++) {
        int row_is_used = (rows >> (15 - byte / 16)) & 1;
        if (row_is_used && read_bits(1))
            alphabet[alphabet_size++] = byte;
    }
    expect(alphabet_size > 0, "a block uses no bytes");
}

/* Each selector is a rank in a move-to-front list, in unary. */
static void read_selectors(int code_count)
{
    unsigned char recent[MAX_CODES] = {0, 1, 2, 3, 4, 5};
    int group, rank;

    group_count = read_bits(15);
    for (group = 0; group < group_count; group++) {
        for (rank = 0; read_bits(1); rank++)
            expect(rank + 1 < code_count, "bad selector");
        selectors[group] = move_to_front(recent, rank);
    }
}

/* Each length is reached from the one before in steps: 10 adds one, 11 takes one off, 0 stops. */
static void read_code(Code *code)
{
    unsigned char lengths[MAX_SYMBOLS];
    int symbol = 0, length = read_bits(5);
    while (symbol < alphabet_size + 2) {
        expect(length >= 1 && length <= MAX_CODE_LENGTH, "bad code length");
        if (read_bits(1) == 0)
            lengths[symbol++] = length;
        else if (read_bits(1) == 0)
            length++;
        else
            length--;
    }

    make_code(code, lengths, symbol);
}

/* After RUN_A and RUN_B come the symbols for the ranks from 1 up, then one that ends the block. */
static void read_sorted_bytes(void)
{
    int symbols_read, digit_value = 1;
    block_size = 0;
    for (symbols_read = 0;; symbols_read++) {
        int group = symbols_read / GROUP_SIZE;
        expect(group < group_count, "too few selectors");
        int symbol = read_symbol(&codes[selectors[group]]);
        if (symbol == alphabet_size + 1)
            return;

        unsigned count = 1;
        if (symbol <= RUN_B) {
            count = symbol == RUN_A ? digit_value : 2 * digit_value;
            digit_value *= 2;
        } else {
            move_to_front(alphabet, symbol - 1);
            digit_value = 1;
        }

        expect(count <= block_limit - block_size, "a block is too long");
        for (; count > 0; count--)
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

    for (i = 0; i < block_size; i++) {
        unsigned byte = block[i] & 255;
        unsigned row = first_row[byte]++;
        block[row] |= i << 8;
    }
}

/* Follows the links. After four equal bytes comes the number of further copies. */
static void write_text(File *output, unsigned origin)
{
    unsigned left, entry = block[block[origin] >> 8], previous = 0, run = 0;
    for (left = block_size; left > 0; left--) {
        unsigned byte = entry & 255;
        entry = block[entry >> 8]; /* a round early, since it is seldom in the cache */

        if (run == 4) {
            memset(extend(output, byte), previous, byte);
            run = 0;
        } else {
            run = byte == previous ? run + 1 : 1;
            previous = byte;
            *extend(output, 1) = byte;
        }
    }
}

/* Returns the block's CRC. */
static unsigned read_bzip2_block(File *output)
{
    unsigned crc = read_bits(32);
    expect(!read_bits(1), "a randomized block, which bzip2 no longer writes");
    unsigned origin = read_bits(24);

    read_alphabet();
    int i, code_count = read_bits(3);
    expect(code_count >= 2 && code_count <= MAX_CODES, "bad number of Huffman codes");
    read_selectors(code_count);
    for (i = 0; i < code_count; i++)
        read_code(&codes[i]);

    read_sorted_bytes();
    expect(origin < block_size, "a block starts outside itself");
    link_bytes();

    size_t start = output->size;
    write_text(output, origin);
    expect(crc == crc_from(output, start), "wrong CRC");
    return crc;
}

/* A block starts with the digits of pi, and the end of a stream with those of its square root. */
void read_bzip2_stream(File *output)
{
    expect(read_bits(24) == ('B' << 16 | 'Z' << 8 | 'h'), "no bzip2 header");
    int level = read_bits(8);
    expect(level >= '1' && level <= '9', "bad block size");
    block_limit = (level - '0') * BLOCK_UNIT;
    block = resize(block, block_limit * sizeof *block);

    unsigned long marker;
    unsigned crc = 0;
    while ((marker = read_bits(48)) == 0x314159265359)
        crc = (crc << 1 | crc >> 31) ^ read_bzip2_block(output);

    expect(marker == 0x177245385090, "bad block marker");
    expect(read_bits(32) == crc, "wrong CRC");
}
