/* The toolchain's ar, and its ranlib when called by that name. */
#include "archive.h"

static const char usage[] =
    "ar [-]OPERATION[MODIFIERS] ARCHIVE [FILE...], or ranlib ARCHIVE...\n"
    "  r  add or replace    q  append    d  delete    s  write the index\n"
    "  t  list              p  print     x  extract\n"
    "Modifiers: v names each member. c, s, u and D change nothing: a missing archive is made\n"
    "silently, the index is always written, and members carry no times.";

static List members;
static int is_verbose;

/* The place of the first member before `end` with this file's name, or `end`. */
static size_t find(const char *path, size_t end)
{
    size_t i = 0;
    while (i < end && strcmp(((File *)members.items[i])->name, base_name(path)))
        i++;
    return i;
}

static void report(int action, const char *name)
{
    if (is_verbose)
        printf("%c - %s\n", action, name);
}

/* An old member is replaced at most once, so that a/x.o and b/x.o can be added together. */
static void add(char **paths, int may_replace)
{
    size_t old_count = may_replace ? members.count : 0;
    File **files = allocate((old_count + 1) * sizeof *files);
    size_t i;
    for (; *paths; paths++) {
        File *file = read_file(*paths);
        file->name = base_name(*paths);
        i = find(*paths, old_count);
        report(i < old_count ? 'r' : 'a', *paths);
        if (i < old_count) {
            files[i] = file;
            ((File *)members.items[i])->name = "/"; /* no file has this name */
        } else {
            push(&members, file);
        }
    }
    for (i = 0; i < old_count; i++)
        if (files[i])
            members.items[i] = files[i];
}

static void delete_members(char **names)
{
    for (; *names; names++) {
        size_t i = find(*names, members.count);
        if (i == members.count)
            continue;
        report('d', *names);
        memmove(members.items + i, members.items + i + 1, (--members.count - i) * sizeof(File *));
    }
}

/* A member's name never holds a "/", so it is extracted into the working directory. */
static void show(int operation, const File *member)
{
    if (operation == 't') {
        puts(member->name);
    } else if (operation == 'p') {
        fwrite(member->data, 1, member->size, stdout);
    } else {
        Bytes bytes = {0};
        append(&bytes, member->data, member->size);
        report('x', member->name);
        replace_file(member->name, &bytes);
    }
}

static void show_members(int operation, char **names)
{
    size_t i;
    for (i = 0; !*names && i < members.count; i++)
        show(operation, members.items[i]);
    for (; *names; names++) {
        if ((i = find(*names, members.count)) == members.count)
            fail(*names, "no such member");
        show(operation, members.items[i]);
    }
}

static void operate(int operation, const char *archive, char **names)
{
    members.count = 0;
    if (!strchr("rq", operation) || access(archive, F_OK) == 0)
        read_archive(&members, archive);
    if (strchr("tpx", operation)) {
        show_members(operation, names);
        return;
    }
    if (operation == 'd')
        delete_members(names);
    else if (operation != 's')
        add(names, operation == 'r');
    write_archive(&members, archive);
}

int main(int argc, char **argv)
{
    int is_ranlib = argc > 0 && strstr(base_name(argv[0]), "ranlib");
    const char *letters = is_ranlib ? "s" : "", *operation;
    int i;
    if (argc == 2 && (!strcmp(argv[1], "--help") || !strcmp(argv[1], "--version"))) {
        printf("Hexroot ar\nusage: %s\n", usage);
        return 0;
    }
    for (i = 1; i < argc && (!*letters || argv[i][0] == '-'); i++)
        letters = join(letters, argv[i] + (argv[i][0] == '-'), "");
    operation = strpbrk(letters, "rqdtpx");
    if (i == argc || letters[strspn(letters, "rqdtpxscuvD")] ||
        (operation ? strpbrk(operation + 1, "rqdtpx") != NULL : !strchr(letters, 's')))
        fail("usage", usage);
    is_verbose = strchr(letters, 'v') != NULL;
    if (operation && !is_ranlib)
        operate(*operation, argv[i], argv + i + 1);
    else
        for (; i < argc; i++)
            operate('s', argv[i], NULL);
    check(fflush(stdout) == 0 && !ferror(stdout), "standard output");
    return 0;
}
