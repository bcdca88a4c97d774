# The words for the errors that system calls return.

# append_error: adds an error's meaning to the draft, or its number if the table lacks it.
#   In:        rax = the result of the system call, which is the error's number negated
#   Clobbers:  rax, rcx, rdx, rsi, rdi
append_error:
    mov rdx, rax
    neg rdx
    mov rsi, .rows

.next:
    mov rax, dword[rsi + .TEXT]
    branch dword[rsi + .NUMBER], equal, rdx, append_string
    add rsi, .ROW_SIZE
    branch rsi, below, .rows_end, .next

    mov rax, "system error "
    call append_string
    mov rax, rdx
    mov rcx, 10
    jmp append_number

.NUMBER   = 0
.TEXT     = 4
.ROW_SIZE = 8

.rows:
    dword 1,   "operation not permitted"
    dword 2,   "no such file or directory"
    dword 5,   "input/output error"
    dword 6,   "no such device or address"
    dword 7,   "argument list too long"
    dword 8,   "not a program for this system"
    dword 9,   "bad file descriptor"
    dword 11,  "resource temporarily unavailable"
    dword 12,  "the system is out of memory"
    dword 13,  "permission denied"
    dword 16,  "device or resource busy"
    dword 17,  "file exists"
    dword 19,  "no such device"
    dword 20,  "not a directory"
    dword 21,  "is a directory"
    dword 22,  "invalid argument"
    dword 23,  "too many open files in the system"
    dword 24,  "too many open files"
    dword 26,  "text file busy"
    dword 27,  "file too large"
    dword 28,  "no space left on the device"
    dword 30,  "read-only file system"
    dword 31,  "too many links"
    dword 32,  "broken pipe"
    dword 34,  "result too large"
    dword 36,  "file name too long"
    dword 38,  "function not implemented"
    dword 40,  "too many levels of symbolic links"
    dword 95,  "operation not supported"
    dword 116, "stale file handle"
    dword 122, "disk quota exceeded"
.rows_end:
