/* The command line: three verbs, and the files that they read and write. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common.h"

enum { USAGE_STATUS = 2 };

static void usage(FILE *stream)
{
    fprintf(stream, "usage: %s asm TEXT BYTECODE   assemble\n", machine_name);
    fprintf(stream, "       %s dis BYTECODE        print as text\n", machine_name);
    fprintf(stream, "       %s run BYTECODE        execute\n", machine_name);
}

static FILE *open_file(const char *path, const char *mode)
{
    FILE *stream = fopen(path, mode);

    if (!stream)
        fail("%s: cannot open: %s", path, strerror(errno));
    return stream;
}

static Buffer *read_input(const char *path)
{
    static Buffer contents;
    Byte block[BUFSIZ];
    size_t size;
    FILE *stream = open_file(path, "rb");

    input_path = path;
    do {
        size = fread(block, 1, sizeof block, stream);
        if (ferror(stream))
            fail("%s: cannot read: %s", path, strerror(errno));
        append(&contents, block, size);
    } while (size == sizeof block);
    fclose(stream);
    return &contents;
}

/* The output is opened last, so that an error in the text leaves an earlier one as it was. */
static void assemble_file(const char *text_path, const char *path)
{
    static Buffer file;
    FILE *stream;

    if (!strcmp(text_path, path))
        fail("%s: the output would replace the text", path);

    start_text(read_input(text_path));
    assemble(&file);

    stream = open_file(path, "wb");
    if (fwrite(file.bytes, 1, file.size, stream) != file.size || fclose(stream))
        fail("%s: cannot write: %s", path, strerror(errno));
}

int main(int argc, char **argv)
{
    int status = EXIT_SUCCESS;

    if (argc == 4 && !strcmp(argv[1], "asm")) {
        assemble_file(argv[2], argv[3]);
    } else if (argc == 3 && !strcmp(argv[1], "dis")) {
        disassemble(read_input(argv[2]));
    } else if (argc == 3 && !strcmp(argv[1], "run")) {
        status = execute(read_input(argv[2]));
    } else if (argc == 2 && !strcmp(argv[1], "--help")) {
        usage(stdout);
    } else {
        usage(stderr);
        status = USAGE_STATUS;
    }

    if (fflush(stdout) || ferror(stdout))
        fail("%s: cannot write to standard output", machine_name);
    return status;
}
