/* What the conformance programs share. Each ends with "return report();". */
#include <stdio.h>
#include <string.h>

static int checks, failures;

static void check(int passed, const char *file, int line)
{
    checks++;
    if (!passed) {
        printf("%s:%d: failed\n", file, line);
        failures++;
    }
}

static int report(void)
{
    printf("%d checks, %d failed\n", checks, failures);
    return failures != 0 || checks == 0;
}

#define CHECK(condition) check((condition) ? 1 : 0, __FILE__, __LINE__)
#define CHECK_TEXT(actual, expected) CHECK(strcmp(actual, expected) == 0)

/* The spelling of its argument, after macro replacement. */
#define SPELL(tokens) SPELL_AS_IS(tokens)
#define SPELL_AS_IS(tokens) #tokens

/* Tell the promoted type of an integer expression from its size and sign. */
#define IS_SIGNED(e) ((e) * 0 - 1 < 0)
#define IS_INT(e) (sizeof((e) + 0) == 4 && IS_SIGNED(e))
#define IS_UNSIGNED(e) (sizeof((e) + 0) == 4 && !IS_SIGNED(e))
#define IS_LONG(e) (sizeof(e) == 8 && IS_SIGNED(e))
#define IS_UNSIGNED_LONG(e) (sizeof(e) == 8 && !IS_SIGNED(e))
