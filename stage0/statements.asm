# The statements of a plan. A routine gets the first word after the keyword in rdi, and takes any
# others from r12 on. They end at r13, where there is a 0. It may clobber r12 to r15.

STATEMENT_KEYWORD = 0
STATEMENT_ROUTINE = 4
STATEMENT_FEWEST  = 8                   # words after the keyword
STATEMENT_MOST    = 12
STATEMENT_SIZE    = 16

statements:
    dword "option",    do_option,    2, WORD_LIMIT
    dword "set",       do_set,       2, 2
    dword "absolute",  do_absolute,  1, WORD_LIMIT
    dword "include",   do_include,   1, 1
    dword "if",        do_if,        4, WORD_LIMIT
    dword "unless",    do_unless,    4, WORD_LIMIT
    dword "say",       do_say,       1, 1
    dword "directory", do_directory, 1, 1
    dword "absent",    do_absent,    1, WORD_LIMIT
    dword "enter",     do_enter,     1, 1
    dword "lock",      do_lock,      1, 1
    dword "copy",      do_copy,      2, 2
    dword "same",      do_same,      2, 2
    dword "start",     do_start,     1, WORD_LIMIT
    dword "wait",      do_wait,      0, 0
    dword "stop",      do_stop,      0, 0
statements_end:

# again: does the routine for the next word too, or returns if there is none.
macro again routine {
    take rdi
    branch rdi, not_equal, 0, routine
    ret
}

# statement: does the one whose words start at r12, if there are any.
statement:
    take r14
    branch r14, equal, 0, return
    branch_is r14, "option", .find
    call refuse_unknown_options
.find:
    mov r15, statements - STATEMENT_SIZE
.next:
    add r15, STATEMENT_SIZE
    branch r15, equal, statements_end, run_program
    invoke compare, dword[r15 + STATEMENT_KEYWORD], r14
    jne .next
    mov rax, r13
    sub rax, r12
    shr rax, 3                          # the number of words left
    require rax, above_equal, dword[r15 + STATEMENT_FEWEST], "too few words after %s", r14
    require rax, below_equal, dword[r15 + STATEMENT_MOST], "too many words after %s", r14
    take rdi
    mov rax, dword[r15 + STATEMENT_ROUTINE]
    jmp rax

# ---- Variables and control -----------------------------------------------------------------------

do_option:
    invoke set, rdi, [r12]              # the default
    mov rdx, none
    xchg [rax + VARIABLE_GIVEN], rdx
    branch rdx, equal, none, return
    mov [rax + VARIABLE_VALUE], rdx
    mov r14, [rax + ENTRY_NAME]
    branch [r12 + 8], equal, 0, return  # with no others listed, any value will do
.next:
    take rdi
    require rdi, not_equal, 0, "%s cannot be \"%s\"", r14, rdx
    branch_is rdi, rdx, return
    jmp .next

do_set:
    tail set, rdi, [r12]

do_absolute:
    mov r14, rdi
    call value_of
    invoke absolute, rax
    invoke set, r14, rax
    again do_absolute

do_include:
    invoke beside, [source_file], rdi
    tail with_text, rax, follow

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
    mov r14, rdi
    take rdx
    take r15
    branch_is rdx, "has", .has
    invoke compare, rdx, "is"
    fail_if not_equal, "expected `is` or `has`"
    tail compare, r14, r15
.has:
    format "%s/%s", r14, r15
    system SYS_ACCESS, rax, F_OK
    ret

do_say:
    invoke verbosity_is, "quiet"
    je return
    tail print, "%s\n", [r12 - 8]

# verbosity_is: sets the zero flag if that variable, which a plan need not set, has the value rdi.
verbosity_is:
    mov rdx, rdi
    invoke find_entry, "verbosity"
    jne return
    tail compare, [r9 + VARIABLE_VALUE], rdx

# ---- Files ---------------------------------------------------------------------------------------

do_directory:
    system SYS_MKDIR, rdi, MODE_PROGRAM
    branch rax, equal, -EEXIST, return
    require rax, equal, 0, "cannot make the directory %s: %e", rdi, rax
    ret

do_absent:
    system SYS_ACCESS, rdi, F_OK
    fail_if equal, "%s is in the way, and will not be touched", rdi
    again do_absent

do_enter:
    system SYS_CHDIR, rdi
    fail_if negative, "cannot enter %s: %e", rdi, rax
    ret

# The kernel drops the lock when run and all its children are gone, however they end. A file system
# that has no locks gets none.
do_lock:
    call open_input
    system SYS_FLOCK, rax, LOCK_OR_FAIL
    require rax, not_equal, -EAGAIN, "another build is running in %s", [input_path]
    ret

do_copy:
    call read_file
    tail write_file, [r12], rax, rdx, MODE_PROGRAM

do_same:
    call read_file
    save rax, rdx
    invoke read_file, [r12]
    restore rsi, rcx
    branch rcx, not_equal, rdx, .judge
    mov rdi, rax
    repe_cmpsb
.judge:
    fail_if not_equal, "%s and %s differ", [r12 - 8], [r12]
    ret

include "processes.asm"
