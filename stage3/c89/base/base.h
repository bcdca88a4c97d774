/* What all of c89 stands on: the kernel, memory, text, names, errors, options and files.
 * The c89 that minic builds has no C library, so none of this uses one. */
#ifndef BASE_BASE_H
#define BASE_BASE_H
#ifdef __MINIC__
#include "../../libc/include/stdarg.h"
#else
#include <stdarg.h>
#endif
#include "../x86/target.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* The limits that the README states. The first three keep recursion within a 1 MB stack. */
enum {
    LIMIT_NESTING = 512,
    LIMIT_EXPRESSION_DEPTH = 2048,
    LIMIT_TYPE_PARTS = 4096,
    LIMIT_INCLUDE_DEPTH = 200,
    LIMIT_SOURCES = 100000,
    LIMIT_SOURCE_BYTES = 64 << 20,
    LIMIT_MACRO_PARAMETERS = 1024,
    LIMIT_MACRO_TOKENS = 8 << 20,
    LIMIT_MACRO_WORK = 32 << 20,
    LIMIT_OBJECT_BYTES = 1 << 30,
    LIMIT_PROGRAM_BYTES = 1536 << 20
};

/* ---- kernel.c: system calls. One that fails returns its error's number, negated. ---- */

enum { STANDARD_OUTPUT = 1, STANDARD_ERROR = 2 };
enum {
    OPEN_READ = 0,
    OPEN_WRITE = 01,
    OPEN_CREATE = 0100,
    OPEN_ONLY_NEW = 0200,
    OPEN_EMPTY = 01000
};
enum { RESOURCE_DATA = 2, RESOURCE_ADDRESS_SPACE = 9 };

/* Each of these is the system call of its name. */
long sys_open(const char *path, int flags, int mode);
long sys_read(long descriptor, char *bytes, long count);
long sys_close(long descriptor);
long sys_stat(const char *path, FileStatus *status);
long sys_lstat(const char *path, FileStatus *status);
long sys_readlink(const char *path, char *target, long room);
long sys_fchmod(long descriptor, int mode);
long sys_rename(const char *from, const char *to);
long sys_unlink(const char *path);
long sys_getpid(void);

/* Writes all the bytes. Returns 0 or an error. */
long write_all(long descriptor, const char *bytes, long count);
/* New memory, full of zeros. Null if the kernel refuses. */
char *map_zeros(long size);
/* Whether the host has set a limit on this resource. */
int is_limited(int resource);
/* Ends the run. */
void quit(int status);

/* ---- memory.c: zeroed memory, of which nothing is freed singly. ---- */

/* Memory that lasts to the end of the run. */
void *allocate(long size);
/* Memory that lasts for one external declaration, or one macro's replacement. */
void *allocate_scratch(long size);
/* Gives back this scratch allocation and all later ones. Null stands for the very first. */
void release_scratch(const void *first);

/* ---- text.c: numbers, bytes and strings. ---- */

enum { NOT_A_DIGIT = 16, ALL_DIGITS = LIMIT_SOURCE_BYTES };

/* The larger and the smaller of two numbers. */
long maximum(long a, long b);
long minimum(long a, long b);
/* Rounds up to a multiple of the alignment, which is a power of two. */
long align_up(long value, long alignment);
/* Copies between places that do not overlap. */
void copy_bytes(char *to, const char *from, long count);
/* Writes an integer of at most 8 bytes, low byte first. */
void store_integer(char *to, long value, int size);
/* Reads one back, without sign. */
unsigned long load_integer(const char *from, int size);
/* The length of a string. */
long text_length(const char *text);
/* The offset of the first such character in a string, or else of its end. */
long offset_of(int character, const char *text);
/* Whether the character is in the string. Its final zero does not count. */
int contains(const char *text, int character);
/* Whether a string starts with another. */
int starts_with(const char *text, const char *prefix);
/* Whether two strings are equal. */
int same_text(const char *a, const char *b);
/* Whether a string is in a list that ends with null. */
int is_one_of(const char *text, const char *const *list);
/* Whether a byte of UTF-8 is a later byte of its character. */
int continues_character(int byte);
/* Moves the cursor past the next character if it is one of these, and tells whether it was. */
int take_one(const char **cursor, const char *characters);
/* The value of a hexadecimal digit, or NOT_A_DIGIT. */
unsigned digit_value(int character);
/* Reads a number of at most so many digits. Stops before one that would make it overflow. */
unsigned long read_digits(const char **cursor, unsigned base, int most);

/* ---- buffer.c: growing buffers, and formatting. ---- */

/* One that is all zeros is empty. Its bytes move as it grows. */
typedef struct Buffer {
    char *bytes;
    long length;
    long capacity;
} Buffer;

/* A buffer can also be an array of any type. */
#define ITEMS(type, buffer) ((type *)(buffer).bytes)
#define ITEM_COUNT(type, buffer) ((int)((buffer).length / sizeof(type)))
#define NEW_ITEM(type, buffer) ((type *)extend(&(buffer), sizeof(type)))

