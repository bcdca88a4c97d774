/* The toolchain's ar, and its ranlib when called by that name. TinyCC builds it.
 * Where POSIX leaves a choice, it does what GNU's ar does. */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "tools.h"

/* The program's parts, in reading order. */
#include "errors.c"
#include "memory.c"
#include "text.c"
#include "files.c"
#include "elf.c"
#include "archive.c"
#include "response.c"

#define OPERATIONS "rqmdtpx"
#define MODIFIERS "abicsuvDU"

static const char usage[] =
    "ar [-]OPERATION[MODIFIERS] [POSITION] ARCHIVE [FILE...], or ranlib ARCHIVE...\n"
    "Operations:\n"
    "  r  add or replace    q  append    m  move       d  delete\n"
    "  t  list              p  print     x  extract    s  only write the index\n"
    "Modifiers:\n"
    "  a     put the members after the member POSITION\n"
    "  b, i  put them before it\n"
    "  v     name each member; with t, show its mode, owner, size and time\n"
    "  U     store real times, owners and modes\n"
    "  D     store none, so that the same files give the same bytes (the default)\n"
    "  u     with U, replace only members that are older than their files\n"
    "  c, s  no effect: a new archive is made silently, and the index is always written\n"
    "@FILE stands for the words in FILE, and -- ends the options.";

/* What the command line asks for. */
static char operation;
static int is_verbose, keeps_status, only_newer;
static enum { NO_POSITION, BEFORE, AFTER } side;
static const char *position_name;

static List members;

/* ---- Changing an archive ---- */

static void report(char action, const char *name)
{
    if (is_verbose)
        printf("%c - %s\n", action, name);
}

/* The place of the first member with this file's base name, or the count if there is none. */
static size_t place_of_member(const char *path)
{
    size_t place;
    for (place = 0; place < members.count; place++) {
        const Member *member = members.items[place];
        if (equal(member->file->name, base_name(path)))
            break;
    }
    return place;
}

static size_t require_member(const char *path)
{
    size_t place = place_of_member(path);
    require(place < members.count, path, "no such member");
    return place;
}

/* Puts a member in the place of the one at `place`, which may be the count, unless the command
 * line names a position. */
static void put_member(size_t place, Member *member)
{
    size_t target = operation == 'm' ? members.count : place;
    if (side != NO_POSITION)
        target = place_of_member(position_name);
    if (side == AFTER && target < members.count)
        target++;

    if (place < members.count) {
        remove_at(&members, place);
        if (place < target)
            target--;
    }
    insert_at(&members, target, member);
}

static void add_file(const char *path)
{
    struct stat status;
    check(stat(path, &status) == 0, path);

    size_t place = operation == 'q' ? members.count : place_of_member(path);
    if (place < members.count && only_newer && keeps_status) {
        const Member *old = members.items[place];
        if ((unsigned long)status.st_mtime <= old->time)
            return;
    }

    /* With a slash it matches no later name, so a/x.o and b/x.o can be added together. */
    Member *member = new_member(load(new_file(path)));
    member->file->name = strchr(path, '/') ? path : format("./%s", path);
    member->time = status.st_mtime;
    member->user = status.st_uid;
    member->group = status.st_gid;
    member->mode = status.st_mode;

    report(place < members.count ? 'r' : 'a', path);
    put_member(place, member);
}

static void move_member(const char *path)
{
    size_t place = require_member(path);
    report('m', path);
    put_member(place, members.items[place]);
}

static void delete_member(const char *path)
{
    size_t place = place_of_member(path);
    if (place < members.count) {
        report('d', base_name(path));
        remove_at(&members, place);
    }
}

/* Writes into the file that is there. What does not fit in it goes first, so that a full disk
 * leaves it as it was. */
static void overwrite(const File *archive, size_t old_size)
{
    int output = open(archive->path, O_WRONLY);
    check(output >= 0, archive->path);

    size_t done = old_size;
    while (done < archive->size) {
        long count = pwrite(output, archive->data + done, archive->size - done, done);
        if (count <= 0) {
            const char *problem = strerror(errno);
            check(ftruncate(output, old_size) == 0, archive->path);
            fail(archive->path, problem);
        }
        done += count;
    }

    size_t shared_size = old_size < archive->size ? old_size : archive->size;
    write_all(output, archive->path, archive->data, shared_size);
    check(ftruncate(output, archive->size) == 0 && close(output) == 0, archive->path);
}

static void write_archive(const char *path)
{
    size_t i;
    for (i = 0; i < members.count && !keeps_status; i++) {
        const Member *member = members.items[i];
        members.items[i] = new_member(member->file);
    }
    const File *archive = make_archive(&members, path);

    /* A new file in its place would lose an archive's hard links or its owner. */
    struct stat old;
    int is_there = stat(path, &old) == 0 && S_ISREG(old.st_mode);
    if (is_there && (old.st_nlink > 1 || old.st_uid != geteuid()) && access(path, W_OK) == 0)
        overwrite(archive, old.st_size);
    else
        save(archive);
}

