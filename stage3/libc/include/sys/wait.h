/* Waiting for a child process, from POSIX. A status is 256 * the exit status, or else a signal. */
#define WTERMSIG(status) ((status) % 128)
#define WIFEXITED(status) (WTERMSIG(status) == 0)
#define WEXITSTATUS(status) ((status) >> 8)

int waitpid(int, int *, int);
