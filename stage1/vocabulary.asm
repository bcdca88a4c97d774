# The symbols that mean something from the start: operators, keywords and the library's names.
#
# Each is a row of the table below. A row is the byte END_OF_QUOTE, the address of a text, and the
# first five fields of that text's symbol. An operator's row is followed by the instructions that b
# emits for it. They are a quotation, which is ended by the first byte of the next row.

ROW_FIELDS = 5 * 8
ROW_BYTES  = 1 + 8 + ROW_FIELDS

macro row text, kind, value, precedence, code, arity {
    unquote
    qword text, kind, value, precedence, code, arity
}

macro keyword  text, kind, routine  { row text, kind, routine, 0, 0, 0 }
macro variable name, address        { row name, GLOBAL, address, 0, 0, 0 }
macro function name, address, arity { row name, UNDECLARED, 0, 0, address, arity }

# operator: one that follows an operand. The routine, in expressions.asm, reads what comes after it.
macro operator text, precedence, routine {
    row text, PUNCTUATION, routine, precedence, $ + ROW_BYTES, 0
}

# arithmetic: a binary operator such as +, and its assignment such as +=. They share their code,
# which finds the operands in rax and rcx, and leaves the result in rax.
macro arithmetic text, assigning, precedence {
    row assigning, PUNCTUATION, update, LOOSEST, $ + 2 * ROW_BYTES, 0
    operator text, precedence, binary
}

# truth_of: the code that turns rax into 1 if it meets a condition against a value, and else into 0.
macro truth_of condition, value {
    cmp rax, value
    mov rax, 0                          # this changes no flag
    set_if condition, rax
}

# comparison: an operator such as <, with its code.
macro comparison text, precedence, condition {
    operator text, precedence, binary
        truth_of condition, rcx
}

LOOSEST  = 1                            # the precedence of the assignments,
TIGHTEST = 13                           # and that of the postfix operators

vocabulary:
    operator "[", TIGHTEST, index
        shl rcx, 3
        add rax, rcx
    operator "++", TIGHTEST, post_increment
        inc [rax]
    operator "--", TIGHTEST, post_increment
        dec [rax]

    arithmetic "*", "*=", 12
        imul rax, rcx
    arithmetic "/", "/=", 12
        cqo
        idiv rcx
    arithmetic "%", "%=", 12
        cqo
        idiv rcx
        mov rax, rdx
    arithmetic "+", "+=", 11
        add rax, rcx
    arithmetic "-", "-=", 11
        sub rax, rcx
    arithmetic "<<", "<<=", 10
        shl rax, rcx
    arithmetic ">>", ">>=", 10
        sar rax, rcx

    comparison "<", 9, less
    comparison ">", 9, greater
    comparison "<=", 9, less_equal
    comparison ">=", 9, greater_equal
    comparison "==", 8, equal
    comparison "!=", 8, not_equal

    arithmetic "&", "&=", 7
        and rax, rcx
    arithmetic "^", "^=", 6
        xor rax, rcx
    arithmetic "|", "|=", 5
        or rax, rcx

    operator "&&", 4, logical
        test rax, rax
        je $
    operator "||", 3, logical
        test rax, rax
        jne $
    operator "?", 2, conditional
    operator "=", LOOSEST, assignment

    keyword "include",  DEFINITION, include_definition
    keyword "const",    DEFINITION, const_definition
    keyword "global",   DEFINITION, global_definition
    keyword "table",    DEFINITION, table_definition
    keyword "{",        STATEMENT,  block
    keyword "if",       STATEMENT,  if_statement
    keyword "while",    STATEMENT,  while_statement
    keyword "for",      STATEMENT,  for_statement
    keyword "break",    STATEMENT,  break_statement
    keyword "continue", STATEMENT,  continue_statement
    keyword "return",   STATEMENT,  return_statement
    keyword "auto",     AUTO,       auto_declaration
    keyword "else",     ELSE,       0

    function "byte",          get_byte,      1
    function "set_byte",      set_byte,      2
    function "copy",          copy,          3
    function "allocate",      allocate,      1
    function "record",        allocate,      FIELDS
    function "length",        length,        1
    function "search",        search,        2
    function "span",          span,          2
    function "format",        format,        ANY
    function "print",         print,         ANY
    function "fail",          fail,          ANY
    function "require",       fail_if_zero,  ANY
    function "check_nesting", check_nesting, 0
    function "beside",        beside,        2
    function "read_text",     read_text,     1
    function "write_file",    write_file,    4

    variable "source_file", source_file
    variable "source_line", source_line
vocabulary_end:

# define_vocabulary: makes the symbol of each row.
#   Clobbers:  the scratch registers
define_vocabulary:
    mov rsi, vocabulary

.next:
    next_byte rax, rsi                  # skips any code up to the start of a row
    branch rax, not_equal, END_OF_QUOTE, .next

    mov r11, rsi
    invoke intern_string, [r11], NOTHING, UNDECLARED
    invoke copy, rax + SYMBOL_KIND, r11 + 8, ROW_FIELDS
    branch rsi, below, vocabulary_end, .next
    ret
