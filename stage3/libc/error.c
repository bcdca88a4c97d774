/* The words for each errno (C89 4.11.6.2, 4.9.10.4), as other programs on Linux print them. */

/* In the order of their numbers, from 0. */
static char *const messages[] = {
    "Success",
    "Operation not permitted",
    "No such file or directory",
    "No such process",
    "Interrupted system call",
    "Input/output error",
    "No such device or address",
    "Argument list too long",
    "Exec format error",
    "Bad file descriptor",
    "No child processes",
    "Resource temporarily unavailable",
    "Cannot allocate memory",
    "Permission denied",
    "Bad address",
    "Block device required",
    "Device or resource busy",
    "File exists",
    "Invalid cross-device link",
    "No such device",
    "Not a directory",
    "Is a directory",
    "Invalid argument",
    "Too many open files in system",
    "Too many open files",
    "Inappropriate ioctl for device",
    "Text file busy",
    "File too large",
    "No space left on device",
    "Illegal seek",
    "Read-only file system",
    "Too many links",
    "Broken pipe",
    "Numerical argument out of domain",
    "Numerical result out of range",
    "Resource deadlock avoided",
    "File name too long",
    "No locks available",
    "Function not implemented",
    "Directory not empty",
    "Too many levels of symbolic links",
};

char *strerror(int number)
{
    static char unknown[sizeof "Unknown error -2147483648"];
    if ((size_t)number < sizeof messages / sizeof *messages)
        return messages[number];
    sprintf(unknown, "Unknown error %d", number);
    return unknown;
}

void perror(const char *subject)
{
    int is_named = subject && *subject;
    fprintf(stderr, "%s%s%s\n", is_named ? subject : "", is_named ? ": " : "", strerror(errno));
}
