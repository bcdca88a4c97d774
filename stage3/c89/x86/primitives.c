/* The library's routines that C cannot express. None makes a frame: the arguments start just above
 * the return address. */

enum { SYSCALL = 0x0f05, RT_SIGRETURN = 15, SQRTSD = 0xf20f51 };
enum { FSCALE = 0xd9fd, FPREM = 0xd9f8, FNSTSW_AX = 0xdfe0, FSTP_SECOND = 0xddd9 };
enum { PARTIAL_REMAINDER = 0x400 }; /* in the x87's status */

#define library_symbol(name) external_symbol(intern(name), 1)
#define ARGUMENT(index) in_memory(RSP, SLOT + (index)*SLOT)
#define EXTENDED_ARGUMENT(index) in_memory(RSP, SLOT + (index)*REAL_SIZE)

/* Ends the last routine, if there is one, and starts the next, if it has a name. */
static void routine(const char *name)
{
    if (code.length) {
        emit_plain(RET);
        end_code();
    }
    code_symbol = name ? library_symbol(name) : 0;
}

/* One instruction on its arguments, which go into these registers. */
static void integer_routine(const char *name, const char *registers, int count, int instruction)
{
    int i;
    routine(name);
    for (i = 0; i < count; i++)
        emit(MOV_FROM, 8, registers[i], ARGUMENT(i));
    emit_plain(instruction);
}

/* Likewise on the x87, for one or two long doubles. The argument with this index is on top. */
static void x87_routine(const char *name, int count, int top, int instruction)
{
    routine(name);
    if (count == 2)
        emit(FLD_EXTENDED, 4, 0, EXTENDED_ARGUMENT(!top));
    emit(FLD_EXTENDED, 4, 0, EXTENDED_ARGUMENT(top));
    emit_plain(instruction);
}

static void define_mathematics(void)
{
    x87_routine("__fsin", 1, 0, 0xd9fe);
    x87_routine("__fcos", 1, 0, 0xd9ff);
    x87_routine("__f2xm1", 1, 0, 0xd9f0);
    x87_routine("__fsqrt", 1, 0, 0xd9fa);
    x87_routine("__frndint", 1, 0, 0xd9fc);
    x87_routine("__fpatan", 2, 1, 0xd9f3);
    x87_routine("__fyl2x", 2, 1, 0xd9f1);
    x87_routine("__fscale", 2, 0, FSCALE);
    emit_plain(FSTP_SECOND);

    Label *again = new_label(); /* the instruction works in stages */
    x87_routine("__fprem", 2, 0, FPREM);
    emit_label(again);
    emit_plain(FPREM);
    emit_plain(FNSTSW_AX);
    emit_alu_constant(ALU_AND, RAX, PARTIAL_REMAINDER);
    emit_jump_if(IF_NOT_EQUAL, again);
    emit_plain(FSTP_SECOND);

    routine("__sqrt");
    emit(SQRTSD, 4, XMM0, ARGUMENT(0));
}

/* Moves registers to or from the jmp_buf that is the first argument. rdx is the return address. */
static void move_jump_buffer(int opcode)
{
    static const char registers[] = {RBX, RBP, R12, R13, R14, R15, RSP, RDX};
    int i;
    emit(MOV_FROM, 8, RCX, ARGUMENT(0));
    for (i = 0; i < COUNT(registers); i++)
        emit(opcode, 8, registers[i], in_memory(RCX, i * SLOT));
}

static void define_jumps(void)
{
    routine("setjmp");
    emit(MOV_FROM, 8, RDX, in_memory(RSP, 0));
    move_jump_buffer(MOV_TO);
    emit_constant(RAX, 0, 0);

    routine("longjmp"); /* returns from setjmp once more, with 1 in place of 0 */
    emit(MOV_FROM, 4, RAX, ARGUMENT(1));
    emit_alu_constant(ALU_CMP, RAX, 1);
    emit_alu_constant(ALU_ADD_CARRY, RAX, 0);
    move_jump_buffer(MOV_FROM);
    emit(MOV_TO, 8, RDX, in_memory(RSP, 0));
}

static Symbol *define_primitives(void)
{
    static const char for_syscall[] = {RAX, RDI, RSI, RDX, R10, R8, R9};
    static const char for_copy[] = {RDI, RSI, RCX}, for_fill[] = {RDI, RAX, RCX};
    routine("_start"); /* where the kernel starts the program. __start(rsp) does not return */
    emit_push(RSP);
    emit_call(library_symbol("__start"));

    routine("__signal_entry"); /* the kernel's handler, with the program's on top of the stack */
    emit_pop(RAX);
    emit_push(RDI);
    emit(CALL_INDIRECT, 4, 0, in_register(RAX));
    emit_pop(RDI);
    emit_constant(RAX, RT_SIGRETURN, 0);
    emit_plain(SYSCALL);

    integer_routine("__syscall", for_syscall, COUNT(for_syscall), SYSCALL);
    integer_routine("memcpy", for_copy, COUNT(for_copy), REP_MOVSB); /* memmove needs it forwards */
    emit(MOV_FROM, 8, RAX, ARGUMENT(0));
    integer_routine("memset", for_fill, COUNT(for_fill), REP_STOSB);
    emit(MOV_FROM, 8, RAX, ARGUMENT(0));
    define_jumps();
    define_mathematics();
    routine(0);
    return library_symbol("_start");
}
