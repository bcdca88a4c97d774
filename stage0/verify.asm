# verify check|update LIST PATH...
# verify print PATH...
#
# Gathers the pins and the files' hashes in one table, sorted by name, and then compares them.

include "lib/program.asm"
include "table.asm"
include "sha256.asm"

ENTRY_PINNED = ENTRY_DATA               # hex digits, or 0
ENTRY_ACTUAL = ENTRY_DATA + 8           # hex digits, `none`, or 0 if no PATH covers it

HASH_DIGITS = 64

DIRENT_LENGTH = 16                      # 16 bits
DIRENT_NAME   = 19
DIRENTS_SIZE  = 4096

none = "none"

reserve files_hashed, 8
reserve list_path, 8

# Throughout, r12 is the next argument.
main:
    assign source_file, "verify"
    cmp_imm rdi, 3
    jb .usage
    mov rbp, rdi
    load rbx, rsi, 8
    lea r12, [rsi + 16]
    jump_if_is rbx, "print", .print
    take rax
    put list_path, rax
    cmp_imm rbp, 4
    jb .usage
    jump_if_is rbx, "check", .check
    jump_if_is rbx, "update", .update
.usage:
    fail "usage: verify check|update LIST PATH..., or verify print PATH..."
.print:
    call visit_arguments
    call make_list
    mov rsi, rax
    print "%s"
    ret
.check:
    call read_list
    get rax, table
    get rsi, list_path
    test rax, rax
    fail_if equal, "%s holds no pins"
    call visit_arguments
    mov_imm rdi, report_mismatch
    call for_differences
    jne exit_failure
    ret
.update:
    get rdi, list_path
    call exists
    jne .new_list
    call read_list
.new_list:
    call visit_arguments
    mov_imm rdi, report_change
    call for_differences
    je exit_success
    call make_list
    get rdi, list_path
    mov rsi, rax
    mov_imm rcx, MODE_TEXT
    jmp write_file

# ---- The lists -----------------------------------------------------------------------------------

# read_list: enters the list's pins. Blank lines and those that start with # do not count.
read_list:
    get rdi, list_path
    call read_text
    push rbx
    mov rbx, rax
    get rax, list_path
    put source_file, rax
.line:
    count source_line, 1
    mov rdi, rbx
    load_byte rdx, rbx, 0
    test rdx, rdx
    je .done
.find_end:
    next_byte rax, rbx
    sub_imm rax, '\n'
    jne .find_end
    store_byte rbx, -1, rax
    cmp_imm rdx, '\n'
    je .line
    cmp_imm rdx, '#'
    je .line
    call read_pin
    jmp .line
.done:
    put source_line, rdx
    assign source_file, "verify"
    pop rbx
    ret

# read_pin: enters the line in rdi: 64 hex digits, a space, a space or a star, and a name.
read_pin:
    push rdi
    lea rdx, [rdi + HASH_DIGITS]
.digit:
    load_byte rax, rdi, 0
    lea rcx, [rax + -'0']
    cmp_imm rcx, 10
    jb .good_digit
    or_imm rax, 'a' - 'A'
    lea rcx, [rax + -'a']
    cmp_imm rcx, 6
    jae .malformed
.good_digit:
    store_byte rdi, 0, rax
    inc rdi
    cmp rdi, rdx
    jne .digit
    load_byte rax, rdi, 0
    sub_imm rax, ' '
    jne .malformed
    store_byte rdi, 0, rax
    load_byte rax, rdi, 1
    cmp_imm rax, ' '
    je .name
    cmp_imm rax, '*'
    jne .malformed
.name:
    add_imm rdi, 2
    load_byte rax, rdi, 0
    test rax, rax
    je .malformed
    call entry_for
    load rsi, rax, ENTRY_NAME
    load rcx, rax, ENTRY_PINNED
    test rcx, rcx
    fail_if not_equal, "%s is pinned twice"
    pop rcx
    store rax, ENTRY_PINNED, rcx
    ret
.malformed:
    fail "expected 64 hex digits, two spaces and a name"

# make_list: returns the table as a list, with the actual hashes where known, and its length in rdx.
make_list:
    get r8, heap_top
    mov_imm r9, table
.next:
    next_entry r9, .done
    load rax, r9, ENTRY_ACTUAL
    test rax, rax
    jne .hash
    load rax, r9, ENTRY_PINNED