static void change_archive(const char *path, char **names)
{
    int adds = operation == 'r' || operation == 'q';
    members.count = 0;
    if (!adds || access(path, F_OK) == 0)
        read_archive(&members, path);

    for (; *names; names++) {
        if (adds)
            add_file(*names);
        else if (operation == 'm')
            move_member(*names);
        else
            delete_member(*names);
    }
    write_archive(path);
}

/* ---- Reading an archive ---- */

/* What `tv` prints before a name, such as "rw-r--r-- 0/0   1234 Jan  1 00:00 1970 ". */
static void print_status(const Member *member)
{
    const char *letters = "rwxrwxrwx";
    int i;
    for (i = 0; letters[i]; i++)
        putchar(member->mode & (S_IRUSR >> i) ? letters[i] : '-');

    char date[64] = "?";
    time_t seconds = member->time;
    const struct tm *local = localtime(&seconds);
    if (local)
        strftime(date, sizeof date, "%b %e %H:%M %Y", local);
    printf(" %lu/%lu %6zu %s ", member->user, member->group, member->file->size, date);
}

static void read_member(const Member *member)
{
    File *file = member->file;
    if (operation == 'x') {
        report('x', file->name);
        if (member->mode & PERMISSIONS)
            file->mode = member->mode & PERMISSIONS;
        save(file); /* its name has no slash, so it stays in this folder */
    } else if (operation == 'p') {
        if (is_verbose)
            printf("\n<%s>\n\n", file->name);
        fwrite(file->data, 1, file->size, stdout);
    } else {
        if (is_verbose)
            print_status(member);
        puts(file->name);
    }
}

/* With no names, it takes every member. */
static void read_members(const char *path, char **names)
{
    read_archive(&members, path);

    size_t i;
    for (i = 0; i < members.count && !names[0]; i++)
        read_member(members.items[i]);
    for (; *names; names++)
        read_member(members.items[require_member(*names)]);
}

/* ---- The command line ---- */

static void take_letters(const char *letters)
{
    for (; *letters; letters++) {
        char letter = *letters;
        if (strchr(OPERATIONS, letter)) {
            require(operation == '\0' || operation == 's', "usage", usage);
            operation = letter;
        } else if (letter == 's' && operation == '\0') {
            operation = 's';
        } else if (letter == 'a') {
            side = AFTER;
        } else if (letter == 'b' || letter == 'i') {
            side = BEFORE;
        } else if (letter == 'v') {
            is_verbose = 1;
        } else if (letter == 'u') {
            only_newer = 1;
        } else if (letter == 'U' || letter == 'D') {
            keeps_status = letter == 'U';
        } else {
            require(strchr(MODIFIERS, letter) != NULL, "usage", usage);
        }
    }
}

/* Takes the letters from ar's first word and from the leading words with a "-", and removes those
 * words and the first "--". */
static void take_options(List *words, int is_ranlib)
{
    int needs_letters = !is_ranlib;
    while (words->count > 0 && !equal(words->items[0], "--")) {
        const char *word = words->items[0];
        if (word[0] != '-' && !needs_letters)
            break;
        take_letters(word[0] == '-' ? word + 1 : word);
        needs_letters = 0;
        remove_at(words, 0);
    }

    size_t i = 0;
    while (i < words->count && !equal(words->items[i], "--"))
        i++;
    if (i < words->count)
        remove_at(words, i);

    if (is_ranlib)
        operation = 's';
    if (side != NO_POSITION && words->count > 0) {
        position_name = words->items[0];
        remove_at(words, 0);
    }
    require(operation != '\0' && words->count > 0, "usage", usage);
}

int main(int argc, char **argv)
{
    if (argc == 2 && (equal(argv[1], "--help") || equal(argv[1], "--version"))) {
        printf("Hexroot ar\nusage: %s\n", usage);
        return 0;
    }
    signal(SIGXFSZ, SIG_IGN); /* makes a write beyond `ulimit -f` an ordinary error */

    List words = {0};
    int i;
    for (i = 1; i < argc; i++)
        add_argument(&words, argv[i]);
    take_options(&words, argc > 0 && strstr(base_name(argv[0]), "ranlib"));
    push(&words, NULL);

    char **paths = (char **)words.items, *no_names = NULL;
    if (operation == 's') {
        for (; *paths; paths++)
            change_archive(*paths, &no_names);
    } else if (strchr("tpx", operation)) {
        read_members(paths[0], paths + 1);
    } else {
        change_archive(paths[0], paths + 1);
    }

    check(fflush(stdout) == 0 && !ferror(stdout), "standard output");
    return 0;
}
