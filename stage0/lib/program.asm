# What a program in assembly includes first: its ELF headers, its entry point and the library.
#
# The calling convention, which run and verify follow too:
#
#   - Arguments go in rdi, rsi, rdx and rcx, and a result comes back in rax.
#   - rax, rcx, rdx, rsi, rdi and r8 to r11 are the scratch registers. The others are preserved.
#   - A string ends with a zero byte.
#
# The comment over each routine lists what it takes (In), what it gives (Out), and the other
# registers that it may change (Clobbers). Any routine may change the flags.

include "x86.asm"
include "linux.asm"
include "idioms.asm"

VARIABLES      = 0x2000000              # where asm puts what `reserve` asks for
VARIABLES_SIZE = 0x100000

# segment: a program header that has the kernel load part of the file, and add zeros up to the size.
macro segment access, address, size_in_file, size {
    dword 1                             # PT_LOAD
    dword access
    qword 0                             # the offset in the file
    qword address, address              # virtual and physical
    qword size_in_file, size
    qword 0x1000                        # aligned to a page
}

elf_header:
    byte 0x7f, 'E', 'L', 'F'
    byte 2, 1, 1, 0                     # 64 bits, little-endian, version 1, System V
    qword 0                             # padding
    word 2, 62                          # an executable, for x86-64
    dword 1                             # version 1
    qword entry_point
    qword .segments - elf_header        # the offset of the program headers
    qword 0                             # no section headers
    dword 0                             # no flags
    word 64                             # this header's size
    word 56, 3                          # a program header's size, and their number
    word 0, 0, 0                        # no section headers: size, number, names

.segments:
    segment 5, elf_header, IMAGE_END - elf_header, IMAGE_END - elf_header   # read and run
    segment 6, VARIABLES, 0, VARIABLES_SIZE                                 # read and write

    # Without this header, older kernels would let the stack and all data be run as code.
    dword 0x6474e551                    # PT_GNU_STACK
    dword 6                             # read and write
    qword 0, 0, 0, 0, 0                 # it has no offset, addresses or sizes
    qword 16                            # its alignment

# entry_point: calls the program's `main`, and exits with status 0 if that returns.
#   In:        on the stack, the number of arguments, and then their vector
entry_point:
    call start_heap
    system SYS_UMASK, 0x12              # 022, so that no file's mode depends on the caller

    invoke main, [rsp], rsp + 8
    system SYS_EXIT, 0

# return: a routine jumps here to return on a condition, as in `je return`.
return:
    ret

include "memory.asm"
include "strings.asm"
include "messages.asm"
include "errors.asm"
include "files.asm"
