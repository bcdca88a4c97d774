# The x86-64 instructions that the chain uses, as macros. Operands come in Intel's order:
#
#   rax                         a register
#   -5   'a'   "text"   label   a signed number of 32 bits
#   [total]   [rbx + 8]         the 64 bits at an address
#   byte[rsi]                   less than that; also word[...] and dword[...]
#
# An operation has 64 bits unless an operand has a size: `mov byte[rdi], rax` stores al. Numbers,
# addresses and jumps have no short forms, so the length of an instruction never depends on a label.

# To asm, an operand is one number. Its low 40 bits are a value or an offset; above them come a
# register's code, from bit 56 a size in bytes, and at bit 62 the mark that brackets add. So a
# number is less than rax, memory is greater than r15, and Intel's eax is dword + rax.
rax = 0x10 << 40
rcx = 0x11 << 40
rdx = 0x12 << 40
rbx = 0x13 << 40
rsp = 0x14 << 40
rbp = 0x15 << 40
rsi = 0x16 << 40
rdi = 0x17 << 40
r8  = 0x18 << 40
r9  = 0x19 << 40
r10 = 0x1a << 40
r11 = 0x1b << 40
r12 = 0x1c << 40
r13 = 0x1d << 40
r14 = 0x1e << 40
r15 = 0x1f << 40

byte  = 1 << 56
word  = 2 << 56
dword = 4 << 56

WIDTH   = byte | word | dword
OFFSET  = (1 << 40) - 1
BORROW  = 1 << 39                       # makes good what a negative offset takes from a register
NOTHING = 1 << 61                       # what asm passes for an argument that is left out

# Conditions. Below and above compare without sign, less and greater with it. Bit 0 negates.
overflow      = 0x0
below         = 0x2
above_equal   = 0x3
equal         = 0x4
not_equal     = 0x5
below_equal   = 0x6
above         = 0x7
negative      = 0x8
not_negative  = 0x9
less          = 0xc
greater_equal = 0xd
less_equal    = 0xe
greater       = 0xf

# ---- Encoding ------------------------------------------------------------------------------------
# An instruction is prefixes, an opcode, and a ModRM byte that names two operands: reg, a register,
# and rm, a register or memory. Where there is only rm, reg extends the opcode: the manual's /5 is
# the extension 5 here. A size of 0 stands for 64 bits.

macro in_range value, low, high { assert low <= value & value <= high, "operand out of range" }

macro encode_number size, value {
    if size == 0, in_range value, -0x80000000, 0x7fffffff
    if size == byte, byte value
    if size == word, word value
    if size == dword | size == 0, dword value
}

# Takes the codes of two registers. For bytes, a REX prefix chooses sil and dil over dh and bh.
macro encode_opcode size, opcode, reg, rm {
    assert reg >> 4 == 1 & rm >> 4 == 1, "wrong kind of operand"
    if size == word, byte 0x66
    if size <= byte | (reg | rm) & 8, byte 0x40 | (size == 0) << 3 | (reg & 8) >> 1 | (rm & 8) >> 3
    if opcode > 0xff, byte opcode >> 8
    byte opcode & 0xff
}

# An rm of 4 calls for a SIB byte, which alone can name rsp or r12 as the base, or no base.
macro encode_memory size, opcode, reg, base, address {
    encode_opcode size, opcode, reg, base | (base == 0) << 4
    if base, byte 0x80 | (reg & 7) << 3 | base & 7
    if (base & 7) == 4, byte 0x24
    if base == 0, byte 0x04 | (reg & 7) << 3, 0x25
    encode_number 0, address - (base << 40)
}

macro encode size, opcode, reg, rm {
    assert (reg & OFFSET) == 0 & (rm > r15 | (rm & OFFSET) == 0), "wrong kind of operand"
    if rm > r15, encode_memory size, opcode, reg >> 40, rm - [0] + BORROW >> 40, rm - [0]
    if rm <= r15, encode_opcode size, opcode, reg >> 40, rm >> 40
    if rm <= r15, byte 0xc0 | (reg >> 40 & 7) << 3 | rm >> 40 & 7
}

# Takes the size from rm. The opcode for bytes is one less than that for the other sizes.
macro encode_sized opcode, reg, rm {
    encode rm & WIDTH, opcode - ((rm & WIDTH) == byte), reg - (reg & rm & WIDTH), rm - (rm & WIDTH)
}

macro encode_one opcode, extension, rm { encode_sized opcode, rax + (extension << 40), rm }

# There are three opcodes: with rm as the target, with rm as the source, and with a number. Of two
# operands rm is the greater, which makes it the one that is memory or has a size.
macro encode_two to_rm, from_rm, with_number, extension, target, source {
    if source >= rax & source <= target, encode_sized to_rm, source, target
    if source >= rax & source > target, encode_sized from_rm, target, source
    if source < rax, encode_one with_number, extension, target
    if source < rax, encode_number target & WIDTH, source
}

