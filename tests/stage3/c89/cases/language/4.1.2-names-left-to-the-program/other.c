double open = 1.5, fork, stat, gettimeofday, kill, brk, sbrk, munmap, execve, pipe, waitpid;

/* Without its header, a library function's name is free for internal linkage. */
static int first(const char *text) { return *text; }
static int (*const fopen)(const char *) = first;

int write(const char *text) { return fopen(text); }
