# Symbols, and the scopes of locals.
#
# Every spelling has exactly one symbol, whether it is that of a name, a number, a string or an
# operator. A symbol is the address of its text, so it can be printed as a string. Its fields lie
# before the text, at these offsets.

SYMBOL_BYTES      = 64
SYMBOL_KIND       = -64
SYMBOL_VALUE      = -56
SYMBOL_PRECEDENCE = -48                 # of an operator that follows an operand; otherwise 0
SYMBOL_CODE       = -40                 # an operator's quotation; a function's or string's address
SYMBOL_ARITY      = -32                 # a function's number of parameters
SYMBOL_LENGTH     = -24                 # of the text, which in a string may hold zeros
SYMBOL_NEXT       = -16                 # in its bucket of the hash table
SYMBOL_OUTER      = -8                  # the local that was declared before this one

# The kinds of symbol, each with what SYMBOL_VALUE holds. A name of any kind may also be a function.
UNDECLARED  = 0
LOCAL       = 1                         # its offset from the frame pointer
GLOBAL      = 2                         # its address
CONSTANT    = 3                         # its value
NUMBER      = 4                         # its value; a character is a number too
STRING      = 5
PUNCTUATION = 6                         # for an operator, the routine that reads what follows it
DEFINITION  = 7                         # the same, for these three kinds of keyword
STATEMENT   = 8
AUTO        = 9
ELSE        = 10
END         = 11

LAST_NAME    = CONSTANT                 # the kinds up to this one are names,
LAST_OPERAND = STRING                   # and those up to this one are operands by themselves

BUCKET_BITS = 15

reserve buckets, 8 << BUCKET_BITS

# define: gives the symbol in rax a kind and a value.
macro define kind, value {
    mov [rax + SYMBOL_KIND], kind
    mov [rax + SYMBOL_VALUE], value
}

# intern: finds the symbol for a text, or makes it.
#   In:        rdi = the text's start, rsi = its end, rdx = the kind for a new symbol
#   Out:       rax = the symbol
#   Clobbers:  the scratch registers, except r11
intern:
    mov r8, rdi                         # the text,
    mov r9, rsi
    sub r9, rdi                         # and its length

    mov rax, 0
    movabs r10, 0x1e3779b97f4a7c15      # any odd number with well-mixed bits
.hash:
    next_byte rcx, rdi
    add rax, rcx
    imul rax, r10
    branch rdi, below, rsi, .hash

    shr rax, 64 - BUCKET_BITS           # the top bits depend on all the others
    shl rax, 3
    lea r10, [rax + buckets]            # the link that leads to the next symbol

.next:
    mov rax, [r10]
    branch rax, equal, 0, .new
    lea r10, [rax + SYMBOL_NEXT]
    branch [rax + SYMBOL_LENGTH], not_equal, r9, .next

    mov rdi, rax
    mov rsi, r8
    mov rcx, r9
    repe_cmpsb
    jne .next
    ret

.new:
    invoke allocate, r9 + SYMBOL_BYTES + 1      # with room for a zero after the text
    add rax, SYMBOL_BYTES
    mov [r10], rax
    mov [rax + SYMBOL_KIND], rdx
    mov [rax + SYMBOL_LENGTH], r9
    tail copy, rax, r8, r9

# intern_string: the same, for a text that ends with a zero.
#   In:        rdi = the text, rdx = the kind for a new symbol
#   Out:       rax = the symbol
#   Clobbers:  the scratch registers, except r11
intern_string:
    invoke search, rdi, 0
    tail intern, rdi, rax, rdx

# ---- Locals --------------------------------------------------------------------------------------
# A name cannot be declared again while it is in scope, so its symbol can hold its one meaning. The
# locals that are in scope form a list through SYMBOL_OUTER.

reserve innermost_local, 8
reserve frame_bottom, 8                 # that local's offset from the frame pointer

# declare_local: takes a new name, and gives it the next word of the frame.
#   Out:       rdx = that word's offset
#   Clobbers:  the scratch registers
declare_local:
    call new_name

    mov rdx, [innermost_local]
    mov [rax + SYMBOL_OUTER], rdx
    mov [innermost_local], rax

    sub [frame_bottom], 8
    mov rdx, [frame_bottom]
    define LOCAL, rdx
    ret

# forget_locals: ends the scope of the locals that were declared after a given one.
#   In:        rdi = that one, or 0 to forget all
#   Clobbers:  rax
forget_locals:
    mov rax, [innermost_local]
    branch rax, equal, rdi, return

    define UNDECLARED, 0
    add [frame_bottom], 8
    mov rax, [rax + SYMBOL_OUTER]
    mov [innermost_local], rax
    jmp forget_locals
