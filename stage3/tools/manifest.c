/* Writing manifest.txt and provenance.json. docs/auditing.md describes the roles and formats. */

typedef struct {
    const char *path; /* absolute */
    List files;       /* a tree of those that are named, each with its SHA-256 as its data */
} Folder;

static Folder build, ours, upstream;

enum { PROGRAM, BUILDER, OUTPUT, SOURCE, PLAN, UPSTREAM, NO_ROLE };
static const char *const roles[] = {"program", "builder", "output", "source", "plan", "upstream"};
static Folder *const folders[] = {&build, &build, &build, &ours, &ours, &upstream};

/* One line of the manifest. */
typedef struct {
    int role;
    const char *name;
} Record;

static int role_of(const char *word)
{
    int role = 0;
    while (role < NO_ROLE && strcmp(word, roles[role]))
        role++;
    return role;
}

/* Each role is followed by the patterns that select its files. */
static void read_records(List *records, char **words)
{
    while (*words) {
        int role = role_of(*words);
        require(role != NO_ROLE, *words, "not a role");
        List files = {0};
        for (words++; *words && role_of(*words) == NO_ROLE; words++)
            select_files(&files, folders[role]->path, *words, NULL);
        size_t i;
        for (i = 0; i < files.count; i++) {
            Record record = {role, file_at(&files, i)->name};
            push(records, copy(&record, sizeof record));
            put(&folders[role]->files, file_at(&files, i));
        }
    }
}

/* A name as it stands in a JSON string. verify has refused names with control characters. */
static const char *escaped(const char *name)
{
    size_t plain = strcspn(name, "\"\\");
    if (!name[plain])
        return name;
    return format("%.*s\\%c%s", (int)plain, name, name[plain], escaped(name + plain + 1));
}

/* An in-toto resource descriptor, without its last brace. */
static char *descriptor(const File *file)
{
    return format("{\"name\": \"%s\", \"digest\": {\"sha256\": \"%s\"}", escaped(file->name),
                  file->data);
}

static void add_element(File *array, const char *element)
{
    int is_first = !array->size || array->data[array->size - 1] == '[';
    append_text(array, format("%s\n  %s", is_first ? "" : ",", element));
}

/* Has verify hash a folder's files, which it does in order, a line each. Describes them in the JSON
 * array `inputs`, unless that is NULL. */
static void hash_files(const Folder *folder, File *inputs)
{
    List words = {0};
    push(&words, join(build.path, "stage0/verify"));
    push(&words, "print");
    size_t i;
    for (i = 0; i < folder->files.count; i++)
        push(&words, file_at(&folder->files, i)->name);
    const char *line = output_of(&words, folder->path, join(build.path, "work/hashes"));
    for (i = 0; i < folder->files.count; i++, line = strchr(line, '\n') + 1) {
        append(file_at(&folder->files, i), line, strcspn(line, " "));
        if (inputs)
            add_element(inputs, format("%s}", descriptor(file_at(&folder->files, i))));
    }
}

static const char *closing = ""; /* the brackets that the last subject still lacks */

/* A program's builder and sources follow it, and become the annotations of its subject. */
static void describe(const Record *record, File *lines, File *subjects)
{
    const File *file = find(&folders[record->role]->files, record->name);
    const char *name = format("\"%s\"", escaped(file->name));
    append_text(lines, format("%s %s %s\n", roles[record->role], file->data, file->name));
    if (record->role == PROGRAM || record->role == OUTPUT) {
        append_text(subjects, closing);
        add_element(subjects, descriptor(file));
        closing = "}";
    } else if (record->role == BUILDER) {
        append_text(subjects, format(", \"annotations\": {\"builder\": %s, \"sources\": [", name));
        closing = "]}}";
    } else if (record->role != PLAN) {
        add_element(subjects, name);
    }
}

static const char statement_form[] =
    "{\"_type\": \"https://in-toto.io/Statement/v1\",\n\"subject\": [%s%s],\n"
    "\"predicateType\": \"https://slsa.dev/provenance/v1\",\n\"predicate\": {\n"
    " \"runDetails\": {\"builder\": {\"id\": \"urn:hexroot:builder:local\"}},\n"
    " \"buildDefinition\": {\"buildType\": \"urn:hexroot:bootstrap:v1\",\n"
    " \"externalParameters\": {\"plan\": \"bootstrap.plan\"},\n"
    " \"resolvedDependencies\": [%s]}}}\n";

static void manifest(char **arguments)
{
    build.path = arguments[0];
    ours.path = arguments[1];
    upstream.path = arguments[2];
    List records = {0};
    read_records(&records, arguments + 3);

    File *lines = new_file(join(build.path, "manifest.txt"));
    File *statement = new_file(join(build.path, "provenance.json"));
    File *subjects = new_file(statement->path), *inputs = new_file(statement->path);
    hash_files(&build, NULL);
    hash_files(&ours, inputs);
    hash_files(&upstream, inputs);
    append_text(lines, "hexroot-manifest 1\n");
    size_t i;
    for (i = 0; i < records.count; i++)
        describe(records.items[i], lines, subjects);
    append_text(statement, format(statement_form, subjects->data, closing, inputs->data));
    save(lines);
    save(statement);
}
