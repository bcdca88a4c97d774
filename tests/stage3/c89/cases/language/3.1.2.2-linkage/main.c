/* One name with external linkage is one entity in all files; other names are each file's own. */
#include "../check.h"

#define MACRO 1
typedef char type;
struct tag { char c; };
enum { constant = 1 };

int tentative;
int tentative;
extern int defined_there, array_there[];
extern const int constant_there;
extern int never_defined, never_defined_function(void);
extern struct opaque opaque_there;
int *address_there = &array_there[2];

static int private = 1;
extern int private;
static int private_function(void);
int private_function(void) { return 1; }
static int public_there = 1;
int private_there = 1;

int other_sum(void), opaque_value(struct opaque *), count_there(void), other_sizes(void);
int (*function_there(void))(void);
extern int (*pointer_to_main_file)(void);

int from_main_file(void) { return 77; }
static int count(void) { static int n; return ++n; }

static int block_externs(void)
{
    extern int only_in_blocks;
    extern int private;
    int private_function(void);

    return only_in_blocks++ + private + private_function();
}

int main(void)
{
    tentative = 5;
    CHECK(defined_there == 2 && array_there[1] == 20 && *address_there == 30);
    CHECK(constant_there == 9 && opaque_value(&opaque_there) == 8);
    CHECK(private + private_function() + public_there + private_there == 4);
    CHECK(other_sum() == 805);
    CHECK(function_there()() == 200 && function_there() != private_function);
    CHECK(pointer_to_main_file == from_main_file);
    CHECK(count() == 1 && count_there() == 1 && count() == 2);
    CHECK(block_externs() == 52);
    {
        extern int only_in_blocks;
        CHECK(only_in_blocks == 51);
    }
    CHECK(implicitly_declared(3) == 4);
    CHECK(sizeof never_defined == 4 && sizeof never_defined_function() == 4);
    CHECK(other_sizes() == 23 && sizeof(type) + sizeof(struct tag) + constant + MACRO == 4);
    return report();
}
