# SHA-256, as FIPS 180-4 defines it. A word has 32 bits: the low half of a register.

BLOCK_SIZE  = 64
BUFFER_SIZE = 1024 * BLOCK_SIZE

eax = dword + rax
ecx = dword + rcx

reserve hash_state, 8 * 4
reserve schedule, 64 * 4
reserve buffer, BUFFER_SIZE + BLOCK_SIZE    # the padding may take one more block
reserve message_size, 8

# hash_file: returns the hash of the file that rdi names, as a string of hex digits.
hash_file:
    call open_input
    pass hash_state, initial_state, NOTHING, 8 * 4
    rep_movsb
    mov [message_size], 0
.more:
    invoke read_input, buffer, BUFFER_SIZE
    lea rax, [rsi - buffer]
    add [message_size], rax
    branch rdx, above, 0, .last
    invoke hash_buffer, rsi
    jmp .more
.last:
    invoke pad, rsi
    call hash_buffer
    mov rsi, hash_state
.word:
    mov rcx, 8
.digit:
    ror dword[rsi], 28                  # brings the next digit to the bottom
    mov rax, dword[rsi]
    and rax, 15
    mov rax, byte[hex_digits + rax]
    call append_byte
    dec rcx
    jne .digit
    add rsi, 4
    branch rsi, below, hash_state + 8 * 4, .word
    jmp finish

# pad: ends the message at rdi, and moves rdi to the end of the block: a one bit, zeros, and the
# number of bits, high byte first (5.1.1).
pad:
    mov byte[rdi], 0x80
    inc rdi
    mov rcx, BLOCK_SIZE - 9
    sub rcx, [message_size]
    and rcx, BLOCK_SIZE - 1
    mov rax, 0
    rep_stosb
    mov rax, [message_size]
    shl rax, 3
    bswap rax
    mov [rdi], rax
    add rdi, 8
    ret

# The functions of 4.1.2. Each adds its value to sum, and clobbers rax and rcx.

# rotations: eax = (x rotated by i) ^ (x rotated by j). Leaves the latter in ecx.
macro rotations x, i, j {
    mov eax, x
    ror eax, i
    mov ecx, x
    ror ecx, j
    xor eax, ecx
}
macro small_sigma sum, x, i, j, shift {
    rotations x, i, j
    shr x, shift                        # x is not needed again
    xor eax, x
    add sum, eax
}
macro big_sigma sum, x, i, j, k {
    rotations x, i, j
    ror ecx, k - j
    xor eax, ecx
    add sum, eax
}
macro choice sum, x, y, z {             # Ch: the bits of y where x has ones, and else those of z
    mov eax, y
    xor eax, z
    and eax, x
    xor eax, z
    add sum, eax
}

# rounds: step 3 of 6.2.2, from t to 7, for the words at offset rsi + 4 * t. The standard moves each
# variable on to the next; here the next round names the registers one place further instead.
macro rounds t, a, b, c, d, e, f, g, h {
    add h, dword[schedule + rsi + 4 * t]
    add h, dword[round_constants + rsi + 4 * t]
    choice h, e, f, g
    big_sigma h, e, 6, 11, 25
    add d, h
    mov ecx, b                          # Maj(a, b, c): where b and c differ, a decides
    xor ecx, c
    choice h, ecx, a, b
    big_sigma h, a, 2, 13, 22
    if t < 7, rounds t + 1, h, a, b, c, d, e, f, g
}

# The variables a to h of the standard are r8 to r15. These macros deal with one, which has its word
# of a state at that address, and then with the later ones.
macro load_state register, address {
    mov register, dword[address]
    if register < r15, load_state register + NEXT_REGISTER, address + 4
}
macro add_to_state register, address {
    add dword[address], register
    if register < r15, add_to_state register + NEXT_REGISTER, address + 4
}

# hash_buffer: takes the blocks from the buffer's start to rdi into the state.
hash_buffer:
    save r12, r13, r14, r15
    mov rdx, buffer
.block:
    call make_schedule
    load_state r8, hash_state
    mov rsi, 0
.rounds:
    rounds 0, r8, r9, r10, r11, r12, r13, r14, r15
    add rsi, 8 * 4
    branch rsi, below, 64 * 4, .rounds
    add_to_state r8, hash_state
    branch rdx, below, rdi, .block
    restore r12, r13, r14, r15
    ret

# make_schedule: step 1 of 6.2.2, for the block at rdx, which it moves past. Keeps rdi.
make_schedule:
    mov rsi, schedule
.copy:
    mov rax, [rdx]                      # two words, each with its high byte first
    bswap rax
    ror rax, 32
    mov [rsi], rax
    add rdx, 8
    add rsi, 8
    branch rsi, below, schedule + 16 * 4, .copy
.extend:
    mov r8, dword[rsi - 16 * 4]
    add r8, dword[rsi - 7 * 4]
    mov r9, dword[rsi - 15 * 4]
    small_sigma r8, r9, 7, 18, 3
    mov r9, dword[rsi - 2 * 4]
    small_sigma r8, r9, 17, 19, 10
    mov dword[rsi], r8
    add rsi, 4
    branch rsi, below, schedule + 64 * 4, .extend
    ret

# The first 32 bits of the fractions of the square roots of the first 8 primes (5.3.3).
initial_state:
    dword 0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a
    dword 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19

# The same of the cube roots of the first 64 (4.2.2).
round_constants:
    dword 0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5
    dword 0x3956c25b, 0x59f111f1, 0x923f82a4, 0xab1c5ed5
    dword 0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3
    dword 0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174
    dword 0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc
    dword 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da
    dword 0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7
    dword 0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967
    dword 0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13
    dword 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85
    dword 0xa2bfe8a1, 0xa81a664b, 0xc24b8b70, 0xc76c51a3
    dword 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070
    dword 0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5
    dword 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3
    dword 0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208
    dword 0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2
