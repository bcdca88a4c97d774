# run PLAN [NAME=VALUE...]
#
# Follows a plan, as README.md defines it. This file reads plans and keeps their variables;
# statements.asm does what they say.

include "lib/program.asm"
include "table.asm"

VARIABLE_VALUE     = ENTRY_DATA         # 0 while it has none
VARIABLE_UNCLAIMED = ENTRY_DATA + 8     # it is from the command line, and no option has named it

WORD_LIMIT    = 1000
INCLUDE_LIMIT = 100
PATH_MAX      = 4096
AT_EXECFN     = 31

reserve words, 8 * (WORD_LIMIT + 1)     # those of the current line, then 0
reserve include_depth, 8
reserve working_directory, PATH_MAX

main:
    assign source_file, "run"
    cmp_imm rdi, 2
    fail_if below, "usage: run PLAN [NAME=VALUE...]"
    load rbx, rsi, 8
    lea r12, [rsi + 16]
.argument:
    take rdi
    test rdi, rdi
    je .start
    call take_argument
    jmp .argument
.start:
    call find_runner
    call set_up_signals
    mov rdi, rbx
    call absolute
    mov rdi, rax
    call follow
    call refuse_unclaimed
    jmp do_stop

# take_argument: makes a variable of the NAME=VALUE in rdi.
take_argument:
    mov rsi, rdi
    mov rdx, rdi
.next:
    next_byte rax, rdx
    test rax, rax
    fail_if equal, "expected NAME=VALUE, not %s"
    sub_imm rax, '='
    jne .next
    store_byte rdx, -1, rax
    mov rsi, rdx
    call set
    store rax, VARIABLE_UNCLAIMED, rax
    ret

# find_runner: sets $runner and $runner_folder, given the environment in r12, which it clobbers. A
# caller may pass anything as the first argument, but after the environment the kernel lists facts
# in pairs, and one of them is the path that it ran.
find_runner:
    take rax
    test rax, rax
    jne find_runner
.fact:
    take rax
    take rdi
    test rax, rax
    fail_if equal, "cannot find my own path"
    cmp_imm rax, AT_EXECFN
    jne .fact
    call absolute
    mov r12, rax
    mov_imm rdi, "runner"
    mov rsi, rax
    call set
    mov_imm rdi, "runner_folder"
    mov rsi, r12

# set_to_folder: sets the variable that rdi names to the folder of the absolute path in rsi.
set_to_folder:
    push rdi
    mov rdi, rsi
    mov_imm rsi, ""
    call beside
    mov rdi, rax
    call trim_slashes
    mov rsi, rdi
    pop rdi
    jmp set

# absolute: returns the path in rdi as an absolute one, unless it is empty.
absolute:
    mov rax, rdi
    load_byte rcx, rdi, 0
    test rcx, rcx
    je .done
    cmp_imm rcx, '/'
    je .done
    mov rdx, rdi
    mov_imm rdi, working_directory
    mov_imm rsi, PATH_MAX
    system SYS_GETCWD
    mov rsi, rax
    fail_if negative, "cannot find the working directory: %e"
    mov rsi, rdi
    format "%s/%s"
.done:
    ret

# ---- Variables -----------------------------------------------------------------------------------

# find: returns the variable that rdi names, and its value in rcx and in the flags. Keeps rdx.
find:
    call entry_for
    load rcx, rax, VARIABLE_VALUE
    test rcx, rcx
    ret

# value_of: returns the value of the variable that rdi names. Keeps rdx.
value_of:
    call find
    load rsi, rax, ENTRY_NAME
    fail_if equal, "no such variable: %s"
    mov rax, rcx
    ret

# set: gives the variable that rdi names the value in rsi, and returns the variable.
set:
    mov rdx, rsi
    call entry_for
    store rax, VARIABLE_VALUE, rdx
    ret

# refuse_unclaimed: fails if the command line names what the plan has no option for.
refuse_unclaimed:
    mov_imm rax, table
.next:
    next_entry rax, .done
    load rcx, rax, VARIABLE_UNCLAIMED
    test rcx, rcx
    je .next
    mov_imm rcx, 0
    put source_line, rcx
    load rsi, rax, ENTRY_NAME
    fail "no such option: %s"
