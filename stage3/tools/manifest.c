/* tools manifest BUILD TREE SOURCES [verified LIST...] ROLE PATTERN... [ROLE PATTERN...]...
 * Writes manifest.txt and provenance.json. docs/auditing.md describes the roles and formats. */
#include <string.h>

#include "tools.h"

typedef struct {
    const char *path;
    List files; /* the tree of those that the manifest names, with their digests */
} Folder;

static Folder build_folder, tree_folder, sources_folder;

/* The tree of the files whose digests are known from their pins. */
static List verified_files;

typedef struct {
    const char *name;
    Folder *folder; /* from which its files are named */
    Links links;
} Role;

static const Role roles[] = {
    {"program", &build_folder, FOLLOW_LINKS},  {"builder", &build_folder, FOLLOW_LINKS},
    {"output", &build_folder, LINKS_TO_FILES}, {"source", &tree_folder, FOLLOW_LINKS},
    {"plan", &tree_folder, FOLLOW_LINKS},      {"upstream", &sources_folder, FOLLOW_LINKS},
};

/* One line of the manifest. */
typedef struct {
    const char *role;
    const File *file;
} Line;

/* ---- The lines ---- */

/* The role of this name, or NULL. */
static const Role *role_named(const char *word)
{
    size_t i;
    for (i = 0; i < sizeof roles / sizeof *roles; i++)
        if (equal(word, roles[i].name))
            return &roles[i];
    return NULL;
}

/* Takes the lines "HASH  NAME" of a checksum list. A file whose pin is spelt in any other way is
 * simply hashed. */
static void read_pins(const char *path)
{
    const char *text = load(new_file(path))->data, *line;
    while ((line = next_line(&text)) != NULL) {
        if (strspn(line, "0123456789abcdef") != HASH_DIGITS ||
            !starts_with(line + HASH_DIGITS, "  "))
            continue;

        File *file = put(&verified_files, new_file(line + HASH_DIGITS + strlen("  ")));
        file->digest = copy(line, HASH_DIGITS);
    }
}

/* Adds a pattern's files, or with "!" removes them. */
static void select_files(List *files, const Role *role, const char *word)
{
    int removes = word[0] == '!';
    const List *found = files_matching(role->folder->path, removes ? word + 1 : word, role->links);

    size_t i;
    for (i = 0; i < found->count; i++) {
        if (removes)
            take(files, file_at(found, i)->name);
        else
            put(files, file_at(found, i));
    }
}

/* Many lines may name a file, and it is hashed only once. */
static const File *hashed(Folder *folder, File *file)
{
    const File *known = find(&folder->files, file->name);
    if (known)
        return known;

    require(!strpbrk(file->name, "\r\n"), file->path, "a name cannot hold a line break");
    const File *pinned = folder == &tree_folder ? NULL : find(&verified_files, file->name);
    file->digest = pinned ? pinned->digest : sha256_of_file(file->path);
    return put(&folder->files, file);
}

/* Each role is followed by the patterns that select its files. */
static void collect_lines(List *lines, char **words)
{
    while (*words) {
        const Role *role = role_named(*words);
        require(role != NULL, *words, "not a role");

        List files = {0};
        for (words++; *words && !role_named(*words); words++)
            select_files(&files, role, *words);

        size_t i;
        for (i = 0; i < files.count; i++) {
            Line *line = resize(NULL, sizeof *line);
            line->role = role->name;
            line->file = hashed(role->folder, file_at(&files, i));
            push(lines, line);
        }
    }
}

/* ---- The same in JSON ---- */

/* The length of the UTF-8 character that starts here, or 0 if none does (RFC 3629). */
static int utf8_length(const unsigned char *text)
{
    static const long least_of_length[] = {0, 0, 0x80, 0x800, 0x10000};
    if (text[0] < 0x80)
        return 1;

    int length = 0; /* the first byte starts with as many one bits */
    while (text[0] & (0x80 >> length))
        length++;
    if (length < 2 || length > 4)
        return 0;

    long code = text[0] & (0x7f >> length);
    int i;
    for (i = 1; i < length; i++) {
        if ((text[i] & 0xc0) != 0x80)
            return 0;
        code = (code << 6) | (text[i] & 0x3f);
    }

    int is_surrogate = code >= 0xd800 && code <= 0xdfff;
    return code >= least_of_length[length] && code <= 0x10ffff && !is_surrogate ? length : 0;
}

