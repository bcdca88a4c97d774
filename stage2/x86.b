/* The instructions, and all that minic knows of the processor.

   A value is computed in rax, and is always extended to 64 bits as its type says. A second operand
   is in rcx. A caller pushes its arguments from right to left, and removes them afterwards.

   One or more instructions are written as one hexadecimal number, whose bytes read from left to
   right. The comment beside it gives them in assembly, and a test checks that with GNU as. There, N
   is an operand of four bytes that follows, Q one of eight bytes, and L a label. */

/* Above the frame pointer lie the caller's frame pointer, the return address and the arguments. */
const { FIRST_ARGUMENT_OFFSET = 16 }

const { SYS_EXIT = 60 }

/* ---- Tables for lookup() ---- */

/* The key is the size of the type that is loaded, negated if that has a sign. */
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

/* Each of those ends with a ModRM byte that says [rax + N]. Setting these bits in it changes that
   operand to [rbp + N], or to rax itself. They are in octal, which has a digit for each field. */
const { FROM_FRAME = 05, FROM_REGISTER = 0100 }

/* The key is the size. */
table STORES {
    1, 0x8808,        /* mov [rax], cl */
    2, 0x668908,      /* mov [rax], cx */
    4, 0x8908,        /* mov [rax], ecx */
    8, 0x488908,      /* mov [rax], rcx */
    0
}

/* The key is the operator. A comparison sets only the low byte of rax. */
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

/* The operators that need other instructions for types without sign. */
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

/* ---- Emitting ---- */

/* Emits a number's bytes, from the highest that is not 0 to the lowest. There are at most seven. */
emit(instruction) {
    map_place();

    auto size = 0;
    while (instruction >> (8 * size))
        size++;

    auto to = extend(code, size);
    for (auto shift = 8 * (size - 1); shift >= 0; shift -= 8)
        set_byte(to++, instruction >> shift);
}

/* Emits an instruction and its N. */
emit_with(instruction, operand) {
    require(wrapped(operand, INT) == operand, "an offset is larger than 2 GB");

    emit(instruction);
    append_number(code, operand, 4);
}

/* Emits an instruction and its L, which is the distance from the instruction's end to the label. */
emit_to(instruction, label) {
    emit(instruction);

    auto end = next_address(code) + 4;
    append_address(code, label, -end, 4);
}

/* ---- Values ---- */

load_instruction(type) {
    if (type[TYPE_UNSIGNED])
        return lookup(LOADS, type[TYPE_SIZE]);
    return lookup(LOADS, -type[TYPE_SIZE]);
}

/* Makes the high bits of rax right for the type, and returns it as an operand. */
extended(type) {
    if (is_integer(type) && type[TYPE_SIZE] < WORD)
        emit(load_instruction(type) | FROM_REGISTER);
    return computed(type);
}

/* Puts an operand's value in rax, and changes no other register. */
load(operand) {
    auto base = operand[OPERAND_BASE];
    auto offset = operand[OPERAND_OFFSET];

    /* Only a scalar object is read. Anything else is an address, or a number. */
    auto is_read = operand[OPERAND_IS_OBJECT] && is_scalar(operand[OPERAND_TYPE]);
    auto instruction = is_read ? load_instruction(operand[OPERAND_TYPE]) : LOAD_ADDRESS;

    if (base == "frame") {
        emit_with(instruction | FROM_FRAME, offset);
    } else if (base == "rax") {
        if (is_read || offset)
            emit_with(instruction, offset);
    } else {
        emit(0x48b8); /* movabs rax, Q */
        append_address(code, base, offset, WORD);
        if (is_read)
            emit_with(instruction, 0);
    }
}

/* Returns a scalar operand that stays good while other code is emitted. One that depends on rax is
   moved to a nameless local. So nothing waits on the stack, and a jump never has to clean it. */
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

