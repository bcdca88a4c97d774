/* manifest TREE SOURCES ROLE PATTERN... [ROLE PATTERN...]...
 * Runs in the build directory, and writes manifest.txt and provenance.json there. A PATTERN is a
 * file or a folder; with a star, it is the files below a folder whose names end as it does. !NAME
 * takes back the latest mention of a file. docs/auditing.md describes the roles and formats. */
#include "../tools/tree.h"
#include <fcntl.h>
#include <sys/wait.h>

enum { PROGRAM, BUILDER, SOURCE, UPSTREAM, PLAN, OUTPUT, ROLES };
static const char *const role_names[ROLES] = {"program",  "builder", "source",
                                              "upstream", "plan",    "output"};
static const char *folders[ROLES]; /* where the files of each role are */

/* One line of the manifest. */
typedef struct {
    int role;
    char *name, *hash;
} Record;

static List records;

static void add_records(int role, const char *pattern)
{
    const char *star = strchr(pattern, '*'), *ending = star ? star + 1 : "";
    const char *top = star ? copy_text(pattern, star - 1 - pattern) : pattern;
    List paths = {0};
    size_t i, before = records.count;
    list_files(&paths, join(folders[role], "/", top));
    for (i = 0; i < paths.count; i++) {
        Record *record = allocate(sizeof *record);
        char *path = paths.items[i];
        record->role = role;
        record->name = path + strlen(folders[role]) + 1;
        if (!strcmp(path + strlen(path) - strlen(ending), ending))
            push(&records, record);
    }
    if (records.count == before)
        fail(pattern, "matches no file");
}

static void take_back(const char *name)
{
    size_t i = records.count;
    while (i && strcmp(((Record *)records.items[i - 1])->name, name))
        i--;
    if (!i)
        fail(name, "was not listed");
    memmove(records.items + i - 1, records.items + i, (records.count - i) * sizeof(void *));
    records.count--;
}

/* Runs a command in a folder, and returns what it prints. */
static char *output_of(const char *folder, char **command)
{
    enum { DUP2 = 33, CHDIR = 80 };
    const char *listing = "work/hashes";
    char *no_environment = NULL;
    int status, child, output = open(listing, O_WRONLY | O_CREAT | O_TRUNC, MODE_DATA);
    check(output >= 0, listing);
    check((child = fork()) >= 0, command[0]);
    if (child == 0) {
        check(syscall(DUP2, (long)output, 1L) >= 0 && syscall(CHDIR, folder) == 0, folder);
        execve(command[0], command, &no_environment);
        check(0, command[0]);
    }
    check(waitpid(child, &status, 0) == child, command[0]);
    if (status)
        fail(command[0], "failed");
    return (char *)read_file(listing)->data;
}

static int compare_names(const void *left, const void *right)
{
    return strcmp((*(Record *const *)left)->name, (*(Record *const *)right)->name);
}

/* Fills in the hashes of a folder's records, and adds one record of each file to `distinct`. */
static void hash_records(const char *folder, List *distinct)
{
    enum { HASH_DIGITS = 64 };
    List sorted = {0}, command = {0};
    char *line;
    size_t i;
    for (i = 0; i < records.count; i++)
        if (folders[((Record *)records.items[i])->role] == folder)
            push(&sorted, records.items[i]);
    qsort(sorted.items, sorted.count, sizeof(void *), compare_names); /* as verify will */
    push(&command, join(folders[PROGRAM], "/stage0/verify", ""));
    push(&command, "print");
    for (i = 0; i < sorted.count; i++)
        if (!i || compare_names(sorted.items + i - 1, sorted.items + i)) {
            push(distinct, sorted.items[i]);
            push(&command, ((Record *)sorted.items[i])->name);
        }
    push(&command, NULL);
    line = output_of(folder, (char **)command.items);
    for (i = 0; i < sorted.count; i++) {
        if (i && compare_names(sorted.items + i - 1, sorted.items + i))
            line = strchr(line, '\n') + 1;
        ((Record *)sorted.items[i])->hash = copy_text(line, HASH_DIGITS);
    }
}

