/* Numbers and Huffman codes in a stream of bits. */
#include "unpack.h"

#define BIT_AT(data, position, order) ((data)[(position) >> 3] >> (((position)&7) ^ (order)) & 1)

void start_bits(Bits *bits, const File *file, int order)
{
    bits->file = file;
    bits->position = 0;
    bits->end = 8 * file->size;
    bits->order = order;
}

void require(const Bits *bits, int condition, const char *problem)
{
    if (!condition)
        fail(bits->file->name, join("corrupt: ", problem, ""));
}

/* A number of up to 32 bits. */
unsigned read_bits(Bits *bits, int count)
{
    unsigned value = 0;
    int i;
    if (bits->position + count > bits->end)
        fail(bits->file->name, "truncated");
    for (i = 0; i < count; i++, bits->position++) {
        unsigned bit = BIT_AT(bits->file->data, bits->position, bits->order);
        value = bits->order == HIGH_BIT_FIRST ? value << 1 | bit : value | bit << i;
    }
    return value;
}

void skip_to_byte(Bits *bits)
{
    bits->position += -bits->position % 8;
}

/* `lengths` has the length of each symbol's code, or 0 for a symbol that is not used. */
void make_code(const Bits *bits, Code *code, const unsigned char *lengths, int symbol_count)
{
    int length, symbol, placed = 0, unused_codes = 1;
    for (length = 1; length <= MAX_CODE_LENGTH; length++) {
        code->count[length] = 0;
        for (symbol = 0; symbol < symbol_count; symbol++)
            if (lengths[symbol] == length) {
                code->symbols[placed++] = symbol;
                code->count[length]++;
            }
        unused_codes = 2 * unused_codes - code->count[length];
        require(bits, unused_codes >= 0, "more Huffman codes than their lengths allow");
    }
}

/* `rank` is the place of the bits read so far among the codes of that length and the prefixes of
 * longer ones. The codes come first. */
int read_symbol(Bits *bits, const Code *code)
{
    const unsigned char *data = bits->file->data;
    size_t position = bits->position;
    int length, rank = 0, shorter_codes = 0;
    for (length = 1; length <= MAX_CODE_LENGTH; length++, position++) {
        if (position == bits->end)
            fail(bits->file->name, "truncated");
        rank = 2 * rank + BIT_AT(data, position, bits->order);
        if (rank < code->count[length])
            break;
        rank -= code->count[length];
        shorter_codes += code->count[length];
    }
    require(bits, length <= MAX_CODE_LENGTH, "unknown Huffman code");
    bits->position = position + 1;
    return code->symbols[shorter_codes + rank];
}
