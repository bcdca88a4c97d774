/* What both machines share: the command line, errors, memory, and the words of their text forms. */
#ifndef COMMON_H
#define COMMON_H

#include <stddef.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

typedef unsigned char Byte;
typedef unsigned long Word; /* 64 bits: support.c checks */

/* Bytes that grow at the end. A NUL that is not counted always follows them. */
typedef struct {
    Byte *bytes;
    size_t size, capacity;
} Buffer;

/* The part of a bytecode file that is still to be read, as offsets in the file. */
typedef struct {
    const Byte *file;
    size_t position, end;
} Cursor;

/* A name in the text. Equal names are one Symbol. */
typedef struct Symbol {
    char *name;
    const struct Symbol *scope; /* for a name that starts with a dot: the label before it */
    const Buffer *section;      /* NULL until it is defined as a label */
    size_t offset;              /* in that section */
    struct Symbol *next;        /* in its hash chain */
} Symbol;

/* Each machine supplies these four to command.c. */
extern const char machine_name[];
void assemble(Buffer *file);
void disassemble(const Buffer *file);
int execute(const Buffer *file); /* returns the exit status */

/* support.c */
extern const char *input_path;
extern size_t fault_offset;
void fail(const char *format, ...);
void fault(const char *format, ...);
void *allocate(size_t size);
void *make_room(void *array, size_t *capacity, size_t count, size_t element_size);
void append(Buffer *buffer, const void *bytes, size_t size);
void append_byte(Buffer *buffer, int byte);
const Byte *take(Cursor *cursor, Word size, const char *what);
Cursor take_section(Cursor *cursor, Word size, const char *what);
long to_signed(Word word);
double bits_to_double(Word bits);
Word double_to_bits(double real);

/* print.c */
void print_double(double real);
void print_quoted(const Byte *bytes, size_t size, int quote);

/* scan.c */
extern int final_pass;
void start_text(Buffer *text);
void start_final_pass(void);
int next_line(void);
void text_error(const char *format, ...);
int peek(void);
int accept(int character);
void expect(int character);
int at_name(void);
int at_real(void);
Symbol *read_name(void);
void read_labels(const Buffer *section);
Word read_integer(size_t size);
Word read_unsigned(size_t size);
double read_real(void);
void read_string(Buffer *into);

#endif
