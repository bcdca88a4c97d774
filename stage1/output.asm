# The two files that b writes: the program and its map.
#
# The program starts as a copy of b, so that the library finds its code and its strings at the
# addresses for which it was assembled:
#
#   b:        | headers, library, runtime | compiler              | b's strings |
#   program:  | headers, library, runtime | a call of main, zeros | b's strings | code | strings |

MAP_START = OUTPUT_START + OUTPUT_LIMIT # the map follows the output on the heap

# The offsets of the two fields of the headers that differ from b's.
CODE_SIZE_IN_FILE   = 96
CODE_SIZE_IN_MEMORY = 104

reserve map_path, 8                     # 0 if no map is wanted
reserve map_size, 8
reserve unmapped, 8                     # the first byte of output that has no line yet

# start_output: allocates the output and the map, and emits all that precedes the program's code.
#   Clobbers:  the scratch registers
start_output:
    invoke allocate, 2 * OUTPUT_LIMIT
    mov output, OUTPUT_START
    mov [last_reference], references
    invoke emit_bytes, elf_header, compiler

    invoke intern_string, "main", NOTHING, UNDECLARED
    mov rdx, rax
    mov r8, 2                           # its arguments are still in rdi and rsi
    call emit_call
    quote
        ret
    unquote

    mov output, compiler_end - TO_ADDRESS
    invoke emit_bytes, compiler_end, IMAGE_END
    mov [unmapped], output
    ret

# map_line: gives the output since the last call to the line of the token that was taken last.
#   Clobbers:  the scratch registers
map_line:
    mov rax, [unmapped]
    mov [unmapped], output
    branch rax, equal, output, return
    branch [map_path], equal, 0, return

    format "%x %s:%d\n", rax + TO_ADDRESS, [source_file], [taken_line]
    mov rdi, [map_size]
    add [map_size], rdx
    require [map_size], below_equal, OUTPUT_LIMIT, "the map is larger than 16 MB"
    tail copy, rdi + MAP_START, rax, rdx

# write_output: writes the map, if one is wanted, and then the program. In that order, a failure
# leaves no new program.
#   In:        rdi = the program's path
#   Clobbers:  the scratch registers
write_output:
    push rdi
    mov [source_file], 0                # an error from here on belongs to no line
    branch [map_path], equal, 0, .program
    invoke write_file, [map_path], MAP_START, [map_size], MODE_TEXT

.program:
    lea rdx, [output - OUTPUT_START]
    mov [OUTPUT_START + CODE_SIZE_IN_FILE], rdx
    mov [OUTPUT_START + CODE_SIZE_IN_MEMORY], rdx

    pop rdi
    tail write_file, rdi, OUTPUT_START, rdx, MODE_PROGRAM
