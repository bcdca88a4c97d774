# b: compiles the b language to an executable, emitting code as it reads. README.md specifies the
# language, and the files are included in reading order.
#
# Five registers hold the compiler's state. Routines change them as their job implies, and clobber
# the others unless they say less.

include "../stage0/lib/program.asm"
include "runtime.asm"

token      = r12                        # the symbol of the token that is up next
cursor     = r13                        # the source text that follows it
output     = r14                        # where the next byte of output goes
lvalue_end = r15                        # equals output if the code so far ends with an lvalue
held       = rbx                        # what the routine for a keyword or operator must remember

# compiler: the rest of main, with which runtime.asm ends.
compiler:
    sub rdi, 3
    require rdi, below_equal, 1, "usage: b INPUT OUTPUT [MAP]"
    push [rsi + 16]                     # OUTPUT
    save [rsi + 8], [rsi + 24]          # INPUT, and MAP or the zero that ends the arguments
    restore [source_file], [map_path]
    call start_output
    call define_vocabulary
    invoke with_text, [source_file], compile_text
    call link
    pop rdi
    jmp write_output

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
