# Expressions. The code for one leaves its value in rax, and keeps waiting operands on the stack.
#
# The code for an lvalue leaves its address, and is_address says so. Whatever follows then either
# uses the address or asks for the value.

# expression: assignment, as a value
expression:
    call assignment
# emit_value: makes sure that the code so far leaves a value.
emit_value:
    test is_address, is_address
    je .done
    quote
        load rax, rax, 0
    unquote
    mov_imm is_address, 0
.done:
    ret

# use_address: makes sure that it leaves an address, which from now on counts as its value.
use_address:
    dec is_address
    fail_if not_equal, "expected an lvalue"
    ret

# push_value: emits code to push the value so far.
push_value:
    call emit_value
    quote
        push rax
    unquote
    ret

# assignment: conditional [("=" | "+=" | ...) assignment]
assignment:
    call conditional
    accept '='
    je .plain
    is_next UPDATE
    je .update
    ret
.plain:
    call use_address
    call push_value
    call expression
    jmp .store
.update:
    call use_address
    call push_value
    mov_imm is_address, 1
    call push_value
    call advance
    push rax
    call expression
    pop rax
    call emit_operation
.store:
    quote
        pop rcx
        store rcx, 0, rax
    unquote
    ret

# conditional: binary ["?" expression ":" conditional]
conditional:
    mov_imm rdi, 1
    call binary
    accept '?'
    jne .done
    call emit_value
    forward emit_jump_if_zero
    call expression
    expect ':'
    call begin_alternative
    call conditional
    call emit_value
    pop rax
    call land
.done:
    ret

# binary: unary {operator unary}, as far as the operators have at least the precedence in rdi
binary:
    push rdi
    call unary
.next:
    load rax, token, SYMBOL_PRECEDENCE
    load rdi, rsp, 0
    cmp rax, rdi
    jl .done
    is_next LOGICAL
    je .logical
    call push_value
    push token
    call right_operand
    pop rax
    call emit_operation
    jmp .next
.logical:
    call emit_value
    load rdx, token, SYMBOL_VALUE
    mov_imm rax, 0
    call_reg rdx
    push rax
    call right_operand
    pop rax
    call land
    call compare_with_zero
    call emit_not_equal
    jmp .next
.done:
    pop rdi
    ret

# right_operand: takes a binary operator, and reads the operand that follows it.
right_operand:
    call advance
    load rdi, rax, SYMBOL_PRECEDENCE
    inc rdi
    call binary
    jmp emit_value

# unary: ("&" | "*" | "-" | "~" | "!" | "++" | "--") unary | postfix
unary:
    is_next INCREMENT
    je .increment
    cmp_imm rax, '&'
    je .address
    cmp_imm rax, '*'
    je .dereference
    cmp_imm rax, '-'
    je .negate
    cmp_imm rax, '~'
    je .complement
    cmp_imm rax, '!'
    jne postfix
    call .operand
    call compare_with_zero
    jmp emit_equal
.negate:
    call .operand
    quote
        neg rax
    unquote
    ret
.complement:
    call .operand
    quote
        not rax
    unquote
    ret
.dereference:
    call .operand
    mov_imm is_address, 1
    ret
.address:
    call advance
    call unary
    jmp use_address
.increment:
    push token
    call .address
    pop rax
    jmp emit_increment
.operand:
    call advance
    call unary
    jmp emit_value

# postfix: primary {"[" expression "]" | "++" | "--"}
postfix:
    call primary
.next:
    accept '['
    je .index
    is_next INCREMENT
    je .increment
    ret
.index:
    call push_value
    call expression
    expect ']'
    quote
        shl_imm rax, 3
        pop rcx
        add rax, rcx
    unquote
    mov_imm is_address, 1
    jmp .next
.increment:
    call use_address
    call advance
    call emit_increment
    quote
        sub_imm rax, OPERAND
    unquote_with rax
    jmp .next

# primary: name | name arguments | number | character | string | "(" expression ")"
primary:
    mov_imm is_address, 0
    is_next '('
    je parenthesized
    cmp_imm rax, ROUTINE
    mov_imm rsi, "an expression"
    ja fail_expecting
    call advance
    mov r8, rax
    load rsi, r8, SYMBOL_TEXT
    load rdi, r8, SYMBOL_VALUE
    load rdx, r8, SYMBOL_KIND
    is_next '('
    je arguments
    cmp_imm rdx, ROUTINE
    fail_if equal, "'%s' can only be called"
    cmp_imm rdx, UNDECLARED
    fail_if equal, "'%s' is not declared"
    cmp_imm rdx, GLOBAL
    ja .value
    mov_imm is_address, 1
    je .value
    quote
        lea rax, [rbp + OPERAND]
    unquote_with rdi
    ret
.value:
    quote
        mov_imm64 rax, OPERAND
    unquote
    store output, -8, rdi
    ret

parenthesized:
    expect '('
    call assignment
    expect ')'
    ret

# arguments: "(" [expression {"," expression}] ")", for the function that the symbol in r8 names
arguments:
    push rbx
    push r8
    mov_imm rbx, 0                      # their number
    call advance
    is_next ')'
    je .call
.next:
    call assignment
    call push_value
    inc rbx
    accept ','
    je .next
.call:
    pop rax
    mov r9, rbx
    shl_imm rbx, 3
    load rcx, rax, SYMBOL_KIND
    cmp_imm rcx, ROUTINE
    je .library
    call emit_call
    jmp .done
.library:
    quote
        lea rax, [rsp + OPERAND]
    unquote_with rbx
    load rax, rax, SYMBOL_VALUE
    quote
        load rdi, rax, -8               # a routine ignores those that were not passed
        load rsi, rax, -16
        load rdx, rax, -24
        load rcx, rax, -32
        mov_imm rax, OPERAND
    unquote_with rax
    quote
        call_reg rax
    unquote
.done:
    quote
        add_imm rsp, OPERAND
    unquote_with rbx
    pop rbx
    expect ')'
    ret
