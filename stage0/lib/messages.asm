# Formatting, printing and failing. Each routine takes a pattern in rdi, in which %s, %d, %x and %e
# (the result of a failed system call) stand for rsi, rdx and rcx in turn.

reserve source_file, 8                  # the place that `fail` reports; either part may be 0
reserve source_line, 8

hex_digits = "0123456789abcdef"

# format: returns a new string, and its length in rdx. Like append, keeps r10 and r11.
format:
    call append
    jmp finish

# print: writes to standard output.
print:
    call format
    invoke write_all, STDOUT, rax
    fail_if negative, "cannot write to standard output: %e", rax
    ret

# fail: complains, and exits with status 1.
fail:
    call complain
    system SYS_EXIT, 1

# complain: writes a line to standard error that starts with the place. Drops any draft.
complain:
    mov [draft_size], 0
    call format
    mov r10, rax
    branch [source_file], equal, 0, .cause
    append "%s", [source_file]
    branch [source_line], equal, 0, .colon
    append ":%d", [source_line]
.colon:
    append ": "
.cause:
    format "%s\n", r10
    tail write_all, STDERR, rax

# append: adds to the draft.
append:
    save rcx, rdx, rsi
    mov r8, rsp                         # the next argument
    mov r9, rdi                         # the next character
.next:
    next_byte rax, r9
    branch rax, equal, 0, .done
    branch rax, equal, '%', .conversion
    call append_byte
    jmp .next
.conversion:
    mov rax, [r8]
    add r8, 8
    next_byte rdx, r9
    call append_converted
    jmp .next
.done:
    restore rcx, rdx, rsi
    ret

# append_converted: adds rax as the letter in rdx asks. It and the rest keep r8 to r11.
append_converted:
    branch rdx, equal, 's', append_string
    branch rdx, equal, 'e', append_error
    mov rcx, 16
    branch rdx, equal, 'x', append_number
    mov rcx, 10
    branch rax, greater_equal, 0, append_number
    push rax
    mov rax, '-'
    call append_byte
    pop rax
    neg rax
# append_number: adds rax, without sign, in base rcx.
append_number:
    mov rdx, 0
    div rcx
    branch rax, equal, 0, .last_digit
    push rdx
    call append_number
    pop rdx
.last_digit:
    mov rax, byte[hex_digits + rdx]
    jmp append_byte

# append_string: adds the string rax.
append_string:
    mov rsi, rax
.next:
    next_byte rax, rsi
    branch rax, equal, 0, return
    call append_byte
    jmp .next

# append_error: adds the meaning of the failed system call's result in rax.
append_error:
    mov rdx, rax
    mov rsi, .meanings - 8
.next:
    add rsi, 8
    mov rax, dword[rsi + 4]
    branch dword[rsi], equal, rdx, append_string
    branch dword[rsi], not_equal, 0, .next
    call append_string
    mov rax, rdx
    neg rax
    mov rcx, 10
    jmp append_number
.meanings:
    dword -2,  "no such file or directory"
    dword -5,  "input/output error"
    dword -8,  "not a program for this system"
    dword -13, "permission denied"
    dword -20, "not a directory"
    dword -21, "is a directory"
    dword -28, "no space left on the device"
    dword -30, "read-only file system"
    dword -36, "file name too long"
    dword 0,   "system error "
