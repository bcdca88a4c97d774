# A plan's variables, which are the entries of the table.

VARIABLE_VALUE = ENTRY_FIRST
VARIABLE_GIVEN = ENTRY_SECOND           # a value from the command line, until an option takes it

# set: gives a variable a value.
#   In:        rdi = its name, rsi = the value
#   Out:       rax = the variable
#   Clobbers:  the scratch registers
set:
    push rsi
    call entry_for
    pop [rax + VARIABLE_VALUE]
    ret

# give: notes a value from the command line, for an `option` statement to take.
#   In:        rdi = the variable's name, rsi = the value
#   Clobbers:  the scratch registers
give:
    push rsi
    call entry_for
    pop [rax + VARIABLE_GIVEN]
    ret

# value_of: gets a variable's value, and fails if it has none. It leaves the draft alone.
#   In:        rdi = its name
#   Out:       rax = the value
#   Clobbers:  the scratch registers
value_of:
    call find_entry
    branch rax, equal, 0, .unknown
    mov rax, [rax + VARIABLE_VALUE]
    branch rax, equal, none, .unknown
    ret

.unknown:
    fail "no such variable: %s", r8

# verbosity_is: tests $verbosity, which a plan need not set.
#   In:        rdi = a value
#   Out:       the zero flag, set if it has that value
#   Clobbers:  the scratch registers
verbosity_is:
    push rdi
    invoke find_entry, "verbosity"
    pop rsi

    mov rdi, none
    branch rax, equal, 0, compare
    tail compare, [rax + VARIABLE_VALUE], rsi

# refuse_unknown_options: fails if the command line gives a value that no option has taken.
#   Clobbers:  rax
refuse_unknown_options:
    mov rax, table
.next:
    next_entry rax, return
    branch [rax + VARIABLE_GIVEN], equal, none, .next

    mov [source_line], 0                # the mistake is on no line of the plan
    fail "no such option: %s", [rax + ENTRY_NAME]
