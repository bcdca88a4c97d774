# Expressions. The code for one leaves its value in rax, and keeps waiting operands on the stack.

# expression: operand {operator ...}, where each operator's routine reads the rest
expression:
    mov rdi, LOOSEST
# operators_from: the same, as far as the operators have at least the precedence in rdi.
operators_from:
    push rdi
    call operand
.next:
    pop rdi
    branch [token + SYMBOL_PRECEDENCE], below, rdi, return
    push rdi
    call follow
    jmp .next

# emit_push: sets the value so far aside.
emit_push:
    quote
        push rax
    unquote
    ret

# ---- Lvalues -------------------------------------------------------------------------------------
# The code for one ends with a load. Where its address is wanted after all, that becomes a lea,
# which differs only in its opcode.

LOAD_OPCODE = -6                        # its place, from the instruction's end
LEA_OPCODE  = 0x8d

# emit_load: the word at the address so far is an lvalue.
emit_load:
    quote
        mov rax, [rax]
    unquote
    mov lvalue_end, output
    ret

# address_of: takes a prefix operator and an lvalue, whose address is wanted.
address_of:
    call after_prefix
# use_address: makes the code so far leave its lvalue's address.
use_address:
    require lvalue_end, equal, output, "expected an lvalue"
    mov byte[output + LOAD_OPCODE], LEA_OPCODE
not_an_lvalue:
    mov lvalue_end, 0
    ret

# ---- Operands ------------------------------------------------------------------------------------

# operand: ("&" | "*" | "-" | "~" | "!" | "++" | "--") operand | "(" expression ")" | simple-operand
operand:
    branch [token + SYMBOL_KIND], below_equal, STRING, simple_operand
    if_next '(', parenthesized
    if_next '&', address_of
    if_next '*', .dereference
    if_next '-', .negate
    if_next '~', .complement
    if_next '!', .not
    branch [token + SYMBOL_VALUE], equal, post_increment, .increment
    fail "expected an expression but found %s", token
.increment:
    push [token + SYMBOL_CODE]
    call address_of
    pop rdi
    call emit_quotation
    call emit_load
    jmp not_an_lvalue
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

# after_prefix: takes a prefix operator, and reads its operand with any postfix operators.
after_prefix:
    call advance
    tail operators_from, TIGHTEST

parenthesized:
    invoke expect, '('
    call expression
    tail expect, ')'

# simple-operand: number | character | string | name | call
simple_operand:
    call advance
    mov rdx, [rax + SYMBOL_VALUE]
    branch [rax + SYMBOL_KIND], above, CONSTANT, .value
    if_next '(', function_call
    require [rax + SYMBOL_KIND], not_equal, UNDECLARED, "'%s' is not declared", rax
    branch [rax + SYMBOL_KIND], not_equal, LOCAL, .value
    quote
        mov rax, [rbp + OPERAND]
    unquote_with rdx
    mov lvalue_end, output
    ret
.value:
    quote
        movabs rax, OPERAND
    unquote
    mov [output - 8], rdx
    branch [rax + SYMBOL_KIND], equal, GLOBAL, emit_load
    branch [rax + SYMBOL_KIND], equal, STRING, refer_to_string
    ret

# ---- Operators. Each routine starts with its left operand read, and its operator taken. ----------

# index: "[" expression "]"
index:
    call emit_push
    call expression
    invoke expect, ']'
    call emit_operation
    jmp emit_load

# post-increment: "++" | "--"
post_increment:
    call use_address
    quote
        push [rax]
    unquote
    invoke emit_quotation, [held + SYMBOL_CODE]
    quote
        pop rax
    unquote
    ret

# binary: ("*" | "+" | "<" | ...) right-operand
binary:
    call emit_push
    call right_operand
# emit_operation: applies the operator to the pushed value and the last one.
emit_operation:
    quote
        mov rcx, rax
        pop rax
    unquote
    tail emit_quotation, [held + SYMBOL_CODE]

# right_operand: reads as far as operators bind more tightly than this one.
right_operand:
    mov rdi, [held + SYMBOL_PRECEDENCE]
    inc rdi
    jmp operators_from

# logical: ("&&" | "||") right-operand. The operator's code is the jump past that operand.
logical:
    invoke emit_quotation, [held + SYMBOL_CODE]
    mov dword[output - 4], 0
    push output
    call right_operand
    pop rdi
    call land
    quote
        truth_of not_equal, 0
    unquote
    ret

# conditional: "?" expression ":" and a right operand, which may be another conditional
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
        save rax, [rax]
    unquote
    call expression
    call emit_operation
    jmp emit_store

# assignment: "=" expression
assignment:
    call use_address
    call emit_push
    call expression
emit_store:
    quote
        pop rcx
        mov [rcx], rax
    unquote
    ret
