/* SHA-256 (FIPS 180-4, whose sections are cited). */
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "tools.h"

enum { HASH_BLOCK = 64, HASH_WORDS = 8, ROUNDS = 64 };

typedef struct {
    uint32_t words[HASH_WORDS];
    unsigned char block[HASH_BLOCK]; /* the bytes since the last whole block */
    uint64_t size;                   /* of all bytes so far */
} Hash;

/* 5.3.3: the fractional parts of the square roots of the first 8 primes. */
static const uint32_t first_words[HASH_WORDS] = {
    0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19,
};

/* 4.2.2: the fractional parts of the cube roots of the first 64 primes. */
static const uint32_t round_constants[ROUNDS] = {
    0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4, 0xab1c5ed5,
    0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174,
    0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da,
    0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7, 0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967,
    0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13, 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85,
    0xa2bfe8a1, 0xa81a664b, 0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070,
    0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3,
    0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2,
};

/* 6.2.2, step 1. Here and below, `x >> n | x << (32 - n)` rotates x to the right by n bits. It is
 * written out because c89 does not inline functions. */
static void make_schedule(uint32_t *schedule, const unsigned char *bytes)
{
    int i;
    for (i = 0; i < 16; i++, bytes += 4)
        schedule[i] = (uint32_t)bytes[0] << 24 | bytes[1] << 16 | bytes[2] << 8 | bytes[3];

    for (; i < ROUNDS; i++) {
        uint32_t x = schedule[i - 15], y = schedule[i - 2];
        uint32_t sigma0 = (x >> 7 | x << 25) ^ (x >> 18 | x << 14) ^ (x >> 3);
        uint32_t sigma1 = (y >> 17 | y << 15) ^ (y >> 19 | y << 13) ^ (y >> 10);
        schedule[i] = sigma1 + schedule[i - 7] + sigma0 + schedule[i - 16];
    }
}

/* 6.2.2, steps 2 to 4. c89 has twice as many registers for a function that makes no calls. */
static void run_rounds(uint32_t *words, const uint32_t *schedule)
{
    uint32_t a = words[0], b = words[1], c = words[2], d = words[3];
    uint32_t e = words[4], f = words[5], g = words[6], h = words[7];
    int i;
    for (i = 0; i < ROUNDS; i++) {
        uint32_t sum1 = (e >> 6 | e << 26) ^ (e >> 11 | e << 21) ^ (e >> 25 | e << 7);
        uint32_t choice = (e & f) ^ (~e & g);
        uint32_t t1 = h + sum1 + choice + round_constants[i] + schedule[i];

        uint32_t sum0 = (a >> 2 | a << 30) ^ (a >> 13 | a << 19) ^ (a >> 22 | a << 10);
        uint32_t majority = (a & b) ^ (a & c) ^ (b & c);
        uint32_t t2 = sum0 + majority;

        h = g;
        g = f;
        f = e;
        e = d + t1;
        d = c;
        c = b;
        b = a;
        a = t1 + t2;
    }

    words[0] += a;
    words[1] += b;
    words[2] += c;
    words[3] += d;
    words[4] += e;
    words[5] += f;
    words[6] += g;
    words[7] += h;
}

static void hash_block(uint32_t *words, const unsigned char *bytes)
{
    uint32_t schedule[ROUNDS];
    make_schedule(schedule, bytes);
    run_rounds(words, schedule);
}

static void start_hash(Hash *hash)
{
    memcpy(hash->words, first_words, sizeof hash->words);
    hash->size = 0;
}

static void hash_bytes(Hash *hash, const char *bytes, size_t size)
{
    while (size > 0) {
        size_t filled = hash->size % HASH_BLOCK, room = HASH_BLOCK - filled;
        size_t count = size < room ? size : room;
        memcpy(hash->block + filled, bytes, count);
        if (count == room)
            hash_block(hash->words, hash->block);

        hash->size += count;
        bytes += count;
        size -= count;
    }
}

/* 5.1.1: a one bit, zeros, and the number of bits in 8 bytes fill up the last block. */
static char *finish_hash(Hash *hash)
{
    char bit_count[8];
    int i;
    for (i = 0; i < 8; i++)
        bit_count[i] = (8 * hash->size) >> (56 - 8 * i);

    hash_bytes(hash, "\200", 1);
    while (hash->size % HASH_BLOCK != HASH_BLOCK - sizeof bit_count)
        hash_bytes(hash, "\0", 1);
    hash_bytes(hash, bit_count, sizeof bit_count);

    char *digits = resize(NULL, HASH_DIGITS + 1);
    for (i = 0; i < HASH_WORDS; i++)
        sprintf(digits + 8 * i, "%08x", hash->words[i]);
    return digits;
}

char *sha256_of_text(const char *text)
{
    Hash hash;
    start_hash(&hash);
    hash_bytes(&hash, text, strlen(text));
    return finish_hash(&hash);
}

char *sha256_of_file(const char *path)
{
    static char buffer[1 << 16];
    int input = open(path, O_RDONLY);
    check(input >= 0, path);

    Hash hash;
    start_hash(&hash);
    long count;
    while ((count = read(input, buffer, sizeof buffer)) > 0)
        hash_bytes(&hash, buffer, count);

    check(count == 0 && close(input) == 0, path);
    return finish_hash(&hash);
}