/* An empty buffer in lasting memory. */
Buffer *new_buffer(void);
/* Adds count bytes and returns the first. They are zero unless the buffer was once longer. */
char *extend(Buffer *buffer, long count);
/* These add a byte, some bytes, a string without its zero, and an integer, low byte first. */
void append_byte(Buffer *buffer, int byte);
void append_bytes(Buffer *buffer, const char *bytes, long count);
void append_text(Buffer *buffer, const char *text);
void append_integer(Buffer *buffer, long value, int size);
/* Adds a number, written out in this base. */
void append_digits(Buffer *buffer, unsigned value, unsigned base);
/* The buffer's contents as a string. */
char *terminated(Buffer *buffer);
/* Like printf. Knows %s and %c, %d and %x of an int that is not negative, and %T of a type. */
void append_formatted(Buffer *buffer, const char *pattern, va_list arguments);
/* The same, as a new string. */
char *format(const char *pattern, ...);
/* Says which function writes a %T. */
void set_type_printer(void (*printer)(Buffer *buffer, const void *type));

/* ---- name.c: each spelling is stored once, so that names compare as pointers. ---- */

/* A name has no meaning of its own. A layer that gives it one keeps a Table, keyed by number. */
typedef struct Name {
    const char *text;
    int length;
    int number;
    struct Name *branches[2]; /* of the tree in which name.c finds it */
} Name;

/* The name that these bytes spell, and the name that this string does. */
Name *intern_bytes(const char *bytes, long length);
Name *intern(const char *text);
/* Some bytes as a string that lasts. */
const char *substring(const char *start, long length);
/* Adds a name's text to a buffer. */
void append_name(Buffer *buffer, const Name *name);

/* ---- table.c: hash tables from numbers to pointers. ---- */

/* One that is all zeros is empty. */
typedef struct Table {
    struct TableEntry **buckets;
    int bucket_bits; /* there are two to this power */
    int count;       /* of entries */
} Table;

/* The value for a key, or null. */
void *table_get(const Table *table, long key);
/* Sets the value for a key. Returns the one that it had, or null. */
void *table_set(Table *table, long key, void *value);
/* Forgets every key. */
void table_clear(Table *table);

/* ---- position.c: where in the source something is. ---- */

/* All the text read so far is numbered in one sequence, from 1. Zero means nowhere. */
typedef int Position;

/* One reading of one file, with its trigraphs replaced and its continued lines joined. */
typedef struct Source {
    const char *path;
    char *text;
    Position start;
    Position included_at;
    Buffer numberings;       /* one at first, and one for each #line */
    Buffer numbering_starts; /* the Position from which each of them holds */
} Source;

/* A Position as people read it. */
typedef struct Place {
    const char *file;
    int line;
    int column;
    const char *text; /* of the line */
} Place;

/* Gives the next positions to a source, which has room for text of this length. */
Source *add_source(const char *path, long length, Position included_at);
/* Notes where a physical line of the newest source starts. */
void add_line(Position start);
/* Gives a number and a file name to the line that holds this position, from `start` on. */
void number_lines(Position position, int line, const char *file, Position start);
/* The source that holds a position. */
Source *source_at(Position position);
/* Which of all the physical lines read so far holds a position. */
int line_index(Position position);
/* The file, line and column of a position, in scratch memory. */
const Place *place_of(Position position);

/* ---- error.c: diagnostics. The first ends the run. Patterns are those of `format`. ---- */

/* Reports an error. */
void fail(Position position, const char *pattern, ...);
/* States a constraint, and the message for a program that breaks it. */
void require(int holds, Position position, const char *pattern, ...);
/* Marks the use of something beyond C89, which -pedantic-errors allows only to the library. */
void extension(Position position, const char *what);
/* These fail if a count, or a number of bytes, is over its limit. */
void check_limit(long amount, int limit, const char *what, Position position);
void check_bytes(long bytes, int limit, const char *what, Position position);
/* These enclose every recursion that the input drives, so that the stack cannot overflow. */
void nest(Position position);
void unnest(void);

/* ---- options.c: the command line. ---- */

typedef struct Options {
    Buffer input_paths;         /* of strings */
    Buffer include_directories; /* of strings */
    Buffer directives;          /* of strings: a #define for each -D, an #undef for each -U */
    const char *output_path;    /* null for standard output */
    const char *map_path;       /* null if no map is wanted */
    int only_preprocess;        /* -E */
    int refuses_extensions;     /* -pedantic-errors */
    int lets_pointers_mix;      /* -fpermissive */
    long translation_time;      /* in seconds since 1970 began: c89 reads no clock */
} Options;

extern Options options;

/* Fills in `options`, which nothing changes afterwards. Each list ends with null. */
void read_options(char **arguments, char **environment);

/* ---- files.c: whole files. ---- */

enum { EXECUTABLE_MODE = 0755, TEXT_MODE = 0644 };

/* A file's contents, which last until the next one is read. */
Buffer *read_file(const char *path, Position position);
/* The same, but null if there is no such file. */
Buffer *read_file_if_present(const char *path, Position position);
/* Writes a file, or standard output if the path is null. */
void write_file(const char *path, const Buffer *contents, int mode);
/* The path of a name in the directory that holds another path. */
const char *path_beside(const char *path, const char *name);

/* ---- source.c: from a file's bytes to source text. ---- */

/* Makes a source of some bytes, which must have a zero after them. */
const Source *new_source(const char *path, const char *bytes, long length, Position included_at);
/* Passes UTF-8's byte-order mark, if the text starts with it. */
const char *after_byte_order_mark(const char *text);

/* ---- library_files.c: the C library's source, which c89 carries inside itself. ---- */

#define LIBRARY_DIRECTORY "<c89>/" /* which does not exist */

/* Must be called before library_text. */
void start_library(void);
/* The text of the file at this path within LIBRARY_DIRECTORY, or null. */
const char *library_text(const Name *path);
/* The path of the library's next translation unit, or null after the last. */
const char *next_library_unit(void);

#endif
