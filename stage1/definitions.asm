# What a file consists of. The routine for a keyword starts with that keyword taken.

reserve globals_size, 8

# file: {include | const | global | table | function}
# compile_text: reads the one whose text is at rdi.
compile_text:
    mov cursor, rdi
    call advance
.next:
    if_kind END, map_line
    if_kind DEFINITION, .keyword
    call function_definition
    jmp .next
.keyword:
    call follow
    jmp .next

# include: "include" string ";"
include_definition:
    require [token + SYMBOL_KIND], equal, STRING, "expected a string but found %s", token
    call map_line
    call advance
    invoke beside, [source_file], rax + 1
    save cursor, token
    invoke with_text, rax, compile_text
    restore cursor, token
    tail expect, ';'

# constant: ["-"] (number | character | name). Returns its value.
constant:
    accept_or '-', .plain
    call .plain
    neg rax
    ret
.plain:
    if_kind NUMBER, .take
    require [token + SYMBOL_KIND], equal, CONSTANT, "expected a constant but found %s", token
.take:
    call advance
    mov rax, [rax + SYMBOL_VALUE]
    ret

# const: "const" "{" list of (name ["=" constant]) "}"
const_definition:
    invoke expect, '{'
    mov held, 0                         # the next value
    tail list, .item, '}'
.item:
    call new_name
    push rax
    accept_or '=', .define
    call constant
    mov held, rax
.define:
    pop rax
    define CONSTANT, held
    inc held
    ret

# global: "global" list of name ";"
global_definition:
    tail list, .item, ';'
.item:
    call new_name
    mov rdx, [globals_size]
    add [globals_size], 8
    add rdx, program_variables
    require rdx, below, VARIABLES + VARIABLES_SIZE, "too many globals"
    define GLOBAL, rdx
    ret

# table: "table" name "{" list of (constant | string) "}"
table_definition:
    call new_name
    lea rdx, [output + TO_ADDRESS]
    define CONSTANT, rdx
    invoke expect, '{'
    tail list, .item, '}'
.item:
    quote
        qword OPERAND
    unquote
    if_kind STRING, .string
    call constant
    mov [output - 8], rax
    ret
.string:
    call advance
    jmp refer_to_string

# function: name "(" list of name ")" block
# The arguments arrive in registers, and are pushed to become its first locals.
function_definition:
    mov held, token
    require [held + SYMBOL_KIND], below_equal, CONSTANT, "expected a definition but found %s", held
    require [held + SYMBOL_CODE], equal, 0, "'%s' is defined twice", held
    lea rax, [output + TO_ADDRESS]
    mov [held + SYMBOL_CODE], rax
    call advance
    quote
        push rbp
        mov rbp, rsp
    unquote
    invoke expect, '('
    invoke list, declare_local, ')'
    require rax, below_equal, ARGUMENT_LIMIT, "more than 6 parameters"
    mov [held + SYMBOL_ARITY], rax
    lea rsi, [argument_pushes + rax]
    invoke emit_bytes, argument_pushes, rsi
    invoke expect, '{'
    call block
    call return_zero
    tail forget_locals, 0
