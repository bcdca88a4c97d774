# Symbols. Every spelling, be it of a name, a number, a string or an operator, has exactly one. A
# symbol is the address of its text, so it serves as a string. Its fields lie before the text.

SYMBOL_BYTES      = 64
SYMBOL_KIND       = -64
SYMBOL_VALUE      = -56
SYMBOL_PRECEDENCE = -48                 # of an operator that follows an operand; otherwise 0
SYMBOL_CODE       = -40                 # an operator's quotation; a function's or string's address
SYMBOL_ARITY      = -32                 # a function's number of parameters
SYMBOL_LENGTH     = -24                 # of the text, which in a string may hold zeros
SYMBOL_NEXT       = -16                 # in its bucket of the hash table
SYMBOL_OUTER      = -8                  # the local that was declared before this one

# Kinds, with what SYMBOL_VALUE holds. Those up to CONSTANT are names, and any may name a function.
UNDECLARED  = 0
LOCAL       = 1                         # its offset from the frame pointer
GLOBAL      = 2                         # its address
CONSTANT    = 3                         # its value
NUMBER      = 4                         # its value; a character is one too
STRING      = 5
PUNCTUATION = 6                         # for an operator, the routine that reads what follows it
DEFINITION  = 7                         # likewise, for these three kinds of keyword
STATEMENT   = 8
AUTO        = 9
ELSE        = 10
END         = 11

BUCKET_BITS = 15
reserve buckets, 8 << BUCKET_BITS

# intern_string: intern, for the string in rdi.
intern_string:
    call length
    mov rsi, rdi
    add rsi, rax
# intern: returns the symbol for the text from rdi up to rsi. A new one has kind rdx. Keeps r11.
intern:
    mov r8, rdi                         # the text
    mov r9, rsi
    sub r9, rdi                         # its length
    mov rax, 0
    movabs r10, 0x1e3779b97f4a7c15      # any odd number with well-mixed bits
.hash:
    next_byte rcx, rdi
    add rax, rcx
    imul rax, r10
    branch rdi, below, rsi, .hash
    shr rax, 64 - BUCKET_BITS
    shl rax, 3
    lea r10, [rax + buckets]            # the link that leads to the next symbol
.next:
    mov rax, [r10]
    branch rax, equal, 0, .new
    lea r10, [rax + SYMBOL_NEXT]
    branch [rax + SYMBOL_LENGTH], not_equal, r9, .next
    pass rax, r8
    mov rcx, r9
    repe_cmpsb
    jne .next
    ret
.new:
    invoke allocate, r9 + SYMBOL_BYTES + 1
    add rax, SYMBOL_BYTES
    mov [r10], rax
    mov [rax + SYMBOL_KIND], rdx
    mov [rax + SYMBOL_LENGTH], r9
    tail copy, rax, r8, r9

# define: gives the symbol in rax a kind and a value.
macro define kind, value {
    mov [rax + SYMBOL_KIND], kind
    mov [rax + SYMBOL_VALUE], value
}

# ---- Locals --------------------------------------------------------------------------------------

reserve innermost_local, 8
reserve frame_bottom, 8                 # its offset

# declare_local: takes a new name for the next word of the frame, and leaves its offset in rdx.
declare_local:
    call new_name
    sub [frame_bottom], 8
    mov rdx, [innermost_local]
    mov [rax + SYMBOL_OUTER], rdx
    mov [innermost_local], rax
    mov rdx, [frame_bottom]
    define LOCAL, rdx
    ret

# forget_locals: ends the scope of those that were declared after the one in rdi.
forget_locals:
    mov rax, [innermost_local]
    branch rax, equal, rdi, return
    define UNDECLARED, 0
    add [frame_bottom], 8
    mov rax, [rax + SYMBOL_OUTER]
    mov [innermost_local], rax
    jmp forget_locals
