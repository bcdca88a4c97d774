/* Each alias is reached through its symbol, as another file would reach it. */
#include <stdio.h>

int early(void) __attribute__((alias("chained")));
int chained(void) __attribute__((weak, alias("hidden")));
static int hidden(void) { return 1; }

static inline int only_inline(void) { return 2; }
extern __typeof(only_inline) of_inline __attribute__((alias("only_inline")));

int labelled(void) __asm__("its_label");
int labelled(void) { return 3; }
__attribute__((alias("its_label"))) int of_label(void);

static int table[3] = {4, 5, 6};
extern int other_table[3] __attribute__((alias("table")));
int zero;
static int other_zero __attribute__((alias("zero")));

int symbol_early(void) __asm__("early");
int symbol_of_inline(void) __asm__("of_inline");
int symbol_of_label(void) __asm__("of_label");
extern int symbol_other_table[] __asm__("other_table");

int main(void)
{
    *(volatile int *)&other_zero = 7;
    printf("%d %d %d %d\n", symbol_early(), chained(), symbol_of_inline(), symbol_of_label());
    printf("%d %d\n", symbol_other_table[2], *(volatile int *)&zero);
    return 0;
}
