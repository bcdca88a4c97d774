# Paths and whole files.

FILE_LIMIT    = 64 << 20
INCLUDE_LIMIT = 200

reserve input_path, 8                   # the file that is being read,
reserve input, 8                        # and its descriptor
reserve text_depth, 8
reserve file_status, STAT_SIZE

# beside: returns the path of the name rsi, taken from the folder of the file rdi.
beside:
    mov rax, rsi
    branch byte[rsi], equal, '/', return
    mov rcx, rdi
    mov rdx, rsi
.folder:                                # a byte belongs to it as long as a slash is to come
    invoke search, rcx, '/'
    je .name
    next_byte rax, rcx
    call append_byte
    jmp .folder
.name:
    tail format, "%s", rdx

# ---- Reading -------------------------------------------------------------------------------------

# open_input: opens the file that rdi names. Returns its descriptor.
open_input:
    mov [input_path], rdi
    system SYS_OPEN, rdi, O_RDONLY
    mov [input], rax
    jns return
cannot_read:
    fail "cannot read %s: %e", [input_path], rax

# read_input: reads rsi bytes of that file to rdi, and leaves their end in rsi. If the file ends
# first, it is closed, and rdx tells how many were lacking.
read_input:
    pass [input], rdi, rsi
.more:
    system SYS_READ, rdi, rsi, rdx
    js cannot_read
    je .end
    add rsi, rax
    sub rdx, rax
    jne .more
    ret
.end:
    system SYS_CLOSE, rdi
    ret

# read_file: returns the contents of the file that rdi names, and their size in rdx. A zero follows.
read_file:
    call open_input
    invoke allocate, FILE_LIMIT         # only to be sure of room for the draft
    mov [heap_top], rax
    invoke read_input, rax, FILE_LIMIT
    require rdx, above, 0, "%s is too large (the limit is 64 MB)", [input_path]
    sub rsi, [heap_top]
    mov [draft_size], rsi
    jmp finish

# read_text: the same for text, which becomes a string of whole lines, each ended by LF alone.
read_text:
    call read_file
    mov rsi, rax                        # the next byte,
    add rdx, rax                        # the end,
    mov rcx, 1                          # and the line
    branch word[rsi], not_equal, 0xbbef, .next
    branch byte[rsi + 2], not_equal, 0xbf, .next
    add rsi, 3                          # past a byte-order mark, which is EF BB BF in UTF-8
.next:
    branch rsi, equal, rdx, .end
    branch word[rsi], equal, '\r' | '\n' << 8, .skip
    mov rax, byte[rsi]
    branch rax, equal, 0, .binary
    branch rax, equal, '\r', .newline
    branch rax, not_equal, '\n', .keep
.newline:
    mov rax, '\n'
    inc rcx
.keep:
    call append_byte
.skip:
    inc rsi
    jmp .next
.end:
    branch rax, equal, '\n', finish
    tail format, "\n"
.binary:
    mov rax, [input_path]
    mov [source_file], rax
    mov [source_line], rcx
    fail "this is UTF-16 or binary data: save it as UTF-8"

# with_text: calls the routine rsi with the text of the file that rdi names. Meanwhile the place
# that `fail` reports is in that file, at first on line 1.
with_text:
    save [source_file], [source_line], rsi, rdi
    inc [text_depth]
    require [text_depth], below_equal, INCLUDE_LIMIT, "includes are nested more than 200 deep"
    call read_text
    restore rsi, [source_file]
    mov [source_line], 1
    invoke rsi, rax
    dec [text_depth]
    restore [source_file], [source_line]
    ret

# ---- Writing -------------------------------------------------------------------------------------

# write_file: makes rdx bytes from rsi the file that rdi names, with mode rcx. A regular file is
# replaced in one step. A device, a pipe or a link is written through.
write_file:
    save rbx, rsi, rdx, rcx
    mov rbx, rdi
    format "%s.hexroot-tmp", rbx
    mov r10, rax
    restore r8, r9, rdx                 # the bytes, their number and the mode, for write_bytes
    system SYS_LSTAT, rbx, file_status
    js .replace
    and dword[file_status + STAT_MODE], S_IFMT
    branch dword[file_status + STAT_MODE], equal, S_IFREG, .replace
    invoke write_bytes, rbx, O_WRONLY | O_CREAT | O_TRUNC
    jmp .check
.replace:
    system SYS_UNLINK, r10              # a killed run may have left one
    invoke write_bytes, r10, O_WRONLY | O_CREAT | O_EXCL
    js .give_up
    system SYS_RENAME, r10, rbx
    jns .check
.give_up:
    push rax
    system SYS_UNLINK, r10
    pop rax
.check:
    require rax, greater_equal, 0, "cannot write %s: %e", rbx, rax
    pop rbx
    ret

# write_bytes: opens the path rdi with the flags rsi and the mode rdx, and writes r9 bytes from r8.
# Like write_all, it has the result of `system`, and keeps r8 to r10.
write_bytes:
    system SYS_OPEN, rdi, rsi, rdx
    js return
    invoke write_all, rax, r8, r9
    js return
    system SYS_CLOSE, rdi
    ret

# write_all: writes rdx bytes from rsi to the descriptor rdi, which it keeps.
write_all:
    system SYS_WRITE, rdi, rsi, rdx
    js return
    add rsi, rax
    sub rdx, rax
    jne write_all
    ret
