# The x86-64 instructions that the chain uses, as macros. Operands come in Intel's order:
#
#   rax                         a register
#   -5   'a'   "text"   label   a signed number of 32 bits
#   [total]   [rbx + 8]         the 64 bits at an address
#   byte[rsi]                   less than that; also word[...] and dword[...]
#
# An operation has 64 bits unless an operand has a size: `mov byte[rdi], rax` stores al. Numbers,
# addresses and jumps have no short forms, so the length of an instruction never depends on a label.

# ---- Operands ------------------------------------------------------------------------------------
# asm hands a macro each operand as one number: the sum of the parts that are written in it. Each
# part has bits of its own, so that a macro can take the sum apart again. In hex:
#
#                       brackets   size   code   offset
#   dword[rbx + 8]  =   0x4        4      0013   0000000008
#
# A register's code is 0x10 plus the processor's number for it, so that 0 can mean no register. The
# macros tell the kinds of operand by comparing:
#
#   operand < rax               a number
#   rax <= operand <= r15       a 64-bit register
#   operand > r15               memory, or a smaller register: eax is written dword + rax
CODE_SHIFT = 40
SIZE_SHIFT = 56

rax = 0x10 << CODE_SHIFT
rcx = 0x11 << CODE_SHIFT
rdx = 0x12 << CODE_SHIFT
rbx = 0x13 << CODE_SHIFT
rsp = 0x14 << CODE_SHIFT
rbp = 0x15 << CODE_SHIFT
rsi = 0x16 << CODE_SHIFT
rdi = 0x17 << CODE_SHIFT
r8  = 0x18 << CODE_SHIFT
r9  = 0x19 << CODE_SHIFT
r10 = 0x1a << CODE_SHIFT
r11 = 0x1b << CODE_SHIFT
r12 = 0x1c << CODE_SHIFT
r13 = 0x1d << CODE_SHIFT
r14 = 0x1e << CODE_SHIFT
r15 = 0x1f << CODE_SHIFT

qword = 0                               # the size of an operand that states none
byte  = 1 << SIZE_SHIFT
word  = 2 << SIZE_SHIFT
dword = 4 << SIZE_SHIFT

BRACKETS    = [0]
NOTHING     = 1 << 61                   # what asm passes for an argument that is left out
SIZE_BITS   = byte | word | dword
CODE_BITS   = r15
OFFSET_BITS = (1 << CODE_SHIFT) - 1

NEXT_REGISTER = rcx - rax               # the step from one register to the next
ANY_CODE      = rax >> CODE_SHIFT       # for a field that names no register

# In `rbx - 8`, the negative offset borrows 1 from the code. Adding this first puts that right.
BORROW = NEXT_REGISTER >> 1

# Conditions, by the processor's numbers. Below and above compare without sign, less and greater
# with it.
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
# An instruction is made of these parts, of which only the opcode is always there:
#
#   0x66      the operation has 16 bits
#   REX       0100WR0B: W asks for 64 bits; R and B are the fourth bits of reg and rm
#   opcode    one byte, or two of which the first is 0x0f
#   ModRM     mode (2 bits), reg (3), rm (3): reg is a register, and rm a register or memory
#   SIB       scale (2), index (3), base (3): only if rm is RM_IS_SIB
#   offset    four bytes, for memory
#   number    for an operand that is one
#
# If an instruction has only the operand rm, reg holds three more bits of the opcode. Intel's manual
# writes that as /5, and here it is called the extension.

REX_PREFIX      = 0x40
MODRM_OFFSET    = 2 << 6                # the mode for a register plus an offset of four bytes
MODRM_REGISTER  = 3 << 6                # the mode for a register itself
RM_IS_SIB       = 4                     # the low bits of rsp and r12, which therefore need a SIB
SIB_ONLY_BASE   = 0x24                  # no index, and rsp or r12 as the base
SIB_ONLY_OFFSET = 0x25                  # in mode 0: no index and no base

macro in_range value, low, high {
    assert low <= value & value <= high, "operand out of range"
}

# encode_number: a number in an operation of this size. One of 64 bits takes only 32, with a sign.
macro encode_number size, value {
    if size == qword, in_range value, -0x80000000, 0x7fffffff
    if size == byte, byte value
    if size == word, word value
    if size == dword | size == qword, dword value
}

# encode_rex: the prefix, if one is needed. An operation on bytes always gets one, since that makes
# the numbers of rsi and rdi mean their low bytes, and not dh and bh.
macro encode_rex for_bytes, w, r, b {
    if for_bytes | w | r | b, byte REX_PREFIX | w << 3 | r << 2 | b
}

# encode_opcode: the prefixes and the opcode. Here and in the next two macros, registers are codes.
macro encode_opcode size, opcode, reg, rm {
    assert reg >> 4 == 1 & rm >> 4 == 1, "wrong kind of operand"    # every code is 0x10 to 0x1f
    if size == word, byte 0x66
    encode_rex size == byte, size == qword, reg >> 3 & 1, rm >> 3 & 1
    if opcode > 0xff, byte opcode >> 8
    byte opcode & 0xff
}

# encode_registers: an instruction whose rm is a register.
macro encode_registers size, opcode, reg, rm {
    encode_opcode size, opcode, reg, rm
    byte MODRM_REGISTER | (reg & 7) << 3 | (rm & 7)
}

# encode_memory: an instruction whose rm is memory. The base is the register in the address, or 0.
macro encode_memory size, opcode, reg, base, address {
    if base == 0, encode_opcode size, opcode, reg, ANY_CODE
    if base == 0, byte (reg & 7) << 3 | RM_IS_SIB, SIB_ONLY_OFFSET

    if base != 0, encode_opcode size, opcode, reg, base
    if base != 0, byte MODRM_OFFSET | (reg & 7) << 3 | (base & 7)
    if (base & 7) == RM_IS_SIB, byte SIB_ONLY_BASE

    encode_number qword, address - (base << CODE_SHIFT)
}

