# The statements of a plan. Each has a routine named do_KEYWORD, and all have the same contract:
#
#   In:        keyword = the statement's first word, and next_word = the others, up to words_end
#   Clobbers:  the scratch registers, r12 to r15
#
# The number of words has been checked against the table below.

STATEMENT_KEYWORD = 0
STATEMENT_ROUTINE = 4
STATEMENT_FEWEST  = 8                   # how many words may follow the keyword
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

# statement: does a statement. If its first word is no keyword, it names a program.
#   In:        next_word = its words, of which there may be none
#   Clobbers:  the scratch registers, r12 to r15
statement:
    take keyword
    branch keyword, equal, 0, return

    # The options with which a plan opens end here. A misspelt one must stop it before it acts.
    branch_is keyword, "option", .find
    call refuse_unknown_options

.find:
    mov r15, statements
.next:
    branch_is dword[r15 + STATEMENT_KEYWORD], keyword, .found
    add r15, STATEMENT_SIZE
    branch r15, below, statements_end, .next
    jmp run_program

.found:
    mov rax, words_end
    sub rax, next_word
    shr rax, 3                          # the number of words that are left
    require rax, above_equal, dword[r15 + STATEMENT_FEWEST], "too few words after %s", keyword
    require rax, below_equal, dword[r15 + STATEMENT_MOST], "too many words after %s", keyword

    mov rax, dword[r15 + STATEMENT_ROUTINE]
    jmp rax

# ---- Variables and control -----------------------------------------------------------------------

# option NAME DEFAULT [OTHER...]
do_option:
    take r15
    invoke set, r15, [next_word]

    mov rdx, [rax + VARIABLE_GIVEN]
    branch rdx, equal, none, return
    mov [rax + VARIABLE_VALUE], rdx
    mov [rax + VARIABLE_GIVEN], none

    branch [next_word + 8], equal, 0, return    # with no others listed, any value will do
.choice:
    take rdi
    require rdi, not_equal, 0, "%s cannot be \"%s\"", r15, rdx
    branch_is rdi, rdx, return
    jmp .choice

# set NAME VALUE
do_set:
    take rdi
    take rsi
    jmp set

# absolute NAME...
do_absolute:
    take r15
    branch r15, equal, 0, return

    invoke value_of, r15
    invoke absolute, rax
    invoke set, r15, rax
    jmp do_absolute

# include FILE
do_include:
    invoke beside, [source_file], [next_word]
    tail with_text, rax, follow

# if CONDITION STATEMENT
do_if:
    call condition
    je statement
    ret

# unless CONDITION STATEMENT
do_unless:
    call condition
    jne statement
    ret

# condition: takes the three words `A is B` or `DIRECTORY has NAME`.
#   Out:       the zero flag, set if that holds
#   Clobbers:  the scratch registers
condition:
    take r8
    take r9
    take rdx

    branch_is r9, "has", .has
    invoke compare, r9, "is"
    fail_if not_equal, "expected `is` or `has`"
    tail compare, r8, rdx

.has:
    format "%s/%s", r8, rdx
    system SYS_ACCESS, rax, F_OK        # which returns 0 if it exists
    ret

# say TEXT
do_say:
    invoke verbosity_is, "quiet"
    je return
    tail print, "%s\n", [next_word]

# ---- Files ---------------------------------------------------------------------------------------

# directory PATH
do_directory:
    take rdi
    system SYS_MKDIR, rdi, MODE_PROGRAM
    branch rax, equal, -EEXIST, return
    require rax, equal, 0, "cannot make the directory %s: %e", rdi, rax
    ret

# absent PATH...
do_absent:
    take rdi
    branch rdi, equal, 0, return

    system SYS_ACCESS, rdi, F_OK
    require rax, not_equal, 0, "%s is in the way, and will not be touched", rdi
    jmp do_absent

# enter DIRECTORY
do_enter:
    take rdi
    system SYS_CHDIR, rdi
    fail_if negative, "cannot enter %s: %e", rdi, rax
    ret

# lock DIRECTORY
# The descriptor stays open, so the kernel drops the lock when run and all its children are gone,
# however they end. Other errors than a lock that is taken are ignored, because some file systems
# have no locks.
do_lock:
    take rdi
    call open_input
    system SYS_FLOCK, rax, LOCK_OR_FAIL
    require rax, not_equal, -EAGAIN, "another build is running in %s", [input_path]
    ret

# copy FROM TO
do_copy:
    take rdi
    call read_file
    tail write_file, [next_word], rax, rdx, MODE_PROGRAM

# same FILE FILE
do_same:
    invoke read_file, [next_word]
    mov r14, rax                        # the first one's bytes,
    mov r15, rdx                        # and their number
    invoke read_file, [next_word + 8]
    branch rdx, not_equal, r15, .differ

    mov rsi, r14
    mov rdi, rax
    mov rcx, rdx
    repe_cmpsb                          # for empty files, the flags stay as `equal`
    je return

.differ:
    fail "%s and %s differ", [next_word], [next_word + 8]
