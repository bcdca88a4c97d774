# The numbers of Linux for x86-64 that the library, run and verify use.

# System calls.
SYS_READ      = 0
SYS_WRITE     = 1
SYS_OPEN      = 2
SYS_CLOSE     = 3
SYS_LSTAT     = 6
SYS_MMAP      = 9
SYS_SIGACTION = 13
SYS_ACCESS    = 21
SYS_FORK      = 57
SYS_EXECVE    = 59
SYS_EXIT      = 60
SYS_WAIT4     = 61
SYS_FLOCK     = 73
SYS_GETCWD    = 79
SYS_CHDIR     = 80
SYS_RENAME    = 82
SYS_MKDIR     = 83
SYS_UNLINK    = 87
SYS_UMASK     = 95
SYS_PRCTL     = 157
SYS_GETDENTS  = 217

# File descriptors.
STDOUT = 1
STDERR = 2

# Flags for open.
O_RDONLY    = 0
O_WRONLY    = 0x1
O_CREAT     = 0x40
O_EXCL      = 0x80
O_TRUNC     = 0x200
O_DIRECTORY = 0x10000
O_NOFOLLOW  = 0x20000

# Arguments for mmap.
PROT_READ_WRITE = 0x3
MAP_FIXED_ZEROS = 0x4032                # MAP_PRIVATE | MAP_FIXED | MAP_ANONYMOUS | MAP_NORESERVE

# What lstat reports, and the modes of files.
STAT_MODE    = 24                       # the offset of st_mode in a struct stat
STAT_SIZE    = 144                      # the size of the whole struct
S_IFMT       = 0xf000                   # the bits of a mode that tell the kind of file
S_IFREG      = 0x8000                   # those bits for a regular file
MODE_PROGRAM = 0x1ed                    # 0755
MODE_TEXT    = 0x1a4                    # 0644

# Arguments for access and flock.
F_OK         = 0
LOCK_OR_FAIL = 6                        # LOCK_EX | LOCK_NB

# Errors. A system call that fails returns one of these, negated.
EAGAIN = 11
EACCES = 13
EEXIST = 17
