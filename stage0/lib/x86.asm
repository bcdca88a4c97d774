# The x86-64 instructions that the chain uses, as macros.
#
# Operands come in Intel's order, destination first, and are 64 bits wide unless the name says 32 or
# byte. A parameter's name tells its kind:
#
#   target, source   a register                value       a signed 32-bit number
#   base, offset     memory at base + offset   count       a shift count
#   address          a label or a variable     condition   one of the conditions below
#
# Offsets, values and jumps always take 32 bits, so that no instruction's size depends on a label.

# A register's number is its low four bits. The high bits keep registers and numbers apart, so that
# either is refused in the other's place.
rax = 0x7265670000000000
rcx = rax + 1
rdx = rax + 2
rbx = rax + 3
rsp = rax + 4
rbp = rax + 5
rsi = rax + 6
rdi = rax + 7
r8  = rax + 8
r9  = rax + 9
r10 = rax + 10
r11 = rax + 11
r12 = rax + 12
r13 = rax + 13
r14 = rax + 14
r15 = rax + 15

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
# An instruction is a REX prefix, an opcode, and a ModRM byte that names two operands: reg, a
# register, and rm, a register or memory. Where there is only rm, reg extends the opcode: the
# manual's /5 is rax + 5 here.

REX_64   = 0x48
REX_32   = 0x00
REX_BYTE = 0x40                 # without a prefix, registers 4 to 7 would be ah, ch, dh and bh

macro in_range value, low, high { assert low <= value & value <= high, "operand out of range" }

macro signed32 value {
    in_range value, -0x80000000, 0x7fffffff
    dword value
}

macro encode_opcode rex, opcode, reg, rm {
    assert reg >> 4 == rax >> 4 & rm >> 4 == rax >> 4, "expected a register"
    if rex | (reg | rm) & 8, byte 0x40 | rex | (reg & 8) >> 1 | (rm & 8) >> 3
    if opcode > 0xff, byte opcode >> 8
    byte opcode & 0xff
}

macro encode_registers rex, opcode, reg, rm {
    encode_opcode rex, opcode, reg, rm
    byte 0xc0 | (reg & 7) << 3 | rm & 7
}

macro encode_memory rex, opcode, reg, base, offset {
    encode_opcode rex, opcode, reg, base
    byte 0x80 | (reg & 7) << 3 | base & 7
    if (base & 7) == 4, byte 0x24       # rsp and r12 can only be named by a SIB byte
    signed32 offset
}

macro encode_variable opcode, reg, address {
    encode_opcode REX_64, opcode, reg, rax
    byte 0x05 | (reg & 7) << 3          # relative to the next instruction
    signed32 address - ($ + 4)
}

macro encode_value opcode, reg, rm, value {
    encode_registers REX_64, opcode, reg, rm
    signed32 value
}

macro encode_shift rex, extension, rm, count, bits {
    in_range count, 0, bits - 1
    encode_registers rex, 0xc1, rax + extension, rm
    byte count
}

macro encode_jump opcode, address {
    encode_opcode REX_32, opcode, rax, rax
    signed32 address - ($ + 4)
}

# ---- Moves. A load of less than 64 bits clears the rest. -----------------------------------------

macro mov           target, source       { encode_registers REX_64, 0x89, source, target }
macro xchg          target, source       { encode_registers REX_64, 0x87, source, target }
macro mov_imm       target, value        { encode_value 0xc7, rax, target, value }
macro lea           target, base, offset { encode_memory REX_64, 0x8d, target, base, offset }
macro load          target, base, offset { encode_memory REX_64, 0x8b, target, base, offset }
macro load32        target, base, offset { encode_memory REX_32, 0x8b, target, base, offset }
macro load_byte     target, base, offset { encode_memory REX_32, 0x0fb6, target, base, offset }
macro store         base, offset, source { encode_memory REX_64, 0x89, source, base, offset }
macro store32       base, offset, source { encode_memory REX_32, 0x89, source, base, offset }
macro store_byte    base, offset, source { encode_memory REX_BYTE, 0x88, source, base, offset }
macro get           target, address      { encode_variable 0x8b, target, address }
macro put           address, source      { encode_variable 0x89, source, address }
macro mov_imm64     target, value {
    encode_opcode REX_64, 0xb8 | target & 7, rax, target
    qword value
}
macro push          source               { encode_opcode REX_32, 0x50 | source & 7, rax, source }
macro pop           target               { encode_opcode REX_32, 0x58 | target & 7, rax, target }

