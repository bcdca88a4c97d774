# Calls, and the references by which the addresses of functions and strings are filled in at the
# end. That lets a function be called before it is defined, and the strings follow all the code.

ARGUMENT_LIMIT = 6

# A negative SYMBOL_ARITY marks a function that takes any number of arguments.
ANY    = -1                             # `print` and its kin
FIELDS = -2                             # `record`

# ---- Arguments -----------------------------------------------------------------------------------
# They travel in the library's four registers and two more. A caller pushes each as it is computed,
# and pops them all just before the call. A function pushes them again, as its first locals.
#
# Each of the instructions below takes one byte. So the code for n arguments is the first n bytes of
# the pushes, or the last n bytes of the pops.

argument_pushes:
    push rdi
    push rsi
    push rdx
    push rcx
    push rbx
    push rax

argument_pops:
    pop rax
    pop rbx
    pop rcx
    pop rdx
    pop rsi
    pop rdi
.end:

# emit_parameter_pushes: emits the code by which a function takes its arguments.
#   In:        rdi = their number
#   Clobbers:  rcx, rsi, rdi
emit_parameter_pushes:
    lea rsi, [argument_pushes + rdi]
    tail emit_bytes, argument_pushes, rsi

# emit_argument_pops: emits the code by which a caller hands them over.
#   In:        rdi = their number
#   Clobbers:  rcx, rsi, rdi
emit_argument_pops:
    mov rsi, rdi
    mov rdi, argument_pops.end
    sub rdi, rsi
    tail emit_bytes, rdi, argument_pops.end

# ---- Calls ---------------------------------------------------------------------------------------

# function_call: name "(" list of expression ")"
#   In:        rax = the name's symbol, which is taken
#   Clobbers:  the scratch registers
function_call:
    push rax
    invoke expect, '('
    invoke list, .argument, ')'
    mov r8, rax
    pop rdx

    branch [rdx + SYMBOL_ARITY], equal, FIELDS, emit_record
    require r8, below_equal, ARGUMENT_LIMIT, "more than 6 arguments"
    invoke emit_argument_pops, r8
    jmp emit_call

.argument:
    call expression
    jmp emit_push

# emit_record: emits a call of `record`. The function itself is only `allocate`, and the code that
# follows the call pops the fields into the new memory.
#   In:        rdx = the function's symbol, r8 = the number of fields
#   Clobbers:  the scratch registers
emit_record:
    mov r9, r8
    shl r9, 3                           # the size of the fields that are still on the stack
    quote
        mov rdi, OPERAND
    unquote_with r9
    call emit_call

.next:
    branch r9, equal, 0, return
    sub r9, 8
    quote
        pop [rax + OPERAND]
    unquote_with r9
    jmp .next

# emit_call: emits a call, whose arguments are in their registers.
#   In:        rdx = the function's symbol, r8 = the number of arguments
#   Clobbers:  rax, rcx, rsi, rdi
emit_call:
    quote
        movabs r11, OPERAND
    unquote
    call refer

    quote
        call r11
    unquote
    ret

# ---- References ----------------------------------------------------------------------------------

REFERENCE_NEXT      = 0
REFERENCE_SYMBOL    = 8
REFERENCE_ARGUMENTS = 16                # for a call, their number
REFERENCE_END       = 24                # the end of the word of output that is to hold the address
REFERENCE_FILE      = 32                # the place, for errors
REFERENCE_LINE      = 40
REFERENCE_BYTES     = 48

reserve references, 8                   # like a reference, it has a REFERENCE_NEXT: the first one
reserve last_reference, 8

# refer: notes that the last eight bytes of output are to hold a symbol's address.
#   In:        rdx = the symbol, r8 = the number of arguments
#   Clobbers:  rax, rcx, rdi
refer:
    invoke allocate, REFERENCE_BYTES
    mov [rax + REFERENCE_SYMBOL], rdx
    mov [rax + REFERENCE_ARGUMENTS], r8
    mov [rax + REFERENCE_END], output
    mov rcx, [source_file]
    mov [rax + REFERENCE_FILE], rcx
    mov rcx, [taken_line]
    mov [rax + REFERENCE_LINE], rcx

    mov rcx, [last_reference]
    mov [rcx + REFERENCE_NEXT], rax
    mov [last_reference], rax
    ret

# refer_to_string: the same for a string. Its arity is 0, so it passes for a call without arguments.
#   In:        rax = its symbol
#   Clobbers:  rax, rcx, rdx, rdi, r8
refer_to_string:
    mov rdx, rax
    mov r8, 0
    jmp refer

# link: emits the strings, fills in every reference, and checks the calls.
#   Clobbers:  the scratch registers
link:
    mov r8, references

.next:
    mov r8, [r8 + REFERENCE_NEXT]
    branch r8, equal, 0, return
    mov rax, [r8 + REFERENCE_FILE]
    mov [source_file], rax
    mov rax, [r8 + REFERENCE_LINE]
    mov [source_line], rax

    mov r9, [r8 + REFERENCE_SYMBOL]
    branch [r9 + SYMBOL_CODE], not_equal, 0, .fill
    require [r9 + SYMBOL_KIND], equal, STRING, "'%s' is never defined", r9
    call emit_string

.fill:
    mov rax, [r9 + SYMBOL_CODE]
    mov rcx, [r8 + REFERENCE_END]
    mov [rcx - 8], rax

    mov rax, [r9 + SYMBOL_ARITY]
    mov rcx, [r8 + REFERENCE_ARGUMENTS]
    branch rax, less, 0, .next
    require rax, equal, rcx, "wrong number of arguments: '%s' has %d, but is given %d", r9, rax, rcx
    jmp .next

# emit_string: emits a string's bytes, and notes their address in its symbol. This happens once for
# each symbol, which is why equal strings have one address.
#   In:        r9 = the symbol
#   Clobbers:  rax, rcx, rsi, rdi
emit_string:
    lea rax, [output + TO_ADDRESS]
    mov [r9 + SYMBOL_CODE], rax

    lea rdi, [r9 + 1]                   # without the quote, but with the final zero
    mov rsi, rdi
    add rsi, [r9 + SYMBOL_LENGTH]
    jmp emit_bytes
