/* tools fix SOURCE FIXES TARGET
 * Applies fixes to a copy of a folder. README.md describes the format of a fix. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "tools.h"

/* Replaces the lines after `before`, up to and including `last`. With none, it inserts. */
typedef struct {
    const char *where; /* the command's file and line, for messages */
    File *file;
    size_t before, last;
    File *text;
} Edit;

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

/* The offset that follows `count` more lines. The last line need not end in a newline. */
static size_t skip_lines(const File *file, size_t offset, size_t count)
{
    const char *data = file->data;
    size_t size = file->size;
    for (; count > 0 && offset < size; offset++)
        if (data[offset] == '\n')
            count--;
    return offset;
}

static size_t read_line_number(const Edit *edit, char **command)
{
    require(isdigit((unsigned char)**command), edit->where,
            "expected \"file NAME\", Na, N[,M]c or N[,M]d");
    size_t number = strtoul(*command, command, 10);
    if (number > 0 && skip_lines(edit->file, 0, number - 1) == edit->file->size)
        fail(edit->where, format("%s has no line %lu", edit->file->name, number));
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
static Edit *read_edit(Reader *reader, File *file, char *command)
{
    Edit *edit = resize(NULL, sizeof *edit);
    edit->where = where(reader);
    edit->file = file;
    edit->text = new_file(reader->path);

    size_t first = read_line_number(edit, &command);
    edit->before = first;
    edit->last = first;
    if (!equal(command, "a")) {
        if (*command == ',') {
            command++;
            edit->last = read_line_number(edit, &command);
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

/* Keeps the edits of each file in the order of their lines. */
static void add_edit(List *edits, Edit *edit)
{
    size_t i, place = 0;
    for (i = 0; i < edits->count; i++) {
        const Edit *other = edits->items[i];
        if (other->file != edit->file)
            continue;
        if (precedes(other, edit))
            place = i + 1;
        else if (!precedes(edit, other))
            fail(edit->where, format("overlaps the edit at %s", other->where));
    }

    insert_at(edits, place, edit);
}

static void read_fix(List *edits, const List *tree, const File *text)
{
    Reader reader = {text->path, text->data, 0};
    require(strlen(text->data) == text->size, text->path, "not text: it holds a zero byte");
    if (starts_with(reader.rest, BYTE_ORDER_MARK))
        reader.rest += strlen(BYTE_ORDER_MARK);

    File *file = NULL;
    const char *section = text->path;
    Edit *previous = NULL;
    char *line;
    while ((line = read_line(&reader)) != NULL) {
        if (line[0] == '#' || line[strspn(line, " \t")] == '\0')
            continue;

        if (starts_with(line, "file ")) {
            require(!file || previous, section, "no edit follows");
            section = where(&reader);
            previous = NULL;
            file = find(tree, line + strlen("file "));
            require(file != NULL, section, format("the source has no %s", line));
        } else {
            require(file != NULL, where(&reader), "expected \"file NAME\"");
            Edit *edit = read_edit(&reader, file, line);
            add_edit(edits, edit);
            require(!previous || precedes(previous, edit), edit->where,
                    "edits must be in ascending order");
            previous = edit;
        }
    }
    require(previous != NULL, section, "no edit follows");
}

/* Works from the last edit to the first, so that the numbers of those to come stay right. */
static void apply_edits(const List *edits)
{
    size_t i;
    for (i = edits->count; i > 0; i--) {
        const Edit *edit = edits->items[i - 1];
        File *file = edit->file;
        size_t start = skip_lines(file, 0, edit->before);
        size_t end = skip_lines(file, start, edit->last - edit->before);

        File *result = new_file(file->path);
        append(result, file->data, start);
        if (start > 0 && file->data[start - 1] != '\n')
            append_text(result, "\n");
        append(result, edit->text->data, edit->text->size);
        append(result, file->data + end, file->size - end);

        free(file->data);
        file->data = result->data;
        file->size = result->size;
        file->capacity = result->capacity;
    }
}

void fix(char **arguments)
{
    const char *source = arguments[0], *folder = arguments[1], *target = arguments[2];

    List tree = {0}, fixes = {0}, edits = {0};
    list_files(&tree, ".", source, FOLLOW_LINKS);
    load_tree(&tree);

    list_files(&fixes, ".", folder, FOLLOW_LINKS);
    size_t i;
    for (i = 0; i < fixes.count; i++)
        if (matches("*.fix", file_at(&fixes, i)->name))
            read_fix(&edits, &tree, load(file_at(&fixes, i)));
    require(edits.count > 0, folder, "holds no file NAME.fix");

    apply_edits(&edits);
    write_tree(&tree, target);
}
