/* The toolchain's ar, and its ranlib when called by that name. TinyCC builds it. */
#include "support.c"
#include "archive.c"

#define OPERATIONS "rqdtpx"

static const char usage[] =
    "ar [-]OPERATION[MODIFIERS] ARCHIVE [FILE...], or ranlib ARCHIVE...\n"
    "  r  add or replace    q  append    d  delete    s  write the index\n"
    "  t  list              p  print     x  extract\n"
    "Modifiers: v names each member. c, s, u and D change nothing: a missing archive is made\n"
    "silently, the index is always written, and members carry no times.";

static List members;
static int is_verbose;

/* Puts a file in the place of a member, or after the last. */
static void add(size_t place, const char *path)
{
    if (is_verbose)
        printf("%c - %s\n", place < members.count ? 'r' : 'a', path);
    if (place == members.count)
        push(&members, NULL);
    members.items[place] = load(new_file(path));
    /* With a slash it matches no later name, so a/x.o and b/x.o can be added together. */
    file_at(&members, place)->name = format("./%s", base_name(path));
}

static void apply(int operation, size_t place)
{
    const File *member = file_at(&members, place);
    if (is_verbose && strchr("dx", operation))
        printf("%c - %s\n", operation, member->name);
    if (operation == 'd')
        remove_at(&members, place);
    else if (operation == 'x')
        save(member); /* its name has no slash, so it stays in this folder */
    else if (operation == 'p')
        fwrite(member->data, 1, member->size, stdout);
    else
        puts(member->name);
}

/* With no names, the operations that only read take every member. */
static void operate(int operation, const char *archive, char **names)
{
    int only_reads = strchr("tpx", operation) != NULL, adds = strchr("rq", operation) != NULL;
    members.count = 0;
    if (!adds || access(archive, F_OK) == 0)
        read_archive(&members, archive);
    size_t i;
    if (only_reads && !*names)
        for (i = 0; i < members.count; i++)
            apply(operation, i);
    for (; *names; names++) {
        i = operation == 'q' ? members.count : 0;
        while (i < members.count && strcmp(file_at(&members, i)->name, base_name(*names)))
            i++;
        require(i < members.count || !only_reads, *names, "no such member");
        if (adds)
            add(i, *names);
        else if (i < members.count)
            apply(operation, i);
    }
    if (!only_reads)
        write_archive(&members, archive);
}

int main(int argc, char **argv)
{
    if (argc == 2 && (!strcmp(argv[1], "--help") || !strcmp(argv[1], "--version"))) {
        printf("Hexroot ar\nusage: %s\n", usage);
        return 0;
    }
    int is_ranlib = argc > 0 && strstr(base_name(argv[0]), "ranlib");
    const char *letters = is_ranlib ? "s" : "";
    int i; /* the letters come from ar's first argument, and from those that follow with a "-" */
    for (i = 1; i < argc && (!*letters || argv[i][0] == '-'); i++)
        letters = format("%s%s", letters, argv[i] + (argv[i][0] == '-'));
    const char *operation = strpbrk(letters, OPERATIONS);
    int is_clear = operation ? !strpbrk(operation + 1, OPERATIONS) : strchr(letters, 's') != NULL;
    require(is_clear && i < argc && !letters[strspn(letters, OPERATIONS "scuvD")], "usage", usage);
    is_verbose = strchr(letters, 'v') != NULL;
    if (operation && !is_ranlib)
        operate(*operation, argv[i], argv + i + 1);
    else
        for (; i < argc; i++)
            operate('s', argv[i], argv + argc); /* with no names */
    check(fflush(stdout) == 0 && !ferror(stdout), "standard output");
    return 0;
}
