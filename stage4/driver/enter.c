/* enter WAY ROOT PROGRAM [ARGUMENT...]
 * Runs a program with ROOT as its root, no environment, no privileges and no network.
 *
 *     namespace   through a user namespace, which needs no privileges
 *     chroot      for root, where there are no user namespaces
 *     stay        ROOT is the root already
 */
#define _GNU_SOURCE
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <stdint.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/sysmacros.h>
#include <sys/wait.h>
#include <unistd.h>

/* The kernel's numbers and records, which musl's headers lack. */
enum { MEMORY_DEVICES = 1, NULL_DEVICE = 3, ZERO_DEVICE = 5 };
enum { CAPABILITY_VERSION_3 = 0x20080522, SECCOMP_FILTER = 2 };
enum { LOAD_WORD = 0x20, SKIP_IF_EQUAL = 0x15, RETURN = 0x06 }; /* a filter's operations */
enum { CALL_NUMBER = 0, ALLOW = 0x7fff0000, FAIL_WITH = 0x00050000 };

typedef struct {
    uint32_t version;
    int32_t process;
} CapabilityHeader;

typedef struct {
    uint32_t effective, permitted, inheritable;
} Capabilities;

typedef struct {
    uint16_t operation;
    uint8_t skip_if_true, skip_if_false;
    uint32_t operand;
} Instruction;

typedef struct {
    uint16_t length;
    const Instruction *instructions;
} Filter;

enum { MOST_INHERITED_FILES = 1024 };

static void check(int result, const char *what)
{
    if (result < 0)
        err(1, "%s", what);
}

/* Shows a device of the host at the same path below the working directory. */
static void borrow_device(const char *path)
{
    const char *inside = path + 1;
    check(mknod(inside, S_IFREG | 0666, 0), inside);
    check(mount(path, inside, NULL, MS_BIND, NULL), "mount");
}

static void change_root(const char *way, const char *root)
{
    check(chdir(root), root);
    if (strcmp(way, "namespace") == 0) {
        check(unshare(CLONE_NEWUSER | CLONE_NEWNS), "unshare");
        borrow_device("/dev/null");
        borrow_device("/dev/zero");
        check(chroot("."), "chroot");
    } else if (strcmp(way, "chroot") == 0) {
        check(mknod("dev/null", S_IFCHR | 0666, makedev(MEMORY_DEVICES, NULL_DEVICE)), "mknod");
        check(mknod("dev/zero", S_IFCHR | 0666, makedev(MEMORY_DEVICES, ZERO_DEVICE)), "mknod");
        check(chroot("."), "chroot");
    } else if (strcmp(way, "stay") != 0) {
        errx(1, "%s is not a way to enter", way);
    }
}

/* After this, not even root can write to a read-only file. */
static void drop_privileges(void)
{
    CapabilityHeader header = {.version = CAPABILITY_VERSION_3, .process = 0};
    Capabilities none[2] = {{0}};
    check(prctl(PR_SET_NO_NEW_PRIVS, 1UL, 0UL, 0UL, 0UL), "prctl");
    check(syscall(SYS_capset, &header, none), "capset");
}

/* Makes socket() fail. Unlike a network namespace, that is possible in all three ways. */
static void forbid_network(void)
{
    static const Instruction instructions[] = {
        {.operation = LOAD_WORD, .operand = CALL_NUMBER},
        {.operation = SKIP_IF_EQUAL, .operand = SYS_socket, .skip_if_false = 1},
        {.operation = RETURN, .operand = FAIL_WITH | ENETDOWN},
        {.operation = RETURN, .operand = ALLOW},
    };
    Filter filter = {sizeof instructions / sizeof *instructions, instructions};
    check(prctl(PR_SET_SECCOMP, (unsigned long)SECCOMP_FILTER, &filter), "seccomp");
}

/* Of the caller's files, only standard output and standard error stay open. */
static void close_files(void)
{
    for (int file = STDERR_FILENO + 1; file < MOST_INHERITED_FILES; file++)
        close(file);
    close(STDIN_FILENO);
    check(open("/dev/null", O_RDONLY), "/dev/null");
}

static void kill_group(int signal_number)
{
    (void)signal_number;
    kill(0, SIGKILL);
}

/* However the caller dies, no compiler may live on and write into the next run's root. So the
 * program and all that it starts form a process group, which this process stays behind to kill. */
static void die_with(pid_t caller)
{
    check(setpgid(0, 0), "setpgid");
    signal(SIGTERM, kill_group);
    check(prctl(PR_SET_PDEATHSIG, (unsigned long)SIGTERM), "prctl");
    if (getppid() != caller)
        errx(1, "the caller is gone");
}

/* Runs the program, and returns its status as a shell would report it. */
static int run(char **command)
{
    pid_t child = fork();
    check(child, "fork");
    if (child == 0) {
        char *no_environment[] = {NULL};
        check(execve(command[0], command, no_environment), command[0]);
    }

    int status;
    check(waitpid(child, &status, 0), "waitpid");
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

int main(int argc, char **argv)
{
    pid_t caller = getppid();
    if (argc < 4)
        errx(1, "usage: enter namespace|chroot|stay ROOT PROGRAM [ARGUMENT...]");

    change_root(argv[1], argv[2]);
    drop_privileges();
    forbid_network();
    close_files();
    die_with(caller);
    return run(argv + 3);
}
