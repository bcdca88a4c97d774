# Expressions. The code for one leaves its value in rax, and keeps waiting operands on the stack.
# Over each routine that parses is its rule of the grammar.

# expression: operand {operator ...}, where each operator's own routine reads what follows it
#   Clobbers:  the scratch registers
expression:
    tail operators_from, LOOSEST

# operators_from: the same, but stops at an operator that binds too loosely.
#   In:        rdi = the lowest precedence to take
#   Clobbers:  the scratch registers
operators_from:
    push rdi
    call operand

.next:
    mov rdi, [rsp]
    branch [token + SYMBOL_PRECEDENCE], below, rdi, .done
    call follow
    jmp .next

.done:
    pop rdi
    ret

# emit_push: emits code that sets the value so far aside.
#   Clobbers:  rcx, rsi, rdi
emit_push:
    quote
        push rax
    unquote
    ret

# ---- Lvalues -------------------------------------------------------------------------------------
# b emits the code for `x` before it sees whether `=` follows. So an lvalue's code always ends with
# a mov that loads its value. If its address is wanted after all, that mov is turned into a lea,
# which differs only in its opcode.

LOAD_OPCODE = -6                        # the opcode's offset from the end of that instruction
LEA_OPCODE  = 0x8d

# emit_load: emits code that loads the word at the address so far, as an lvalue.
#   Clobbers:  rcx, rsi, rdi
emit_load:
    quote
        mov rax, [rax]
    unquote
    mov lvalue_end, output
    ret

# use_address: makes the code so far, which must be an lvalue's, leave its address.
#   Clobbers:  nothing
use_address:
    require lvalue_end, equal, output, "expected an lvalue"
    mov byte[output + LOAD_OPCODE], LEA_OPCODE
    mov lvalue_end, 0
    ret

# ---- Operands ------------------------------------------------------------------------------------

# operand: ("&" | "*" | "-" | "~" | "!" | "++" | "--") operand | parenthesized | simple_operand
#   Clobbers:  the scratch registers
operand:
    branch [token + SYMBOL_KIND], below_equal, LAST_OPERAND, simple_operand
    if_next '(', parenthesized
    if_next '&', .address
    if_next '*', .dereference
    if_next '-', .negate
    if_next '~', .complement
    if_next '!', .not
    branch [token + SYMBOL_VALUE], equal, post_increment, .increment    # true of ++ and -- alone
    fail "expected an expression but found %s", token

.address:
    call after_prefix
    jmp use_address

.dereference:
    call after_prefix
    jmp emit_load

.negate:
    call after_prefix
    quote
        neg rax
    unquote
    ret

.complement:
    call after_prefix
    quote
        not rax
    unquote
    ret

.not:
    call after_prefix
    quote
        truth_of equal, 0
    unquote
    ret

.increment:
    push [token + SYMBOL_CODE]
    call after_prefix
    call use_address

    pop rdi
    call emit_quotation
    call emit_load
    mov lvalue_end, 0                   # ++x is no lvalue, though its code ends with a load
    ret

# after_prefix: takes a prefix operator, and reads its operand with any postfix operators.
#   Clobbers:  the scratch registers
after_prefix:
    call advance
    tail operators_from, TIGHTEST

# parenthesized: "(" expression ")"
#   Clobbers:  the scratch registers
parenthesized:
    invoke expect, '('
    call expression
    tail expect, ')'

# simple_operand: number | character | string | name | function_call
#   Clobbers:  the scratch registers
simple_operand:
    call advance
    mov rdx, [rax + SYMBOL_VALUE]
    branch [rax + SYMBOL_KIND], above, LAST_NAME, .fixed

    if_next '(', function_call
    require [rax + SYMBOL_KIND], not_equal, UNDECLARED, "'%s' is not declared", rax
    branch [rax + SYMBOL_KIND], not_equal, LOCAL, .fixed

    quote
        mov rax, [rbp + OPERAND]
    unquote_with rdx
    mov lvalue_end, output
    ret

.fixed:                                 # a number, or the address of a global or a string
    quote
        movabs rax, OPERAND
    unquote
    mov [output - 8], rdx

    branch [rax + SYMBOL_KIND], equal, GLOBAL, emit_load
    branch [rax + SYMBOL_KIND], equal, STRING, refer_to_string
    ret

# ---- Operators -----------------------------------------------------------------------------------
# The routines that the vocabulary names are called by `follow`, and share a contract:
#
#   In:        held = the operator, which is taken; the left operand's code is emitted
#   Clobbers:  the scratch registers, held

# index: "[" expression "]"
index:
    call emit_push
    call expression
    invoke expect, ']'

    call emit_operation
    jmp emit_load

# post_increment: "++" | "--"
post_increment:
    call use_address

    quote
        push [rax]                      # the value before the change
    unquote
    invoke emit_quotation, [held + SYMBOL_CODE]
    quote
        pop rax
    unquote
    ret

# binary: ("*" | "+" | "<" | ...) right_operand
binary:
    call emit_push
    call right_operand
    jmp emit_operation

# logical: ("&&" | "||") right_operand
# The operator's code is a jump over the right operand. Either way, the result is the truth of the
# operand that was evaluated last.
logical:
    invoke emit_quotation, [held + SYMBOL_CODE]
    mov dword[output - 4], 0            # the jump starts a chain
    push output

    call right_operand

    pop rdi
    call land
    quote
        truth_of not_equal, 0
    unquote
    ret

# conditional: "?" expression ":" and a last operand, which may be another conditional
conditional:
    push [held + SYMBOL_PRECEDENCE]
    call emit_jump_if_zero
    mov held, output

    call expression
    invoke expect, ':'
    call begin_alternative

    pop rdi
    call operators_from
    tail land, held

# update: ("+=" | "-=" | ...) expression
update:
    call use_address
    quote
        push rax                        # the address, for the store
        push [rax]                      # the left operand
    unquote

    call expression
    call emit_operation
    jmp emit_store

# assignment: "=" expression
assignment:
    call use_address
    call emit_push
    call expression
    jmp emit_store

# right_operand: reads an expression, as far as its operators bind more tightly than a given one.
#   In:        held = that operator
#   Clobbers:  the scratch registers
right_operand:
    mov rdi, [held + SYMBOL_PRECEDENCE]
    tail operators_from, rdi + 1

# emit_operation: emits code that applies an operator to the pushed value and the latest one.
#   In:        held = the operator
#   Clobbers:  rcx, rsi, rdi
emit_operation:
    quote
        mov rcx, rax
        pop rax
    unquote
    tail emit_quotation, [held + SYMBOL_CODE]

# emit_store: emits code that stores the latest value at the pushed address.
#   Clobbers:  rcx, rsi, rdi
emit_store:
    quote
        pop rcx
        mov [rcx], rax
    unquote
    ret
