# Statements. Over each routine is its rule of the grammar.
#
# The routine for a keyword, or for "{", is called by `follow`. So that token is already taken, and
# the routine may clobber `held`.

reserve loop_next, 8                    # where `continue` goes, or 0 outside a loop
reserve loop_exits, 8                   # the chain of jumps out of the innermost loop

# statement: block | if | while | for | break | continue | return | expressions
# Each is the scope of the locals that it declares.
#   Clobbers:  the scratch registers
statement:
    branch [token + SYMBOL_KIND], not_equal, STATEMENT, expressions

    push [innermost_local]
    call follow
    pop rdi
    jmp forget_locals

# expressions: list of expression ";"
#   Out:       rax = their number
#   Clobbers:  the scratch registers
expressions:
    tail list, expression, ';'

# auto_or: reads a declaration if one comes next, and otherwise something else.
#   In:        rdi = the routine that reads that
#   Clobbers:  the scratch registers
auto_or:
    if_kind AUTO, follow
    jmp rdi

# block: "{" {auto | statement} "}"
#   Clobbers:  the scratch registers
block:
    if_next '}', advance
    invoke auto_or, statement
    jmp block

# auto_declaration: "auto" list of (name ["=" expression]) ";"
# The code moves the top of the stack to each new local. That makes room for it, and drops the
# locals whose scope has ended, so neither the end of a block nor a `break` has anything to undo.
#   Clobbers:  the scratch registers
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

# if_statement: "if" "(" expression ")" statement ["else" statement]
#   Clobbers:  the scratch registers, held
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

# begin_alternative: ends the first of two branches with a jump over the second.
#   In:        held = the jump that skips the first branch, which lands after the new one
#   Out:       held = the new jump
#   Clobbers:  the scratch registers
begin_alternative:
    call emit_jump
    invoke land, held
    mov held, output
    ret

# while_statement: "while" "(" expression ")" statement
#   Clobbers:  the scratch registers, held
while_statement:
    mov held, output
    call parenthesized
    call emit_jump_if_zero
    tail loop_body, output, held

# for_statement: "for" "(" (auto | expressions) expressions list of expression ")" statement
# The code keeps the order of the source, so it jumps over the step to reach the body:
#
#   start:       ...
#   condition:   ...   jump to the end if it is 0;   jump to the body
#   step:        ...   jump to the condition
#   body:        ...   jump to the step
#   end:
#
#   Clobbers:  the scratch registers, held
for_statement:
    invoke expect, '('
    invoke auto_or, expressions

    mov held, output                    # the condition
    quote
        mov rax, 1                      # which holds if it is left out
    unquote
    call expressions

    call emit_jump_if_zero
    push output                         # the jump to the end
    call emit_jump
    push output                         # the jump to the body, whose end is the step's start

    invoke list, expression, ')'
    invoke emit_jump_back, held

    pop held
    invoke land, held
    pop rdi
    tail loop_body, rdi, held

# loop_body: reads the statement that is a loop's body, and ends the loop.
#   In:        rdi = the condition's jump out of the loop, rsi = where the next round starts
#   Clobbers:  the scratch registers
loop_body:
    save [loop_next], [loop_exits]
    mov [loop_exits], rdi
    mov [loop_next], rsi

    call statement
    invoke emit_jump_back, [loop_next]
    invoke land, [loop_exits]

    restore [loop_next], [loop_exits]
    ret

# break_statement: "break" ";"
#   Clobbers:  the scratch registers
break_statement:
    call end_loop_jump

    call emit_jump
    mov rax, [loop_exits]               # this jump joins the chain
    mov dword[output - 4], rax
    mov [loop_exits], output
    ret

# continue_statement: "continue" ";"
#   Clobbers:  the scratch registers
continue_statement:
    call end_loop_jump
    tail emit_jump_back, [loop_next]

# end_loop_jump: checks that a `break` or `continue` is in a loop, and takes its semicolon.
#   Clobbers:  the scratch registers
end_loop_jump:
    require [loop_next], not_equal, 0, "break or continue outside a loop"
    tail expect, ';'

# return_statement: "return" expressions
#   Clobbers:  the scratch registers
return_statement:
    call expressions
    branch rax, equal, 0, emit_return_zero
    jmp emit_return

# emit_return_zero: emits a return with the value 0.
#   Clobbers:  rcx, rsi, rdi
emit_return_zero:
    quote
        mov rax, 0
    unquote
    jmp emit_return

# emit_return: emits a return with the value that the code so far leaves.
#   Clobbers:  rcx, rsi, rdi
emit_return:
    quote
        mov rsp, rbp
        pop rbp
        ret
    unquote
    ret