.done:
    ret

# ---- Reading. rbx is the next character of the plan. ---------------------------------------------

# follow: does the statements of the plan at the absolute path in rdi. Clobbers r12 to r15.
follow:
    push rbx
    get rax, source_file
    push rax
    get rax, source_line
    push rax
    count include_depth, 1
    cmp_imm rax, INCLUDE_LIMIT
    fail_if above, "includes are nested more than 100 deep"
    mov r12, rdi
    call read_text
    mov rbx, rax
    put source_file, r12
    assign source_line, 0
.line:
    mov_imm rdi, "here"
    get rsi, source_file
    call set_to_folder
    count source_line, 1
    call read_words
    mov_imm r12, words
    cmp r12, r13
    je .next
    call statement
.next:
    load_byte rax, rbx, 0
    test rax, rax
    jne .line
    count include_depth, -1
    pop rax
    put source_line, rax
    pop rax
    put source_file, rax
    pop rbx
    ret

# read_words: reads a line into `words`, and leaves their end in r13. Clobbers r14 and r15.
read_words:
    mov_imm r13, words
.next:
    next_byte rax, rbx
    cmp_imm rax, '\n'
    je .done
    cmp_imm rax, ' '
    jbe .next
    cmp_imm rax, '#'
    je .comment
    dec rbx
    call at_continuation
    jne .word
    add_imm rbx, 2
    count source_line, 1
    load_byte rax, rbx, 0
    test rax, rax
    fail_if equal, "the last line is continued"
    jmp .next
.word:
    cmp_imm r13, words + 8 * WORD_LIMIT
    fail_if equal, "more than 1000 words"
    get rax, heap_top
    store r13, 0, rax
    add_imm r13, 8
    call read_word
    jmp .next
.comment:
    next_byte rax, rbx
    cmp_imm rax, '\n'
    jne .comment
.done:
    mov_imm rax, 0
    store r13, 0, rax
    ret

# at_continuation: sets the zero flag if a backslash and a newline are next. Clobbers only rcx.
at_continuation:
    load32 rcx, rbx, 0
    and_imm rcx, 0xffff
    cmp_imm rcx, '\\' | '\n' << 8
    ret

# read_word: appends the next word to the heap, as a string. Clobbers r14 and r15.
read_word:
    mov_imm r14, 0                      # within quotes?
.next:
    load_byte rax, rbx, 0
    cmp_imm rax, '\n'
    je .end
    call at_continuation
    je .end
    test r14, r14
    jne .take
    cmp_imm rax, ' '
    jbe .end
.take:
    inc rbx
    cmp_imm rax, '"'
    je .quote
    cmp_imm rax, '$'
    je .variable
    cmp_imm rax, '\\'
    jne .plain
    next_byte rax, rbx
.plain:
    call append_byte
    jmp .next
.quote:
    not r14
    jmp .next
.variable:
    call read_variable
    call append_string
    jmp .next
.end:
    test r14, r14
    fail_if not_equal, "missing closing quote"
    mov_imm rax, 0
    jmp append_byte

# read_variable: reads NAME or {NAME}, and returns the variable's value. Clobbers r15.
read_variable:
    load_byte r15, rbx, 0
    cmp_imm r15, '{'
    jne .name
    inc rbx
.name:
    mov rdi, rbx
    dec rbx
.next:
    inc rbx
    load_byte rax, rbx, 0
    cmp_imm rax, '_'
    je .next
    lea rcx, [rax + -'0']
    cmp_imm rcx, 10
    jb .next
    or_imm rax, 'a' - 'A'
    sub_imm rax, 'a'
    cmp_imm rax, 26
    jb .next
    cmp rbx, rdi
    fail_if equal, "expected a name after $"
    load_byte rdx, rbx, 0               # for a moment, a zero takes its place
    mov_imm rax, 0
    store_byte rbx, 0, rax
    call value_of
    store_byte rbx, 0, rdx
    cmp_imm r15, '{'
    jne .done
    inc rbx
    cmp_imm rdx, '}'
    fail_if not_equal, "expected }"
.done:
    ret

include "statements.asm"