# A count is rcx, which stands for cl, or a number below the size in bits.
macro encode_shift extension, target, count {
    if count == rcx, encode_one 0xd3, extension, target
    if count != rcx, in_range count, 0, ((target & WIDTH) >> 56) * 8 - 1 & 63
    if count != rcx, encode_one 0xc1, extension, target
    if count != rcx, byte count
}

# Here there is no ModRM byte: the opcode holds the register.
macro encode_short size, opcode, register {
    assert (register & OFFSET) == 0, "wrong kind of operand"
    encode_opcode size, opcode | register >> 40 & 7, rax >> 40, register >> 40
}

# The stack and jumps always have 64 bits, and are encoded like a dword: without a prefix.
macro encode_jump opcode, extension, target {
    if target >= rax, encode dword, 0xff, rax + (extension << 40), target
    if target < rax, byte opcode
    if target < rax, encode_number 0, target - ($ + 4)
}

# ---- Moves ---------------------------------------------------------------------------------------

# A load of less than 64 bits clears the rest: for a byte or a word, this is Intel's movzx.
macro mov target, source {
    if source < byte[0] | source >= dword[0], encode_two 0x89, 0x8b, 0xc7, 0, target, source
    if source >= byte[0] & source < word[0], encode 0, 0x0fb6, target, source - byte
    if source >= word[0] & source < dword[0], encode 0, 0x0fb7, target, source - word
}

macro movabs target, value {
    encode_short 0, 0xb8, target
    qword value
}

macro lea target, source {
    assert source > r15, "wrong kind of operand"
    encode 0, 0x8d, target, source
}

macro push source {
    if source > r15, encode dword, 0xff, rax + (6 << 40), source
    if source >= rax & source <= r15, encode_short dword, 0x50, source
    if source < rax, byte 0x68
    if source < rax, encode_number 0, source
}

macro pop target {
    if target > r15, encode dword, 0x8f, rax, target
    if target <= r15, encode_short dword, 0x58, target
}

macro xchg  target, source { encode_sized 0x87, source, target }
macro bswap target         { encode_short 0, 0x0fc8, target }

# ---- Arithmetic ----------------------------------------------------------------------------------

macro add  target, source { encode_two 0x01, 0x03, 0x81, 0, target, source }
macro or   target, source { encode_two 0x09, 0x0b, 0x81, 1, target, source }
macro and  target, source { encode_two 0x21, 0x23, 0x81, 4, target, source }
macro sub  target, source { encode_two 0x29, 0x2b, 0x81, 5, target, source }
macro xor  target, source { encode_two 0x31, 0x33, 0x81, 6, target, source }
macro cmp  target, source { encode_two 0x39, 0x3b, 0x81, 7, target, source }
macro test target, source { encode_two 0x85, 0x85, 0xf7, 0, target, source }
macro imul target, source { encode 0, 0x0faf, target, source }
macro ror  target, count  { encode_shift 1, target, count }
macro shl  target, count  { encode_shift 4, target, count }
macro shr  target, count  { encode_shift 5, target, count }
macro sar  target, count  { encode_shift 7, target, count }
macro inc  target         { encode_one 0xff, 0, target }
macro dec  target         { encode_one 0xff, 1, target }
macro not  target         { encode_one 0xf7, 2, target }
macro neg  target         { encode_one 0xf7, 3, target }
macro mul  source         { encode_one 0xf7, 4, source }
macro div  source         { encode_one 0xf7, 6, source }
macro idiv source         { encode_one 0xf7, 7, source }
macro cqo                 { byte 0x48, 0x99 }

# ---- Control -------------------------------------------------------------------------------------

macro jump_if condition, address {
    in_range condition, 0, 15
    byte 0x0f, 0x80 | condition
    encode_number 0, address - ($ + 4)
}

# Sets the low byte to 1 if the condition holds, and otherwise to 0.
macro set_if condition, target {
    in_range condition, 0, 15
    encode byte, 0x0f90 | condition, rax, target
}

macro je   address { jump_if equal, address }
macro jne  address { jump_if not_equal, address }
macro jb   address { jump_if below, address }
macro js   address { jump_if negative, address }
macro jns  address { jump_if not_negative, address }
macro jmp  target  { encode_jump 0xe9, 4, target }
macro call target  { encode_jump 0xe8, 2, target }
macro ret          { byte 0xc3 }
macro syscall      { byte 0x0f, 0x05 }

# These work on rcx bytes, from rsi (or al) to rdi.
macro rep_movsb  { byte 0xf3, 0xa4 }
macro rep_stosb  { byte 0xf3, 0xaa }
macro repe_cmpsb { byte 0xf3, 0xa6 }
