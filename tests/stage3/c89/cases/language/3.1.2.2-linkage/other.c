#ifdef MACRO
#error a macro came from another file
#endif

typedef long type;
union tag { long l; };
enum { constant = 7 };

extern int tentative;
int defined_there = 2, array_there[] = {10, 20, 30}, only_in_blocks = 50;
const int constant_there = 9;
struct opaque { int n; } opaque_there = {8};

static int private = 200;
static int private_function(void) { return 200; }
int public_there = 200;
static int private_there = 200;

int from_main_file();
int (*pointer_to_main_file)(void) = from_main_file;

int other_sum(void) { return tentative + private + private_function() + public_there + private_there; }
int opaque_value(struct opaque *p) { return p->n; }
int (*function_there(void))(void) { return private_function; }
static int count(void) { static int n; return ++n; }
int count_there(void) { return count(); }
int other_sizes(void) { return sizeof(type) + sizeof(union tag) + constant; }
implicitly_declared(n) { return n + 1; }