.hash:
    cmp_imm rax, none
    je .next
    call append_string
    mov_imm rax, "  "
    call append_string
    load rax, r9, ENTRY_NAME
    call append_string
    mov_imm rax, '\n'
    call append_byte
    jmp .next
.done:
    get rdx, heap_top
    sub rdx, r8
    mov_imm rax, 0
    call append_byte
    mov rax, r8
    ret

# for_differences: calls rdi with the name in rsi, the pin in rdx and the actual hash in rcx, for
# each entry where they differ. Sets the zero flag if there was none. Clobbers rbx, rbp and r12.
for_differences:
    mov rbp, rdi
    mov_imm r12, 0
    mov_imm rbx, table
.next:
    next_entry rbx, .done
    load rdi, rbx, ENTRY_ACTUAL
    test rdi, rdi
    je .next
    load rdx, rbx, ENTRY_PINNED
    test rdx, rdx
    jne .compare
    mov_imm rdx, none
.compare:
    mov rsi, rdx
    call compare
    je .next
    load rsi, rbx, ENTRY_NAME
    load rcx, rbx, ENTRY_ACTUAL
    call_reg rbp
    inc r12
    jmp .next
.done:
    test r12, r12
    ret

report_mismatch:
    mov_imm rdi, "%s is missing\n  expected %s"
    cmp_imm rcx, none
    je complain
    mov_imm rdi, "%s does not match its pin\n  expected %s\n  actual   %s"
    cmp_imm rdx, none
    jne complain
    mov_imm rdi, "%s has no pin in %s\n  actual   %s"
    get rdx, list_path
    jmp complain

report_change:
    print "pin changed: %s\n  from %s\n  to   %s\n"
    ret

# ---- Files and folders ---------------------------------------------------------------------------

# visit_arguments: visits each PATH. A folder without files would pass unchecked, so it is refused.
visit_arguments:
    assign files_hashed, 0
    load rdi, r12, 0
    call cover_folder
    load rdi, r12, 0
    call visit
    get rax, files_hashed
    take rsi
    test rax, rax
    fail_if equal, "%s holds no files"
    load rax, r12, 0
    test rax, rax
    jne visit_arguments
    ret

# cover_folder: drops the final slashes of the path in rdi. Each pin below it counts as missing
# until its file is found.
cover_folder:
    call trim_slashes
    mov r8, rdi
    mov r9, rax
    mov_imm r10, table
.next:
    next_entry r10, .done
    load rdi, r10, ENTRY_NAME
    mov rsi, r8
    mov rcx, r9
    repe_cmpsb
    jne .next
    load_byte rax, rdi, 0
    cmp_imm rax, '/'
    jne .next
    mov_imm rax, none
    store r10, ENTRY_ACTUAL, rax
    jmp .next
.done:
    ret

# visit: hashes the file that rdi names, or all below that folder. Links may lead to files only.
visit:
    mov_imm rsi, O_RDONLY | O_DIRECTORY | O_NOFOLLOW
    system SYS_OPEN
    jns visit_folder
    mov rsi, rdi
.character:
    next_byte rax, rsi
    cmp_imm rax, ' '
    jae .character
    mov rsi, rdi
    test rax, rax
    fail_if not_equal, "a list cannot hold the control character in this name: %s"
    push rdi
    call hash_file
    pop rdi
    push rax
    call entry_for
    pop rcx
    store rax, ENTRY_ACTUAL, rcx
    count files_hashed, 1
    ret

# visit_folder: visits what is in the folder with path rdi and descriptor rax.
visit_folder:
    push rbx
    save_from r12
    mov r12, rdi
    mov r13, rax
    mov_imm rdi, DIRENTS_SIZE
    call allocate
    mov r14, rax
.read:
    mov rdi, r13
    mov rsi, r14
    mov_imm rdx, DIRENTS_SIZE
    system SYS_GETDENTS
    mov r8, r12
    js cannot_read
    je .done
    mov rbx, r14                        # the next record
    mov r15, r14
    add r15, rax                        # the end of the records
.record:
    cmp rbx, r15
    je .read
    lea rdx, [rbx + DIRENT_NAME]
    load32 rax, rbx, DIRENT_LENGTH
    and_imm rax, 0xffff
    add rbx, rax
    jump_if_is rdx, ".", .record
    jump_if_is rdx, "..", .record
    mov rsi, r12
    format "%s/%s"
    mov rdi, rax
    call visit
    jmp .record
.done:
    system SYS_CLOSE
    restore_from r12
    pop rbx
    ret
