/* The instructions, and all that minic knows of the processor.

   A value is computed in rax, extended to 64 bits as its type says. A second operand is in rcx. A
   caller pushes its arguments from right to left and removes them.

   An instruction is written as one number, whose bytes read from left to right. In the comment
   beside it, N is a four-byte operand that follows, Q one of eight bytes and L a label. */

/* Above the frame pointer lie the caller's frame pointer, the return address and the arguments. */
const { FIRST_ARGUMENT_OFFSET = 16, SYS_EXIT = 60 }

/* By the size of a type, negated if it has a sign: */
table LOADS {
    -4, 0x486380,     /* movsxd rax, dword ptr [rax + N] */
    -2, 0x480fbf80,   /* movsx rax, word ptr [rax + N] */
    -1, 0x480fbe80,   /* movsx rax, byte ptr [rax + N] */
    1, 0x0fb680,      /* movzx eax, byte ptr [rax + N] */
    2, 0x0fb780,      /* movzx eax, word ptr [rax + N] */
    4, 0x8b80,        /* mov eax, [rax + N] */
    8, 0x488b80,      /* mov rax, [rax + N] */
    -8, 0x488b80,     /* mov rax, [rax + N] */
    0
}
const { LOAD_ADDRESS = 0x488d80 } /* lea rax, [rax + N] */

/* Bits that turn the operand [rax + N] of these into [rbp + N], or into rax itself. */
const { FROM_FRAME = 05, FROM_REGISTER = 0100 }

/* By size: */
table STORES {
    1, 0x8808,        /* mov [rax], cl */
    2, 0x668908,      /* mov [rax], cx */
    4, 0x8908,        /* mov [rax], ecx */
    8, 0x488908,      /* mov [rax], rcx */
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
    for (auto to = extend(code, size); size > 0; size--)
        set_byte(to++, instruction >> 8 * (size - 1));
}

emit_with(instruction, operand) {
    require(wrapped(operand, INT) == operand, "an offset is larger than 2 GB");
    emit(instruction);
    append_number(code, operand, 4);
}

/* The distance to the label counts from the instruction's end. */
emit_to(instruction, label) {
    emit(instruction);
    append_address(code, label, -(next_address(code) + 4), 4);
}

/* ---- Values ---- */

load_instruction(type) {
    return lookup(LOADS, type[TYPE_UNSIGNED] ? type[TYPE_SIZE] : -type[TYPE_SIZE]);
}

/* Makes the high bits of rax right for the type, and returns it as an operand. */
extended(type) {
    if (is_integer(type) && type[TYPE_SIZE] < WORD)
        emit(load_instruction(type) | FROM_REGISTER);
    return computed(type);
}

/* Puts an operand's value in rax, and changes no other register. */
load(operand) {
    auto base = operand[OPERAND_BASE], offset = operand[OPERAND_OFFSET];
    auto is_read = operand[OPERAND_IS_OBJECT] && is_scalar(operand[OPERAND_TYPE]);
    auto instruction = is_read ? load_instruction(operand[OPERAND_TYPE]) : LOAD_ADDRESS;
    if (base == "frame")
        return emit_with(instruction | FROM_FRAME, offset);
    if (base != "rax") {
        emit(0x48b8); /* movabs rax, Q */
        append_address(code, base, offset, WORD);
        offset = 0;
    }
    if (is_read || offset)
        emit_with(instruction, offset);
}

/* A scalar that stays good while other code is emitted. One in rax moves to a nameless local. */
hold(operand) {
    if (operand[OPERAND_BASE] != "rax")
        return operand;
    auto local = new_local(operand[OPERAND_TYPE]);
    load(operand);
    emit_with(0x488985, local[OPERAND_OFFSET]); /* mov [rbp + N], rax */
    return local;
}

/* Puts two operands, converted to one type, in rax and rcx. At most one may be in rax so far. */
load_both(left, right, type) {
    if (is_number(right)) {
        emit(0x48b9); /* movabs rcx, Q */
        append_number(code, wrapped(right[OPERAND_OFFSET], type), WORD);
    } else {
        left = hold(left);
        load(convert(right, type));
        emit(0x4889c1); /* mov rcx, rax */
    }
    load(convert(left, type));
}

emit_operation(operator, type, left, right) {
    auto instruction = type[TYPE_UNSIGNED] ? lookup(UNSIGNED_OPERATIONS, operator) : 0;
    load_both(left, right, type);
    emit(instruction ? instruction : lookup(OPERATIONS, operator));
    if (!is_comparison(operator))
        return extended(type);
    extended(CHAR);
    return computed(INT);
}

/* Leaves the value in rax. */
emit_store(type, address, value) {
    load_both(address, value, LONG);
    if (is_scalar(type)) {
        emit(lookup(STORES, type[TYPE_SIZE]));
        emit(0x4889c8);                               /* mov rax, rcx */
    } else {
        emit_with(0x4889c74889ceb9, type[TYPE_SIZE]); /* mov rdi, rax; mov rsi, rcx; mov ecx, N */
        emit(0xf3a4);                                 /* rep movsb */
    }
}

/* The list of arguments has the last first. */
emit_call(callee, arguments) {
    auto size = 0;
    for (; arguments; arguments = arguments[REST]) {
        load(arguments[FIRST]);
        emit(0x50); /* push rax */
        size += WORD;
    }
    load(callee);
    emit_with(0xffd04881c4, size); /* call rax; add rsp, N */
}

/* ---- Control. A jump returns its label, and leaves in rax what it tested. ---- */

jump(label) {
    emit_to(0xe9, label); /* jmp L */
    return label;
}

jump_when(is_true, condition, label) {
    load(scalar(condition));
    if (is_true)
        emit_to(0x4885c00f85, label); /* test rax, rax; jne L */
    else
        emit_to(0x4885c00f84, label); /* test rax, rax; je L */
    return label;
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
emit_epilogue(frame_field) {
    copy(frame_field, &frame_size, 4);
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
