# Symbols. Every spelling, be it of a name, a number, a string or an operator, has exactly one.

SYMBOL_KIND       = 0
SYMBOL_VALUE      = 8
SYMBOL_PRECEDENCE = 16                  # of a binary operator
SYMBOL_TEXT       = 24
SYMBOL_LENGTH     = 32
SYMBOL_NEXT       = 40                  # in its bucket of the hash table
SYMBOL_OUTER      = 48                  # the local that was declared before this one
SYMBOL_CODE       = 56                  # the rest is for the function of this name: its start,
SYMBOL_CALLS      = 64                  # the chain of its calls,
SYMBOL_ARITY      = 72
SYMBOL_FILE       = 80                  # where it was first mentioned,
SYMBOL_LINE       = 88
SYMBOL_EARLIER    = 96                  # and the function that was mentioned before it
SYMBOL_BYTES      = 104

# Kinds, with what SYMBOL_VALUE holds. The first four are names. Any other token of one character
# has that character as its kind.
UNDECLARED = 0
LOCAL      = 1                          # its offset from the frame pointer
GLOBAL     = 2                          # its address
CONSTANT   = 3                          # its value
LITERAL    = 4                          # its value
ROUTINE    = 5                          # its address in the library
DEFINITION = 256                        # the routine that reads what this keyword starts
STATEMENT  = 257                        # likewise
AUTO       = 258
ELSE       = 259
BINARY     = 260                        # the routine that emits the operation
UPDATE     = 261                        # likewise
LOGICAL    = 262                        # the routine that emits the jump past the right operand
INCREMENT  = 263                        # 1 or -1
END        = 264

macro reserved text, kind, value, precedence { qword text, kind, value, precedence }
RESERVED_BYTES = 32

reserved_words:
    reserved "include",     DEFINITION, include_definition,  0
    reserved "const",       DEFINITION, const_definition,    0
    reserved "global",      DEFINITION, global_definition,   0
    reserved "table",       DEFINITION, table_definition,    0
    reserved "if",          STATEMENT,  if_statement,        0
    reserved "while",       STATEMENT,  while_statement,     0
    reserved "for",         STATEMENT,  for_statement,       0
    reserved "break",       STATEMENT,  break_statement,     0
    reserved "continue",    STATEMENT,  continue_statement,  0
    reserved "return",      STATEMENT,  return_statement,    0
    reserved "auto",        AUTO,       0,                   0
    reserved "else",        ELSE,       0,                   0
    reserved "*",           '*',        emit_multiply,       10
    reserved "/",           BINARY,     emit_divide,         10
    reserved "%",           BINARY,     emit_remainder,      10
    reserved "+",           BINARY,     emit_add,            9
    reserved "-",           '-',        emit_subtract,       9
    reserved "<<",          BINARY,     emit_shift_left,     8
    reserved ">>",          BINARY,     emit_shift_right,    8
    reserved "<",           BINARY,     emit_less,           7
    reserved ">",           BINARY,     emit_greater,        7
    reserved "<=",          BINARY,     emit_less_equal,     7
    reserved ">=",          BINARY,     emit_greater_equal,  7
    reserved "==",          BINARY,     emit_equal,          6
    reserved "!=",          BINARY,     emit_not_equal,      6
    reserved "&",           '&',        emit_and,            5
    reserved "^",           BINARY,     emit_xor,            4
    reserved "|",           BINARY,     emit_or,             3
    reserved "&&",          LOGICAL,    emit_jump_if_zero,   2
    reserved "||",          LOGICAL,    emit_jump_if_true,   1
    reserved "*=",          UPDATE,     emit_multiply,       0
    reserved "/=",          UPDATE,     emit_divide,         0
    reserved "%=",          UPDATE,     emit_remainder,      0
    reserved "+=",          UPDATE,     emit_add,            0
    reserved "-=",          UPDATE,     emit_subtract,       0
    reserved "<<=",         UPDATE,     emit_shift_left,     0
    reserved ">>=",         UPDATE,     emit_shift_right,    0
    reserved "&=",          UPDATE,     emit_and,            0
    reserved "^=",          UPDATE,     emit_xor,            0
    reserved "|=",          UPDATE,     emit_or,             0
    reserved "++",          INCREMENT,  1,                   0
    reserved "--",          INCREMENT,  -1,                  0
    reserved "the end of the file", END, 0,                   0
    reserved "byte",        ROUTINE,    get_byte,            0
    reserved "set_byte",    ROUTINE,    set_byte,            0
    reserved "allocate",    ROUTINE,    allocate,            0
    reserved "length",      ROUTINE,    length,              0
    reserved "format",      ROUTINE,    format,              0
    reserved "print",       ROUTINE,    print,               0
    reserved "fail",        ROUTINE,    fail,                0
    reserved "beside",      ROUTINE,    beside,              0
    reserved "read_text",   ROUTINE,    read_text,           0
    reserved "write_file",  ROUTINE,    write_file,          0
    reserved "source_file", GLOBAL,     source_file,         0
    reserved "source_line", GLOBAL,     source_line,         0
reserved_words_end:

