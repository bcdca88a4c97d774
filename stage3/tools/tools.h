/* What the files of this folder offer each other, in reading order. All else in them is static.
 * A function that cannot do its job ends the run. Memory is mostly left to the program's exit. */
#ifndef TOOLS_H
#define TOOLS_H

#include <stddef.h>

/* ---- errors.c ---- */

/* Prints "subject: problem", undoes the run's work, and exits with status 1. */
void fail(const char *subject, const char *problem);
/* Fails unless the condition holds. */
void require(int condition, const char *subject, const char *problem);
/* Fails with errno's message unless a system call on `path` succeeded. */
void check(int succeeded, const char *path);
/* Names a file or folder that this run has made. By default, a failure removes these. */
void remove_on_failure(const char *path);
/* Has a failure call `undo` instead, or nothing if that is NULL. */
void on_failure(void (*undo)(void));

/* ---- memory.c ---- */

typedef struct {
    void **items;
    size_t count, capacity;
} List;

/* A block of `size` bytes that starts as `memory` did, which may be NULL. */
void *resize(void *memory, size_t size);
/* A copy, followed by a zero byte and aligned for any type. */
void *copy(const void *data, size_t size);
/* Puts an item before the one at `place`, which may also be the list's count. */
void insert_at(List *list, size_t place, const void *item);
/* Puts an item at the end. */
void push(List *list, const void *item);
/* Takes out an item, and closes the gap. */
void remove_at(List *list, size_t place);

/* ---- text.c ---- */

#define BYTE_ORDER_MARK "\357\273\277" /* of UTF-8 */

/* What printf would print. */
char *format(const char *pattern, ...);
/* Whether two strings are the same. */
int equal(const char *text, const char *other);
/* Whether a string begins with another. */
int starts_with(const char *text, const char *start);
/* The line at *text without its LF or CRLF, or NULL at the end. Moves *text to the next. */
char *next_line(const char **text);
/* The number in a header's field, which need not end in a zero byte. */
unsigned long field_number(const char *field, size_t size, int base);
/* All after a path's last slash. */
const char *base_name(const char *path);
/* All before a path's last slash, or "." if it has none. */
const char *folder_of(const char *path);
/* The path of a name within a folder, which may be ".". */
const char *join(const char *folder, const char *name);
/* A folder's path without "/" and "/." at its end, so that a suffix names its neighbour. */
const char *tidy(const char *path);
/* Whether a name is relative and has no ".." part. */
int stays_inside(const char *name);

/* ---- files.c ---- */

enum { MODE_DATA = 0644, MODE_PROGRAM = 0755, MODE_FOLDER = 0755 };
enum { OWNER_MAY_RUN = 0100, PERMISSIONS = 0777 };

/* A file in memory, which grows as needed. A zero byte follows its data, so text is a string. */
typedef struct {
    const char *name; /* within a tree or an archive */
    const char *path; /* on the disk */
    char *data;
    size_t size, capacity;
    int mode;
    const char *digest; /* for the manifest and the installer, which do not load the data */
} File;

/* An empty file, whose name is also its path. */
File *new_file(const char *path);
/* A file that shares some bytes of another. It must not grow, and no zero byte follows it. */
File *new_slice(const char *path, const File *whole, size_t offset, size_t size);
/* An item of a list of files. */
File *file_at(const List *files, size_t place);
/* Makes room for a file to reach this size without moving. */
void reserve(File *file, size_t size);
/* Makes a file longer by `size` bytes, and returns where they go. */
char *extend(File *file, size_t size);
/* Adds bytes at the end. */
void append(File *file, const void *data, size_t size);
/* Adds a string at the end. */
void append_text(File *file, const char *text);
/* Appends what the disk holds at the file's path, and returns the file. */
File *load(File *file);
/* Whether anything has this path, be it only a broken link. */
int exists(const char *path);
/* The text of a symbolic link, or NULL if the path is not one. */
char *link_target(const char *path);
/* Opens a file for writing where there is none yet, and returns its descriptor. */
int open_new(const char *path, int mode);
/* Writes all of these bytes to a descriptor. `path` is for messages. */
void write_all(int output, const char *path, const char *data, size_t size);
/* Writes a file where there is none yet. */
void create(const char *path, const File *file);
/* Writes a file at its path, in one step. A link there is followed, and a file keeps its mode. */
void save(const File *file);

/* ---- elf.c ---- */

/* Whether a file is a 64-bit executable with fixed addresses. */
int is_elf_executable(const File *file);
/* Adds the names that a 64-bit object defines, weak ones too. Other files have none. */
void list_symbols(List *names, const File *object);

/* ---- archive.c ---- */

typedef struct {
    File *file;
    unsigned long time, user, group, mode;
} Member;

/* A member with no time or owner, and with mode 644. */
Member *new_member(File *file);
/* Adds the Members of the archive at `path`. */
void read_archive(List *members, const char *path);
/* An archive of these Members, under their base names and with an index, ready to save. */
File *make_archive(const List *members, const char *path);

/* ---- response.c, for ar only ---- */

/* Adds a word to the list. For @FILE, it adds the words in that file. */
void add_argument(List *words, const char *word);

/* ---- tree.c: a tree is a List of Files, sorted by name, with no name twice ---- */

/* What list_files does with symbolic links. */
typedef enum {
    FOLLOW_LINKS,  /* for sources, so .git is left out too */
    KEEP_LINKS,    /* a link counts as a file */
    LINKS_TO_FILES /* the same, but one that leads to no file is left out */
} Links;

