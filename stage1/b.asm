# b INPUT OUTPUT [MAP]
#
# Compiles the b language to an executable, emitting code as it reads. README.md specifies the
# language. The files are included at the end of this one, in reading order.
#
# Five registers hold the compiler's state. Any routine may change the first four as its job
# implies, so the contracts over the routines do not list those.

include "../stage0/lib/program.asm"
include "runtime.asm"

token      = r12                        # the symbol of the token that is up next
cursor     = r13                        # the source text that follows it
output     = r14                        # where the next byte of output goes
lvalue_end = r15                        # equals output if the code so far ends with an lvalue
held       = rbx                        # what the routine for a keyword or operator must remember

# The offsets of the arguments in their vector. Without a MAP, the 0 that ends the vector is there.
ARGUMENT_INPUT  = 8
ARGUMENT_OUTPUT = 16
ARGUMENT_MAP    = 24

usage = "usage: b INPUT OUTPUT [MAP]"

# compiler: the body of b's `main`, whose first instruction ends runtime.asm.
#   In:        rdi = the number of arguments, rsi = their vector
compiler:
    require rdi, above_equal, 3, usage
    require rdi, below_equal, 4, usage
    mov rbp, rsi
    mov rax, [rbp + ARGUMENT_INPUT]
    mov [source_file], rax
    mov rax, [rbp + ARGUMENT_MAP]
    mov [map_path], rax

    call start_output
    call define_vocabulary
    invoke with_text, [rbp + ARGUMENT_INPUT], compile_text
    call link
    tail write_output, [rbp + ARGUMENT_OUTPUT]

include "emit.asm"
include "symbols.asm"
include "scanner.asm"
include "tokens.asm"
include "vocabulary.asm"
include "definitions.asm"
include "statements.asm"
include "expressions.asm"
include "calls.asm"
include "output.asm"

compiler_end:                           # only the strings follow