static void write_manifest(void)
{
    Bytes out = {0};
    size_t i;
    append_text(&out, "hexroot-manifest 1\n");
    for (i = 0; i < records.count; i++) {
        const Record *record = records.items[i];
        append_text(&out, join(role_names[record->role], " ", record->hash));
        append_text(&out, join(" ", record->name, "\n"));
    }
    replace_file("manifest.txt", &out);
}

/* Appends a JSON string. verify has refused names with control characters. */
static void append_name(Bytes *out, const char *before, const Record *record)
{
    const char *c;
    append_text(out, join(before, "\"", ""));
    for (c = record->name; *c; c++) {
        if (*c == '"' || *c == '\\')
            append_text(out, "\\");
        append(out, c, 1);
    }
    append_text(out, "\"");
}

/* Starts an in-toto resource descriptor, as the next element of an array. */
static void open_descriptor(Bytes *out, const Record *record)
{
    append_text(out, out->data[out->size - 1] == '[' ? "\n" : ",\n");
    append_name(out, "  {\"name\": ", record);
    append_text(out, join(", \"digest\": {\"sha256\": \"", record->hash, "\"}"));
}

static void append_subjects(Bytes *out)
{
    Record **next = (Record **)records.items, **end = next + records.count;
    while (next < end) {
        const Record *record = *next++;
        const char *separator = "";
        if (record->role != PROGRAM && record->role != OUTPUT)
            continue;
        open_descriptor(out, record);
        if (next < end && (*next)->role == BUILDER) {
            append_name(out, ", \"annotations\": {\"builder\": ", *next++);
            append_text(out, ", \"sources\": [");
            for (; next < end && ((*next)->role == SOURCE || (*next)->role == UPSTREAM); next++) {
                append_name(out, separator, *next);
                separator = ", ";
            }
            append_text(out, "]}");
        }
        append_text(out, "}");
    }
}

static void write_statement(const List *inputs)
{
    Bytes out = {0};
    size_t i;
    append_text(&out, "{\"_type\": \"https://in-toto.io/Statement/v1\",\n\"subject\": [");
    append_subjects(&out);
    append_text(&out, "],\n\"predicateType\": \"https://slsa.dev/provenance/v1\",\n"
                      "\"predicate\": {\n"
                      " \"runDetails\": {\"builder\": {\"id\": \"urn:hexroot:builder:local\"}},\n"
                      " \"buildDefinition\": {\"buildType\": \"urn:hexroot:bootstrap:v1\",\n"
                      " \"externalParameters\": {\"plan\": \"bootstrap.plan\"},\n"
                      " \"resolvedDependencies\": [");
    for (i = 0; i < inputs->count; i++) {
        open_descriptor(&out, inputs->items[i]);
        append_text(&out, "}");
    }
    append_text(&out, "]}}}\n");
    replace_file("provenance.json", &out);
}

int main(int argc, char **argv)
{
    static char build[4096];
    List inputs = {0}, outputs = {0};
    int i, named, role = PROGRAM;
    if (argc < 5)
        fail("usage", "manifest TREE SOURCES ROLE PATTERN... [ROLE PATTERN...]...");
    check(getcwd(build, sizeof build) != NULL, "the build directory");
    folders[PROGRAM] = folders[BUILDER] = folders[OUTPUT] = build;
    folders[SOURCE] = folders[PLAN] = argv[1];
    folders[UPSTREAM] = argv[2];
    for (i = 3; i < argc; i++) {
        for (named = 0; named < ROLES && strcmp(argv[i], role_names[named]); named++)
            continue;
        if (named < ROLES)
            role = named;
        else if (argv[i][0] == '!')
            take_back(argv[i] + 1);
        else
            add_records(role, argv[i]);
    }
    hash_records(folders[PROGRAM], &outputs);
    hash_records(folders[SOURCE], &inputs);
    hash_records(folders[UPSTREAM], &inputs);
    write_manifest();
    write_statement(&inputs);
    return 0;
}
