# Statements. The routine for a keyword starts with that keyword taken.

reserve loop_next, 8                    # where `continue` goes, or 0 outside a loop
reserve loop_exits, 8                   # the chain of jumps out of the innermost loop

# statement: block | if | while | for | break | continue | return | expressions
# Each is the scope of the locals that it declares.
statement:
    branch [token + SYMBOL_KIND], not_equal, STATEMENT, expressions
    push [innermost_local]
    call follow
    pop rdi
    jmp forget_locals

# expressions: list of expression ";". Returns their number.
expressions:
    tail list, expression, ';'

# auto_or: reads a declaration if one comes next, and otherwise what the routine in rdi does.
auto_or:
    if_kind AUTO, follow
    jmp rdi

# block: "{" {auto | statement} "}"
block:
    if_next '}', advance
    invoke auto_or, statement
    jmp block

# auto: "auto" list of (name ["=" expression]) ";"
# Each local becomes the top of the stack, which drops those whose scope has ended.
auto_declaration:
    tail list, .item, ';'
.item:
    call declare_local
    quote
        mov rax, 0
        lea rsp, [rbp + OPERAND]
    unquote_with rdx
    accept_or '=', .store
    call expression
.store:
    quote
        mov [rsp], rax
    unquote
    ret

# if: "if" "(" expression ")" statement ["else" statement]
if_statement:
    call parenthesized
    call emit_jump_if_zero
    mov held, output
    call statement
    branch [token + SYMBOL_KIND], not_equal, ELSE, .end
    call advance
    call begin_alternative
    call statement
.end:
    tail land, held

# begin_alternative: ends the first of two branches. The jump that skips it, in `held`, lands here,
# and is replaced with one that skips the second.
begin_alternative:
    call emit_jump
    invoke land, held
    mov held, output
    ret

# while: "while" "(" expression ")" statement
while_statement:
    mov held, output
    call parenthesized
    call emit_jump_if_zero
    pass output
# loop_body: reads a statement, after which the loop goes on at `held`. The jump in rdi leaves it.
loop_body:
    save [loop_next], [loop_exits]
    mov [loop_next], held
    mov [loop_exits], rdi
    call statement
    invoke emit_jump_back, held
    invoke land, [loop_exits]
    restore [loop_next], [loop_exits]
    ret

# for: "for" "(" (auto | expressions) expressions list of expression ")" statement
# The code keeps the source's order, so the condition jumps over the step to reach the body.
for_statement:
    invoke expect, '('
    invoke auto_or, expressions
    mov held, output                    # the condition,
    quote
        mov rax, 1                      # which holds if it is left out
    unquote
    call expressions
    call emit_jump_if_zero
    push output                         # that jump, out of the loop
    call emit_jump
    push output                         # this one, to the body; also the start of the step
    invoke list, expression, ')'
    invoke emit_jump_back, held
    pop held
    invoke land, held
    pop rdi
    jmp loop_body

# break: "break" ";"
break_statement:
    call end_loop_jump
    call emit_jump
    mov rax, [loop_exits]
    mov dword[output - 4], rax
    mov [loop_exits], output
    ret

# continue: "continue" ";"
continue_statement:
    call end_loop_jump
    tail emit_jump_back, [loop_next]

# end_loop_jump: reads the rest of either statement.
end_loop_jump:
    require [loop_next], not_equal, 0, "break or continue outside a loop"
    tail expect, ';'

# return: "return" expressions
return_statement:
    call expressions
    branch rax, not_equal, 0, emit_return
return_zero:
    quote
        mov rax, 0
    unquote
emit_return:
    quote
        mov rsp, rbp
        pop rbp
        ret
    unquote
    ret
