# Paths and whole files.

FILE_LIMIT = 64 << 20
FILE_CHUNK = 1 << 20

STAT_MODE    = 24
STAT_SIZE    = 144
REGULAR_FILE = 8                        # a mode's bits from 12 on

reserve file_status, STAT_SIZE

# beside: returns the path of the name in rsi, taken from the folder of the file in rdi.
beside:
    load_byte rax, rsi, 0
    cmp_imm rax, '/'
    mov rax, rsi
    je .done
    push rsi
    mov rsi, rdi
    format "%s"
    add rdx, rax
.shorten:
    cmp rdx, rax
    je .join
    load_byte rcx, rdx, -1
    cmp_imm rcx, '/'
    je .join
    dec rdx
    jmp .shorten
.join:
    mov_imm rcx, 0
    store_byte rdx, 0, rcx
    mov rsi, rax
    pop rdx
    format "%s%s"
.done:
    ret

# trim_slashes: drops those that end the path in rdi, short of "/". Returns its length; keeps rdi.
trim_slashes:
    call length
    cmp_imm rax, 1
    jbe .done
    mov rdx, rdi
    add rdx, rax
    load_byte rcx, rdx, -1
    sub_imm rcx, '/'
    jne .done
    store_byte rdx, -1, rcx
    jmp trim_slashes
.done:
    ret

# exists: sets the zero flag if there is something at the path in rdi. Keeps rdi.
exists:
    mov_imm rsi, 0
    system SYS_ACCESS
    ret

# open_input: opens the file that rdi names. Leaves the path in r8 and the descriptor in r9.
open_input:
    mov r8, rdi
    mov_imm rsi, O_RDONLY
    system SYS_OPEN
    js cannot_read
    mov r9, rax
    ret

# read_input: reads up to rdx bytes of that file to rsi, and returns their number. That is less than
# rdx, as the flags tell, only at the end, where it closes the file. Clobbers only rdx, rsi, rdi,
# rcx, r10 and r11.
read_input:
    mov r10, rsi
    mov rdi, r9
.more:
    system SYS_READ
    js cannot_read
    je .end
    add rsi, rax
    sub rdx, rax
    jne .more
    jmp .done
.end:
    system SYS_CLOSE
.done:
    mov rax, rsi
    sub rax, r10
    test rdx, rdx
    ret

cannot_read:
    mov rsi, r8
    mov rdx, rax
    fail "cannot read %s: %e"

# read_file: returns the contents of the file that rdi names, and their size in rdx. Two zeros
# follow them. Leaves the path in r8.
read_file:
    call open_input
    get rax, heap_top
    push rax
.more:
    get rsi, heap_top
    lea rdi, [rsi + FILE_CHUNK]
    call move_heap_top
    mov_imm rdx, FILE_CHUNK
    call read_input
    load rax, rsp, 0
    mov rdx, rsi
    lea rdi, [rsi + 2]
    jne .done
    sub rdx, rax
    cmp_imm rdx, FILE_LIMIT
    jb .more
    mov rsi, r8
    fail "%s is too large (the limit is 64 MB)"
.done:
    call move_heap_top
    pop rax
    sub rdx, rax
    ret

# read_text: the same for text, which becomes a string of whole lines, each ended by LF alone.
read_text:
    call read_file
    add rdx, rax                        # the end
    load32 rcx, rax, 0
    and_imm rcx, 0xffffff
    cmp_imm rcx, 0xbfbbef               # a UTF-8 byte-order mark
    jne .start
    add_imm rax, 3
.start:
    mov rsi, rax                        # bytes move down from rsi to rdi
    mov rdi, rax
    mov_imm r9, 1                       # the line
    mov_imm r10, 0                      # the last byte kept
.next:
    cmp rsi, rdx
    je .end
    next_byte rcx, rsi
    cmp_imm rcx, '\n'
    je .newline
    cmp_imm rcx, '\r'
    jne .keep
    load_byte rcx, rsi, 0
    cmp_imm rcx, '\n'
    je .next
.newline:
    mov_imm rcx, '\n'
    inc r9
.keep:
    store_byte rdi, 0, rcx
    inc rdi
    mov r10, rcx
    test rcx, rcx
    jne .next
    put source_file, r8
    put source_line, r9
    fail "this is UTF-16 or binary data: save it as UTF-8"
.end:
    cmp_imm r10, '\n'
    je .finish
    mov_imm rcx, '\n'
    store_byte rdi, 0, rcx
    inc rdi
.finish:
    mov_imm rcx, 0
    store_byte rdi, 0, rcx
    mov rdx, rdi
    sub rdx, rax
    ret

# write_all: writes rdx bytes from rsi to descriptor rdi. Its result is that of `system`, and it
# clobbers only rdx, rsi, rcx and r11.
write_all:
    system SYS_WRITE
    js .done
    add rsi, rax
    sub rdx, rax
    jne write_all
.done:
    ret

# write_file: makes rdx bytes from rsi the file that rdi names, with mode rcx. A regular file is
# replaced in one step. A device, a pipe or a link is written through.
write_file:
    push rbx
    push rbp
    push rdx
    push rsi
    push rcx
    mov rbx, rdi
    mov rsi, rdi
    format "%s.hexroot-tmp"
    mov rbp, rax
    pop rdx
    pop r8
    pop r9
    mov rdi, rbx
    mov_imm rsi, file_status
    system SYS_LSTAT
    js .replace
    load32 rax, rsi, STAT_MODE
    shr_imm rax, 12
    cmp_imm rax, REGULAR_FILE
    je .replace
    mov_imm rsi, O_WRONLY | O_CREAT | O_TRUNC
    call write_bytes
    jmp .check
.replace:
    mov rdi, rbp
    system SYS_UNLINK                   # a killed run may have left one
    mov_imm rsi, O_WRONLY | O_CREAT | O_EXCL
    call write_bytes
    mov rdi, rbp
    js .give_up
    mov rsi, rbx
    system SYS_RENAME
    jns .check
.give_up:
    push rax
    system SYS_UNLINK
    pop rax
.check:
    mov rsi, rbx
    mov rdx, rax
    test rax, rax
    fail_if negative, "cannot write %s: %e"
    pop rbp
    pop rbx
    ret

# write_bytes: opens the path in rdi with the flags in rsi and mode rdx, and writes r9 bytes from
# r8. Its result is that of `system`.
write_bytes:
    system SYS_OPEN
    js .done
    mov rdi, rax
    mov rsi, r8
    mov rdx, r9
    call write_all
    js .done
    system SYS_CLOSE
.done:
    ret
