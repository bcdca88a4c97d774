/* The code generator, and all that minic knows of the processor.

   A value is computed in rax, extended to 64 bits as its type says. A second operand is in rcx, and
   others wait on the stack. A caller pushes its arguments from right to left and removes them.

   An instruction is written as one number, whose bytes read from left to right. In the comment
   beside it, N is a four-byte operand that follows, Q one of eight bytes and L a label. */

const { SYS_EXIT = 60 }

/* By the size of a type, negated if it has a sign: */
table LOADS {
    -4, 0x486300,     /* movsxd rax, dword ptr [rax] */
    -2, 0x480fbf00,   /* movsx rax, word ptr [rax] */
    -1, 0x480fbe00,   /* movsx rax, byte ptr [rax] */
    1, 0x0fb600,      /* movzx eax, byte ptr [rax] */
    2, 0x0fb700,      /* movzx eax, word ptr [rax] */
    4, 0x8b00,        /* mov eax, [rax] */
    8, 0x488b00,      /* mov rax, [rax] */
    -8, 0x488b00,     /* mov rax, [rax] */
    0
}

/* Turns the operand of such a load from [rax] into rax. */
const { FROM_REGISTER = 0300 }

/* By size: */
table STORES {
    1, 0x8807,        /* mov [rdi], al */
    2, 0x668907,      /* mov [rdi], ax */
    4, 0x8907,        /* mov [rdi], eax */
    8, 0x488907,      /* mov [rdi], rax */
    0
}

/* By operator. A comparison sets only the low byte: */
table OPERATIONS {
    "+", 0x4801c8,            /* add rax, rcx */
    "-", 0x4829c8,            /* sub rax, rcx */
    "*", 0x480fafc1,          /* imul rax, rcx */
    "/", 0x489948f7f9,        /* cqo; idiv rcx */
    "%", 0x489948f7f94892,    /* cqo; idiv rcx; xchg rax, rdx */
    "&", 0x4821c8,            /* and rax, rcx */
    "|", 0x4809c8,            /* or rax, rcx */
    "^", 0x4831c8,            /* xor rax, rcx */
    "<<", 0x48d3e0,           /* shl rax, cl */
    ">>", 0x48d3f8,           /* sar rax, cl */
    "==", 0x4839c80f94c0,     /* cmp rax, rcx; sete al */
    "!=", 0x4839c80f95c0,     /* cmp rax, rcx; setne al */
    "<", 0x4839c80f9cc0,      /* cmp rax, rcx; setl al */
    ">", 0x4839c80f9fc0,      /* cmp rax, rcx; setg al */
    "<=", 0x4839c80f9ec0,     /* cmp rax, rcx; setle al */
    ">=", 0x4839c80f9dc0,     /* cmp rax, rcx; setge al */
    0
}

table UNSIGNED_OPERATIONS {
    "/", 0x31d248f7f1,        /* xor edx, edx; div rcx */
    "%", 0x31d248f7f14892,    /* xor edx, edx; div rcx; xchg rax, rdx */
    ">>", 0x48d3e8,           /* shr rax, cl */
    "<", 0x4839c80f92c0,      /* cmp rax, rcx; setb al */
    ">", 0x4839c80f97c0,      /* cmp rax, rcx; seta al */
    "<=", 0x4839c80f96c0,     /* cmp rax, rcx; setbe al */
    ">=", 0x4839c80f93c0,     /* cmp rax, rcx; setae al */
    0
}

emit(instruction) {
    map_place();
    auto size = 0;
    while (instruction >> 8 * size)
        size++;
    for (auto to = extend(code, size); size; instruction >>= 8)
        set_byte(to + --size, instruction);
}

emit_with(instruction, operand) {
    emit(instruction);
    append_number(code, operand, 4);
}

emit_to(instruction, label) {
    emit(instruction);
    append_distance(label);
}

load_instruction(type) {
    return lookup(LOADS, type[TYPE_UNSIGNED] ? type[TYPE_SIZE] : -type[TYPE_SIZE]);
}

/* Makes the high bits of rax right for the type. */
emit_extension(type) {
    if (is_integer(type) && type[TYPE_SIZE] < WORD)
        emit(load_instruction(type) | FROM_REGISTER);
}

/* ---- Expressions ---- */

