# The statements of a plan. Each takes its words from r12 on. They end at r13, where there is a 0.
# A statement may clobber r12 to r15.

STATEMENT_NAME    = 0
STATEMENT_ROUTINE = 4
STATEMENT_FEWEST  = 8                   # words after the name
STATEMENT_MOST    = 12
STATEMENT_SIZE    = 16

JOB_LIMIT = 100

SIGINT           = 2
SIGKILL          = 9
SIGTERM          = 15
SIGCHLD          = 17
SA_RESTORER      = 0x4000000
PR_SET_PDEATHSIG = 1
LOCK_OR_FAIL     = 6                    # LOCK_EX | LOCK_NB

reserve jobs, 8 * JOB_LIMIT             # the processes started, and not yet waited for
reserve jobs_size, 8
reserve wait_status, 8
reserve zeros, 32                       # an empty environment, or a signal's default action

statements:
    dword "option",    do_option,    2, WORD_LIMIT
    dword "set",       do_set,       2, 2
    dword "absolute",  do_absolute,  1, WORD_LIMIT
    dword "include",   do_include,   1, 1
    dword "if",        do_if,        4, WORD_LIMIT
    dword "unless",    do_unless,    4, WORD_LIMIT
    dword "say",       do_say,       1, 1
    dword "directory", do_directory, 1, WORD_LIMIT
    dword "absent",    do_absent,    1, WORD_LIMIT
    dword "enter",     do_enter,     1, 1
    dword "lock",      do_lock,      1, 1
    dword "copy",      do_copy,      2, 2
    dword "same",      do_same,      2, 2
    dword "in",        do_in,        2, WORD_LIMIT
    dword "start",     do_start,     1, WORD_LIMIT
    dword "wait",      do_wait,      0, 0
    dword "stop",      do_stop,      0, 0
statements_end:

# again: jumps back if words are left, and otherwise returns.
macro again address {
    cmp r12, r13
    jne address
    ret
}

statement:
    take r14
    jump_if_is r14, "option", .find
    call refuse_unclaimed
.find:
    mov_imm r15, statements - STATEMENT_SIZE
.next:
    add_imm r15, STATEMENT_SIZE
    cmp_imm r15, statements_end
    je run_program
    load32 rdi, r15, STATEMENT_NAME
    mov rsi, r14
    call compare
    jne .next
    mov rsi, r14
    mov rax, r13
    sub rax, r12
    shr_imm rax, 3
    load32 rcx, r15, STATEMENT_FEWEST
    cmp rax, rcx
    fail_if below, "too few words after %s"
    load32 rcx, r15, STATEMENT_MOST
    cmp rax, rcx
    fail_if above, "too many words after %s"
    load32 rax, r15, STATEMENT_ROUTINE
    jmp_reg rax

# ---- Variables and control -----------------------------------------------------------------------

do_option:
    load rdi, r12, 0
    call find
    je do_set
    mov r14, rcx
    mov_imm rcx, 0
    store rax, VARIABLE_UNCLAIMED, rcx
    take r15
    lea rax, [r12 + 8]
    cmp rax, r13
    je .allowed                         # only a default is listed
.next:
    take rdi
    mov rsi, r14
    call compare
    je .allowed
    cmp r12, r13
    jne .next
    mov rsi, r15
    mov rdx, r14
    fail "%s cannot be \"%s\""
.allowed:
    ret

do_set:
    take rdi
    take rsi
    jmp set

do_absolute:
    load rdi, r12, 0
    call value_of
    mov rdi, rax
    call absolute
    take rdi
    mov rsi, rax
    call set
    again do_absolute

do_include:
    get rdi, source_file
    take rsi
    call beside
    mov rdi, rax
    jmp follow

do_if:
    call condition
    je statement
    ret

do_unless:
    call condition
    jne statement
    ret

# condition: takes `A is B` or `DIRECTORY has NAME`, and sets the zero flag if that holds.
condition:
    take r14
    take rdx
    take r15
    jump_if_is rdx, "is", .is
    jump_if_is rdx, "has", .has
    fail "expected `is` or `has`"
.is:
    mov rdi, r14
    mov rsi, r15
    jmp compare
.has:
    mov rsi, r14
    mov rdx, r15
    format "%s/%s"
    mov rdi, rax
    jmp exists

do_say:
    call verbosity
    jump_if_is rax, "quiet", .done
    take rsi
    print "%s\n"
.done:
    ret

# verbosity: returns that variable's value, which a plan need not set.
verbosity:
    mov_imm rdi, "verbosity"
    call find
    mov rax, rcx
    jne .done
    mov_imm rax, "normal"
.done:
    ret

# ---- Files ---------------------------------------------------------------------------------------

# check_call: fails if the last system call did. %s is the path in rdi, and %e the cause.
macro check_call pattern {
    mov rsi, rdi
    mov rdx, rax
    fail_if negative, pattern
}

# Makes each part of the path in turn, ended for a moment by a zero.
do_directory:
    take rdi
    mov r14, rdi
    load_byte r15, r14, 0
    test r15, r15
    je .make
.next:
    inc r14
    load_byte r15, r14, 0
    test r15, r15
    je .make
    cmp_imm r15, '/'
    jne .next
.make:
    mov_imm rax, 0
    store_byte r14, 0, rax
    mov_imm rsi, MODE_PROGRAM
    system SYS_MKDIR
    cmp_imm rax, -EEXIST
    je .made
    test rax, rax
    check_call "cannot make the directory %s: %e"
