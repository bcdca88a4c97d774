/* The functions that CALLC reaches. Each pops its arguments and returns the word to push. */
#include <stdio.h>
#include <string.h>

#include "ppcil.h"

static Word native_putchar(void)
{
    putchar(*pop().bytes);
    return 0;
}

static Word native_getchar(void)
{
    int character;

    fflush(stdout);
    character = getchar();
    return character == EOF ? (Word)-1 : (Word)character;
}

static Word native_print_string(void)
{
    Word address = pop_word(UNSIGNED);
    Span text = memory_at(address);

    if (!memchr(text.bytes, '\0', text.size))
        fault("the string at 0x%lx runs out of bounds", address);
    fputs((const char *)text.bytes, stdout);
    return 0;
}

static Word native_print_int(void)
{
    printf("%ld", to_signed(pop_word(SIGNED)));
    return 0;
}

static Word native_print_float(void)
{
    print_double(bits_to_double(pop_word(UNSIGNED)));
    return 0;
}

/* The most significant byte first. */
static Word native_print_hex(void)
{
    Span value = pop();

    while (value.size-- > 0)
        printf("%02x", (unsigned)value.bytes[value.size]);
    return 0;
}

static Word native_malloc(void)
{
    return allocate_block(pop_word(UNSIGNED));
}

static Word native_free(void)
{
    free_block(pop_word(UNSIGNED));
    return 0;
}

/* A function's place here is its number, and part of the format. */
static const struct {
    const char *name;
    Word (*call)(void);
} natives[] = {{"putchar", native_putchar},
               {"getchar", native_getchar},
               {"print_string", native_print_string},
               {"print_int", native_print_int},
               {"print_float", native_print_float},
               {"print_hex", native_print_hex},
               {"malloc", native_malloc},
               {"free", native_free}};

int find_native(const char *name)
{
    size_t i;

    for (i = 0; i < COUNT(natives); i++)
        if (!strcmp(natives[i].name, name))
            return (int)i;
    return -1;
}

void call_native(Word number)
{
    if (number >= COUNT(natives))
        fault("there is no native function %lu", number);
    else
        push_word(natives[number].call());
}