# ---- Arithmetic ----------------------------------------------------------------------------------

macro add      target, source { encode_registers REX_64, 0x01, source, target }
macro or       target, source { encode_registers REX_64, 0x09, source, target }
macro and      target, source { encode_registers REX_64, 0x21, source, target }
macro sub      target, source { encode_registers REX_64, 0x29, source, target }
macro xor      target, source { encode_registers REX_64, 0x31, source, target }
macro cmp      target, source { encode_registers REX_64, 0x39, source, target }
macro test     target, source { encode_registers REX_64, 0x85, source, target }
macro imul     target, source { encode_registers REX_64, 0x0faf, target, source }

macro add_imm  target, value  { encode_value 0x81, rax + 0, target, value }
macro or_imm   target, value  { encode_value 0x81, rax + 1, target, value }
macro and_imm  target, value  { encode_value 0x81, rax + 4, target, value }
macro sub_imm  target, value  { encode_value 0x81, rax + 5, target, value }
macro cmp_imm  target, value  { encode_value 0x81, rax + 7, target, value }

macro inc      target         { encode_registers REX_64, 0xff, rax + 0, target }
macro dec      target         { encode_registers REX_64, 0xff, rax + 1, target }
macro not      target         { encode_registers REX_64, 0xf7, rax + 2, target }
macro neg      target         { encode_registers REX_64, 0xf7, rax + 3, target }
macro mul      source         { encode_registers REX_64, 0xf7, rax + 4, source }
macro div      source         { encode_registers REX_64, 0xf7, rax + 6, source }
macro idiv     source         { encode_registers REX_64, 0xf7, rax + 7, source }
macro cqo                     { byte 0x48, 0x99 }

macro shl_imm  target, count  { encode_shift REX_64, 4, target, count, 64 }
macro shr_imm  target, count  { encode_shift REX_64, 5, target, count, 64 }
macro shl_cl   target         { encode_registers REX_64, 0xd3, rax + 4, target }
macro sar_cl   target         { encode_registers REX_64, 0xd3, rax + 7, target }

# For SHA-256, which works on 32-bit words.
macro add32      target, source       { encode_registers REX_32, 0x01, source, target }
macro add32_load target, base, offset { encode_memory REX_32, 0x03, target, base, offset }
macro ror32_imm  target, count        { encode_shift REX_32, 1, target, count, 32 }
macro bswap      target               { encode_opcode REX_64, 0x0fc8 | target & 7, rax, target }
macro bswap32    target               { encode_opcode REX_32, 0x0fc8 | target & 7, rax, target }

# ---- Control -------------------------------------------------------------------------------------

macro jump_if condition, address {
    in_range condition, 0, 15
    encode_jump 0x0f80 | condition, address
}

# Sets the low byte to 1 if the condition holds, and otherwise to 0.
macro set_if condition, target {
    in_range condition, 0, 15
    encode_registers REX_BYTE, 0x0f90 | condition, rax, target
}

macro jo       address { jump_if overflow, address }
macro jb       address { jump_if below, address }
macro jae      address { jump_if above_equal, address }
macro je       address { jump_if equal, address }
macro jne      address { jump_if not_equal, address }
macro jbe      address { jump_if below_equal, address }
macro ja       address { jump_if above, address }
macro js       address { jump_if negative, address }
macro jns      address { jump_if not_negative, address }
macro jl       address { jump_if less, address }
macro jge      address { jump_if greater_equal, address }
macro jle      address { jump_if less_equal, address }
macro jg       address { jump_if greater, address }
macro jmp      address { encode_jump 0xe9, address }
macro call     address { encode_jump 0xe8, address }
macro call_reg source  { encode_registers REX_32, 0xff, rax + 2, source }
macro jmp_reg  source  { encode_registers REX_32, 0xff, rax + 4, source }
macro ret              { byte 0xc3 }
macro syscall          { byte 0x0f, 0x05 }

# ---- Strings: rcx bytes, from rsi (or al) to rdi -------------------------------------------------

macro rep_movsb  { byte 0xf3, 0xa4 }
macro rep_stosb  { byte 0xf3, 0xaa }
macro repe_cmpsb { byte 0xf3, 0xa6 }
