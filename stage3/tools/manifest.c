/* Writing manifest.txt and provenance.json. docs/auditing.md describes the roles and formats. */

enum { PROGRAM, BUILDER, OUTPUT, SOURCE, UPSTREAM, PLAN, NO_ROLE }; /* from SOURCE on: inputs */
static const char *const roles[] = {"program", "builder", "output", "source", "upstream", "plan"};

static List hashes; /* a tree of all files so far, named by their paths, with the SHA-256 as data */
static File *subjects, *inputs;  /* the elements of the statement's two JSON arrays */
static const char *closing = ""; /* the brackets that the last subject still lacks */

static int role_of(const char *word)
{
    int role = 0;
    while (role < NO_ROLE && strcmp(word, roles[role]))
        role++;
    return role;
}

/* A JSON string. verify has refused names with control characters. */
static char *quoted(const char *name)
{
    File *text = new_file(name);
    for (; *name; name++) {
        append_text(text, strchr("\"\\", *name) ? "\\" : "");
        append(text, name, 1);
    }
    return format("\"%s\"", text->data);
}

/* An in-toto resource descriptor, without its last brace. */
static char *descriptor(const File *file)
{
    return format("{\"name\": %s, \"digest\": {\"sha256\": \"%s\"}", quoted(file->name),
                  find(&hashes, file->path)->data);
}

static void add_element(File *array, const char *element)
{
    int is_first = !array->size || array->data[array->size - 1] == '[';
    append_text(array, format("%s\n  %s", is_first ? "" : ",", element));
}

/* Has verify hash the files that are new, which it does in order, a line each. */
static void hash_files(int role, const List *files, const char *folder, const char *build)
{
    List words = {0}, fresh = {0};
    push(&words, join(build, "stage0/verify"));
    push(&words, "print");
    size_t i;
    for (i = 0; i < files->count; i++)
        if (!find(&hashes, file_at(files, i)->path)) {
            push(&fresh, file_at(files, i));
            push(&words, file_at(files, i)->name);
        }
    const char *line = fresh.count ? output_of(&words, folder, join(build, "work/hashes")) : "";
    for (i = 0; i < fresh.count; i++, line = strchr(line, '\n') + 1) {
        append(put(&hashes, new_file(file_at(&fresh, i)->path)), line, strcspn(line, " "));
        if (role >= SOURCE)
            add_element(inputs, format("%s}", descriptor(file_at(&fresh, i))));
    }
}

/* A program's builder and sources follow it, and become its annotations. */
static void describe(int role, const File *file, File *lines)
{
    const char *hash = find(&hashes, file->path)->data, *name = quoted(file->name);
    append_text(lines, format("%s %s %s\n", roles[role], hash, file->name));
    if (role == PROGRAM || role == OUTPUT) {
        append_text(subjects, closing);
        add_element(subjects, descriptor(file));
        closing = "}";
    } else if (role == BUILDER) {
        append_text(subjects, format(", \"annotations\": {\"builder\": %s, \"sources\": [", name));
        closing = "]}}";
    } else if (role != PLAN) {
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

/* The three folders' paths must be absolute. */
static void manifest(char **words)
{
    const char *build = words[0], *tree = words[1], *sources = words[2];
    const char *folders[] = {build, build, build, tree, sources, tree}; /* for each role */
    File *lines = new_file(join(build, "manifest.txt"));
    File *statement = new_file(join(build, "provenance.json"));
    subjects = new_file(statement->path);
    inputs = new_file(statement->path);
    append_text(lines, "hexroot-manifest 1\n");
    for (words += 3; *words;) {
        List files = {0};
        size_t i, role = role_of(*words);
        require(role != NO_ROLE, *words, "not a role");
        for (words++; *words && role_of(*words) == NO_ROLE; words++)
            select_files(&files, folders[role], *words, NULL);
        hash_files(role, &files, folders[role], build);
        for (i = 0; i < files.count; i++)
            describe(role, file_at(&files, i), lines);
    }
    append_text(statement, format(statement_form, subjects->data, closing, inputs->data));
    save(lines);
    save(statement);
}
