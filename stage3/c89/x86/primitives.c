/* The library's routines that C cannot express. None makes a frame: the arguments start just above
 * the return address. */
#include "x86.h"

enum { SYS_RT_SIGRETURN = 15 };
enum { PARTIAL_REMAINDER = 0x400 }; /* in the x87's status */

static Symbol *library_symbol(const char *name)
{
    return external_symbol(intern(name), OWNER_LIBRARY);
}

static void begin_routine(const char *name)
{
    begin_code(library_symbol(name));
}

static void end_routine(void)
{
    emit_plain(RET);
    end_code();
}

/* An argument, if those before it take one slot each. */
static Operand *argument_at(int index)
{
    return in_memory(RSP, STACK_SLOT + index * STACK_SLOT);
}

static void load_argument(int reg, int index)
{
    emit(MOV_FROM, 8, reg, argument_at(index));
}

/* Pushes an argument on the x87's stack, if they are all long doubles. */
static void load_extended_argument(int index)
{
    emit(FLD_EXTENDED, 4, 0, in_memory(RSP, STACK_SLOT + index * LONG_DOUBLE_SIZE));
}

/* Where the kernel starts the program. It calls __start(rsp), which does not return. */
static void define_start(void)
{
    begin_routine("_start");
    emit_push(RSP);
    emit_call(library_symbol("__start"));
    end_routine();
}

/* The kernel's handler for signals. It finds the program's on top of the stack. */
static void define_signal_entry(void)
{
    begin_routine("__signal_entry");
    emit_pop(RAX);
    emit_push(RDI);
    emit(CALL_INDIRECT, 4, 0, in_register(RAX));
    emit_pop(RDI);

    emit_constant(RAX, SYS_RT_SIGRETURN, 0);
    emit_plain(SYSCALL);
    end_routine();
}

/* long __syscall(long number, long a, long b, long c, long d, long e, long f) */
static void define_syscall(void)
{
    static const char registers[] = {RAX, RDI, RSI, RDX, R10, R8, R9};
    int i;

    begin_routine("__syscall");
    for (i = 0; i < COUNT(registers); i++)
        load_argument(registers[i], i);
    emit_plain(SYSCALL);
    end_routine();
}

/* __copy and __fill, whose instructions take the second argument in different registers. */
static void define_string_routine(const char *name, int source_register, int instruction)
{
    begin_routine(name);
    load_argument(RDI, 0);
    load_argument(source_register, 1);
    load_argument(RCX, 2);
    emit_plain(instruction);

    load_argument(RAX, 0);
    end_routine();
}

/* Moves registers to or from the jmp_buf that is the first argument. rdx is the return address. */
static void move_jump_buffer(int opcode)
{
    static const char registers[] = {RBX, RBP, R12, R13, R14, R15, RSP, RDX};
    int i;

    load_argument(RCX, 0);
    for (i = 0; i < COUNT(registers); i++)
        emit(opcode, 8, registers[i], in_memory(RCX, i * STACK_SLOT));
}

static void define_setjmp(void)
{
    begin_routine("setjmp");
    emit(MOV_FROM, 8, RDX, in_memory(RSP, 0));
    move_jump_buffer(MOV_TO);

    emit_constant(RAX, 0, 0);
    end_routine();
}

/* Returns from setjmp once more. */
static void define_longjmp(void)
{
    begin_routine("longjmp");
    emit(MOV_FROM, 4, RAX, argument_at(1));
    emit_alu_constant(ALU_CMP, RAX, 1);       /* only 0 is below 1, and sets the carry, */
    emit_alu_constant(ALU_ADD_CARRY, RAX, 0); /* so 0 becomes 1 */

    move_jump_buffer(MOV_FROM);
    emit(MOV_TO, 8, RDX, in_memory(RSP, 0));
    end_routine();
}

/* double __sqrt(double x) */
static void define_sqrt(void)
{
    begin_routine("__sqrt");
    emit(SQRTSD, 4, XMM0, argument_at(0));
    end_routine();
}

/* long double NAME(long double x), which is one instruction. */
static void define_x87_unary(const char *name, int instruction)
{
    begin_routine(name);
    load_extended_argument(0);
    emit_plain(instruction);
    end_routine();
}

/* long double NAME(long double y, long double x), which is one instruction that pops x. */
static void define_x87_binary(const char *name, int instruction)
{
    begin_routine(name);
    load_extended_argument(0);
    load_extended_argument(1);
    emit_plain(instruction);
    end_routine();
}

/* long double __fscale(long double x, long double power) */
static void define_fscale(void)
{
    begin_routine("__fscale");
    load_extended_argument(1);
    load_extended_argument(0);
    emit_plain(FSCALE);

    emit_plain(FSTP_SECOND);
    end_routine();
}

/* long double __fprem(long double x, long double divisor). The instruction works in stages. */
static void define_fprem(void)
{
    Label *again = new_label();

    begin_routine("__fprem");
    load_extended_argument(1);
    load_extended_argument(0);

    emit_label(again);
    emit_plain(FPREM);
    emit_plain(FNSTSW_AX);
    emit_alu_constant(ALU_AND, RAX, PARTIAL_REMAINDER);
    emit_jump_if(IF_NOT_EQUAL, again);

    emit_plain(FSTP_SECOND);
    end_routine();
}

Symbol *define_primitives(void)
{
    define_start();
    define_signal_entry();
    define_syscall();

    define_string_routine("__copy", RSI, REP_MOVSB);
    define_string_routine("__fill", RAX, REP_STOSB);
    define_setjmp();
    define_longjmp();

    define_sqrt();
    define_x87_unary("__fsin", FSIN);
    define_x87_unary("__fcos", FCOS);
    define_x87_unary("__f2xm1", F2XM1);
    define_x87_unary("__fsqrt", FSQRT);
    define_x87_unary("__frndint", FRNDINT);
    define_x87_binary("__fpatan", FPATAN);
    define_x87_binary("__fyl2x", FYL2X);
    define_fscale();
    define_fprem();

    return library_symbol("_start");
}
