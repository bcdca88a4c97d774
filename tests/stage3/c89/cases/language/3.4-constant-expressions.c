/* Integral, arithmetic and address constants, wherever one is required. */
#include <stddef.h>

#include "check.h"

enum { A = 3, B = A * A - 1, C = (int)2.9, D = 'a' % 7, E = sizeof(long) << 1, F = (char)0x1ff };
enum { UNEVALUATED = (0 && 1 / 0) + (1 || 1 % 0) + (1 ? 2 : 1 / 0) };
enum { UNEVALUATED_OVERFLOW = (0 && 2147483647 + 1) + (1 ? 0 : 2147483647 + 1) };
int object, array[10], matrix[3][4];
struct record { char c; int a[4]; struct { short s, t; } inner; } record, records[3];
char sized[(A > 2 ? B : 1) + !0 + (-1 < 0u) + sizeof(object++) + (unsigned char)257];
struct { unsigned width : A + (int)1.5f; } field = {15};
static int function(void) { return 7; }

int *addresses[] = {&object, array, array + 3, 3 + array, &array[5] - 2, &3[array], &*(array + 3),
                    &array[10] - 7, matrix[1], &matrix[1][0], *(matrix + 1), &(*(matrix + 1))[0],
                    record.a + 1, &(&record)->a[1], &(records + 2)->a[1], &records[2].a[1],
                    A ? &object : 0, (int *)(void *)&object, (int *)((char *)array + 12),
                    array + (int)3.5, &*&*&object};
short *member = &records[1].inner.t;
char *strings[] = {"abc" + 1, &"abc"[2], 0 ? "no" : "yes", (char *)0};
int (*functions[])(void) = {function, &function, *function, **&function, (int (*)(void))function};
int (*row)[4] = matrix + 2, (*whole)[3][4] = &matrix;
void *self = &self, *numbered = (void *)4096;
size_t offset = (size_t)&((struct record *)0)->inner.t;

double third = 1.0 / 3, whole_part = 7 / 2, mixed = 1 + 0.5f * 'b', chosen = 0.5 > 0.25 ? 1.5 : 2;
float rounded = 16777216.f + 1 + 1, narrowed = 16777216. + 1 + 1;
long double precise = 1.0L / 3, imprecise = 1.0 / 3;
int truncated = 2.5 * 3, compared = (0.1 + 0.2 == 0.3) + 2 * (0.1f + 0.2f == 0.3f), logical = !0.5 || 0.0;
/* Computed in extended precision and then rounded again, this would be 1. */
double rounded_once = 1.0 + 1.1102230246251568e-16;
unsigned long large = 1e19, wrapped = -1 / 2u + (1u << 31 << 1);

int main(void)
{
    static int local, *to_local = &local + 1;
    static const char *text = "local";
    volatile double one = 1, epsilon = 1.1102230246251568e-16;
    int i;

    CHECK(B == 8 && C == 2 && D == 6 && E == 16 && F == -1 && UNEVALUATED == 3);
    CHECK(UNEVALUATED_OVERFLOW == 0 && sizeof sized == 14 && field.width == 15);
    CHECK(addresses[0] == &object && addresses[1] == array);
    for (i = 2; i < 8; i++)
        CHECK(addresses[i] == array + 3);
    for (; i < 12; i++)
        CHECK(addresses[i] == matrix[1]);
    CHECK(addresses[12] == &record.a[1] && addresses[13] == addresses[12]);
    CHECK(addresses[14] == records[2].a + 1 && addresses[15] == addresses[14]);
    CHECK(addresses[16] == &object && addresses[17] == &object && addresses[18] == array + 3);
    CHECK(addresses[19] == array + 3 && addresses[20] == &object);
    CHECK((char *)member == (char *)records + 46 && offset == 22);
    CHECK(*strings[0] == 'b' && *strings[1] == 'c' && *strings[2] == 'y' && !strings[3]);
    for (i = 0; i < 5; i++)
        CHECK(functions[i]() == 7);
    CHECK(*row == matrix[2] && *whole == matrix && self == &self && (long)numbered == 4096);
    CHECK(to_local - 1 == &local && text[4] == 'l');
    CHECK(third == one / 3 && whole_part == 3 && mixed == 50 && chosen == 1.5);
    CHECK(rounded == 16777216 && narrowed == 16777218);
    CHECK(precise == one / 3.L && imprecise == one / 3);
    CHECK(truncated == 7 && compared == 2 && logical == 0);
    CHECK(rounded_once == one + epsilon && rounded_once > 1);
    CHECK(large == 10000000000000000000u && wrapped == 2147483647);
    return report();
}
