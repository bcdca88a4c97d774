# What a program in assembly includes first: its ELF headers, its entry point and the library.
#
# Routines take arguments in rdi, rsi, rdx and rcx, and return a result in rax. They keep rbx, rbp
# and r12 to r15, and may clobber the other registers unless they say less. The same holds in run
# and verify. A string ends with a zero byte. A routine with no blank line after it runs on into the
# next.

include "x86.asm"
include "linux.asm"
include "idioms.asm"

VARIABLES      = 0x2000000              # where asm puts what `reserve` asks for
VARIABLES_SIZE = 0x100000

macro segment access, address, size_in_file, size {
    dword 1, access                     # to be loaded
    qword 0, address, address           # offset in the file; virtual and physical address
    qword size_in_file, size, 0x1000    # aligned to a page
}

elf_header:
    byte 0x7f, 'E', 'L', 'F', 2, 1, 1, 0    # 64 bits, little-endian, version 1, System V
    qword 0
    word 2, 62                          # an executable, for x86-64
    dword 1                             # version 1
    qword entry_point, .segments - elf_header, 0
    dword 0                             # no flags
    word 64, 56, 2                      # this header's size; a program header's; their number
    word 0, 0, 0                        # no section headers
.segments:
    segment 5, elf_header, IMAGE_END - elf_header, IMAGE_END - elf_header   # read and run
    segment 6, VARIABLES, 0, VARIABLES_SIZE                                 # read and write

entry_point:
    call map_heap
    system SYS_UMASK, 0x12              # 022, so that no file's mode depends on the caller
    invoke main, [rsp], rsp + 8
    system SYS_EXIT, 0

# A jump to here returns.
return:
    ret

include "memory.asm"
include "messages.asm"
include "files.asm"
