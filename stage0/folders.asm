# Finding and hashing the files that verify's PATHs stand for.
#
# There is no recursion. Listing a folder adds its contents to the table, marked TO_VISIT. Their
# names start with the folder's, so they sort after it, and one walk down the table meets everything
# below a PATH. That walk also meets the pins below the PATH, and one that is not marked has lost
# its file.

TO_VISIT = 0                            # in ENTRY_ACTUAL, in place of a hash

# A record that the system call getdents64 returns.
DIRENT_LENGTH = 16                      # 16 bits: the size of the whole record
DIRENT_NAME   = 19

RECORDS_SIZE = 0x10000

reserve records, RECORDS_SIZE
reserve files_hashed, 8                 # for the current PATH

# visit_paths: visits each PATH.
#   In:        next_word = the first of them
#   Clobbers:  the scratch registers, rbx, rbp, next_word, r14, r15
visit_paths:
    take rbp
    branch rbp, equal, 0, return

    mov [files_hashed], 0
    invoke trim_slashes, rbp
    call visit_path

    # A folder without files would pass without anything being checked.
    require [files_hashed], above, 0, "%s holds no files", rbp
    jmp visit_paths

# visit_path: sets the actual hash of every entry that is at or below a path.
#   In:        rbp = the path
#   Clobbers:  the scratch registers, rbx, r14, r15
visit_path:
    invoke entry_for, rbp
    mov rbx, rax

.visit:
    call visit
.next:
    next_entry rbx, return
    branch [rbx + ENTRY_ACTUAL], equal, TO_VISIT, .visit

    invoke compare, rbp, [rbx + ENTRY_NAME]
    branch byte[rdi], not_equal, 0, return      # neither this name nor a later one starts with it
    branch byte[rsi], not_equal, '/', .next     # a neighbour, as `tree.txt` is of `tree`

    mov [rbx + ENTRY_ACTUAL], none              # a folder would have marked it if it were there
    jmp .next

# visit: hashes a file, or lists a folder. A link is never taken for a folder, so that the walk
# cannot go in circles. It is read as a file, which fails unless it leads to one.
#   In:        rbx = its entry
#   Clobbers:  the scratch registers, r14, r15
visit:
    system SYS_OPEN, [rbx + ENTRY_NAME], O_RDONLY | O_DIRECTORY | O_NOFOLLOW
    jns .folder

    invoke hash_file, [rbx + ENTRY_NAME]
    mov [rbx + ENTRY_ACTUAL], rax
    inc [files_hashed]
    ret

.folder:
    mov [rbx + ENTRY_ACTUAL], none
    tail list_folder, [rbx + ENTRY_NAME], rax

# list_folder: marks all that is in a folder TO_VISIT, and closes the folder.
#   In:        rdi = its path, rsi = its descriptor
#   Clobbers:  the scratch registers, r14, r15
list_folder:
    mov [input_path], rdi
    mov [input], rsi

.read:
    system SYS_GETDENTS, [input], records, RECORDS_SIZE
    js cannot_read
    je .done
    mov r14, records                    # the next record,
    lea r15, [records + rax]            # and the end of them

.record:
    branch r14, equal, r15, .read
    lea rdx, [r14 + DIRENT_NAME]
    mov rax, word[r14 + DIRENT_LENGTH]
    add r14, rax

    branch_is rdx, ".", .record
    branch_is rdx, "..", .record
    format "%s/%s", [input_path], rdx
    invoke entry_for, rax
    mov [rax + ENTRY_ACTUAL], TO_VISIT
    jmp .record

.done:
    system SYS_CLOSE, [input]
    ret
