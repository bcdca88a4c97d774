/* Waiting for a child process, from POSIX. */
#define WTERMSIG(status) ((status) % 128)
#define WIFEXITED(status) (WTERMSIG(status) == 0)
#define WEXITSTATUS(status) ((status) >> 8)

int waitpid(int, int *, int);