.made:
    store_byte r14, 0, r15
    test r15, r15
    jne .next
    again do_directory

do_absent:
    take rdi
    call exists
    mov rsi, rdi
    fail_if equal, "%s is in the way, and will not be touched"
    again do_absent

do_enter:
    take rdi
    system SYS_CHDIR
    check_call "cannot enter %s: %e"
    ret

# The kernel drops the lock when run and all its children are gone, however they end. A file system
# that has no locks gets none.
do_lock:
    take r14
    mov rdi, r14
    call open_input
    mov rdi, r9
    mov_imm rsi, LOCK_OR_FAIL
    system SYS_FLOCK
    mov rsi, r14
    cmp_imm rax, -EAGAIN
    fail_if equal, "another build is running in %s"
    ret

do_copy:
    take rdi
    call read_file
    take rdi
    mov rsi, rax
    mov_imm rcx, MODE_PROGRAM
    jmp write_file

do_same:
    load rdi, r12, 0
    call read_file
    mov r14, rax
    mov r15, rdx
    load rdi, r12, 8
    call read_file
    cmp rdx, r15
    jne .judge
    mov rdi, rax
    mov rsi, r14
    mov rcx, rdx
    repe_cmpsb
.judge:
    load rsi, r12, 0
    load rdx, r12, 8
    fail_if not_equal, "%s and %s differ"
    ret

# ---- Processes -----------------------------------------------------------------------------------

# set_up_signals: arranges for a message when run is interrupted.
set_up_signals:
    mov_imm rdi, SIGCHLD                # if it stayed ignored, exit statuses would be discarded
    mov_imm rsi, zeros
    call set_action
    mov_imm rdi, SIGINT
    mov_imm rsi, .action
    call set_action
    mov_imm rdi, SIGTERM
    jmp set_action
.action:
    qword .interrupted, SA_RESTORER, 0, 0   # the kernel insists on the flag; no handler returns
.interrupted:
    mov rsi, rdi
    fail "interrupted by signal %d"

# set_action: gives signal rdi the action at rsi, which it keeps.
set_action:
    mov_imm rdx, 0
    mov_imm r10, 8                      # the size of a set of signals
    system SYS_SIGACTION
    ret

# fork: returns the child's number, and sets the zero flag in the child, which dies with its parent.
fork:
    system SYS_FORK
    mov rsi, rax
    fail_if negative, "cannot start a process: %e"
    jne .done
    put jobs_size, rax
    mov_imm rdi, PR_SET_PDEATHSIG
    mov_imm rsi, SIGKILL
    system SYS_PRCTL
    xor rax, rax
.done:
    ret

# wait_for: waits for process rdi, which r14 describes. Returns its exit status, in the flags too.
wait_for:
    mov_imm rsi, wait_status
    mov_imm rdx, 0
    mov_imm r10, 0
    system SYS_WAIT4
    mov rdi, r14
    check_call "cannot wait for %s: %e"
    get rax, wait_status
    mov rdx, rax
    and_imm rdx, 0x7f
    fail_if not_equal, "%s was killed by signal %d"
    shr_imm rax, 8
    ret

# run_program: runs the command whose first word, already taken, is in r14.
run_program:
    mov rsi, r14
    mov rdx, r14
.find_slash:
    next_byte rax, rdx
    test rax, rax
    fail_if equal, "no such statement: %s"
    cmp_imm rax, '/'
    jne .find_slash
    call show_command
    call fork
    je .child
    mov rdi, rax
    call wait_for
    mov rsi, r14
    mov rdx, rax
    fail_if not_equal, "%s failed with status %d"
    ret
.child:
    mov rdi, r14
    lea rsi, [r12 + -8]
    mov_imm rdx, zeros
    system SYS_EXECVE
    mov rsi, r14
    mov rdx, rax
    cmp_imm rax, -EACCES
    fail_if equal, "cannot run %s: %e (a noexec mount, or no run bit)"
    fail "cannot run %s: %e"

# show_command: prints the same, if $verbosity asks for it. Clobbers r15.
show_command:
    call verbosity
    jump_if_is rax, "verbose", .show
    ret
.show:
    get r8, heap_top
    lea r15, [r12 + -8]
.word:
    mov_imm rax, ' '
    call append_byte
    load rax, r15, 0
    call append_string
    add_imm r15, 8
    cmp r15, r13
    jne .word
    call append_byte                    # the zero that append_string stopped at
    mov rsi, r8
    print "+%s\n"
    ret

do_in:
    call fork
    mov rdi, rax
    jne wait_for_statement
    call do_enter
last_statement:
    call statement
do_stop:
    call do_wait
    jmp exit_success

do_start:
    call fork
    je last_statement
    mov rdi, rax
    count jobs_size, 8
    cmp_imm rax, 8 * JOB_LIMIT
    fail_if above, "more than 100 statements started at once"
    store rax, jobs - 8, rdi
    ret

wait_for_job:
    count jobs_size, -8
    load rdi, rax, jobs
    call wait_for_statement
do_wait:
    get rax, jobs_size
    test rax, rax
    jne wait_for_job
    ret

# wait_for_statement: waits for process rdi, a copy of run. If that failed, it has said why.
wait_for_statement:
    mov_imm r14, "a part of the plan"
    call wait_for
    jne exit_failure
    ret
