# Statements. The routine for a keyword starts with that keyword taken.

reserve loop_next, 8                    # where `continue` goes, or 0 outside a loop
reserve loop_exits, 8                   # the chain of jumps out of the innermost loop

# block: "{" {auto | statement} "}"
block:
    get rax, innermost_local
    push rax
    expect '{'
.next:
    accept AUTO
    je .auto
    accept '}'
    je .done
    call statement
    jmp .next
.auto:
    call auto_declaration
    jmp .next
.done:
    pop rdi
    jmp forget_locals

# auto: "auto" name ["=" expression] {"," name ["=" expression]} ";"
auto_declaration:
    count frame_size, 8
    neg rax
    push rax
    mov rdi, rax
    call declare_local
    quote
        mov_imm rax, 0
    unquote
    accept '='
    jne .store
    call expression
.store:
    pop rax
    quote
        store rbp, OPERAND, rax
    unquote_with rax
    accept ','
    je auto_declaration
    jmp end_statement

# statement: block | if | while | for | break | continue | return | [expression] ";"
statement:
    is_next '{'
    je block
    cmp_imm rax, STATEMENT
    je follow_keyword
expression_statement:
    is_next ';'
    je end_statement
    call expression
end_statement:
    expect ';'
    ret

# if: "if" "(" expression ")" statement ["else" statement]
if_statement:
    call parenthesized
    call emit_value
    forward emit_jump_if_zero
    call statement
    accept ELSE
    jne .end
    call begin_alternative
    call statement
.end:
    pop rax
    jmp land

# begin_alternative: ends the first of two branches. On top of the caller's stack is the jump that
# skips it, which lands here, and is replaced with one that skips the second.
begin_alternative:
    forward emit_jump
    load rax, rsp, 16                   # past the new jump and the return address
    call land
    pop rax
    store rsp, 8, rax
    ret

# while: "while" "(" expression ")" statement
while_statement:
    push output
    call parenthesized
    call emit_value
    forward emit_jump_if_zero
    pop rsi
    pop rdi
# loop_body: reads a statement, after which the loop goes on at rdi. The jumps in rsi leave it.
loop_body:
    get rax, loop_next
    push rax
    get rax, loop_exits
    push rax
    put loop_next, rdi
    put loop_exits, rsi
    call statement
    get rdi, loop_next
    call emit_jump_back
    get rax, loop_exits
    call land
    pop rax
    put loop_exits, rax
    pop rax
    put loop_next, rax
    ret

# What for_statement keeps on the stack: two places in the output, and two jumps.
FOR_STEP      = 0
FOR_TO_BODY   = 8
FOR_TO_END    = 16
FOR_CONDITION = 24
FOR_SIZE      = 32

# for: "for" "(" (auto | [expression] ";") [expression] ";" [expression] ")" statement
# The code keeps the source's order, so the condition jumps over the step to reach the body.
for_statement:
    get rax, innermost_local
    push rax
    expect '('
    accept AUTO
    mov_imm rax, auto_declaration
    je .start
    mov_imm rax, expression_statement
.start:
    call_reg rax
    push output                         # the condition
    quote
        mov_imm rax, 1                  # which holds if it is left out
    unquote
    call expression_statement
    forward emit_jump_if_zero           # to the end
    forward emit_jump                   # to the body
    push output                         # the step
    is_next ')'
    je .repeat
    call expression
.repeat:
    load rdi, rsp, FOR_CONDITION
    call emit_jump_back
    expect ')'
    load rax, rsp, FOR_TO_BODY
    call land
    load rdi, rsp, FOR_STEP
    load rsi, rsp, FOR_TO_END
    call loop_body
    add_imm rsp, FOR_SIZE
    pop rdi
    jmp forget_locals

# break: "break" ";"
break_statement:
    call check_in_loop
    get rax, loop_exits
    call emit_jump
    put loop_exits, rax
    jmp end_statement

# continue: "continue" ";"
continue_statement:
    call check_in_loop
    call emit_jump_back
    jmp end_statement

# check_in_loop: leaves loop_next in rdi.
check_in_loop:
    get rdi, loop_next
    test rdi, rdi
    fail_if equal, "break or continue outside a loop"
    ret

# return: "return" [expression] ";"
return_statement:
    accept ';'
    je return_zero
    call expression_statement
    jmp emit_return
return_zero:
    quote
        mov_imm rax, 0
    unquote
emit_return:
    quote
        mov rsp, rbp
        pop rbp
        ret
    unquote
    ret
