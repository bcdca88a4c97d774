# b: compiles the b language to an executable, emitting code as it reads. README.md specifies the
# language, and the files are included in reading order.
#
# Four registers hold the compiler's state. Routines change them as their job implies, keep rbx and
# rbp, and clobber the others unless they say less.

include "../stage0/lib/program.asm"

token      = r12                        # the symbol of the token that is up next
cursor     = r13                        # the source text that follows it
output     = r14                        # where the next byte of output goes
is_address = r15                        # 1 if the code so far leaves an lvalue's address in rax

# A b program is loaded at the same addresses as b. So it can start with a copy of all the above:
# the ELF headers, the entry point and the library, which these two routines complete.

# get_byte: returns the byte at rdi.
get_byte:
    load_byte rax, rdi, 0
    ret

# set_byte: stores the low byte of rsi at rdi.
set_byte:
    store_byte rdi, 0, rsi
    ret

reserve program_variables, 8            # the first that the library does not use

main:
    put stack_start, rsp
    mov rbx, rsi
    lea rax, [rdi + -3]
    cmp_imm rax, 1
    fail_if above, "usage: b INPUT OUTPUT [MAP]"
    load rax, rbx, 24                   # a zero ends the arguments
    put map_path, rax
    load rax, rbx, 8
    put source_file, rax
    call start_symbols
    call start_output
    get rdi, source_file
    call compile_file
    call link_functions
    load rdi, rbx, 16
    jmp write_output

include "output.asm"
include "symbols.asm"
include "lexer.asm"
include "definitions.asm"
include "statements.asm"
include "expressions.asm"
include "operators.asm"

compiler_end:                           # only the strings follow
