/* tools VERB ARGUMENT...
 * What a build usually asks of tar, cp, sed, make and ar. Read the parts in this order. */
#include <ctype.h>
#include <dirent.h>
#include <signal.h>
#include <sys/wait.h>

#include "support.c"
#include "archive.c"
#include "process.c"
#include "tree.c"
#include "folders.c"
#include "bits.c"
#include "gzip.c"
#include "bzip2.c"
#include "tar.c"
#include "fix.c"
#include "musl-headers.c"
#include "exports.c"
#include "library.c"
#include "manifest.c"
#include "install.c"

static const struct Verb {
    const char *name, *usage;
    int count; /* of its arguments; the least, if the usage has "..." */
    void (*run)(char **arguments);
} verbs[] = {
    {"gather", "TARGET PLACE SOURCE [PLACE SOURCE]...", 3, gather},
    {"unpack", "SOURCE TARGET", 2, unpack},
    {"fix", "SOURCE FIXES TARGET", 3, fix},
    {"musl-headers", "MUSL TARGET", 2, musl_headers},
    {"exports", "ARCHIVE OUTPUT", 2, exports},
    {"library", "JOBS VERBOSITY ARCHIVE PATTERN... -- COMPILER OPTION...", 5, library},
    {"manifest", "BUILD TREE SOURCES ROLE PATTERN... [ROLE PATTERN...]...", 5, manifest},
    {"install", "FROM PREFIX", 2, install},
};

int main(int argc, char **argv)
{
    const struct Verb *verb, *last = verbs + sizeof verbs / sizeof *verbs - 1;
    int i, count = argc - 2;
    for (i = 1; i < argc; i++)
        require(argv[i][0] != '\0', argv[1], "an argument is empty");
    umask(022);
    for (verb = verbs; verb <= last; verb++) {
        int fits = count == verb->count || (count > verb->count && strstr(verb->usage, "..."));
        if (fits && !strcmp(argv[1], verb->name)) {
            verb->run(argv + 2);
            return 0;
        }
    }
    for (verb = verbs; verb <= last; verb++)
        fprintf(stderr, "usage: tools %s %s\n", verb->name, verb->usage);
    return 1;
}