BUCKET_BITS = 15
reserve buckets, 8 << BUCKET_BITS

# start_symbols: makes those of the reserved words. Clobbers rbp too.
start_symbols:
    mov_imm rbp, reserved_words
.next:
    load rsi, rbp, 0
    call intern_string
    lea rdi, [rax + SYMBOL_KIND]           # the row's other three words are the symbol's first three
    lea rsi, [rbp + 8]
    mov_imm rcx, RESERVED_BYTES - 8
    rep_movsb
    add_imm rbp, RESERVED_BYTES
    cmp_imm rbp, reserved_words_end
    jne .next
    ret

# find_symbol: returns the symbol for the rdx bytes at rsi, or 0, as the flags tell. Leaves its
# bucket in r8, and keeps rsi and rdx.
find_symbol:
    mov_imm rax, 0
    mov_imm64 r8, 0x1e3779b97f4a7c15    # any odd number with well-mixed bits
    mov rdi, rsi
    add rdi, rdx
.hash:
    dec rdi
    load_byte rcx, rdi, 0
    add rax, rcx
    imul rax, r8
    cmp rdi, rsi
    jne .hash
    shr_imm rax, 64 - BUCKET_BITS
    shl_imm rax, 3
    lea r8, [rax + buckets]
    lea rax, [r8 + -SYMBOL_NEXT]
.next:
    load rax, rax, SYMBOL_NEXT
    test rax, rax
    je .done
    load rcx, rax, SYMBOL_LENGTH
    cmp rcx, rdx
    jne .next
    load rdi, rax, SYMBOL_TEXT
    push rsi
    repe_cmpsb
    pop rsi
    jne .next
.done:
    test rax, rax
    ret

# intern_string: intern, for the string in rsi.
intern_string:
    mov rdi, rsi
    call length
    mov rsi, rdi
    mov rdx, rax
# intern: returns the symbol for the rdx bytes at rsi, which is UNDECLARED if it is new.
intern:
    call find_symbol
    jne .done
    lea rdi, [rdx + SYMBOL_BYTES + 1]      # a copy of the text follows the symbol
    call allocate
    load rcx, r8, 0
    store rax, SYMBOL_NEXT, rcx
    store r8, 0, rax
    store rax, SYMBOL_LENGTH, rdx
    lea rdi, [rax + SYMBOL_BYTES]
    store rax, SYMBOL_TEXT, rdi
    mov rcx, rdx
    rep_movsb
.done:
    ret

# set_symbol: gives the symbol in rax a kind, and the value in a register. Clobbers rcx.
macro set_symbol kind, source {
    store rax, SYMBOL_VALUE, source
    mov_imm rcx, kind
    store rax, SYMBOL_KIND, rcx
}

# ---- Locals --------------------------------------------------------------------------------------

reserve innermost_local, 8

# declare_local: takes a new name for a local with the offset in rdi, and returns its symbol.
declare_local:
    push rdi
    call new_name
    pop rdi
    set_symbol LOCAL, rdi
    get rcx, innermost_local
    store rax, SYMBOL_OUTER, rcx
    put innermost_local, rax
    ret

# forget_locals: ends the scope of those that were declared after the one in rdi.
forget_locals:
    get rax, innermost_local
    cmp rax, rdi
    je .done
    set_symbol UNDECLARED, rdi
    load rax, rax, SYMBOL_OUTER
    put innermost_local, rax
    jmp forget_locals
.done:
    ret

# ---- Functions -----------------------------------------------------------------------------------

reserve last_function, 8

# mention_function: notes that the symbol in rax names a function of r9 arguments. Keeps both, and
# leaves the name in rsi.
mention_function:
    load rsi, rax, SYMBOL_TEXT
    load rcx, rax, SYMBOL_FILE
    test rcx, rcx
    je .first
    load rdx, rax, SYMBOL_ARITY
    cmp rdx, r9
    fail_if not_equal, "wrong number of arguments: '%s' has %d elsewhere"
    ret
.first:
    store rax, SYMBOL_ARITY, r9
    get rcx, source_file
    store rax, SYMBOL_FILE, rcx
    get rcx, source_line
    store rax, SYMBOL_LINE, rcx
    get rcx, last_function
    store rax, SYMBOL_EARLIER, rcx
    put last_function, rax
    ret

# emit_call: emits a call of that function, whose arguments have been pushed.
emit_call:
    call mention_function
    load rdi, rax, SYMBOL_CALLS
    quote
        call $
    unquote_with rdi
    store rax, SYMBOL_CALLS, output
    ret

# link_functions: aims the calls of each at its code.
link_functions:
    get r8, last_function
.next:
    load rax, r8, SYMBOL_FILE
    put source_file, rax
    load rax, r8, SYMBOL_LINE
    put source_line, rax
    load rsi, r8, SYMBOL_TEXT
    load rdi, r8, SYMBOL_CODE
    test rdi, rdi
    fail_if equal, "'%s' is never defined"
    load rax, r8, SYMBOL_CALLS
    call aim
    load r8, r8, SYMBOL_EARLIER
    test r8, r8
    jne .next
    ret
