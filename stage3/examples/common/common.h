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

/* What each machine supplies to command.c. */
extern const char machine_name[];
void assemble(Buffer *file);          /* turns the text that scan.c holds into this bytecode file */
void disassemble(const Buffer *file); /* prints the file as text */
int execute(const Buffer *file);      /* runs the file, and returns its exit status */

/* support.c: errors */
extern const char *input_path;      /* of the file that is being read */
extern size_t fault_offset;         /* of the item in the bytecode that is being read or executed */
void fail(const char *format, ...); /* prints the message and exits */
void fault(const char *format, ...); /* likewise, for what is wrong at fault_offset */

/* support.c: memory. Running out of it ends the program. */
void *allocate(size_t size);                                 /* that many zero bytes */
void append(Buffer *buffer, const void *bytes, size_t size); /* adds bytes at the end */
void append_byte(Buffer *buffer, int byte);                  /* adds one */

/* Returns the array, moved if need be so that it has room for count elements. */
void *make_room(void *array, size_t *capacity, size_t count, size_t element_size);

/* support.c: stepping over bytes of a file. If they are not there, `what` is truncated. */
const Byte *take(Cursor *cursor, Word size, const char *what);    /* returns the bytes */
Cursor take_section(Cursor *cursor, Word size, const char *what); /* returns a cursor on them */

/* support.c: conversions that keep the bits */
long to_signed(Word word);        /* the word as a two's complement number */
double bits_to_double(Word bits); /* the float with these bits */
Word double_to_bits(double real); /* the bits of this float */

/* print.c: the forms that scan.c reads */
void print_double(double real); /* with enough digits to read the same number back */
void print_quoted(const Byte *bytes, size_t size, int quote); /* with escapes, between quotes */

/* scan.c: passes and lines */
extern int final_pass;         /* whether the labels have their places */
void start_text(Buffer *text); /* starts the first pass */
void start_final_pass(void);   /* goes back to the start */
int next_line(void);           /* leaves a line that has been read; 0 if it was the last */
void text_error(const char *format, ...); /* prints the line's number and the message, and exits */

/* scan.c: the words of a line. Each function first skips blanks and any comment. */
int peek(void);                          /* the next character: '\n' at the end of the line */
int accept(int character);               /* takes it if it is this one, and says whether it did */
void expect(int character);              /* takes it, and it must be this one */
int at_name(void);                       /* whether a name is next */
int at_real(void);                       /* whether digits are next, with a point or an exponent */
Symbol *read_name(void);                 /* reads a name */
void read_labels(const Buffer *section); /* reads any labels, which name the section's end */
Word read_unsigned(size_t size);         /* reads a number from 0 up that fits in size bytes */
Word read_integer(size_t size);          /* likewise, or a negative one, in two's complement */
double read_real(void);                  /* reads a decimal number, as a float */
void read_string(Buffer *into);          /* reads a quoted string, and appends its bytes */

#endif
