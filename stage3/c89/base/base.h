/* What every part of c89 uses: memory, text, files, source positions and errors. */
#ifndef BASE_H
#define BASE_H

#ifdef __MINIC__
#include "../../libc/include/stdarg.h"
#else
#include <stdarg.h>
#endif

/* c89 stands on two built-ins, which minic and c89 both have. The tests supply them for gcc. */
long __syscall(long number, long a, long b, long c, long d, long e, long f);
#ifndef __HEXROOT__
const char *__file_text(const char *path);
#endif

#ifdef __GNUC__
#define NORETURN __attribute__((noreturn))
#else
#define NORETURN
#endif

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))
#define MAXIMUM_INT 0x7fffffffL

/* The limits that the README states. The first three keep recursion within a 1 MB stack. */
enum {
    LIMIT_NESTING = 512,
    LIMIT_EXPRESSION_DEPTH = 2048,
    LIMIT_TYPE_PARTS = 4096,
    LIMIT_INCLUDE_DEPTH = 200,
    LIMIT_SOURCES = 100000,
    LIMIT_SOURCE_BYTES = 64 << 20,
    LIMIT_MACRO_PARAMETERS = 1024,
    LIMIT_MACRO_DEPTH = 4096,
    LIMIT_MACRO_TOKENS = 8 << 20,
    LIMIT_MACRO_WORK = 32 << 20,
    LIMIT_OBJECT_BYTES = 1 << 30,
    LIMIT_PROGRAM_BYTES = 1536 << 20
};

/* memory.c. Memory comes zeroed. Scratch memory lasts for one external declaration. */

void *allocate(long size);
void *allocate_scratch(long size);
void release_scratch(void);

/* text.c */

typedef struct Buffer {
    char *bytes;
    long length;
    long capacity;
} Buffer;

long align_up(long value, long alignment);
long text_length(const char *text);
int starts_with(const char *text, const char *prefix);
int same_text(const char *a, const char *b);
void copy_bytes(char *to, const char *from, long count);
void store_integer(char *to, long value, int size);
char *extend(Buffer *buffer, long count);
void append_bytes(Buffer *buffer, const char *bytes, long count);
void append_text(Buffer *buffer, const char *text);
void append_integer(Buffer *buffer, long value, int size);
void append_pointer(Buffer *buffer, const void *pointer);
void *nth_pointer(const Buffer *buffer, long index);
char *terminated(Buffer *buffer);
void append_formatted(Buffer *buffer, const char *pattern, va_list arguments);
char *format(const char *pattern, ...);

/* system.c. Failures come back as the kernel's negative error numbers. */

enum { STANDARD_OUTPUT = 1, STANDARD_ERROR = 2 };

NORETURN void quit(int status);
void *map_memory(long size);
const char *error_text(long error);
int means_absent(long error);
long read_file(const char *path, Buffer *contents);
long write_all(long descriptor, const Buffer *contents);
long replace_file(const char *path, const Buffer *contents, int mode);
int same_file(const char *a, const char *b);

/* source.c */

/* All the text read so far is numbered in one sequence, from 1. Zero means nowhere. */
typedef int Position;

/* One reading of one file, with its trigraphs replaced and its continued lines joined. */
typedef struct Source {
    const char *path;
    char *text;
    Position start;
    Position included_at;
    Buffer line_starts; /* the Position of each physical line */
    Buffer numberings;  /* how its lines are numbered: at first, and after each #line */
    Buffer numbering_starts;
} Source;

/* A Position as people read it. */
typedef struct Place {
    Source *source;
    const char *file;
    int line;
    int column;
    const char *text; /* of the line */
    int length;
} Place;

const char *after_byte_order_mark(const char *text);
Source *new_source(const char *path, const char *bytes, long length, Position included_at);
void renumber_after(Position end, int line, const char *file);
void find_place(Position position, Place *place);

/* error.c */

extern int extensions_refused;

NORETURN void fail(Position position, const char *pattern, ...);
void extension(Position position, const char *what);
void check_limit(long amount, long limit, const char *what, Position position);
void check_bytes(long bytes, long limit, const char *what, Position position);
void nest(Position position);
void unnest(void);

/* name.c */

enum { SPACE_ORDINARY, SPACE_TAG, SPACE_LABEL, SPACE_LINKED, SPACE_COUNT };

/* A spelling, stored once, so that names compare as pointers and carry their own meanings. */
typedef struct Name {
    const char *text;
    int length;
    unsigned hash;
    struct Name *next;
    int keyword;   /* its token kind, if it is one */
    int parameter; /* its number, from 1, while a macro is being defined */
    struct Macro *macro;
    struct Name *guard;       /* of a path: the macro that makes the file empty */
    const char *library_text; /* of a path within LIBRARY_DIRECTORY */
    struct Binding *bindings[SPACE_COUNT];
    struct Symbol *program_symbol;
    struct Symbol *library_symbol;
} Name;

Name *intern_bytes(const char *bytes, long length);
Name *intern(const char *text);

/* library_files.c. The C library's text is part of c89, under a directory that does not exist. */

#define LIBRARY_DIRECTORY "<c89>/"

extern Buffer library_sources; /* the paths of the files to compile */

void start_library(void);

#endif
