/* What every tool shares. These functions do not return when they fail. */
#ifndef SUPPORT_H
#define SUPPORT_H
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Both grow as needed, and start as all zeros. Memory is given back only by the tool's exit. */
typedef struct {
    unsigned char *data; /* followed by a zero byte, once anything was appended */
    size_t size, capacity;
} Bytes;

typedef struct {
    void **items;
    size_t count;
} List;

/* A file in memory: one of a tree, or a member of an archive. */
typedef struct {
    const char *name;
    const unsigned char *data;
    size_t size;
    int mode;
} File;

enum { MODE_DATA = 0644, MODE_PROGRAM = 0755, MODE_FOLDER = 0755 };

void fail(const char *subject, const char *cause);
void check(int succeeded, const char *path);

void *allocate(size_t size);
unsigned char *extend(Bytes *bytes, size_t size);
void append(Bytes *bytes, const void *data, size_t size);
void append_text(Bytes *bytes, const char *text);
void push(List *list, void *item);
unsigned long little_endian(const unsigned char *data, int size);

char *copy_text(const void *text, size_t size);
char *join(const char *first, const char *second, const char *third);
int starts_with(const char *text, const char *start);
const char *base_name(const char *path);

File *new_file(const char *name, const void *data, size_t size);
File *read_file(const char *path);
void write_file(const char *path, const File *file);
void replace_file(const char *path, const Bytes *bytes);
#endif
