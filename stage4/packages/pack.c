/* pack <NAMES >TAR
 * Writes a tar file (POSIX ustar) of the files, folders and symbolic links named, one a line.
 * BusyBox's tar would record times and owners, which differ from run to run. Here they are 0. */
#define _GNU_SOURCE
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { BLOCK_SIZE = 512 };
enum { TYPE_FILE = '0', TYPE_LINK = '2', TYPE_FOLDER = '5' };

/* Numbers are octal text. */
typedef struct {
    char name[100];
    char mode[8], owner[8], group[8];
    char size[12], time[12];
    char checksum[8];
    char type;
    char link_target[100];
    char magic[6], version[2];
    char owner_name[32], group_name[32];
    char device_major[8], device_minor[8];
    char folder[155]; /* the start of a path that is too long for `name` */
    char padding[12];
} Header;

static const char zeros[BLOCK_SIZE];

static void set_number(char *field, int size, unsigned long number)
{
    if (snprintf(field, size, "%0*lo", size - 1, number) >= size)
        errx(1, "%lu is too large for a tar file", number);
}

static void set_path(Header *header, const char *path)
{
    const char *name = path;
    if (strlen(path) > sizeof header->name) {
        const char *slash = strrchr(path, '/');
        if (!slash || (size_t)(slash - path) > sizeof header->folder ||
            strlen(slash + 1) > sizeof header->name)
            errx(1, "%s: the name is too long for a tar file", path);
        memcpy(header->folder, path, slash - path);
        name = slash + 1;
    }
    memcpy(header->name, name, strlen(name));
}

/* The sum of the header's bytes, with blanks in the sum's own place. */
static void set_checksum(Header *header)
{
    unsigned long sum = 0;
    memset(header->checksum, ' ', sizeof header->checksum);
    for (size_t i = 0; i < sizeof *header; i++)
        sum += ((const unsigned char *)header)[i];
    set_number(header->checksum, sizeof header->checksum - 1, sum);
}

static void write_header(const char *path, const struct stat *status)
{
    Header header = {.magic = "ustar", .version = {'0', '0'}};
    set_path(&header, path);

    if (S_ISREG(status->st_mode)) {
        header.type = TYPE_FILE;
    } else if (S_ISDIR(status->st_mode)) {
        header.type = TYPE_FOLDER;
    } else {
        header.type = TYPE_LINK;
        ssize_t length = readlink(path, header.link_target, sizeof header.link_target);
        if (length < 0 || length == sizeof header.link_target)
            errx(1, "%s: not a file, a folder or a short link", path);
    }

    /* A folder may have inherited the set-group bit from the build directory. */
    set_number(header.mode, sizeof header.mode, status->st_mode & (S_ISVTX | 0777));
    set_number(header.owner, sizeof header.owner, 0);
    set_number(header.group, sizeof header.group, 0);
    set_number(header.size, sizeof header.size, header.type == TYPE_FILE ? status->st_size : 0);
    set_number(header.time, sizeof header.time, 0);
    set_checksum(&header);
    fwrite(&header, sizeof header, 1, stdout);
}

/* The last block is filled up with zeros. */
static void write_contents(const char *path)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        err(1, "%s", path);

    char block[BLOCK_SIZE];
    size_t count;
    while ((count = fread(block, 1, BLOCK_SIZE, file)) > 0) {
        fwrite(block, 1, count, stdout);
        fwrite(zeros, 1, BLOCK_SIZE - count, stdout);
    }
    if (ferror(file))
        err(1, "%s", path);
    fclose(file);
}

int main(void)
{
    char *path = NULL;
    size_t room = 0;
    while (getline(&path, &room, stdin) > 0) {
        path[strcspn(path, "\n")] = '\0';
        struct stat status;
        if (lstat(path, &status) != 0)
            err(1, "%s", path);

        write_header(path, &status);
        if (S_ISREG(status.st_mode))
            write_contents(path);
    }
    free(path);

    /* Two empty blocks end the archive. */
    fwrite(zeros, 1, BLOCK_SIZE, stdout);
    fwrite(zeros, 1, BLOCK_SIZE, stdout);
    if (fflush(stdout) != 0 || ferror(stdout))
        err(1, "cannot write the tar file");
    return 0;
}
