/* tools fix SOURCE FIXES TARGET
 * Applies fixes to a copy of a folder. README.md describes the format of a fix. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "tools.h"

/* Replaces the lines after `before`, up to and including `last`. With none, it inserts. */
typedef struct {
    const char *where; /* the command's file and line, for messages */
    size_t before, last;
    File *text;
} Edit;

/* A file that some fix names. */
typedef struct {
    File *file;
    List line_starts; /* in its data, and then the end of that */
    List edits;       /* in the order of their lines */
} Original;

/* A fix that is being read. */
typedef struct {
    const char *path;
    const char *rest;
    int line_number;
} Reader;

static const char *where(const Reader *reader)
{
    return format("%s:%d", reader->path, reader->line_number);
}

static char *read_line(Reader *reader)
{
    reader->line_number++;
    return next_line(&reader->rest);
}

/* Finds a file among the originals, or adds it. Its last line need not end in a newline. */
static Original *original_for(List *originals, File *file)
{
    Original *original;
    size_t i;
    for (i = 0; i < originals->count; i++) {
        original = originals->items[i];
        if (original->file == file)
            return original;
    }

    const Original empty = {0};
    original = copy(&empty, sizeof empty);
    original->file = file;
    push(&original->line_starts, file->data);
    for (i = 1; i <= file->size; i++)
        if (file->data[i - 1] == '\n' || i == file->size)
            push(&original->line_starts, file->data + i);

    push(originals, original);
    return original;
}

static size_t count_lines(const Original *original)
{
    return original->line_starts.count - 1;
}

static size_t read_line_number(const Edit *edit, const Original *original, char **command)
{
    require(isdigit((unsigned char)**command), edit->where,
            "expected \"file NAME\", Na, N[,M]c or N[,M]d");
    size_t number = strtoul(*command, command, 10);
    if (number > count_lines(original))
        fail(edit->where, format("%s has no line %lu", original->file->name, number));
    return number;
}

/* The lines up to one that holds only a dot. */
static void read_text(Edit *edit, Reader *reader)
{
    for (;;) {
        const char *line = read_line(reader);
        require(line != NULL, edit->where, "the text does not end with a line \".\"");
        if (equal(line, "."))
            break;
        append_text(edit->text, format("%s\n", line));
    }
    require(edit->text->size > 0, edit->where, "the text is empty; use d to delete lines");
}

/* N "a" text | N ["," M] "c" text | N ["," M] "d" */
static Edit *read_edit(Reader *reader, const Original *original, char *command)
{
    Edit *edit = resize(NULL, sizeof *edit);
    edit->where = where(reader);
    edit->text = new_file(reader->path);

    size_t first = read_line_number(edit, original, &command);
    edit->before = first;
    edit->last = first;
    if (!equal(command, "a")) {
        if (*command == ',') {
            command++;
            edit->last = read_line_number(edit, original, &command);
        }
        require(equal(command, "c") || equal(command, "d"), edit->where,
                "expected Na, N[,M]c or N[,M]d");
        require(first > 0, edit->where, "lines are numbered from 1");
        require(first <= edit->last, edit->where, "the range ends before it starts");
        edit->before = first - 1;
    }

    if (*command != 'd')
        read_text(edit, reader);
    return edit;
}

/* Whether all of one edit lies above another. Two insertions at one place have no order. */
static int precedes(const Edit *first, const Edit *second)
{
    return first->last <= second->before && first->before < second->last;
}

/* Keeps the edits of a file in the order of their lines. */
static void add_edit(List *edits, Edit *edit)
{
    size_t i, place = 0;
    for (i = 0; i < edits->count; i++) {
        const Edit *other = edits->items[i];
        if (precedes(other, edit))
            place = i + 1;
        else if (!precedes(edit, other))
            fail(edit->where, format("overlaps the edit at %s", other->where));
    }

    insert_at(edits, place, edit);
}

static void read_fix(List *originals, const List *tree, const File *text)
{
    Reader reader = {text->path, text->data, 0};
    require(strlen(text->data) == text->size, text->path, "not text: it holds a zero byte");
    if (starts_with(reader.rest, BYTE_ORDER_MARK))
        reader.rest += strlen(BYTE_ORDER_MARK);

    Original *original = NULL;
    const char *section = text->path;
    Edit *previous = NULL;
    char *line;
    while ((line = read_line(&reader)) != NULL) {
        if (line[0] == '#' || line[strspn(line, " \t")] == '\0')
            continue;

        if (starts_with(line, "file ")) {
            require(!original || previous, section, "no edit follows");
            section = where(&reader);
            previous = NULL;
            File *file = find(tree, line + strlen("file "));
            require(file != NULL, section, format("the source has no %s", line));
            original = original_for(originals, file);
        } else {
            require(original != NULL, where(&reader), "expected \"file NAME\"");
            Edit *edit = read_edit(&reader, original, line);
            add_edit(&original->edits, edit);
            require(!previous || precedes(previous, edit), edit->where,
                    "edits must be in ascending order");
            previous = edit;
        }
    }
    require(previous != NULL, section, "no edit follows");
}

/* Appends the lines after `before`, up to and including `last`. */
static void append_lines(File *result, const Original *original, size_t before, size_t last)
{
    const char *start = original->line_starts.items[before];
    const char *end = original->line_starts.items[last];
    append(result, start, end - start);
}

static File *apply_edits(const Original *original)
{
    File *result = new_file(original->file->path);
    result->name = original->file->name;
    result->mode = original->file->mode;

    size_t i, lines_done = 0;
    for (i = 0; i < original->edits.count; i++) {
        const Edit *edit = original->edits.items[i];
        append_lines(result, original, lines_done, edit->before);
        if (result->size > 0 && result->data[result->size - 1] != '\n')
            append_text(result, "\n");
        append(result, edit->text->data, edit->text->size);
        lines_done = edit->last;
    }

    append_lines(result, original, lines_done, count_lines(original));
    return result;
}

void fix(char **arguments)
{
    const char *source = arguments[0], *folder = arguments[1], *target = arguments[2];

    List tree = {0}, fixes = {0}, originals = {0};
    list_files(&tree, ".", source, FOLLOW_LINKS);
    load_tree(&tree);

    list_files(&fixes, ".", folder, FOLLOW_LINKS);
    size_t i;
    for (i = 0; i < fixes.count; i++)
        if (matches("*.fix", file_at(&fixes, i)->name))
            read_fix(&originals, &tree, load(file_at(&fixes, i)));
    require(originals.count > 0, folder, "holds no file NAME.fix");

    for (i = 0; i < originals.count; i++)
        put(&tree, apply_edits(originals.items[i]));
    write_tree(&tree, target);
}