generate(node) {
    check_nesting();
    set_place(node[NODE_PLACE]);
    auto kind = node[NODE_KIND], type = node[NODE_TYPE], left = node[NODE_LEFT];
    if (kind == "object") {
        generate(left);
        if (is_scalar(type))
            emit(load_instruction(type));
    } else if (kind == "cast") {
        generate(left);
        if (left[NODE_TYPE] != type)
            emit_extension(type);
    } else if (kind == "auto")
        emit_with(0x488d85, node[NODE_VALUE]); /* lea rax, [rbp + N] */
    else if (kind == "number") {
        emit(0x48b8); /* movabs rax, Q */
        append_number(code, node[NODE_VALUE], WORD);
    } else if (kind == "static") {
        emit(0x48b8); /* movabs rax, Q */
        append_address(code, node[NODE_LABEL], node[NODE_VALUE]);
    } else if (kind == "=")
        generate_assignment(type, left, node[NODE_RIGHT]);
    else if (kind == "call")
        generate_call(left, node[NODE_RIGHT]);
    else if (kind == "?")
        generate_choice(left, node[NODE_RIGHT]);
    else if (kind == ",") {
        generate(left);
        generate(node[NODE_RIGHT]);
    } else if (kind != "target") /* whose value is still in rax */
        generate_operation(kind, type, left, node[NODE_RIGHT]);
}

generate_push(node) {
    generate(node);
    emit(0x50); /* push rax */
}

set_second_operand(value) {
    emit(0x48b9); /* movabs rcx, Q */
    append_number(code, value, WORD);
}

generate_operation(operator, type, left, right) {
    if (right[NODE_KIND] == "number") {
        generate(left);
        set_second_operand(right[NODE_VALUE]);
    } else {
        generate_push(left);
        generate(right);
        emit(0x4889c158); /* mov rcx, rax; pop rax */
    }
    auto instruction = left[NODE_TYPE][TYPE_UNSIGNED] ? lookup(UNSIGNED_OPERATIONS, operator) : 0;
    emit(instruction ? instruction : lookup(OPERATIONS, operator));
    emit_extension(is_comparison(operator) ? char_type : type);
}

generate_assignment(type, address, value) {
    generate_push(address);
    generate(value);
    emit(0x5f); /* pop rdi */
    if (is_scalar(type))
        return emit(lookup(STORES, type[TYPE_SIZE]));
    emit_with(0xb9, type[TYPE_SIZE]); /* mov ecx, N */
    emit(0x4889c64889f8);             /* mov rsi, rax; mov rax, rdi */
    emit(0xf3a4);                     /* rep movsb */
}

generate_call(callee, argument) {
    auto size = 0;
    for (; argument; argument = argument[NODE_RIGHT]) {
        generate_push(argument[NODE_LEFT]);
        size += WORD;
    }
    generate(callee);
    emit_with(0xffd04881c4, size); /* call rax; add rsp, N */
}

generate_choice(condition, sides) {
    auto otherwise = new_label(), end = new_label();
    jump_when(0, condition, otherwise);
    generate(sides[NODE_LEFT]);
    jump(end);
    here(otherwise);
    generate(sides[NODE_RIGHT]);
    here(end);
}

/* ---- Control ---- */

jump(label) {
    emit_to(0xe9, label); /* jmp L */
}

jump_when(is_true, condition, label) {
    generate(condition);
    if (is_true)
        emit_to(0x4885c00f85, label); /* test rax, rax; jne L */
    else
        emit_to(0x4885c00f84, label); /* test rax, rax; je L */
}

/* Compares the value that was generated last, and keeps it. */
jump_if_value_is(value, label) {
    set_second_operand(value);
    emit_to(0x4839c80f84, label); /* cmp rax, rcx; je L */
}

/* Returns where the frame's size goes, which is only known at the function's end. */
emit_prologue() {
    emit(0x554889e54881ec); /* push rbp; mov rbp, rsp; sub rsp, N */
    return extend(code, 4);
}

emit_return() {
    emit(0xc9c3); /* leave; ret */
}

/* A function that reaches its end returns 0. */
emit_epilogue(frame_field, size) {
    store(frame_field, size, 4);
    emit(0x31c0); /* xor eax, eax */
    emit_return();
}

/* The entry point, which calls main(argc, argv, envp) and exits, and the body of __syscall. */
emit_runtime(main_label, syscall_label) {
    emit(0x5f4889e6);                 /* pop rdi; mov rsi, rsp */
    emit(0x488d54fe08);               /* lea rdx, [rsi + rdi * 8 + 8] */
    emit(0x525657);                   /* push rdx; push rsi; push rdi */
    emit_to(0xe8, main_label);        /* call L */
    emit_with(0x89c7b8, SYS_EXIT);    /* mov edi, eax; mov eax, N */
    emit(0x0f05);                     /* syscall */

    here(syscall_label);
    emit(0x488b442408);               /* mov rax, [rsp + 8] */
    emit(0x488b7c2410);               /* mov rdi, [rsp + 16] */
    emit(0x488b742418);               /* mov rsi, [rsp + 24] */
    emit(0x488b542420);               /* mov rdx, [rsp + 32] */
    emit(0x4c8b542428);               /* mov r10, [rsp + 40] */
    emit(0x4c8b442430);               /* mov r8, [rsp + 48] */
    emit(0x4c8b4c2438);               /* mov r9, [rsp + 56] */
    emit(0x0f05c3);                   /* syscall; ret */
}
