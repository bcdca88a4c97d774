/* tools VERB ARGUMENT...
 * What a build usually asks of tar, cp, patch, sed, make and install. */
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "tools.h"

/* The program's parts, in reading order. */
#include "errors.c"
#include "memory.c"
#include "text.c"
#include "files.c"
#include "elf.c"
#include "archive.c"
#include "tree.c"
#include "patterns.c"
#include "folders.c"
#include "gather.c"
#include "bits.c"
#include "gzip.c"
#include "bzip2.c"
#include "tar.c"
#include "unpack.c"
#include "fix.c"
#include "musl-headers.c"
#include "exports.c"
#include "process.c"
#include "library.c"
#include "sha256.c"
#include "manifest.c"
#include "first-release.c"
#include "record.c"
#include "journal.c"
#include "install.c"

typedef struct {
    const char *name, *usage;
    int count; /* of its arguments; the least, if the usage has "..." */
    void (*run)(char **arguments);
} Verb;

static const Verb verbs[] = {
    {"gather", "TARGET PLACE SOURCE [PLACE SOURCE]...", 3, gather},
    {"unpack", "SOURCE TARGET", 2, unpack},
    {"fix", "SOURCE FIXES TARGET", 3, fix},
    {"musl-headers", "MUSL TARGET", 2, musl_headers},
    {"exports", "ARCHIVE OUTPUT", 2, exports},
    {"library", "JOBS VERBOSITY ARCHIVE PATTERN... -- COMPILER OPTION...", 5, library},
    {"manifest", "BUILD TREE SOURCES [verified LIST...] ROLE PATTERN... [ROLE PATTERN...]...", 5,
     manifest},
    {"install", "FROM PREFIX", 2, install},
    {NULL, NULL, 0, NULL},
};

static int takes(const Verb *verb, int count)
{
    if (strstr(verb->usage, "..."))
        return count >= verb->count;
    return count == verb->count;
}

int main(int argc, char **argv)
{
    int i;
    for (i = 1; i < argc; i++)
        require(argv[i][0] != '\0', argv[1], "an argument is empty");

    umask(022);
    signal(SIGCHLD, SIG_DFL); /* were it ignored, a child's status would be lost */
    signal(SIGXFSZ, SIG_IGN); /* makes a write beyond `ulimit -f` an ordinary error */

    const Verb *verb;
    for (verb = verbs; verb->name; verb++) {
        if (takes(verb, argc - 2) && equal(argv[1], verb->name)) {
            verb->run(argv + 2);
            return 0;
        }
    }

    for (verb = verbs; verb->name; verb++)
        fprintf(stderr, "usage: tools %s %s\n", verb->name, verb->usage);
    return 1;
}
