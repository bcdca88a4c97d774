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

include "output.asm"
include "symbols.asm"
include "lexer.asm"
include "definitions.asm"
include "statements.asm"
include "expressions.asm"
include "operators.asm"
include "runtime.asm"

main:
    put stack_start, rsp
    mov rbx, rsi
    lea rax, rdi, -3
    cmp_imm rax, 1
    fail_if above, "usage: b INPUT OUTPUT [MAP]"
    call start_symbols
    call start_output
    call emit_runtime
    load rdi, rbx, 8
    put source_file, rdi
    call compile_file
    call check_functions

    mov_imm rax, 0
    put source_file, rax
    load rdi, rbx, 24                   # a zero ends the arguments
    test rdi, rdi
    je .no_map
    call write_map
.no_map:
    load rdi, rbx, 16
    jmp write_program
