# SHA-256, as FIPS 180-4 defines it. Words have 32 bits, and registers hold them with zeros above.

BLOCK_SIZE  = 64
BUFFER_SIZE = 1024 * BLOCK_SIZE

reserve hash_state, 8 * 4
reserve schedule, 64 * 4
reserve buffer, BUFFER_SIZE + BLOCK_SIZE    # the padding may take one more block

# hash_file: returns the hash of the file that rdi names, as a string of hex digits.
hash_file:
    push rbx
    call open_input
    mov_imm rdi, hash_state
    mov_imm rsi, initial_state
    mov_imm rcx, 8 * 4
    rep_movsb
    mov_imm rbx, 0                      # the file's size so far
.more:
    mov_imm rsi, buffer
    mov_imm rdx, BUFFER_SIZE
    call read_input
    add rbx, rax
    lea rdi, [rax + buffer]
    test rdx, rdx
    jne .last
    call hash_buffer
    jmp .more
.last:
    mov rsi, rbx
    call pad
    call hash_buffer
    pop rbx

    get r8, heap_top
    mov_imm r9, 0                       # the offset of a word
.word:
    load32 r10, r9, hash_state
    mov_imm r11, 8
.digit:
    ror32_imm r10, 28
    mov rax, r10
    and_imm rax, 15
    mov_imm rcx, 16
    call append_number
    dec r11
    jne .digit
    add_imm r9, 4
    cmp_imm r9, 8 * 4
    jne .word
    mov_imm rax, 0
    call append_byte
    mov rax, r8
    ret

# pad: ends a message of rsi bytes at rdi, and moves rdi to the end of the block: a one bit, zeros,
# and the number of bits, high byte first (5.1.1).
pad:
    mov_imm rax, 0x80
    store_byte rdi, 0, rax
    inc rdi
    mov_imm rcx, BLOCK_SIZE - 9
    sub rcx, rsi
    and_imm rcx, BLOCK_SIZE - 1
    mov_imm rax, 0
    rep_stosb
    shl_imm rsi, 3
    bswap rsi
    store rdi, 0, rsi
    add_imm rdi, 8
    ret

# rotations: rax = (x rotated by i) ^ (x rotated by j). Leaves the latter in rcx.
macro rotations x, i, j {
    mov rax, x
    ror32_imm rax, i
    mov rcx, x
    ror32_imm rcx, j
    xor rax, rcx
}

# small_sigma, big_sigma: add that function of x to sum (4.1.2). Clobber rax and rcx; the first, x.
macro small_sigma sum, x, i, j, shift {
    rotations x, i, j
    shr_imm x, shift
    xor rax, x
    add32 sum, rax
}
macro big_sigma sum, x, i, j, k {
    rotations x, i, j
    ror32_imm rcx, k - j
    xor rax, rcx
    add32 sum, rax
}

# round: step 3 of 6.2.2, for the word at offset rsi + 4 * t. The standard moves each variable on to
# the next; here the next round names the registers one place further instead.
macro round t, a, b, c, d, e, f, g, h {
    add32_load h, rsi, schedule + 4 * t
    add32_load h, rsi, round_constants + 4 * t
    mov rdx, f                          # Ch(e, f, g)
    xor rdx, g
    and rdx, e
    xor rdx, g
    add32 h, rdx
    big_sigma h, e, 6, 11, 25
    add32 d, h
    mov rdx, b                          # Maj(a, b, c)
    xor rdx, c
    and rdx, a
    mov rax, b
    and rax, c
    xor rdx, rax
    add32 h, rdx
    big_sigma h, a, 2, 13, 22
}

# These do something to a register, and then to each later one up to r15. The variables a to h of
# the standard are r8 to r15.
macro save_from register {
    push register
    if register < r15, save_from register + (1 << 40)
}
macro restore_from register {
    if register < r15, restore_from register + (1 << 40)
    pop register
}
macro load_state register {
    load32 register, rdx, 4 * (register - r8 >> 40)
    if register < r15, load_state register + (1 << 40)
}
macro add_to_state register {
    add32_load register, rdx, 4 * (register - r8 >> 40)
    store32 rdx, 4 * (register - r8 >> 40), register
    if register < r15, add_to_state register + (1 << 40)
}

# hash_buffer: takes the blocks from the buffer's start to rdi into the state. Keeps r8 to r11.
hash_buffer:
    save_from r8
    push rbx
    mov_imm rbx, buffer
.block:
    call make_schedule
    mov_imm rdx, hash_state
    load_state r8
    mov_imm rsi, 0
.rounds:
    round 0, r8, r9, r10, r11, r12, r13, r14, r15
    round 1, r15, r8, r9, r10, r11, r12, r13, r14
    round 2, r14, r15, r8, r9, r10, r11, r12, r13
    round 3, r13, r14, r15, r8, r9, r10, r11, r12
    round 4, r12, r13, r14, r15, r8, r9, r10, r11
    round 5, r11, r12, r13, r14, r15, r8, r9, r10
    round 6, r10, r11, r12, r13, r14, r15, r8, r9
    round 7, r9, r10, r11, r12, r13, r14, r15, r8
    add_imm rsi, 8 * 4
    cmp_imm rsi, 64 * 4
    jne .rounds
    mov_imm rdx, hash_state
    add_to_state r8
    cmp rbx, rdi
    jne .block
    pop rbx
    restore_from r8
    ret

# make_schedule: step 1 of 6.2.2, for the block at rbx, which it moves past. Keeps rdi.
make_schedule:
    mov_imm rsi, schedule
.copy:
    load32 rax, rbx, 0
    bswap32 rax
    store32 rsi, 0, rax
    add_imm rbx, 4
    add_imm rsi, 4
    cmp_imm rsi, schedule + 16 * 4
    jne .copy
.extend:
    load32 r8, rsi, -16 * 4
    add32_load r8, rsi, -7 * 4
    load32 rdx, rsi, -15 * 4
    small_sigma r8, rdx, 7, 18, 3
    load32 rdx, rsi, -2 * 4
    small_sigma r8, rdx, 17, 19, 10
    store32 rsi, 0, r8
    add_imm rsi, 4
    cmp_imm rsi, schedule + 64 * 4
    jne .extend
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
