#!/usr/bin/env bats
# A real program that we did not write: Lua 5.1, unedited, built by c89 and by gcc.

load ../../common

setup_file() {
    WORK=$(user_directory)
    export WORK
    tar -xzf "$(debian_source lua5.1)" -C "$WORK" --strip-components 1
    cd "$WORK/src" || return
    mkdir ../compiler ../c89 ../gcc
    mv luac.c print.c ../compiler # luac is a second program
    "$BUILD/stage3/c89" -DLUA_ANSI ./*.c -o ../c89/lua
    gcc -w -DLUA_ANSI ./*.c -o ../gcc/lua -lm
    mv lua.c ../lua.c
    "$BUILD/stage3/c89" -DLUA_ANSI -I. ./*.c ../compiler/*.c -o ../c89/luac
    cp "$BATS_TEST_DIRNAME/cases/library.lua" ..
    chmod -R a+rwX "$WORK"/*
}

# lua BUILD ARGUMENT...: runs that build, in its folder, and prints its output and its status.
# Addresses and the seconds that fib.lua reports are left out.
lua() {
    (cd "$WORK/$1" && as_user env TZ=UTC ./lua "${@:2}" 2>&1 <../input || echo "status $?") |
        sed -E -e 's/0x[0-9a-f]+/ADDRESS/g' -e 's/^((plain|cached)\t[0-9]+\t[0-9]+\t)[^\t]+/\1/'
}

alike() {
    lua c89 "$@" >"$WORK/ours"
    lua gcc "$@" >"$WORK/theirs"
    diff "$WORK/theirs" "$WORK/ours"
}

@test "Lua's sample scripts behave as under a gcc build" {
    "$WORK/c89/luac" -p -l "$WORK/test/sort.lua" >"$WORK/input" # what globals.lua reads
    scripts=("$WORK"/test/*.lua)
    ((${#scripts[@]} == 19))
    for script in "${scripts[@]}"; do
        case $script in
        */luac.lua) alike "$script" ../test/life.lua ;;
        */trace-calls.lua) alike -e "dofile '$script'" ../test/bisect.lua ;;
        *) alike "$script" ;;
        esac
    done
    cmp "$WORK/c89/luac.out" "$WORK/gcc/luac.out"
    contains "$(lua c89 ../test/factorial.lua)" "16! = 20922789888000"
}

@test "Lua's string, math, io and os libraries behave as under a gcc build" {
    : >"$WORK/input"
    alike ../library.lua
    [[ $(tail -n 1 "$WORK/ours") == finished ]]
}
