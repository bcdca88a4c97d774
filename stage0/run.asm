# run PLAN [NAME=VALUE...]
#
# Follows a plan, as README.md defines it. This file reads plans and keeps their variables;
# statements.asm does what they say.

include "lib/program.asm"
include "table.asm"

VARIABLE_VALUE = ENTRY_DATA
VARIABLE_GIVEN = ENTRY_DATA + 8         # a value from the command line, until an option takes it

WORD_LIMIT   = 1000
PATH_MAX     = 4096
AT_EXECFN    = 31
CONTINUATION = '\\' | '\n' << 8

reserve words, 8 * (WORD_LIMIT + 1)     # those of the current line, then 0
reserve working_directory, PATH_MAX

main:
    mov [source_file], "run"
    require rdi, above_equal, 2, "usage: run PLAN [NAME=VALUE...]"
    mov rbx, [rsi + 8]
    lea r12, [rsi + 16]
    call take_arguments
    call find_runner
    call set_up_signals
    invoke absolute, rbx
    invoke with_text, rax, follow
    call refuse_unknown_options
    jmp do_stop

# take_arguments: notes each NAME=VALUE from r12 on.
take_arguments:
    take rdi
    branch rdi, equal, 0, return
    invoke search, rdi, '='
    fail_if equal, "expected NAME=VALUE, not %s", rdi
    mov byte[rax], 0
    lea rdx, [rax + 1]
    call entry_for
    mov [rax + VARIABLE_GIVEN], rdx
    jmp take_arguments

# find_runner: sets $runner and $runner_folder, given the environment in r12, which it clobbers. A
# caller may pass anything as the first argument, but after the environment the kernel lists facts
# in pairs, and one of them is the path that it ran.
find_runner:
    take rax
    branch rax, not_equal, 0, find_runner
.fact:
    take rax
    take rdi
    require rax, not_equal, 0, "cannot find my own path"
    branch rax, not_equal, AT_EXECFN, .fact
    call absolute
    invoke set, "runner", rax
    pass "runner_folder", [rax + VARIABLE_VALUE]
# set_to_folder: sets the variable that rdi names to the folder of the absolute path rsi.
set_to_folder:
    push rdi
    mov rax, rsi
    invoke beside, rax, ""
    invoke trim_slashes, rax
    mov rsi, rdi
    pop rdi
    jmp set

# absolute: returns the path rdi as an absolute one, unless it is empty.
absolute:
    mov rax, rdi
    branch byte[rdi], equal, 0, return
    branch byte[rdi], equal, '/', return
    mov rdx, rdi
    system SYS_GETCWD, working_directory, PATH_MAX
    fail_if negative, "cannot find the working directory: %e", rax
    tail format, "%s/%s", working_directory, rdx

# ---- Variables -----------------------------------------------------------------------------------

# set: gives the variable that rdi names the value rsi, and returns the variable.
set:
    mov rdx, rsi
    call entry_for
    mov [rax + VARIABLE_VALUE], rdx
    ret

# value_of: returns the value of the variable that rdi names.
value_of:
    call find_entry
    fail_if not_equal, "no such variable: %s", r8
    mov rax, [r9 + VARIABLE_VALUE]
    require rax, not_equal, none, "no such variable: %s", r8
    ret

# refuse_unknown_options: fails if the command line gives a value that no option has taken.
refuse_unknown_options:
    mov rax, table
.next:
    next_entry rax, return
    branch [rax + VARIABLE_GIVEN], equal, none, .next
    mov [source_line], 0
    fail "no such option: %s", [rax + ENTRY_NAME]

# ---- Reading. rbx is the next character of the plan. ---------------------------------------------

# follow: does the statements of the plan whose text is at rdi. Clobbers r12 to r15.
follow:
    push rbx
    mov rbx, rdi
.line:
    invoke set_to_folder, "here", [source_file]
    call read_words
    mov r12, words
    call statement
    inc [source_line]
    branch byte[rbx], not_equal, 0, .line
    pop rbx
    ret

# read_words: reads a line into `words`, and leaves their end in r13. Clobbers r14.
read_words:
    mov r13, words
.next:
    mov [r13], 0
    branch word[rbx], equal, CONTINUATION, .continue
    branch byte[rbx], equal, '#', .comment
    branch byte[rbx], above, ' ', .word
    next_byte rax, rbx
    branch rax, not_equal, '\n', .next
    ret
.continue:
    add rbx, 2
    inc [source_line]
    require byte[rbx], not_equal, 0, "the last line is continued"
    jmp .next
.comment:
    invoke search, rbx, '\n'
    mov rbx, rax
    jmp .next
.word:
    require r13, below, words + 8 * WORD_LIMIT, "more than 1000 words"
    call read_word
    mov [r13], rax
    add r13, 8
    jmp .next

# read_word: returns the next word. Clobbers r14.
read_word:
    branch byte[rbx], below_equal, ' ', finish
    branch word[rbx], equal, CONTINUATION, finish
    next_byte rax, rbx
    branch rax, equal, '"', .quoted
    call append_part
    jmp read_word
.quoted:
    next_byte rax, rbx
    branch rax, equal, '"', read_word
    require rax, not_equal, '\n', "missing closing quote"
    call append_part
    jmp .quoted

# append_part: adds the character in rax to the word. For a $, it reads a variable's name, and adds
# the value. Clobbers r14.
append_part:
    branch rax, not_equal, '$', append_byte
    invoke span, rbx, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"
    require rax, not_equal, rbx, "expected a name after $"
    xchg rbx, rax
    mov r14, byte[rbx]
    mov byte[rbx], 0                    # ends the name for a moment
    invoke value_of, rax
    mov byte[rbx], r14
    jmp append_string

include "statements.asm"
