/* The record in a prefix, which tells the next installation what is Hexroot's:
 *
 *     hexroot-installed 1
 *     file HASH bin/busybox
 *     link HASH bin/sh
 *
 * HASH is the SHA-256 of a file's bytes, or of a symbolic link's text. */
#include <string.h>
#include <sys/stat.h>

#include "tools.h"

#define RECORD_HEADING "hexroot-installed 1\n"

const char *fingerprint(const char *path)
{
    const char *target = link_target(path);
    if (target)
        return format("link %s", sha256_of_text(target));

    struct stat status;
    if (lstat(path, &status) == 0 && S_ISREG(status.st_mode))
        return format("file %s", sha256_of_file(path));
    return "";
}

static File *add_installed(List *tree, const char *prefix, const char *name, const char *digest)
{
    File *file = put(tree, new_file(name));
    file->path = join(prefix, name);
    file->digest = digest;
    return file;
}

/* Most of the first release's files are musl's headers, which others install too. So the list
 * counts only where one of the files that Hexroot compiled is there. */
static void recognize_first_release(List *tree, const char *prefix)
{
    int is_there = 0, i;
    for (i = 0; first_release[i]; i++) {
        const char *line = first_release[i], *name = line + HASH_DIGITS + strlen("  ");
        const File *file =
            add_installed(tree, prefix, name, format("file %.*s", HASH_DIGITS, line));

        int is_compiled = starts_with(name, "bin/") || equal(name, "lib/libc.a");
        if (is_compiled && !is_there)
            is_there = equal(fingerprint(file->path), file->digest);
    }

    if (!is_there)
        tree->count = 0;
}

static void read_record_lines(List *tree, const char *prefix, const char *path)
{
    const char *text = load(new_file(path))->data;
    require(starts_with(text, RECORD_HEADING), path,
            "not a record that this Hexroot can read; nothing was installed");
    text += strlen(RECORD_HEADING);

    size_t digest_length = strlen("file ") + HASH_DIGITS;
    int number = 2;
    const char *line;
    for (; (line = next_line(&text)) != NULL; number++) {
        int has_kind = starts_with(line, "file ") || starts_with(line, "link ");
        int has_name = strlen(line) > digest_length + 1 && line[digest_length] == ' ';
        if (!has_kind || !has_name || !stays_inside(line + digest_length + 1))
            fail(format("%s:%d", path, number), "a damaged record; nothing was installed");

        add_installed(tree, prefix, line + digest_length + 1, copy(line, digest_length));
    }
}

List *read_record(const char *prefix)
{
    const char *path = join(prefix, RECORD_NAME);
    List tree = {0};
    if (exists(path))
        read_record_lines(&tree, prefix, path);
    else
        recognize_first_release(&tree, prefix);
    return copy(&tree, sizeof tree);
}

const char *record_text(const List *tree)
{
    File *record = new_file(RECORD_NAME);
    append_text(record, RECORD_HEADING);

    size_t i;
    for (i = 0; i < tree->count; i++) {
        const File *file = file_at(tree, i);
        require(!strpbrk(file->name, "\r\n"), file->path, "a name cannot hold a line break");
        append_text(record, format("%s %s\n", file->digest, file->name));
    }
    return record->data;
}
