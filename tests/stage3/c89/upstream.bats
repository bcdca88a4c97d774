#!/usr/bin/env bats
# TinyCC's own test programs, from the pinned tarball. gcc decides which of them are C89, give or
# take c89's extensions.

load c89

# These pass gcc's test of the language, but need more than C89 from the compiler or the library.
BEYOND_C89=(
    24_math_library            # round
    39_typedef                 # typeof
    70_floating_point_literals # hexadecimal and binary floating constants
    77_push_pop_macro          # TinyCC's pragmas
    85_asm-outside-function 98_al_ax_extend
    97_utf8_string_literal # <wchar.h>
    103_implicit_memmove   # __SIZE_TYPE__
    106_pthread 114_bound_signal 116_bound_setjmp2
    108_constructor # attributes with a meaning
    112_backtrace   # tcc -b
    20 pp-counter   # gcc's ", ## __VA_ARGS__" and __COUNTER__
)

# is_c89 FILE GCC_OPTION: the first gcc takes out the // comments.
is_c89() {
    [[ " ${BEYOND_C89[*]} " != *" $(basename "$1" .c) "* ]] &&
        gcc -w -fpreprocessed -dD -E -P "$1" 2>/dev/null |
        gcc -std=gnu89 -pedantic-errors -Wno-long-long -Wno-declaration-after-statement \
            -Wno-variadic-macros -iquote "$(dirname "$1")" -x c - "$2" -o /dev/null 2>/dev/null
}

@test "the C89 programs in TinyCC's tests2 print what they should" {
    local source count=0 arguments
    for source in "$BUILD"/src/tcc/tests/tests2/*.c; do
        is_c89 "$source" -lm || continue
        case $source in
        */31_args.c) arguments=(arg1 arg2 arg3 arg4 arg5) ;;
        */46_grep.c) arguments=('[^* ]*[:a:d: ]+\:\*-/: $' 46_grep.c) && cp "$source" . ;;
        *) arguments=() ;;
        esac
        echo "$source"
        rm -f program
        "$C89" "$source" -o program
        ./program "${arguments[@]}" >actual
        diff -b "${source%.c}.expect" actual
        count=$((count + 1))
    done
    echo "$count programs"
    ((count >= 60))
}

@test "the C89 files in TinyCC's tests/pp expand as they should" {
    local source count=0
    for source in "$BUILD"/src/tcc/tests/pp/*.c; do
        # Empty arguments are an extension of c89's that gcc cannot be told to allow in C89.
        [[ $source == */0[135].c ]] || is_c89 "$source" -E || continue
        echo "$source"
        "$C89" -E "$source" >actual
        diff -bB "${source%.c}.expect" actual
        count=$((count + 1))
    done
    echo "$count files"
    ((count >= 12))
}
