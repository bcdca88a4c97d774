/* Compiling sources in parallel, into the working directory, and making a new archive of them. */

/* Starting a compiler costs as much as compiling a small file, so each gets a batch of them. */
enum { BATCH_SIZE = 24 };

static List command;       /* the compiler and its options, then the batch that is being filled */
static size_t batch_start; /* in `command` */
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
    return format("%s-%s", base_name(folder), object_name(path));
}

/* Takes an object's name, and tells whether it was free. Some file systems ignore case, and musl
 * has both _exit.c and _Exit.c. */
static int claim(const char *object)
{
    static List claimed;
    char *lower = format("%s", object), *c;
    for (c = lower; *c; c++)
        *c = tolower((unsigned char)*c);
    int is_free = !find(&claimed, lower);
    put(&claimed, new_file(lower));
    return is_free;
}

/* Waits until at most `most` compilers run. After a failure, none is left running. */
static void wait_for_compilers(long most)
{
    int status = 0;
    for (; running > most && status == 0; running--)
        check(waitpid(-1, &status, 0) > 0, command.items[0]);
    if (status == 0)
        return;
    while (waitpid(-1, NULL, 0) > 0)
        continue;
    File *probe = new_file("hexroot-probe"); /* names a full disk, which TinyCC does not */
    append_text(probe, "\n");
    create(probe->path, probe);
    fail(command.items[0], WIFEXITED(status) ? "failed" : "was killed by a signal");
}

/* Starts a compiler on the batch, unless that is empty, once a job is free. */
static void start_batch(void)
{
    if (command.count == batch_start)
        return;
    wait_for_compilers(jobs - 1);
    start(&command);
    running++;
    command.count = batch_start;
}

/* Adds a member's source to the batch, and changes its path to that of the object. If another
 * object has the name that the compiler would choose, the source gets a batch of its own. */
static void compile(File *member)
{
    const char *source = member->path;
    member->path = object_name(source);
    int is_alone = !claim(member->path);
    if (is_alone) {
        start_batch();
        member->path = member->name;
        push(&command, format("-o%s", member->path));
    }
    push(&command, source);
    if (is_alone || command.count == batch_start + BATCH_SIZE)
        start_batch();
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
    for (arguments++; *arguments; arguments++)
        push(&command, *arguments);
    push(&command, "-c");
    batch_start = command.count;

    int shows_progress = strcmp(verbosity, "quiet") && isatty(2);
    size_t i;
    for (i = 0; i < members.count; i++) {
        compile(file_at(&members, i));
        if (shows_progress)
            fprintf(stderr, "%s: %d of %d files\r", archive, (int)i + 1, (int)members.count);
    }
    start_batch();
    wait_for_compilers(0);
    if (shows_progress)
        fputs("\033[K", stderr); /* erases the line */

    for (i = 0; i < members.count; i++) {
        const File *object = load(file_at(&members, i)); /* TinyCC overlooks a failed write */
        require(object->size > 0, object->path, "empty object (is the disk full?)");
    }
    write_archive(&members, archive);
}
