/* Reading and writing whole files. */

enum { OPEN_READ = 0, OPEN_WRITE = 01, OPEN_NEW = 0300 /* O_CREAT | O_EXCL */ };
enum { MODE_TYPE = 0170000, MODE_REGULAR = 0100000, EXECUTABLE_MODE = 0755, TEXT_MODE = 0644 };
enum { NO_SUCH_FILE = -2, FILE_EXISTS = -17, NOT_A_DIRECTORY = -20, IS_A_DIRECTORY = -21 };
enum { READ_SIZE = 64 << 10 };

/* The kernel's struct stat. */
typedef struct FileStatus {
    long device, inode, links;
    int mode;
    int unused[29]; /* the rest of its 144 bytes */
} FileStatus;

static const char *output_path, *map_path; /* either may be null */

static const char *error_text(long error)
{
    static const struct {
        int number;
        const char *text;
    } errors[] = {{2, "no such file or directory"}, {5, "input/output error"},
                  {13, "permission denied"},        {20, "not a directory"},
                  {21, "it is a directory"},        {27, "file too large"},
                  {28, "no space left on device"},  {30, "read-only file system"},
                  {36, "file name too long"},       {40, "too many levels of symbolic links"},
                  {122, "disk quota exceeded"}};
    int i;
    for (i = 0; i < COUNT(errors); i++)
        if (errors[i].number == -error)
            return errors[i].text;
    return format("system error %d", (int)-error);
}

/* Null if the path is, or if there is no such file. */
static const FileStatus *status_of(const char *path)
{
    FileStatus *status = allocate_scratch(sizeof(FileStatus));
    return path && !system_call(SYS_STAT, (long)path, (long)status, 0) ? status : 0;
}

static int same_regular_file(const char *one_path, const char *other_path)
{
    const FileStatus *a = status_of(one_path), *b = status_of(other_path);
    return a && b && a->device == b->device && a->inode == b->inode &&
           (a->mode & MODE_TYPE) == MODE_REGULAR;
}

/* The contents last until the next call. Null if the file is not there, and need not be. Reading
 * stops just past the limit on source, since a file may have no end. */
static Buffer *read_file(const char *path, int may_be_absent, Position position)
{
    static Buffer contents;
    long descriptor = system_call(SYS_OPEN, (long)path, OPEN_READ, 0);
    long result = descriptor < 0 ? descriptor : 1;
    contents.length = 0;
    while (result > 0 && contents.length <= LIMIT_SOURCE_BYTES) {
        char *room = extend(&contents, READ_SIZE);
        result = system_call(SYS_READ, descriptor, (long)room, READ_SIZE);
        contents.length -= READ_SIZE - MAXIMUM(result, 0); /* what was not filled */
    }
    if (descriptor >= 0)
        system_call(SYS_CLOSE, descriptor, 0, 0);
    if (may_be_absent &&
        (result == NO_SUCH_FILE || result == NOT_A_DIRECTORY || result == IS_A_DIRECTORY))
        return 0;
    if (result < 0)
        fail(position, "cannot read %s: %s", path, error_text(result));
    if (same_regular_file(output_path, path) || same_regular_file(map_path, path))
        fail(position, "%s is both an input and an output", path);
    return &contents;
}

/* Takes the result of opening a file. Returns 0 or an error. */
static long write_and_close(long descriptor, const Buffer *contents)
{
    if (descriptor < 0)
        return descriptor;
    long written = write_all(descriptor, contents->bytes, contents->length);
    long closed = system_call(SYS_CLOSE, descriptor, 0, 0);
    return written ? written : closed;
}

/* Writes beside the file and renames, so that a failure leaves the old one as it was. */
static long replace_file(const char *path, const Buffer *contents, int mode)
{
    int serial = system_call(SYS_GETPID, 0, 0, 0);
    const char *partial;
    long descriptor;
    do {
        partial = format("%s.%d.partial", path, serial++);
        descriptor = system_call(SYS_OPEN, (long)partial, OPEN_WRITE | OPEN_NEW, mode);
    } while (descriptor == FILE_EXISTS);
    if (descriptor < 0)
        return descriptor;
    system_call(SYS_FCHMOD, descriptor, mode, 0); /* whatever the umask */
    long error = write_and_close(descriptor, contents);
    if (!error)
        error = system_call(SYS_RENAME, (long)partial, (long)path, 0);
    if (error)
        system_call(SYS_UNLINK, (long)partial, 0, 0);
    return error;
}

/* A null path is standard output. Devices and pipes are written in place. */
static void write_file(const char *path, const Buffer *contents, int mode)
{
    const FileStatus *status = status_of(path);
    long error;
    if (!path)
        error = write_and_close(STANDARD_OUTPUT, contents);
    else if (status && (status->mode & MODE_TYPE) != MODE_REGULAR)
        error = write_and_close(system_call(SYS_OPEN, (long)path, OPEN_WRITE, 0), contents);
    else
        error = replace_file(path, contents, mode);
    if (error)
        fail(0, "cannot write %s: %s", path ? path : "to standard output", error_text(error));
}
