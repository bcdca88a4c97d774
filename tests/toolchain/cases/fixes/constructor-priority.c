#include <stdio.h>

static void second_prototype(void);
static void second_prototype(void) __attribute__((constructor));

__attribute__((constructor, destructor)) static void plain(void) { puts("plain"); }
__attribute__((constructor(1000), destructor(101))) static void both(void) { puts("both"); }
__attribute__((constructor(100 + 100))) static void at_200(void) { puts("200"); }
__attribute__((destructor(5000))) static void at_5000(void) { puts("5000"); }
static void second_prototype(void) { puts("second prototype"); }

int main(void)
{
    puts("main");
    return 0;
}