/* The file of this name, or NULL. */
File *find(const List *tree, const char *name);
/* Adds a file, in place of any that has its name, and returns it. */
File *put(List *tree, File *file);
/* Removes the file of this name, and returns it. */
File *take(List *tree, const char *name);
/* The names in a folder, but for "." and "..", in no order. */
List *names_in(const char *path);
/* Adds the files at or below `path`, unread, with `name` in place of `path` in their names. */
void list_files(List *tree, const char *name, const char *path, Links links);

/* ---- patterns.c ---- */

/* Whether a path fits a pattern: "*" stands for any part of one name, and "**" for any text. */
int matches(const char *pattern, const char *path);
/* The tree of files, unread and at least one, that a pattern names within `folder`. */
List *files_matching(const char *folder, const char *pattern, Links links);

/* ---- folders.c ---- */

/* Reads the files of a tree, and gives the programs among them their mode. */
void load_tree(const List *tree);
/* Makes the missing folders above `path`. */
void make_parents(const char *path);
/* Removes the folders between `top` and its file `name`, as far as they are empty. */
void remove_empty_parents(const char *top, const char *name);
/* Makes the folder `target` hold this tree and nothing else. */
void write_tree(const List *tree, const char *target);

/* ---- bits.c: the input of the two decompressors ---- */

enum { MAX_CODE_LENGTH = 20, MAX_SYMBOLS = 288 };

/* Nearly all codes in a stream are this short, and a table finds those in one step. */
enum { SHORT_CODE_LENGTH = 10, SHORT_CODES = 1 << SHORT_CODE_LENGTH };

/* The order of the bits in a byte and in a number. */
typedef enum { LOW_BIT_FIRST, HIGH_BIT_FIRST } BitOrder;

typedef struct {
    short symbol;
    short length; /* or 0, if no short code fits */
} ShortCode;

/* A canonical Huffman code: codes are handed out by length, and within a length by symbol. */
typedef struct {
    int count[MAX_CODE_LENGTH + 1];     /* how many codes have each length */
    int symbols[MAX_SYMBOLS];           /* in the order of their codes */
    ShortCode short_codes[SHORT_CODES]; /* by the input's next bits, the first one lowest */
} Code;

/* Fails with "corrupt: problem" unless the condition holds. */
void expect(int condition, const char *problem);
/* The next number, of up to 64 bits. */
unsigned long read_bits(int count);
/* Skips what is left of a byte that was begun. */
void skip_to_byte(void);
/* Makes a code from the length of each symbol's code, which is 0 for a symbol that is not used. */
void make_code(Code *code, const unsigned char *lengths, int symbol_count);
/* The next symbol in this code. */
int read_symbol(const Code *code);
/* The CRC-32 of a file's bytes from `start` on, in the input's order of bits. */
unsigned crc_from(const File *file, size_t start);
/* Uses up `packed`, and returns what `read_stream` appends for each of its streams. */
File *decompress(File *packed, BitOrder order, void (*read_stream)(File *output));

/* ---- gzip.c, bzip2.c and tar.c ---- */

/* Decompresses one stream of gzip. */
void read_gzip_stream(File *output);
/* Decompresses one stream of bzip2. */
void read_bzip2_stream(File *output);
/* Whether a file starts with a tar header. */
int is_tar(const File *file);
/* Adds the files of a tar file to a tree, as slices of it. */
void read_tar(List *tree, const File *tar);

/* ---- process.c ---- */

/* Starts a program with an empty environment. It dies with this one. */
void start_program(const List *words);
/* Lets this process finish even if the build that started it is stopped. */
void refuse_interruption(void);
/* How many processors this process may use. */
long processor_count(void);

/* ---- sha256.c ---- */

enum { HASH_DIGITS = 64 };

/* The SHA-256 of a string, in hex. */
char *sha256_of_text(const char *text);
/* The SHA-256 of a file on the disk, in hex. The file may have any size. */
char *sha256_of_file(const char *path);

/* ---- record.c and first-release.c: what Hexroot has installed in a prefix ---- */

#define RECORD_NAME "share/hexroot/installed"

/* The first release's files, as lines of sha256sum, and then NULL. */
extern const char *const first_release[];

/* "file HASH" or "link HASH" for what is at `path`, and "" for anything else or nothing. */
const char *fingerprint(const char *path);
/* The tree that was installed in a prefix, with the fingerprints of that time as its digests. */
List *read_record(const char *prefix);
/* The text of the record for such a tree. */
const char *record_text(const List *tree);

/* ---- journal.c: changing many files, wholly or not at all ---- */

/* Waits for other installations into a prefix, and settles what a killed one left. */
void begin_changes(const char *prefix);
/* Announces that the file, link or folder at `place` will come, go or be replaced. */
void announce_change(const char *place);
/* Where to write what is to come at such a place. */
const char *staging_path(const char *place);
/* Makes the changes. The places announced first are emptied first, and filled last. */
void commit_changes(void);

/* ---- The verbs of `tools`, each in the file of its name. README.md has their arguments. ---- */

/* Makes a folder of copies. */
void gather(char **arguments);
/* Copies a folder, or unpacks a tarball. */
void unpack(char **arguments);
/* Copies a folder, and applies fixes to the copy. */
void fix(char **arguments);
/* Makes the headers that musl installs, and those that its Makefile generates. */
void musl_headers(char **arguments);
/* Writes a table of an archive's symbols, in assembly. */
void exports(char **arguments);
/* Compiles sources in parallel, and makes an archive of them. */
void library(char **arguments);
/* Writes manifest.txt and provenance.json. */
void manifest(char **arguments);
/* Installs a tree in a prefix, in place of any earlier Hexroot. */
void install(char **arguments);

#endif
