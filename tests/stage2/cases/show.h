/* SHOW prints a value on a line of its own. */
#ifdef __HEXROOT__
long __syscall(long number, long a, long b, long c, long d, long e, long f);
#else
#define __syscall syscall
long syscall(long number, ...);
#endif

static void put(char character)
{
    __syscall(1, 1, (long)&character, 1, 0, 0, 0);
}

static void put_digits(unsigned long value)
{
    if (value > 15)
        put_digits(value / 16);
    put("0123456789abcdef"[value % 16]);
}

static void show_bytes(const void *object, unsigned long size)
{
    const unsigned char *next = object;
    while (size--) {
        put_digits(*next++);
        put(' ');
    }
    put('\n');
}

#define SHOW(value) (put_digits((unsigned long)(value)), put('\n'))
#define SHOW_BYTES(object) show_bytes(&(object), sizeof(object))
