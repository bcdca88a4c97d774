/* Other processes, and the calls to Linux that c89's library has no names for. */

enum { CALL_DUP2 = 33, CALL_CHDIR = 80, CALL_PRCTL = 157, CALL_AFFINITY = 204 };
enum { SET_SIGNAL_AT_PARENTS_DEATH = 1 };

/* Starts a program with an empty environment. It dies with this one. */
static void start(List *words)
{
    push(words, NULL);
    int child = fork();
    check(child >= 0, words->items[0]);
    if (child == 0) {
        char *no_environment = NULL;
        syscall(CALL_PRCTL, (long)SET_SIGNAL_AT_PARENTS_DEATH, (long)SIGKILL);
        execve(words->items[0], (char **)words->items, &no_environment);
        fail(words->items[0], strerror(errno));
    }
}

/* Runs a program in a folder, and returns what it prints, by way of the file `listing`. */
static char *output_of(List *words, const char *folder, const char *listing)
{
    long output = open(listing, O_WRONLY | O_CREAT | O_TRUNC, MODE_DATA);
    check(output >= 0 && syscall(CALL_DUP2, output, 1L) >= 0, listing);
    check(syscall(CALL_CHDIR, folder) == 0, folder);
    start(words);
    int status;
    require(waitpid(-1, &status, 0) > 0 && status == 0, words->items[0], "failed");
    return load(new_file(listing))->data;
}

/* Lets this process finish even if the build that started it is stopped. */
static void refuse_interruption(void)
{
    syscall(CALL_PRCTL, (long)SET_SIGNAL_AT_PARENTS_DEATH, 0L);
    signal(SIGHUP, SIG_IGN);
    signal(SIGINT, SIG_IGN);
    signal(SIGTERM, SIG_IGN);
}

/* The kernel gives a bit for each processor that this process may use. */
static long processor_count(void)
{
    unsigned char mask[1024];
    long size = syscall(CALL_AFFINITY, 0L, sizeof mask, mask);
    long bit, count = 0;
    for (bit = 0; bit < 8 * size; bit++)
        count += mask[bit / 8] >> bit % 8 & 1;
    return count ? count : 1;
}
