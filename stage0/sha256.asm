# SHA-256, as FIPS 180-4 defines it. Numbers in parentheses are sections of that standard. What it
# calls a word has 32 bits, and is kept in the low half of a register.

BLOCK_SIZE    = 64
STATE_SIZE    = 8 * 4
SCHEDULE_SIZE = 64 * 4
BUFFER_SIZE   = 1024 * BLOCK_SIZE

eax = dword + rax
ecx = dword + rcx

reserve hash_state, STATE_SIZE
reserve schedule, SCHEDULE_SIZE
reserve buffer, BUFFER_SIZE + BLOCK_SIZE    # the padding may take one more block
reserve message_size, 8                     # the bytes of the file that have been read

# hash_file: hashes a file of any size.
#   In:        rdi = its path
#   Out:       rax = the hash, as a string of hex digits
#   Clobbers:  the scratch registers
hash_file:
    call open_input
    mov [message_size], 0
    mov rdi, hash_state
    mov rsi, initial_state
    mov rcx, STATE_SIZE
    rep_movsb

.more:
    invoke read_input, buffer, BUFFER_SIZE
    lea rax, [rsi - buffer]
    add [message_size], rax
    branch rdx, above, 0, .last         # the buffer is not full, so the file has ended
    invoke hash_buffer, rsi
    jmp .more

.last:
    invoke pad, rsi
    invoke hash_buffer, rax
    jmp state_as_text

# pad: ends the message with a one bit, zeros, and its number of bits, so that it fills a whole
# number of blocks (5.1.1).
#   In:        rdi = the message's end in the buffer
#   Out:       rax = the end of the last block
#   Clobbers:  rcx, rdi
pad:
    mov byte[rdi], 0x80
    inc rdi

    mov rcx, BLOCK_SIZE - 1 - 8         # that byte and the number take room too
    sub rcx, [message_size]
    and rcx, BLOCK_SIZE - 1
    mov rax, 0
    rep_stosb

    mov rax, [message_size]
    shl rax, 3
    bswap rax                           # high byte first
    mov [rdi], rax

    lea rax, [rdi + 8]
    ret

# state_as_text: spells out the state, which is the hash once the last block is in.
#   Out:       rax = a string of hex digits
#   Clobbers:  rcx, rdx, rsi, rdi
state_as_text:
    mov rsi, hash_state
.word:
    mov rcx, 32                         # the bits of this word that are yet to be spelt

.digit:
    sub rcx, 4
    mov rax, dword[rsi]
    shr rax, rcx
    and rax, 15
    mov rax, byte[hex_digits + rax]
    call append_byte
    branch rcx, above, 0, .digit

    add rsi, 4
    branch rsi, below, hash_state + STATE_SIZE, .word
    jmp finish

# ---- The functions of 4.1.2. Each adds its value to `sum`, and may clobber rax and rcx. ----------

# rotations: sets eax to (x rotated by i) ^ (x rotated by j), and ecx to the second of those.
macro rotations x, i, j {
    mov eax, x
    ror eax, i
    mov ecx, x
    ror ecx, j
    xor eax, ecx
}

# small_sigma: (x rotated by i) ^ (x rotated by j) ^ (x >> shift). Also clobbers x.
macro small_sigma sum, x, i, j, shift {
    rotations x, i, j
    shr x, shift
    xor eax, x
    add sum, eax
}

# big_sigma: (x rotated by i) ^ (x rotated by j) ^ (x rotated by k).
macro big_sigma sum, x, i, j, k {
    rotations x, i, j
    ror ecx, k - j
    xor eax, ecx
    add sum, eax
}

# choice: Ch, which has the bits of y where x has ones, and those of z elsewhere. That is
# ((y ^ z) & x) ^ z. It does not clobber rcx.
macro choice sum, x, y, z {
    mov eax, y
    xor eax, z
    and eax, x
    xor eax, z
    add sum, eax
}

# majority: Maj, which has the bits that most of x, y and z have. Where y and z differ, x decides,
# and elsewhere y does.
macro majority sum, x, y, z {
    mov ecx, y
    xor ecx, z
    choice sum, ecx, x, y
}

# ---- Hashing a block (6.2.2). The standard's variables a to h are r8 to r15. ---------------------

# rounds: step 3, for the rounds from t to 7 of a group of eight. rsi is the group's offset in the
# schedule. The standard moves each variable on to the next after a round. Here the values stay, and
# the next round names the registers one place further instead.
macro rounds t, a, b, c, d, e, f, g, h {
    add h, dword[schedule + rsi + 4 * t]
    add h, dword[round_constants + rsi + 4 * t]
    choice h, e, f, g
    big_sigma h, e, 6, 11, 25           # h is now the standard's T1
    add d, h                            # the next e

    majority h, a, b, c
    big_sigma h, a, 2, 13, 22           # T1 + T2: the next a

    if t < 7, rounds t + 1, h, a, b, c, d, e, f, g
}

# load_state: step 2. Loads the registers from this one to r15 with the words from this address on.
macro load_state register, address {
    mov register, dword[address]
    if register < r15, load_state register + NEXT_REGISTER, address + 4
}

# add_to_state: step 4. Adds the same registers to the same words.
macro add_to_state register, address {
    add dword[address], register
    if register < r15, add_to_state register + NEXT_REGISTER, address + 4
}

# hash_buffer: takes the blocks at the start of the buffer into the state.
#   In:        rdi = the end of the last of them
#   Clobbers:  the scratch registers
hash_buffer:
    save r12, r13, r14, r15
    mov rdx, buffer

.block:
    call make_schedule
    load_state r8, hash_state

    mov rsi, 0
.group:
    rounds 0, r8, r9, r10, r11, r12, r13, r14, r15
    add rsi, 8 * 4
    branch rsi, below, SCHEDULE_SIZE, .group

    add_to_state r8, hash_state
    branch rdx, below, rdi, .block

    restore r12, r13, r14, r15
    ret

# make_schedule: step 1, which extends a block's 16 words to 64.
#   In:        rdx = the block
#   Out:       rdx = the next block
#   Clobbers:  rax, rcx, rsi, r8, r9
make_schedule:
    mov rsi, schedule

.copy:
    mov rax, [rdx]                      # two words, each with its high byte first
    bswap rax                           # puts their bytes right, but swaps the two words,
    ror rax, 32                         # which this undoes
    mov [rsi], rax
    add rdx, 8
    add rsi, 8
    branch rsi, below, schedule + BLOCK_SIZE, .copy

.extend:
    mov r8, dword[rsi - 16 * 4]
    add r8, dword[rsi - 7 * 4]
    mov r9, dword[rsi - 15 * 4]
    small_sigma r8, r9, 7, 18, 3
    mov r9, dword[rsi - 2 * 4]
    small_sigma r8, r9, 17, 19, 10
    mov dword[rsi], r8
    add rsi, 4
    branch rsi, below, schedule + SCHEDULE_SIZE, .extend
    ret

# ---- Constants -----------------------------------------------------------------------------------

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
