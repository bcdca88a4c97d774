/* Compiling sources in parallel, into the working directory, and making a new archive of them. */

/* Starting a compiler costs as much as compiling a small file, so each gets a batch of them. */
enum { BATCH_SIZE = 24 };

static char **compiler; /* with its options */
static long jobs, running;

/* The name that the compiler gives to a source's object. */
static char *object_name(const char *path)
{
    return format("%.*s.o", (int)strcspn(base_name(path), "."), base_name(path));
}

/* FOLDER-NAME.o. As in musl's Makefile, FOLDER/x86_64/NAME.s is a version of FOLDER/NAME.c. */
static char *member_name(const char *path)
{
    const char *folder = folder_of(path);
    if (!strcmp(base_name(folder), "x86_64"))
        folder = folder_of(folder);
    return format("%s-%s", strchr(path, '/') ? base_name(folder) : "", object_name(path));
}

/* Whether no object had this name yet. Some file systems ignore case, and musl has both _exit.c
 * and _Exit.c. */
static int claim(const char *object)
{
    static List claimed;
    char *c, *lower = format("%s", object);
    for (c = lower; *c; c++)
        *c = tolower((unsigned char)*c);
    return !find(&claimed, lower) && put(&claimed, new_file(lower));
}

/* Waits until at most `most` compilers run. After a failure, none is left running. */
static void wait_for_compilers(long most)
{
    int status, failure = 0;
    for (; running > (failure ? 0 : most); running--) {
        check(waitpid(-1, &status, 0) > 0, compiler[0]);
        failure = failure ? failure : status;
    }
    if (failure) {
        File *probe = new_file("hexroot-probe"); /* names a full disk, which TinyCC does not */
        append_text(probe, "\n");
        create(probe->path, probe);
        unlink(probe->path);
    }
    require(!failure, compiler[0], WIFEXITED(failure) ? "failed" : "was killed by a signal");
}

/* Starts a compiler with these arguments once a job is free, and empties their list. */
static void start_compiler(List *arguments)
{
    List words = {0};
    size_t i;
    for (i = 0; compiler[i]; i++)
        push(&words, compiler[i]);
    push(&words, "-c");
    for (i = 0; i < arguments->count; i++)
        push(&words, arguments->items[i]);
    arguments->count = 0;
    wait_for_compilers(jobs - 1);
    start(&words);
    running++;
}

/* Changes each member's path from its source to its object. `label` is NULL, or shows progress. */
static void compile(const List *members, const char *label)
{
    List batch = {0}, alone = {0};
    size_t i;
    for (i = 0; i < members->count; i++) {
        File *member = file_at(members, i);
        const char *object = object_name(member->path);
        if (claim(object)) {
            push(&batch, member->path);
        } else {
            object = member->name;
            push(&alone, format("-o%s", object));
            push(&alone, member->path);
            start_compiler(&alone);
        }
        member->path = object;
        if (batch.count == BATCH_SIZE || (batch.count && i + 1 == members->count))
            start_compiler(&batch);
        if (label)
            fprintf(stderr, "%s: %d of %d files\r", label, (int)i + 1, (int)members->count);
    }
    wait_for_compilers(0);
    fputs(label ? "\033[K" : "", stderr); /* erases the line */
}

static void library(char **arguments)
{
    const char *count = arguments[0], *verbosity = arguments[1], *archive = arguments[2];
    require(!count[strspn(count, "0123456789")], count, "not a number of jobs");
    jobs = atol(count) ? atol(count) : processor_count();
    List members = {0};
    for (arguments += 3; *arguments && strcmp(*arguments, "--"); arguments++)
        select_files(&members, ".", *arguments, member_name);
    require(arguments[0] && arguments[1], archive, "no compiler follows --");
    compiler = arguments + 1;
    compile(&members, strcmp(verbosity, "quiet") && errors_go_to_terminal() ? archive : NULL);
    size_t i;
    for (i = 0; i < members.count; i++) {
        const File *object = load(file_at(&members, i)); /* TinyCC overlooks a failed write */
        require(object->size > 0, object->path, "empty object (is the disk full?)");
    }
    write_archive(&members, archive);
}
