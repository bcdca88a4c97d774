# run PLAN [NAME=VALUE...]
#
# Follows a plan, as README.md defines it. This file holds the start of a run, and the loop over a
# plan's lines. The files that it includes at its end do the rest:
#
#   variables.asm    keeps the plan's variables
#   words.asm        splits a line into words, and puts in the variables' values
#   statements.asm   does what the words say
#   processes.asm    the same, for the statements that start programs

include "lib/program.asm"
include "table.asm"

# These registers hold the state, along with `next_word` of table.asm.
cursor    = rbx                         # the next character of the plan
words_end = r13                         # where the 0 is that follows the line's last word
keyword   = r14                         # the first word of the statement

PATH_MAX  = 4096
AT_EXECFN = 31                          # the kernel's tag for the path of the program that it ran

reserve working_directory, PATH_MAX

# main: follows the plan, and exits.
#   In:        rdi = the number of arguments, rsi = their vector
main:
    mov [source_file], "run"
    require rdi, above_equal, 2, "usage: run PLAN [NAME=VALUE...]"
    lea next_word, [rsi + 8]
    take rbp                            # PLAN

    call take_arguments
    call find_runner
    call set_up_signals

    invoke absolute, rbp                # so that its includes are found after an `enter`
    invoke with_text, rax, follow
    call refuse_unknown_options         # for a plan that has nothing but options
    jmp do_stop

# take_arguments: notes each NAME=VALUE of the command line.
#   In:        next_word = the first of them
#   Out:       next_word = the environment, which follows the arguments
#   Clobbers:  the scratch registers
take_arguments:
    take rdi
    branch rdi, equal, 0, return

    invoke search, rdi, '='
    fail_if equal, "expected NAME=VALUE, not %s", rdi
    mov byte[rax], 0
    invoke give, rdi, rax + 1
    jmp take_arguments

# find_runner: sets $runner and $runner_folder. The program's first argument will not do for that,
# as a caller may pass anything there. But after the environment, the kernel lists facts as pairs of
# a tag and a value, and one of them is the path that it ran.
#   In:        next_word = the environment
#   Clobbers:  the scratch registers, next_word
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
    invoke folder_of, [rax + VARIABLE_VALUE]
    tail set, "runner_folder", rax

# follow: does the statements of a plan.
#   In:        rdi = its text
#   Clobbers:  the scratch registers, r12 to r15
follow:
    push cursor
    mov cursor, rdi

.line:
    invoke folder_of, [source_file]     # for each line, since an include changes it
    invoke set, "here", rax

    call read_words
    mov next_word, words
    call statement

    inc [source_line]
    branch byte[cursor], not_equal, 0, .line

    pop cursor
    ret

# ---- Paths ---------------------------------------------------------------------------------------

# folder_of: finds the folder that holds a file.
#   In:        rdi = the file's absolute path
#   Out:       rax = the folder's path
#   Clobbers:  the scratch registers
folder_of:
    invoke beside, rdi, ""
    invoke trim_slashes, rax
    mov rax, rdi
    ret

# absolute: makes a path absolute, unless it is empty.
#   In:        rdi = the path
#   Out:       rax = the absolute path
#   Clobbers:  the scratch registers
absolute:
    mov rax, rdi
    branch byte[rdi], equal, 0, return
    branch byte[rdi], equal, '/', return

    mov rdx, rdi
    system SYS_GETCWD, working_directory, PATH_MAX
    fail_if negative, "cannot find the working directory: %e", rax
    tail format, "%s/%s", working_directory, rdx

include "variables.asm"
include "words.asm"
include "statements.asm"
include "processes.asm"
