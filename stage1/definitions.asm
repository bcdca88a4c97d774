# What a file consists of. Over each routine is its rule of the grammar.
#
# The routines for the four keywords are called by `follow`, so the keyword is already taken, and
# they may clobber `held`.

reserve globals_size, 8

# compile_text: {include | const | global | table | function}
#   In:        rdi = the file's text
#   Clobbers:  the scratch registers, held
compile_text:
    mov cursor, rdi
    call advance                        # only to read the first token

.next:
    if_kind END, map_line               # the last line's code is mapped before the file changes
    if_kind DEFINITION, .keyword
    call function_definition
    jmp .next

.keyword:
    call follow
    jmp .next

# include_definition: "include" string ";"
#   Clobbers:  the scratch registers, held
include_definition:
    require [token + SYMBOL_KIND], equal, STRING, "expected a string but found %s", token
    call map_line
    call advance
    invoke beside, [source_file], rax + 1       # the symbol's text starts with a quote

    save cursor, token
    invoke with_text, rax, compile_text
    restore cursor, token

    tail expect, ';'

# constant: ["-"] unsigned_constant
#   Out:       rax = its value
#   Clobbers:  the scratch registers
constant:
    accept_or '-', unsigned_constant
    call unsigned_constant
    neg rax
    ret

# unsigned_constant: number | character | name
#   Out:       rax = its value
#   Clobbers:  the scratch registers
unsigned_constant:
    if_kind NUMBER, .take
    require [token + SYMBOL_KIND], equal, CONSTANT, "expected a constant but found %s", token

.take:
    call advance
    mov rax, [rax + SYMBOL_VALUE]
    ret

# const_definition: "const" "{" list of (name ["=" constant]) "}"
#   Clobbers:  the scratch registers, held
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

# global_definition: "global" list of name ";"
#   Clobbers:  the scratch registers
global_definition:
    tail list, .item, ';'

.item:
    call new_name

    mov rdx, program_variables
    add rdx, [globals_size]
    require rdx, below, VARIABLES + VARIABLES_SIZE, "too many globals"
    add [globals_size], 8

    define GLOBAL, rdx
    ret

# table_definition: "table" name "{" list of (constant | string) "}"
# The words go between the functions, which is what makes them read-only.
#   Clobbers:  the scratch registers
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

# function_definition: name "(" list of name ")" block
#   Clobbers:  the scratch registers, held
function_definition:
    mov held, token
    require [held + SYMBOL_KIND], below_equal, LAST_NAME, "expected a definition but found %s", held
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
    invoke emit_parameter_pushes, rax

    invoke expect, '{'
    call block
    call emit_return_zero
    tail forget_locals, 0
