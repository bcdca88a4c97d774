/* Small structs as arguments and results. A call through a cast shows which registers hold them. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>

struct mixed { double real; long whole; };
struct vector { float parts[3]; };
struct color { char parts[3]; };
struct extended { long double value; };

static void show_scalars(long whole, double real) { printf("%ld %g\n", whole, real); }
static double first_register(double real) { return real; }
static struct vector make_vector(void) { return (struct vector){{1, 2, 3}}; }
static struct extended make_extended(int value) { return (struct extended){value}; }
static int blue(struct color color) { return color.parts[2]; }

static void show_variadic(int count, ...)
{
    va_list list;

    va_start(list, count);
    while (count-- > 0) {
        struct mixed mixed = va_arg(list, struct mixed);
        printf("%g %ld %g\n", mixed.real, mixed.whole, va_arg(list, struct vector).parts[2]);
    }
    va_end(list);
}

int main(void)
{
    void (*volatile show_mixed)(struct mixed) = (void (*)(struct mixed))show_scalars;
    struct mixed (*volatile make_mixed)(double) = (struct mixed(*)(double))first_register;
    struct mixed mixed = {1.5, 7};
    char *pages = mmap(0, 8192, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    long double sum = 0;
    int i;

    show_mixed(mixed);
    printf("%g\n", make_mixed(2.5).real);
    show_variadic(3, mixed, make_vector(), mixed, make_vector(), mixed, make_vector());

    for (i = 0; i < 20; i++)
        sum += make_extended(i).value;
    printf("%d %g %Lg\n", i + 1, make_vector().parts[1], sum);

    mprotect(pages + 4096, 4096, PROT_NONE);
    memset(pages, 9, 4096);
    printf("%d\n", blue(((struct color *)(pages + 4096))[-1]));
    return 0;
}
