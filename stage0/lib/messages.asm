# Formatting, printing and failing.
#
# "A message" below means a pattern in rdi and its arguments in rsi, rdx and rcx. In the pattern,
# each of these stands for the next argument:
#
#   %s   a string               %x   a number in hex, without sign
#   %d   a signed number        %e   the meaning of a failed system call's result

reserve source_file, 8                  # the place that `fail` reports; either part may be 0
reserve source_line, 8

hex_digits = "0123456789abcdef"

# format: adds a message to the draft, and finishes that.
#   In:        a message
#   Out:       rax = the new string, rdx = its length
#   Clobbers:  rcx, rsi, rdi, r8, r9
format:
    call append
    jmp finish

# print: writes the draft and a message to standard output.
#   In:        a message
#   Clobbers:  the scratch registers
print:
    call format
    invoke write_all, STDOUT, rax, rdx
    fail_if negative, "cannot write to standard output: %e", rax
    ret

# fail: complains, and exits with status 1.
#   In:        a message
fail:
    call complain
    system SYS_EXIT, 1

# complain: writes the line "FILE:LINE: MESSAGE" to standard error. Any draft is dropped.
#   In:        a message
#   Clobbers:  the scratch registers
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
    tail write_all, STDERR, rax, rdx

# append: adds a message to the draft.
#   In:        a message
#   Clobbers:  rax, rdi, r8, r9
append:
    save rcx, rdx, rsi                  # on the stack, the arguments can be taken one by one
    mov r8, rsp                         # the next argument
    mov r9, rdi                         # the next character of the pattern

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

# append_converted: adds one argument of a message to the draft.
#   In:        rax = the argument, rdx = the letter after the %
#   Clobbers:  rax, rcx, rdx, rsi, rdi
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
    jmp append_number

# append_number: adds a number without sign to the draft.
#   In:        rax = the number, rcx = the base
#   Clobbers:  rax, rdx, rdi
append_number:
    mov rdx, 0
    div rcx                             # rdx is the last digit, and rax all that precedes it
    branch rax, equal, 0, .last_digit

    push rdx
    call append_number
    pop rdx

.last_digit:
    mov rax, byte[hex_digits + rdx]
    jmp append_byte

# append_string: adds a string to the draft.
#   In:        rax = the string
#   Clobbers:  rax, rsi, rdi
append_string:
    mov rsi, rax
.next:
    next_byte rax, rsi
    branch rax, equal, 0, return
    call append_byte
    jmp .next
