/* What the two decompressors share: a stream of bits, with its numbers, Huffman codes and CRC.
 * bzip2 starts each byte with its high bit. Its bytes are mirrored first, so that here the low bit
 * always comes first. */
#include <stdint.h>
#include <string.h>

#include "tools.h"

enum { LOOK_AHEAD = 4 }; /* the bytes that read_symbol takes at once */

static const char *input_path;
static const unsigned char *input_bytes;
static size_t input_position, input_end; /* in bits */
static BitOrder bit_order;

/* Each byte with its first bit lowest: mirrored for HIGH_BIT_FIRST, and otherwise the same. */
static unsigned char low_bit_first[256];

void expect(int condition, const char *problem)
{
    if (!condition)
        fail(input_path, format("corrupt: %s", problem));
}

/* The low `count` bits, in the opposite order. */
static unsigned long mirror(unsigned long bits, int count)
{
    unsigned long mirrored = 0;
    int i;
    for (i = 0; i < count; i++) {
        mirrored = (mirrored << 1) | (bits & 1);
        bits >>= 1;
    }
    return mirrored;
}

unsigned long read_bits(int count)
{
    require(input_position + count <= input_end, input_path, "truncated");

    unsigned long value = 0;
    int i;
    for (i = 0; i < count; i++) {
        unsigned long bit = (input_bytes[input_position / 8] >> input_position % 8) & 1;
        value |= bit << i;
        input_position++;
    }
    return bit_order == HIGH_BIT_FIRST ? mirror(value, count) : value;
}

void skip_to_byte(void)
{
    input_position = (input_position + 7) / 8 * 8;
}

/* Within a length, the codes count up. The next length goes on from there, with a 0 appended. Each
 * is entered once for every way in which the input can continue after it. */
static void list_short_codes(Code *code)
{
    const int *symbol = code->symbols;
    unsigned long value = 0, bits;
    int length, i;

    memset(code->short_codes, 0, sizeof code->short_codes);
    for (length = 1; length <= SHORT_CODE_LENGTH; length++) {
        for (i = 0; i < code->count[length]; i++, value++, symbol++) {
            for (bits = mirror(value, length); bits < SHORT_CODES; bits += 1 << length) {
                code->short_codes[bits].symbol = *symbol;
                code->short_codes[bits].length = length;
            }
        }
        value *= 2;
    }
}

void make_code(Code *code, const unsigned char *lengths, int symbol_count)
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
    list_short_codes(code);
}

/* Reads a code of any length, a bit at a time. `rank` is the place of the bits read so far among
 * the codes of that length and the prefixes of longer ones. The codes come first. */
static int read_any_code(const Code *code, uint32_t bits)
{
    int length, rank = 0, shorter_codes = 0;
    for (length = 1; length <= MAX_CODE_LENGTH; length++) {
        rank = 2 * rank + (bits & 1);
        bits >>= 1;
        if (rank < code->count[length])
            break;
        rank -= code->count[length];
        shorter_codes += code->count[length];
    }

    input_position += length;
    require(input_position <= input_end, input_path, "truncated");
    expect(length <= MAX_CODE_LENGTH, "unknown Huffman code");
    return code->symbols[shorter_codes + rank];
}

int read_symbol(const Code *code)
{
    const unsigned char *next = input_bytes + input_position / 8;
    uint32_t bits = next[0] | next[1] << 8 | next[2] << 16 | (uint32_t)next[3] << 24;
    bits >>= input_position % 8;

    const ShortCode *found = &code->short_codes[bits % SHORT_CODES];
    if (found->length == 0 || input_position + found->length > input_end)
        return read_any_code(code, bits);

    input_position += found->length;
    return found->symbol;
}

/* bzip2's CRC is gzip's in a mirror. */
unsigned crc_from(const File *file, size_t start)
{
    const uint32_t polynomial = 0xedb88320;
    uint32_t remainders[256];
    size_t i, bit;
    for (i = 0; i < 256; i++) {
        uint32_t remainder = i;
        for (bit = 0; bit < 8; bit++)
            remainder = (remainder >> 1) ^ (remainder & 1 ? polynomial : 0);
        remainders[i] = remainder;
    }

    const unsigned char *bytes = (const unsigned char *)file->data;
    uint32_t crc = 0xffffffff;
    for (i = start; i < file->size; i++)
        crc = (crc >> 8) ^ remainders[(crc & 255) ^ low_bit_first[bytes[i]]];
    crc = ~crc;
    return bit_order == HIGH_BIT_FIRST ? mirror(crc, 32) : crc;
}

static void open_input(File *packed, BitOrder order)
{
    size_t i;
    for (i = 0; i < 256; i++)
        low_bit_first[i] = order == HIGH_BIT_FIRST ? mirror(i, 8) : i;
    for (i = 0; i < packed->size; i++)
        packed->data[i] = low_bit_first[(unsigned char)packed->data[i]];

    input_path = packed->path;
    input_position = 0;
    input_end = 8 * packed->size;
    bit_order = order;

    packed->data = resize(packed->data, packed->size + LOOK_AHEAD);
    memset(packed->data + packed->size, 0, LOOK_AHEAD);
    input_bytes = (const unsigned char *)packed->data;
}

/* In both formats, a file is a series of streams, and each starts with a new byte. Zero bytes may
 * follow, since tar fills up its last block when it writes to a tape or a pipe. */
File *decompress(File *packed, BitOrder order, void (*read_stream)(File *output))
{
    open_input(packed, order);

    File *output = new_file(packed->path);
    while (input_position < input_end) {
        read_stream(output);
        skip_to_byte();
        while (input_position < input_end && input_bytes[input_position / 8] == 0)
            input_position += 8;
    }
    return output;
}
