# The statements that start processes and wait for them.

SIGINT           = 2
SIGKILL          = 9
SIGTERM          = 15
SIGCHLD          = 17
SA_RESTORER      = 0x4000000
PR_SET_PDEATHSIG = 1

reserve started, 8                      # the process that `start` made, or 0
reserve wait_status, 8                  # the signal that ended a process, then its exit status
reserve zeros, 32                       # an empty environment, or a signal's default action

# set_up_signals: arranges for a message when run is interrupted.
set_up_signals:
    mov r10, 8                          # the size of a set of signals
    system SYS_SIGACTION, SIGINT, .action, 0
    system SYS_SIGACTION, SIGTERM, .action, 0
    system SYS_SIGACTION, SIGCHLD, zeros, 0 # if it stayed ignored, exit statuses would be discarded
    ret
.action:
    qword .interrupted, SA_RESTORER, 0, 0   # the kernel insists on the flag; no handler returns
.interrupted:
    fail "interrupted by signal %d", rdi

# fork: returns the child's number, and sets the zero flag in the child, which dies with its parent.
fork:
    system SYS_FORK
    fail_if negative, "cannot start a process: %e", rax
    jne return
    system SYS_PRCTL, PR_SET_PDEATHSIG, SIGKILL
    xor rax, rax
    ret

# wait_for: waits for process rdi, which r14 describes. Returns its exit status.
wait_for:
    mov r10, 0
    system SYS_WAIT4, rdi, wait_status, 0
    fail_if negative, "cannot wait for %s: %e", r14, rax
    mov rax, [wait_status]
    and rax, 0x7f
    fail_if not_equal, "%s was killed by signal %d", r14, rax
    mov rax, byte[wait_status + 1]
    ret

# run_program: runs the command whose first word, already taken, is in r14.
run_program:
    invoke search, r14, '/'
    fail_if equal, "no such statement: %s", r14
    call show_command
    call fork
    je .child
    invoke wait_for, rax
    require rax, equal, 0, "%s failed with status %d", r14, rax
    ret
.child:
    system SYS_EXECVE, r14, r12 - 8, zeros
    require rax, equal, -EACCES, "cannot run %s: %e", r14, rax
    fail "cannot run %s: %e (a noexec mount, or no run bit)", r14, rax

# show_command: prints the same, if $verbosity asks for it. Clobbers r15.
show_command:
    invoke verbosity_is, "verbose"
    jne return
    append "+"
    lea r15, [r12 - 8]
.word:
    append " %s", [r15]
    add r15, 8
    branch r15, not_equal, r13, .word
    tail print, "\n"

# A copy of run does the statement, and says why if that fails.
do_start:
    call do_wait
    call fork
    mov [started], rax
    jne return
    sub r12, 8                          # gives back the statement's first word
    call statement
do_stop:
    call do_wait
    system SYS_EXIT, 0

do_wait:
    branch [started], equal, 0, return
    mov r14, "a part of the plan"
    invoke wait_for, [started]
    mov [started], 0
    branch rax, equal, 0, return
    system SYS_EXIT, 1
