# Paths, and reading and writing whole files.

FILE_LIMIT    = 64 << 20
FILE_PIECE    = 64 << 10                # how much of a file is read at once
INCLUDE_LIMIT = 200

reserve input_path, 8                   # the file that is being read,
reserve input, 8                        # and its descriptor
reserve text_depth, 8                   # how many calls of with_text are running
reserve file_status, STAT_SIZE

# beside: finds a file that another file names, as an include does.
#   In:        rdi = the path of the naming file, rsi = the name, absolute or relative to its folder
#   Out:       rax = the path
#   Clobbers:  rcx, rdx, rsi, rdi, r8, r9
beside:
    mov rax, rsi
    branch byte[rsi], equal, '/', return

    mov rcx, rdi                        # the next byte of the path
    mov rdx, rsi
.folder:
    invoke search, rcx, '/'             # that byte is part of the folder if a slash is yet to come
    je .name
    next_byte rax, rcx
    call append_byte
    jmp .folder

.name:
    tail format, "%s", rdx

# ---- Reading -------------------------------------------------------------------------------------

# open_input: opens the file that read_input will read.
#   In:        rdi = its path
#   Out:       rax = its descriptor
#   Clobbers:  rcx, rsi, r11
open_input:
    mov [input_path], rdi
    system SYS_OPEN, rdi, O_RDONLY
    js cannot_read

    mov [input], rax
    ret

# cannot_read: fails, naming the input.
#   In:        rax = the result of the system call that failed
cannot_read:
    fail "cannot read %s: %e", [input_path], rax

# read_input: fills a buffer from the input. If the input ends first, it is closed.
#   In:        rdi = the buffer, rsi = its size
#   Out:       rsi = the end of what was read, rdx = the room that is left, which is 0 if it is full
#   Clobbers:  rax, rcx, rdi, r11
read_input:
    mov rdx, rsi
    mov rsi, rdi

.more:
    system SYS_READ, [input], rsi, rdx
    js cannot_read
    je .end
    add rsi, rax
    sub rdx, rax
    jne .more
    ret

.end:
    system SYS_CLOSE, [input]
    ret

# read_file: reads a whole file. It may be a pipe, so its size is not known beforehand, and it is
# collected as the draft.
#   In:        rdi = its path
#   Out:       rax = its contents, which a zero byte follows; rdx = their size
#   Clobbers:  rcx, rsi, rdi, r11
read_file:
    call open_input
    mov rsi, [heap_top]                 # where the next piece goes

.piece:
    invoke map_heap_through, rsi + FILE_PIECE
    mov rdi, rsi
    invoke read_input, rdi, FILE_PIECE

    mov rax, rsi
    sub rax, [heap_top]
    mov [draft_size], rax
    require rax, below, FILE_LIMIT, "%s is too large (the limit is 64 MB)", [input_path]
    branch rdx, equal, 0, .piece
    jmp finish

# read_text: reads a file as text. A byte-order mark is dropped, and every line ends with LF alone,
# whether it had LF, CRLF, CR or nothing.
#   In:        rdi = its path
#   Out:       rax = the text, as a string; rdx = its length
#   Clobbers:  the scratch registers
read_text:
    call read_file
    mov rsi, rax                        # the next byte
    add rdx, rax                        # the end
    mov rcx, 1                          # the line's number
    mov rax, 0                          # the last byte that was kept

    branch word[rsi], not_equal, 0xbbef, .next      # the mark is the bytes EF BB BF
    branch byte[rsi + 2], not_equal, 0xbf, .next
    add rsi, 3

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

# with_text: reads a file as text, and calls a routine with that. While the routine runs, the place
# that `fail` reports is in this file, at first on line 1.
#   In:        rdi = its path, rsi = the routine, which gets the text in rdi
#   Clobbers:  the scratch registers, and whatever the routine does
with_text:
    save [source_file], [source_line]
    inc [text_depth]
    require [text_depth], below_equal, INCLUDE_LIMIT, "includes are nested more than 200 deep"

    save rdi, rsi
    call read_text                      # if this fails, the place is still that of the include
    restore rdi, rsi

    mov [source_file], rdi
    mov [source_line], 1
    invoke rsi, rax

    dec [text_depth]
    restore [source_file], [source_line]
    ret

# ---- Writing -------------------------------------------------------------------------------------

# write_file: writes a whole file. A regular file is replaced in one step, so that a failure leaves
# it as it was. A device, a pipe or a link must stay what it is, and is written through.
#   In:        rdi = its path, rsi = the bytes, rdx = their number, rcx = the mode of a new file
#   Clobbers:  the scratch registers
write_file:
    save rbx, rbp, r12, r13
    push r14
    mov rbx, rdi
    mov r12, rsi                        # these three are for write_bytes
    mov r13, rdx
    mov r14, rcx

    system SYS_LSTAT, rbx, file_status
    js .replace
    mov rax, dword[file_status + STAT_MODE]
    and rax, S_IFMT
    branch rax, equal, S_IFREG, .replace

    invoke write_bytes, rbx, O_WRONLY | O_CREAT | O_TRUNC
    jmp .check

.replace:
    format "%s.hexroot-tmp", rbx
    mov rbp, rax
    system SYS_UNLINK, rbp              # a killed run may have left one
    invoke write_bytes, rbp, O_WRONLY | O_CREAT | O_EXCL
    js .give_up
    system SYS_RENAME, rbp, rbx
    jns .check

.give_up:
    push rax
    system SYS_UNLINK, rbp
    pop rax

.check:
    require rax, greater_equal, 0, "cannot write %s: %e", rbx, rax
    pop r14
    restore rbx, rbp, r12, r13
    ret

# write_bytes: opens a file, writes to it and closes it.
#   In:        rdi = its path, rsi = the flags for open, r12 = the bytes, r13 = their number,
#              r14 = the mode
#   Out:       rax and the flags, as from `system`: negative on an error
#   Clobbers:  rcx, rdx, rsi, rdi, r11
write_bytes:
    system SYS_OPEN, rdi, rsi, r14
    js return

    invoke write_all, rax, r12, r13
    js return

    system SYS_CLOSE, rdi               # some file systems report a full disk only now
    ret

# write_all: writes bytes, in as many system calls as it takes.
#   In:        rdi = the descriptor, rsi = the bytes, rdx = their number
#   Out:       rax and the flags, as from `system`: negative on an error
#   Clobbers:  rcx, rdx, rsi, r11
write_all:
    system SYS_WRITE, rdi, rsi, rdx
    js return

    add rsi, rax
    sub rdx, rax
    jne write_all
    ret
