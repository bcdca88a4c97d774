/* The library goes on using its own read, write and so on when a program has others. It serves a
   program that declares its functions by hand, or not at all. */
double sqrt();
char *getenv();
extern int errno;

int read = 1, write = 2, open = 3, syscall = 4, environ = 5, vsnprintf = 6, fdopen = 7, strtold = 8;

main()
{
    char text[20];

    sprintf(text, "%d %g", read + write + open + syscall + environ, sqrt(4.0));
    puts(text);
    return strcmp(text, "15 2") || !getenv("PATH") || remove("missing") != -1 || errno != 2;
}
