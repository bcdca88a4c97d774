# Calls and strings. Their addresses are filled in at the end, so that a function may be called
# before it is defined, and the strings can follow all the code.

# Arguments travel in the library's four registers and two more. Each push or pop is one byte, so
# fewer arguments take the first of the pushes and the last of the pops.
ARGUMENT_LIMIT = 6
argument_pushes:
    save rdi, rsi, rdx, rcx
    save rbx, rax
    restore rbx, rax
    restore rdi, rsi, rdx, rcx
argument_pops_end:

ANY    = -1                             # arities that are not checked: that of `print` and its kin,
FIELDS = -2                             # and that of `record`

# call: name "(" list of expression ")", for the function whose symbol is in rax
function_call:
    push rax
    invoke expect, '('
    invoke list, .argument, ')'
    mov r8, rax
    pop rdx
    branch [rdx + SYMBOL_ARITY], equal, FIELDS, emit_record
    require r8, below_equal, ARGUMENT_LIMIT, "more than 6 arguments"
    neg rax
    invoke emit_bytes, rax + argument_pops_end, argument_pops_end
    jmp emit_call
.argument:
    call expression
    jmp emit_push

# emit_record: emits a call of `record`, which only allocates, and pops r8 fields into the result.
emit_record:
    shl r8, 3
    quote
        mov rdi, OPERAND
    unquote_with r8
    call emit_call
.next:
    sub r8, 8
    js return
    quote
        pop [rax + OPERAND]
    unquote_with r8
    jmp .next

# emit_call: emits one of the function whose symbol is in rdx, with r8 arguments. Keeps r8.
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
REFERENCE_ARGUMENTS = 16
REFERENCE_END       = 24                # that of the word of output which is to hold the address
REFERENCE_FILE      = 32
REFERENCE_LINE      = 40
REFERENCE_BYTES     = 48

reserve references, 8                   # like a reference, it leads to the next: the first
reserve last_reference, 8

# refer_to_string: refer, for the string whose symbol is in rax.
refer_to_string:
    mov rdx, rax
    mov r8, 0
# refer: notes that the last word of output stands for the symbol in rdx, given r8 arguments.
refer:
    invoke allocate, REFERENCE_BYTES
    mov [rax + REFERENCE_SYMBOL], rdx
    mov [rax + REFERENCE_ARGUMENTS], r8
    mov [rax + REFERENCE_END], output
    save [source_file], [taken_line]
    restore [rax + REFERENCE_FILE], [rax + REFERENCE_LINE]
    mov rcx, [last_reference]
    mov [rcx + REFERENCE_NEXT], rax
    mov [last_reference], rax
    ret

# link: emits the strings, checks the calls, and fills in every reference.
link:
    mov r8, references
.next:
    mov r8, [r8 + REFERENCE_NEXT]
    branch r8, equal, 0, return
    save [r8 + REFERENCE_FILE], [r8 + REFERENCE_LINE]
    restore [source_file], [source_line]
    mov r9, [r8 + REFERENCE_SYMBOL]
    branch [r9 + SYMBOL_CODE], not_equal, 0, .fill
    require [r9 + SYMBOL_KIND], equal, STRING, "'%s' is never defined", r9
    lea rax, [output + TO_ADDRESS]
    mov [r9 + SYMBOL_CODE], rax
    lea rsi, [r9 + 1]                   # without the quote, but with the final zero
    add rsi, [r9 + SYMBOL_LENGTH]
    invoke emit_bytes, r9 + 1, rsi
.fill:
    mov rax, [r9 + SYMBOL_CODE]
    mov rcx, [r8 + REFERENCE_END]
    mov [rcx - 8], rax
    mov rax, [r9 + SYMBOL_ARITY]
    mov rcx, [r8 + REFERENCE_ARGUMENTS]
    branch rax, less, 0, .next
    require rax, equal, rcx, "wrong number of arguments: '%s' has %d, but is given %d", r9, rax, rcx
    jmp .next
