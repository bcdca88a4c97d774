/* The words for each errno (C89 4.11.6.2, 4.9.10.4), as other programs on Linux print them. */
#include "library.h"
#include <errno.h>
#include <stdio.h>
#include <string.h>

/* The errors of POSIX, and those that Linux adds for disks, network file systems and encrypted
   folders. The numbers that are left out belong to obsolete or special devices and protocols. */
static const struct {
    int number;
    char *text;
} messages[] = {
    {0, "Success"},
    {1, "Operation not permitted"},
    {2, "No such file or directory"},
    {3, "No such process"},
    {4, "Interrupted system call"},
    {5, "Input/output error"},
    {6, "No such device or address"},
    {7, "Argument list too long"},
    {8, "Exec format error"},
    {9, "Bad file descriptor"},
    {10, "No child processes"},
    {11, "Resource temporarily unavailable"},
    {12, "Cannot allocate memory"},
    {13, "Permission denied"},
    {14, "Bad address"},
    {15, "Block device required"},
    {16, "Device or resource busy"},
    {17, "File exists"},
    {18, "Invalid cross-device link"},
    {19, "No such device"},
    {20, "Not a directory"},
    {21, "Is a directory"},
    {22, "Invalid argument"},
    {23, "Too many open files in system"},
    {24, "Too many open files"},
    {25, "Inappropriate ioctl for device"},
    {26, "Text file busy"},
    {27, "File too large"},
    {28, "No space left on device"},
    {29, "Illegal seek"},
    {30, "Read-only file system"},
    {31, "Too many links"},
    {32, "Broken pipe"},
    {33, "Numerical argument out of domain"},
    {34, "Numerical result out of range"},
    {35, "Resource deadlock avoided"},
    {36, "File name too long"},
    {37, "No locks available"},
    {38, "Function not implemented"},
    {39, "Directory not empty"},
    {40, "Too many levels of symbolic links"},
    {42, "No message of desired type"},
    {43, "Identifier removed"},
    {60, "Device not a stream"},
    {61, "No data available"},
    {62, "Timer expired"},
    {63, "Out of streams resources"},
    {66, "Object is remote"},
    {67, "Link has been severed"},
    {70, "Communication error on send"},
    {71, "Protocol error"},
    {72, "Multihop attempted"},
    {74, "Bad message"},
    {75, "Value too large for defined data type"},
    {77, "File descriptor in bad state"},
    {80, "Accessing a corrupted shared library"},
    {84, "Invalid or incomplete multibyte or wide character"},
    {87, "Too many users"},
    {88, "Socket operation on non-socket"},
    {89, "Destination address required"},
    {90, "Message too long"},
    {91, "Protocol wrong type for socket"},
    {92, "Protocol not available"},
    {93, "Protocol not supported"},
    {95, "Operation not supported"},
    {97, "Address family not supported by protocol"},
    {98, "Address already in use"},
    {99, "Cannot assign requested address"},
    {100, "Network is down"},
    {101, "Network is unreachable"},
    {102, "Network dropped connection on reset"},
    {103, "Software caused connection abort"},
    {104, "Connection reset by peer"},
    {105, "No buffer space available"},
    {106, "Transport endpoint is already connected"},
    {107, "Transport endpoint is not connected"},
    {108, "Cannot send after transport endpoint shutdown"},
    {110, "Connection timed out"},
    {111, "Connection refused"},
    {112, "Host is down"},
    {113, "No route to host"},
    {114, "Operation already in progress"},
    {115, "Operation now in progress"},
    {116, "Stale file handle"},
    {117, "Structure needs cleaning"},
    {121, "Remote I/O error"},
    {122, "Disk quota exceeded"},
    {123, "No medium found"},
    {124, "Wrong medium type"},
    {125, "Operation canceled"},
    {126, "Required key not available"},
    {127, "Key has expired"},
    {128, "Key has been revoked"},
    {129, "Key was rejected by service"},
    {130, "Owner died"},
    {131, "State not recoverable"},
    {133, "Memory page has hardware error"},
};

char *strerror(int number)
{
    static char unknown[sizeof "Unknown error -2147483648"];
    size_t i;

    for (i = 0; i < sizeof messages / sizeof *messages; i++)
        if (messages[i].number == number)
            return messages[i].text;

    sprintf(unknown, "Unknown error %d", number);
    return unknown;
}

void perror(const char *subject)
{
    if (subject && *subject)
        fprintf(stderr, "%s: %s\n", subject, strerror(errno));
    else
        fprintf(stderr, "%s\n", strerror(errno));
}
