/* resources disk|memory
 * Prints the free space in the working directory, or the machine's memory, in megabytes.
 * The usual tools for that read /proc, which may not be there. */
#include <err.h>
#include <stdio.h>
#include <string.h>
#include <sys/statvfs.h>
#include <sys/sysinfo.h>

enum { MEGABYTE = 1000 * 1000 };

static unsigned long free_disk(void)
{
    struct statvfs disk;
    if (statvfs(".", &disk) != 0)
        err(1, "statvfs");
    return disk.f_bavail * disk.f_frsize;
}

static unsigned long memory(void)
{
    struct sysinfo machine;
    if (sysinfo(&machine) != 0)
        err(1, "sysinfo");
    return machine.totalram * machine.mem_unit;
}

int main(int argc, char **argv)
{
    if (argc == 2 && strcmp(argv[1], "disk") == 0)
        printf("%lu\n", free_disk() / MEGABYTE);
    else if (argc == 2 && strcmp(argv[1], "memory") == 0)
        printf("%lu\n", memory() / MEGABYTE);
    else
        errx(1, "usage: resources disk|memory");
    return 0;
}
