# Formatting, printing and failing.

reserve source_file, 8                  # the place that `fail` reports
reserve source_line, 8

# format: returns the pattern in rdi as a new string, and its length in rdx. %s, %d, %x and %e
# stand for rsi, rdx and rcx in turn.
format:
    push rcx
    push rdx
    push rsi
    mov r8, rsp                         # the next argument
    mov r9, rdi                         # the next character
    get r10, heap_top
.next:
    next_byte rax, r9
    cmp_imm rax, '%'
    je .conversion
    call append_byte
    test rax, rax
    jne .next
    add_imm rsp, 24
    mov rax, r10
    lea rdx, [rdi + -1]
    sub rdx, rax
    ret
.conversion:
    load rax, r8, 0
    add_imm r8, 8
    next_byte rdx, r9
    call append_converted
    jmp .next

# append_converted: appends rax as the letter in rdx asks. The append routines add to the string
# that ends at heap_top, and clobber only rax, rcx, rdx, rsi and rdi.
append_converted:
    cmp_imm rdx, 's'
    je append_string
    cmp_imm rdx, 'e'
    je append_error
    mov_imm rcx, 16
    cmp_imm rdx, 'x'
    je append_number
    mov_imm rcx, 10
    test rax, rax
    jns append_number
    mov rsi, rax
    mov_imm rax, '-'
    call append_byte
    mov rax, rsi
    neg rax

# append_number: appends rax, without sign, in base rcx.
append_number:
    mov_imm rdx, 0
    div rcx
    test rax, rax
    je .digit
    push rdx
    call append_number
    pop rdx
.digit:
    load_byte rax, rdx, "0123456789abcdef"
    jmp append_byte

# append_string: appends the string in rax, but not its zero.
append_string:
    mov rsi, rax
.next:
    load_byte rax, rsi, 0
    test rax, rax
    je .done
    call append_byte
    inc rsi
    jmp .next
.done:
    ret

# append_error: appends the meaning of the failed system call's result in rax.
append_error:
    mov rdx, rax
    neg rdx
    mov_imm rsi, .meanings
.next:
    load32 rcx, rsi, 0
    load32 rax, rsi, 4
    add_imm rsi, 8
    cmp rcx, rdx
    je append_string
    test rcx, rcx
    jne .next
    call append_string
    mov rax, rdx
    mov_imm rcx, 10
    jmp append_number
.meanings:
    dword 2, "no such file or directory"
    dword 5, "input/output error"
    dword 8, "not a program for this system"
    dword 13, "permission denied"
    dword 20, "not a directory"
    dword 21, "is a directory"
    dword 28, "no space left on the device"
    dword 30, "read-only file system"
    dword 36, "file name too long"
    dword 0, "system error "

# print: formats, and writes the result to standard output.
print:
    call format
    mov rsi, rax
    mov_imm rdi, STDOUT
    call write_all
    mov rsi, rax
    fail_if negative, "cannot write to standard output: %e"
    ret

# complain: formats, and writes the result to standard error, after the place and before a newline.
complain:
    call format
    mov rcx, rax
    get rsi, source_file
    get rdx, source_line
    mov_imm rdi, "%s:%d: %s\n"
    test rsi, rsi
    je .nowhere
    test rdx, rdx
    jne .write
    mov_imm rdi, "%s: %s\n"
    mov rdx, rcx
    jmp .write
.nowhere:
    mov_imm rdi, "%s\n"
    mov rsi, rcx
.write:
    call format
    mov rsi, rax
    mov_imm rdi, STDERR
    jmp write_all

# fail: complains, and exits with status 1.
fail:
    call complain
    jmp exit_failure
