# Signals, and the statements that start processes and wait for them. Those statements' routines
# have the contract that statements.asm gives.

SIGINT           = 2
SIGKILL          = 9
SIGTERM          = 15
SIGCHLD          = 17
SIG_DFL          = 0
SIG_IGN          = 1
SA_RESTORER      = 0x4000000
SIGNAL_SET_SIZE  = 8
PR_SET_PDEATHSIG = 1

# A signal's action is four words: a handler, flags, a restorer and a mask.
ACTION_HANDLER = 0
ACTION_SIZE    = 32

STATUS_SIGNAL_BITS = 0x7f               # in a wait status: the signal that ended the process, or 0
STATUS_EXIT_BYTE   = 1                  # and the offset of its exit status

reserve started, 8                      # the process that `start` made, or 0
reserve wait_status, 8
reserve inherited_action, ACTION_SIZE

default_action:
    qword SIG_DFL, 0, 0, 0

# The kernel insists on the flag. The restorer itself is not needed, as the handler never returns.
interrupt_action:
    qword interrupted, SA_RESTORER, 0, 0

empty_environment:
    qword 0

# ---- Signals -------------------------------------------------------------------------------------

# set_up_signals: arranges for a message if run is interrupted, and for its children's statuses.
#   Clobbers:  the scratch registers
set_up_signals:
    invoke catch_unless_ignored, SIGINT
    invoke catch_unless_ignored, SIGTERM

    # If the caller ignored this one, the kernel would discard the children's exit statuses.
    mov r10, SIGNAL_SET_SIZE
    system SYS_SIGACTION, SIGCHLD, default_action, 0
    ret

# catch_unless_ignored: makes `interrupted` a signal's handler. But a signal that the caller ignores
# stays ignored, here and in the programs that run starts: that is how a shell keeps Ctrl-C from a
# job in the background.
#   In:        rdi = the signal
#   Clobbers:  the scratch registers
catch_unless_ignored:
    mov r10, SIGNAL_SET_SIZE
    system SYS_SIGACTION, rdi, 0, inherited_action
    branch [inherited_action + ACTION_HANDLER], equal, SIG_IGN, return

    system SYS_SIGACTION, rdi, interrupt_action, 0
    ret

# interrupted: the handler, which fails.
#   In:        rdi = the signal
interrupted:
    fail "interrupted by signal %d", rdi

# ---- Processes -----------------------------------------------------------------------------------

# fork: makes a copy of this process, which will be killed if this one ends.
#   Out:       rax = the child's number in the parent, and 0 in the child
#   Clobbers:  rcx, rsi, rdi, r11
fork:
    system SYS_FORK
    fail_if negative, "cannot start a process: %e", rax
    branch rax, not_equal, 0, return

    system SYS_PRCTL, PR_SET_PDEATHSIG, SIGKILL
    mov rax, 0
    ret

# wait_for: waits for a child, and fails if a signal killed it.
#   In:        rdi = its number, rsi = what to call it in a message
#   Out:       rax = its exit status
#   Clobbers:  the scratch registers
wait_for:
    mov r8, rsi
    mov r10, 0                          # no record of its use of resources
    system SYS_WAIT4, rdi, wait_status, 0
    fail_if negative, "cannot wait for %s: %e", r8, rax

    mov rax, [wait_status]
    and rax, STATUS_SIGNAL_BITS
    require rax, equal, 0, "%s was killed by signal %d", r8, rax

    mov rax, byte[wait_status + STATUS_EXIT_BYTE]
    ret

# PATH ARGUMENT...
run_program:
    invoke search, keyword, '/'
    fail_if equal, "no such statement: %s", keyword
    sub next_word, 8                    # back to the path, which is the program's first argument
    call show_command

    call fork
    branch rax, equal, 0, .child
    invoke wait_for, rax, keyword
    require rax, equal, 0, "%s failed with status %d", keyword, rax
    ret

.child:
    system SYS_EXECVE, keyword, next_word, empty_environment    # returns only if it fails
    branch rax, equal, -EACCES, .not_permitted
    fail "cannot run %s: %e", keyword, rax
.not_permitted:
    fail "cannot run %s: %e (a noexec mount, or no run bit)", keyword, rax

# show_command: prints a command, if $verbosity asks for that.
#   In:        next_word = its words, up to words_end
#   Clobbers:  the scratch registers, r15
show_command:
    invoke verbosity_is, "verbose"
    jne return

    append "+"
    mov r15, next_word
.word:
    append " %s", [r15]
    add r15, 8
    branch r15, not_equal, words_end, .word
    tail print, "\n"

# start STATEMENT
# A copy of run does the statement, and prints the cause if that fails.
do_start:
    call do_wait

    call fork
    mov [started], rax
    branch rax, not_equal, 0, return

    call statement
    jmp do_stop

# wait
do_wait:
    branch [started], equal, 0, return

    invoke wait_for, [started], "a part of the plan"
    mov [started], 0
    branch rax, equal, 0, return
    system SYS_EXIT, 1                  # the copy has said why

# stop
do_stop:
    call do_wait
    system SYS_EXIT, 0
