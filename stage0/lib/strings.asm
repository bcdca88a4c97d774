# Searching and comparing strings.

# search: finds the first place in a string that holds a byte.
#   In:        rdi = the string, rsi = the byte
#   Out:       rax = that place. If there is none, rax = the string's end, and the zero flag is set.
#   Clobbers:  nothing
search:
    lea rax, [rdi - 1]
.next:
    inc rax
    branch byte[rax], equal, 0, return
    branch byte[rax], not_equal, rsi, .next

    cmp byte[rax], 0                    # clears the zero flag
    ret

# length: measures a string.
#   In:        rdi = the string
#   Out:       rax = its length
#   Clobbers:  rsi
length:
    invoke search, rdi, 0
    sub rax, rdi
    ret

# span: skips the bytes of a string that are in a set.
#   In:        rdi = the string, rsi = the set, as a string
#   Out:       rax = the first place whose byte is not in the set
#   Clobbers:  rdx, rsi, rdi
span:
    lea rdx, [rdi - 1]
    mov rdi, rsi
.next:
    inc rdx
    invoke search, rdi, byte[rdx]
    jne .next

    mov rax, rdx
    ret

# compare: compares two strings, byte by byte and without sign.
#   In:        rdi, rsi = the strings
#   Out:       the flags, as from `cmp`; rdi, rsi = the first place where they differ or end
#   Clobbers:  rax
compare:
    mov rax, byte[rdi]
    branch rax, not_equal, byte[rsi], return
    branch rax, equal, 0, return

    inc rdi
    inc rsi
    jmp compare