# encode_address: finds the base for encode_memory.
macro encode_address size, opcode, reg, address {
    encode_memory size, opcode, reg, (address + BORROW) >> CODE_SHIFT, address
}

# encode: an instruction with a ModRM byte, from operands whose sizes have been taken off. Only
# memory may have an offset.
macro encode size, opcode, reg, rm {
    assert (reg & OFFSET_BITS) == 0, "wrong kind of operand"
    assert rm > r15 | (rm & OFFSET_BITS) == 0, "wrong kind of operand"

    if rm <= r15, encode_registers size, opcode, reg >> CODE_SHIFT, rm >> CODE_SHIFT
    if rm > r15, encode_address size, opcode, reg >> CODE_SHIFT, rm - BRACKETS
}

# encode_sized: takes the size off rm, and off reg if that states it too. The opcode for bytes is
# one less than the given one, which serves the other sizes.
macro encode_sized size, opcode, reg, rm {
    encode size, opcode - (size == byte), reg - (reg & size), rm - size
}

# encode_one: an instruction with one operand. The extension goes in as the register of that number.
macro encode_one opcode, extension, rm {
    encode_sized rm & SIZE_BITS, opcode, rax + extension * NEXT_REGISTER, rm
}

# encode_two: an instruction with two operands. It has three opcodes: for rm as the target, for rm
# as the source, and for a number as the source. An operand that is memory or has a size must be rm,
# and such an operand is always the greater of the two.
macro encode_two to_rm, from_rm, with_number, extension, target, source {
    if source >= rax & source <= target, encode_sized target & SIZE_BITS, to_rm, source, target
    if source >= rax & source > target, encode_sized source & SIZE_BITS, from_rm, target, source

    if source < rax, encode_one with_number, extension, target
    if source < rax, encode_number target & SIZE_BITS, source
}

# encode_shift: a shift or a rotation. The count is rcx, which stands for cl, or a number.
macro encode_shift extension, target, count {
    if count == rcx, encode_one 0xd3, extension, target

    if count != rcx, encode_one 0xc1, extension, target
    if count != rcx, encode_count (target & SIZE_BITS) >> SIZE_SHIFT, count
}

# encode_count: that number, which must be less than the target's bits. 0 bytes stands for 8.
macro encode_count bytes, count {
    in_range count, 0, 63
    if bytes != 0, in_range count, 0, 8 * bytes - 1
    byte count
}

# encode_short: an instruction without a ModRM byte, whose register is in the opcode's low bits.
macro encode_short size, opcode, register {
    assert (register & OFFSET_BITS) == 0, "wrong kind of operand"
    encode_opcode size, opcode | (register >> CODE_SHIFT & 7), ANY_CODE, register >> CODE_SHIFT
}

# encode_jump: a jump or a call, to the address in a register or in memory, or to a label. Like push
# and pop, it has 64 bits without any prefix, and so is encoded as if for a dword.
macro encode_jump opcode, extension, target {
    if target >= rax, encode dword, 0xff, rax + extension * NEXT_REGISTER, target

    if target < rax, byte opcode
    if target < rax, encode_number qword, target - ($ + 4)  # from the instruction's end
}

# ---- Moves ---------------------------------------------------------------------------------------

# mov: a load of less than 64 bits clears the rest of the register. For a dword the processor does
# that by itself. For a byte or a word in memory, the instruction is Intel's movzx.
macro mov target, source {
    if source < byte[0] | source >= dword[0], encode_two 0x89, 0x8b, 0xc7, 0, target, source
    if source >= byte[0] & source < word[0], encode qword, 0x0fb6, target, source - byte
    if source >= word[0] & source < dword[0], encode qword, 0x0fb7, target, source - word
}

# movabs: loads a number of all 64 bits.
macro movabs target, value {
    encode_short qword, 0xb8, target
    qword value
}

macro lea target, source {
    assert source > r15, "wrong kind of operand"
    encode qword, 0x8d, target, source
}

macro push source {
    if source > r15, encode dword, 0xff, rax + 6 * NEXT_REGISTER, source    # the extension is 6
    if source >= rax & source <= r15, encode_short dword, 0x50, source

    if source < rax, byte 0x68
    if source < rax, encode_number qword, source
}

macro pop target {
    if target > r15, encode dword, 0x8f, rax, target
    if target <= r15, encode_short dword, 0x58, target
}

macro xchg  target, source { encode_sized target & SIZE_BITS, 0x87, source, target }
macro bswap target         { encode_short qword, 0x0fc8, target }

# ---- Arithmetic ----------------------------------------------------------------------------------

macro add  target, source { encode_two 0x01, 0x03, 0x81, 0, target, source }
macro or   target, source { encode_two 0x09, 0x0b, 0x81, 1, target, source }
macro and  target, source { encode_two 0x21, 0x23, 0x81, 4, target, source }
macro sub  target, source { encode_two 0x29, 0x2b, 0x81, 5, target, source }
macro xor  target, source { encode_two 0x31, 0x33, 0x81, 6, target, source }
macro cmp  target, source { encode_two 0x39, 0x3b, 0x81, 7, target, source }
macro test target, source { encode_two 0x85, 0x85, 0xf7, 0, target, source }
macro imul target, source { encode qword, 0x0faf, target, source }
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
    encode_number qword, address - ($ + 4)
}

# set_if: sets the low byte to 1 if the condition holds, and otherwise to 0.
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
