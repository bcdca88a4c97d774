# What a file consists of. The routine for a keyword starts with that keyword taken.



reserve include_depth, 8
reserve globals_size, 8
reserve frame_size, 8

# file: {include | const | global | table | function}
# compile_file: reads the one that rdi names.
compile_file:
    push rdi
    call read_text
    mov cursor, rax
    pop [source_file]
    mov_imm rax, 1
    put source_line, rax
    call advance
.next:
    is_next END
    je map_line
    cmp_imm rax, DEFINITION
    je .keyword
    call function_definition
    jmp .next
.keyword:
    call follow_keyword
    jmp .next

# follow_keyword: takes one, and runs its routine.
follow_keyword:
    call advance
    load rax, rax, SYMBOL_VALUE
    jmp_reg rax

# include: "include" string ";"
include_definition:
    load rax, token, SYMBOL_TEXT
    load_byte rax, rax, 0
    cmp_imm rax, '"'
    mov_imm rsi, "a string"
    jne fail_expecting
    call advance
    push rax
    call map_line
    pop rax
    load rsi, rax, SYMBOL_TEXT
    inc rsi
    get rdi, source_file
    push rdi
    get rax, source_line
    push rax
    push cursor
    push token
    count include_depth, 1
    cmp_imm rax, INCLUDE_LIMIT
    fail_if above, "includes are nested too deeply"
    call beside
    mov rdi, rax
    call compile_file
    count include_depth, -1
    pop token
    pop cursor
    pop rax
    put source_line, rax
    pop rax
    put source_file, rax
    expect ';'
    ret

# constant: ["-"] (number | character | string | name). Returns its value.
constant:
    accept '-'
    jne .plain
    call .plain
    neg rax
    ret
.plain:
    is_next CONSTANT
    je .take
    cmp_imm rax, LITERAL
    mov_imm rsi, "a constant"
    jne fail_expecting
.take:
    call advance
    load rax, rax, SYMBOL_VALUE
    ret

# const: "const" "{" name ["=" constant] {"," name ["=" constant]} "}"
const_definition:
    push rbx
    expect '{'
    mov_imm rbx, 0                      # the next value
.next:
    call new_name
    push rax
    accept '='
    jne .define
    call constant
    mov rbx, rax
.define:
    pop rax
    set_symbol CONSTANT, rbx
    inc rbx
    accept ','
    je .next
    expect '}'
    pop rbx
    ret

# global: "global" name {"," name} ";"
global_definition:
    count globals_size, 8
    cmp_imm rax, VARIABLES + VARIABLES_SIZE - program_variables
    fail_if above, "too many globals"
    call new_name
    get rdx, globals_size
    add_imm rdx, program_variables - 8
    set_symbol GLOBAL, rdx
    accept ','
    je global_definition
    expect ';'
    ret

# table: "table" name "{" constant {"," constant} "}"
# The words wait on the stack, because reading a string adds to the output.
table_definition:
    push rbx
    call new_name
    push rax
    mov rbx, rsp
    expect '{'
.read:
    call constant
    push rax
    accept ','
    je .read
    expect '}'
    call next_address
    mov rdx, rax
    load rax, rbx, 0
    set_symbol CONSTANT, rdx
    mov rdi, rbx
.emit:
    sub_imm rdi, 8
    mov rsi, rdi
    mov_imm rdx, 8
    call emit_bytes
    cmp rdi, rsp
    jne .emit
    lea rsp, [rbx + 8]
    pop rbx
    ret

# function: name "(" [name {"," name}] ")" block
function_definition:
    is_next CONSTANT
    mov_imm rsi, "a definition"
    ja fail_expecting
    call advance
    push rax
    call parameters
    pop rax
    call mention_function
    load rcx, rax, SYMBOL_CODE
    test rcx, rcx
    fail_if not_equal, "'%s' is defined twice"
    store rax, SYMBOL_CODE, output
    mov_imm rax, 0
    put frame_size, rax
    quote
        push rbp
        mov rbp, rsp
        sub_imm rsp, OPERAND
    unquote
    push output
    call block
    pop rax
    get rcx, frame_size
    store32 rax, -4, rcx
    call return_zero
    mov_imm rdi, 0
    jmp forget_locals

# parameters: declares them, and leaves their number in r9. The caller pushes them from left to
# right, so the last lies just above the saved frame pointer and the return address.
parameters:
    expect '('
    is_next ')'
    je .end
.next:
    call declare_local                  # its offset is set below
    accept ','
    je .next
.end:
    expect ')'
    mov_imm r9, 0
    mov_imm rdx, 16
    get rax, innermost_local
.place:
    test rax, rax
    je .done
    store rax, SYMBOL_VALUE, rdx
    add_imm rdx, 8
    inc r9
    load rax, rax, SYMBOL_OUTER
    jmp .place
.done:
    ret