operation_instruction(operator, type) {
    if (type[TYPE_UNSIGNED]) {
        auto instruction = lookup(UNSIGNED_OPERATIONS, operator);
        if (instruction)
            return instruction;
    }
    return lookup(OPERATIONS, operator);
}

/* Emits a binary operator on operands that are converted to one type, and returns the result. */
emit_operation(operator, type, left, right) {
    load_both(left, right, type);
    emit(operation_instruction(operator, type));

    if (is_comparison(operator)) {
        extended(CHAR); /* the byte that it has set */
        return computed(INT);
    }
    return extended(type);
}

/* Stores a value of this type at an address, and leaves the value in rax. */
emit_store(type, address, value) {
    load_both(address, value, LONG);

    if (is_scalar(type)) {
        emit(lookup(STORES, type[TYPE_SIZE]));
        emit(0x4889c8);                   /* mov rax, rcx */
    } else {
        emit(0x4889c7);                   /* mov rdi, rax */
        emit(0x4889ce);                   /* mov rsi, rcx */
        emit_with(0xb9, type[TYPE_SIZE]); /* mov ecx, N */
        emit(0xf3a4);                     /* rep movsb */
    }
}

/* The callee and the arguments are held. The list of arguments has the last one first. */
emit_call(callee, arguments) {
    auto size = 0;
    for (; arguments; arguments = arguments[REST]) {
        load(arguments[FIRST]);
        emit(0x50); /* push rax */
        size += WORD;
    }

    load(callee);
    emit(0xffd0);              /* call rax */
    emit_with(0x4881c4, size); /* add rsp, N */
}

/* ---- Jumps. A conditional one leaves in rax the value that it tested. ---- */

jump(label) {
    emit_to(0xe9, label); /* jmp L */
}

jump_if(condition, label) {
    load(scalar(condition));
    emit_to(0x4885c00f85, label); /* test rax, rax; jne L */
}

jump_unless(condition, label) {
    load(scalar(condition));
    emit_to(0x4885c00f84, label); /* test rax, rax; je L */
}

/* ---- Functions ---- */

/* Returns where the frame's size goes, which is only known at the function's end. */
emit_prologue() {
    emit(0x55);     /* push rbp */
    emit(0x4889e5); /* mov rbp, rsp */
    emit(0x4881ec); /* sub rsp, N */
    return extend(code, 4);
}

emit_return() {
    emit(0xc9c3); /* leave; ret */
}

/* Fills in the frame's size. A function that reaches its end returns 0. */
emit_epilogue(frame_field) {
    copy(frame_field, &frame_size, 4);

    emit(0x31c0); /* xor eax, eax */
    emit_return();
}

/* The program's first code, which calls main(argc, argv, envp) and exits with its result. The
   kernel has put argc on the stack, then the arguments and a 0, and then the environment. */
emit_entry_point(main_label) {
    emit(0x5f);                /* pop rdi */
    emit(0x4889e6);            /* mov rsi, rsp */
    emit(0x488d54fe08);        /* lea rdx, [rsi + rdi * 8 + 8] */

    emit(0x525657);            /* push rdx; push rsi; push rdi */
    emit_to(0xe8, main_label); /* call L */

    emit(0x89c7);              /* mov edi, eax */
    emit_with(0xb8, SYS_EXIT); /* mov eax, N */
    emit(0x0f05);              /* syscall */
}

/* The body of __syscall, which moves its seven arguments to where the kernel takes them. */
emit_syscall_function(label) {
    here(label);

    emit(0x488b442408); /* mov rax, [rsp + 8] */
    emit(0x488b7c2410); /* mov rdi, [rsp + 16] */
    emit(0x488b742418); /* mov rsi, [rsp + 24] */
    emit(0x488b542420); /* mov rdx, [rsp + 32] */
    emit(0x4c8b542428); /* mov r10, [rsp + 40] */
    emit(0x4c8b442430); /* mov r8, [rsp + 48] */
    emit(0x4c8b4c2438); /* mov r9, [rsp + 56] */

    emit(0x0f05c3);     /* syscall; ret */
}
