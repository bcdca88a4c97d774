/* The readers of the upstream tarballs, and the bit stream that the two decompressors share. */
#include "tree.h"

typedef struct {
    const File *file;
    size_t position, end; /* in bits */
    int order;
} Bits;

/* The order of the bits in a byte and in a number, as the place of a byte's first bit. */
enum { LOW_BIT_FIRST = 0, HIGH_BIT_FIRST = 7 };

enum { MAX_CODE_LENGTH = 20, MAX_SYMBOLS = 288 };

/* A canonical Huffman code: codes are handed out by length, and within a length by symbol. */
typedef struct {
    int count[MAX_CODE_LENGTH + 1]; /* how many codes have each length */
    int symbols[MAX_SYMBOLS];       /* in the order of their codes */
} Code;

void start_bits(Bits *bits, const File *file, int order);
void require(const Bits *bits, int condition, const char *problem);
unsigned read_bits(Bits *bits, int count);
void skip_to_byte(Bits *bits);
void make_code(const Bits *bits, Code *code, const unsigned char *lengths, int symbol_count);
int read_symbol(Bits *bits, const Code *code);

File *read_bzip2(const File *file);
File *read_gzip(const File *file);
void read_tar(List *tree, const File *file);
