/* Arguments, rescanning, # and ##, and redefinition. */
#include "check.h"

/* Compares two spellings, but for their spaces. */
static int same_tokens(const char *a, const char *b)
{
    for (;; a++, b++) {
        a += strspn(a, " ");
        b += strspn(b, " ");
        if (*a != *b || !*a)
            return *a == *b;
    }
}
#define EXPANDS(tokens, expected) CHECK(same_tokens(SPELL(tokens), expected))

#define EMPTY
#define ID(x) x
#define FIRST(a, b) a
#define SECOND(a, b) b
#define NONE() none
#define OPEN (
#define COMMA ,
#define CALL(f, arguments) f arguments
#define APPLY(f, x) f(x)

static void arguments(void)
{
    EXPANDS(FIRST((1, 2), 3) SECOND(",", ')') NONE() NONE( ), "(1, 2) ')' none none");
    EXPANDS(SECOND([1, 2]) FIRST({, }), "2] {");
    EXPANDS(ID + ID(ID) ID(ID(ID(1))), "ID + ID 1");
    EXPANDS(ID /* comment */
            (
            1
            ), "1");
    EXPANDS(CALL(SECOND, (1, 2)) APPLY(FIRST, 1 COMMA 2) ID(FIRST)(3, 4), "2 1 3");
    EXPANDS(FIRST(1, FIRST(too, many, arguments) ) EMPTY, "1");
    CHECK_TEXT(SPELL_AS_IS(ID OPEN 1), "ID OPEN 1");
    CHECK_TEXT(SPELL(ID EMPTY (1)), "ID (1)");
    EXPANDS(ID(ID EMPTY (1)) FIRST(ID EMPTY (2), 3), "ID(1) 2");
}

#define self self + 1
#define ping pong a
#define pong ping b
#define again(x) again(x) x
#define tail(x) x tail
#define head(x) x + other
#define other(x) head(x)
#define alias ID
#define begun ID(begun
#define nothing(x)
#define hidden ID(hidden)

static void rescanning(void)
{
    EXPANDS(self ID(self) ID(ID(self)), "self + 1 self + 1 self + 1");
    EXPANDS(ping pong, "ping b a pong a b");
    EXPANDS(again(again(1)), "again(again(1) 1) again(1) 1");
    EXPANDS(tail(1)(2), "1 tail(2)");
    EXPANDS(ID(ID)(1), "ID(1)");
    EXPANDS(APPLY(APPLY, 1), "APPLY(1)");
    EXPANDS(alias(1) alias alias(alias(2)), "1 ID 2");
    EXPANDS(hidden nothing(ping) ID(hidden), "hidden hidden");
    EXPANDS(head(1)(2), "1 + 2 + other");
    {
        int begun) = 3;
#undef begun
        CHECK(begun == 3);
    }
}

#define BOTH(x) #x, x
#define SPACED(x) # /* comment */ x
#define INSIDE(x) "x" 'x' x
#define AROUND(x) SPELL_AS_IS(a x+x (x) b)
#define HASH #

static void stringizing(void)
{
    const char *both[] = {BOTH(SPELL(EMPTY 1))};

    CHECK_TEXT(both[0], "SPELL(EMPTY 1)");
    CHECK_TEXT(both[1], "1");
    CHECK_TEXT(SPACED(   a   +
                      b/**/c	(d,e)  ), "a + b c (d,e)");
    CHECK_TEXT(SPACED("a\n  \"" '\'' '"' L"\\"), "\"a\\n  \\\"\" '\\'' '\"' L\"\\\\\"");
    CHECK_TEXT(SPACED(\n), "\n");
    CHECK_TEXT(SPACED(: @\x41), ": @A");
    CHECK_TEXT(SPACED(0x1F 1.0e+1L '\x41' a\
b), "0x1F 1.0e+1L '\\x41' ab");
    CHECK_TEXT(SPELL(SPELL("\n")), "\"\\\"\\\\n\\\"\"");
    CHECK_TEXT(SPELL(INSIDE(1)), "\"x\" 'x' 1");
    CHECK_TEXT(AROUND( 1 ), "a 1+1 (1) b");
    CHECK_TEXT(SPELL(-ID(-)ID( a )b), "--ab");
    CHECK_TEXT(SPELL(HASH x), "# x");
    CHECK_TEXT(SPELL(EMPTY), "");
}

#define GLUE(a, b) a ## b
#define GLUE_VALUES(a, b) GLUE(a, b)
#define GLUE3(a, b, c) a##b##c
#define ONE 1
#define ONETWO 12
#define OBJECT ON ## E
#define WIDE(x) L ## x
#define USES_BOTH(x) x ## TWO x
#define TWO_HASHES # ## #
#define remade re ## made

static void pasting(void)
{
    int n = 1;
    GLUE(unsig, ned) GLUE(variable, 1) = GLUE(0x, 1f);

    EXPANDS(GLUE(ONE, TWO) GLUE_VALUES(ONE, TWO) OBJECT USES_BOTH(ONE), "12 1TWO 1 12 1");
    CHECK_TEXT(SPELL(GLUE(ONE a, b ONE)), "1 ab 1");
    EXPANDS(GLUE(I, D)(5) GLUE(GL, UE)(a, b) remade, "5 GLUE(a, b) remade");
    CHECK_TEXT(SPELL(a TWO_HASHES b), "a ## b");
    CHECK_TEXT(SPELL(ID(a ## b)), "a ## b");
    n GLUE(<<, =) 2;
    GLUE(+, +) n;
    CHECK(n GLUE(=, =) 5 && variable1 == 31);
    CHECK(GLUE3(1, ., 5) == 1.5 && GLUE(., 5) == 0.5 && GLUE3(1e, -, 1) == 0.1 && GLUE(1, u) - 2 > 0);
    CHECK(sizeof WIDE("ab") == 12 && WIDE('\377') == 255);
    CHECK(ID(-)-n == 5 && -ID(-n) == 5);
}

#define SAME (1 + 1)
#define SAME /* the same */ (1   +/**/1)
#define SAME_FUNCTION(a, b) a b
#define SAME_FUNCTION( a , b )a	b
#undef NEVER_DEFINED
#define LATE EARLY
#define EARLY 1
#define int long
static int keyword;
#undef int
#define define undef
#define KEYWORDS(if, int) if + int
#define PARAMETER_HIDES(ONE) ONE

int main(void)
{
    arguments();
    rescanning();
    stringizing();
    pasting();
    CHECK(SAME == 2 && LATE == 1 && sizeof keyword == 8);
#undef EARLY
#define EARLY() 2
    CHECK(LATE() == 2 && KEYWORDS(1, 2) == 3 && PARAMETER_HIDES(2) == 2);
    return report();
}