/* JSON must be UTF-8, so any other byte is taken as Latin-1. */
static void append_json_string(File *json, const char *text)
{
    append_text(json, "\"");
    while (*text) {
        int length = utf8_length((const unsigned char *)text);
        if (length == 0 || (unsigned char)*text < ' ') {
            append_text(json, format("\\u%04x", (unsigned char)*text));
            text++;
        } else {
            if (*text == '"' || *text == '\\')
                append_text(json, "\\");
            append(json, text, length);
            text += length;
        }
    }
    append_text(json, "\"");
}

/* Starts a line for the next element of an array. */
static void start_element(File *json)
{
    int is_first = json->data[json->size - 1] == '[';
    append_text(json, is_first ? "\n  " : ",\n  ");
}

/* An in-toto resource descriptor, without its last brace. */
static void start_descriptor(File *json, const File *file)
{
    start_element(json);
    append_text(json, "{\"name\": ");
    append_json_string(json, file->name);
    append_text(json, format(", \"digest\": {\"sha256\": \"%s\"}", file->digest));
}

/* A program's builder and sources follow it, and become the annotations of its subject. */
static void append_subjects(File *json, const List *lines)
{
    const char *closing = ""; /* the brackets that the last subject still lacks */
    size_t i;
    for (i = 0; i < lines->count; i++) {
        const Line *line = lines->items[i];
        if (equal(line->role, "program") || equal(line->role, "output")) {
            append_text(json, closing);
            start_descriptor(json, line->file);
            closing = "}";
        } else if (equal(line->role, "builder")) {
            append_text(json, ", \"annotations\": {\"builder\": ");
            append_json_string(json, line->file->name);
            append_text(json, ", \"sources\": [");
            closing = "]}}";
        } else if (equal(line->role, "source") || equal(line->role, "upstream")) {
            require(equal(closing, "]}}"), line->file->name, "follows no program and builder");
            start_element(json);
            append_json_string(json, line->file->name);
        }
    }
    append_text(json, closing);
}

static void append_dependencies(File *json, const Folder *folder)
{
    size_t i;
    for (i = 0; i < folder->files.count; i++) {
        start_descriptor(json, file_at(&folder->files, i));
        append_text(json, "}");
    }
}

static void append_statement(File *json, const List *lines)
{
    append_text(json, "{\"_type\": \"https://in-toto.io/Statement/v1\",\n"
                      "\"subject\": [");
    append_subjects(json, lines);

    append_text(json, "],\n"
                      "\"predicateType\": \"https://slsa.dev/provenance/v1\",\n"
                      "\"predicate\": {\n"
                      " \"runDetails\": {\"builder\": {\"id\": \"urn:hexroot:builder:local\"}},\n"
                      " \"buildDefinition\": {\"buildType\": \"urn:hexroot:bootstrap:v1\",\n"
                      " \"externalParameters\": {\"plan\": \"bootstrap.plan\"},\n"
                      " \"resolvedDependencies\": [");
    append_dependencies(json, &tree_folder);
    append_dependencies(json, &sources_folder);
    append_text(json, "]}}}\n");
}

void manifest(char **arguments)
{
    build_folder.path = arguments[0];
    tree_folder.path = arguments[1];
    sources_folder.path = arguments[2];
    arguments += 3;
    if (equal(*arguments, "verified"))
        for (arguments++; *arguments && !role_named(*arguments); arguments++)
            read_pins(*arguments);

    List lines = {0};
    collect_lines(&lines, arguments);

    File *text = new_file(join(build_folder.path, "manifest.txt"));
    append_text(text, "hexroot-manifest 1\n");
    size_t i;
    for (i = 0; i < lines.count; i++) {
        const Line *line = lines.items[i];
        append_text(text, format("%s %s %s\n", line->role, line->file->digest, line->file->name));
    }

    File *json = new_file(join(build_folder.path, "provenance.json"));
    append_statement(json, &lines);

    save(text);
    save(json);
}
