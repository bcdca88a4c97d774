/* The routines that C cannot express. The library declares them.
 * None makes a frame: the arguments start just above the return address. */
#include "x86.h"

enum { SYSCALL = 0x0f05, RT_SIGRETURN = 15, SQRTSD = 0xf20f51 };
enum { FSCALE = 0xd9fd, FPREM = 0xd9f8, FNSTSW_AX = 0xdfe0, FSTP_SECOND = 0xddd9 };
enum { EXTENDED_SIZE = 16, PARTIAL_REMAINDER = 0x400 /* in the x87's status */ };

/* What a jmp_buf holds, followed by where setjmp returns to. */
static const char jump_registers[] = {RBX, RBP, R12, R13, R14, R15, RSP};

static Symbol *library_symbol(const char *name)
{
    return external_symbol(intern(name), 1);
}

static void load_argument(int reg, int index)
{
    emit_memory(MOV_FROM, 8, reg, RSP, SLOT + index * SLOT);
}

static void load_extended_argument(int index)
{
    emit_memory(FLD_EXTENDED, 4, 0, RSP, SLOT + index * EXTENDED_SIZE);
}

/* Where the kernel starts the program: calls __start(rsp), which does not return. */
static void emit_entry(void)
{
    emit_stack(PUSH, RSP);
    emit_call(library_symbol("__start"));
}

/* long __syscall(long number, long a, long b, long c, long d, long e, long f) */
static void emit_syscall(void)
{
    static const char registers[] = {RAX, RDI, RSI, RDX, R10, R8, R9};
    int i;

    for (i = 0; i < COUNT(registers); i++)
        load_argument(registers[i], i);
    emit_plain(SYSCALL);
}

/* int setjmp(jmp_buf) */
static void emit_setjmp(void)
{
    int i;

    load_argument(RCX, 0);
    for (i = 0; i < COUNT(jump_registers); i++)
        emit_memory(MOV_TO, 8, jump_registers[i], RCX, i * SLOT);
    emit_memory(MOV_FROM, 8, RAX, RSP, 0);
    emit_memory(MOV_TO, 8, RAX, RCX, i * SLOT);
    emit_constant(RAX, 0, 0);
}

/* void longjmp(jmp_buf, int): returns from setjmp once more, with 1 in place of 0. */
static void emit_longjmp(void)
{
    Label *is_not_zero = new_label();
    int i;

    load_argument(RCX, 0);
    load_argument(RAX, 1);
    emit_registers(TEST, 4, RAX, RAX);
    emit_jump(IF_NOT_EQUAL, is_not_zero);
    emit_constant(RAX, 1, 0);
    emit_label(is_not_zero);
    for (i = 0; i < COUNT(jump_registers); i++)
        emit_memory(MOV_FROM, 8, jump_registers[i], RCX, i * SLOT);
    emit_memory(MOV_FROM, 8, RDX, RCX, i * SLOT);
    emit_memory(MOV_TO, 8, RDX, RSP, 0);
}

/* Where the kernel goes with a signal in rdi, and the program's handler on top of the stack. */
static void emit_signal_entry(void)
{
    emit_stack(POP, RAX);
    emit_stack(PUSH, RDI);
    emit_registers(CALL_INDIRECT, 4, 0, RAX);
    emit_stack(POP, RDI);
    emit_constant(RAX, RT_SIGRETURN, 0);
    emit_plain(SYSCALL);
}

/* void *memcpy(void *to, const void *from, size_t count), from the first byte to the last */
static void emit_memcpy(void)
{
    load_argument(RDI, 0);
    load_argument(RSI, 1);
    load_argument(RCX, 2);
    emit_plain(REP_MOVSB);
    load_argument(RAX, 0);
}

/* void *memset(void *to, int byte, size_t count) */
static void emit_memset(void)
{
    load_argument(RDI, 0);
    load_argument(RAX, 1);
    load_argument(RCX, 2);
    emit_plain(REP_STOSB);
    load_argument(RAX, 0);
}

/* double __sqrt(double) */
static void emit_sqrt(void)
{
    emit_memory(SQRTSD, 4, XMM0, RSP, SLOT);
}

/* long double __fscale(long double x, long double n) */
static void emit_fscale(void)
{
    load_extended_argument(1);
    load_extended_argument(0);
    emit_plain(FSCALE);
    emit_plain(FSTP_SECOND);
}

/* long double __fprem(long double x, long double y). The instruction works in stages. */
static void emit_fprem(void)
{
    Label *again = new_label();

    load_extended_argument(1);
    load_extended_argument(0);
    emit_label(again);
    emit_plain(FPREM);
    emit_plain(FNSTSW_AX);
    emit_alu_constant(ALU_AND, 4, RAX, PARTIAL_REMAINDER);
    emit_jump(IF_NOT_EQUAL, again);
    emit_plain(FSTP_SECOND);
}

static const struct {
    const char *name;
    void (*emit_body)(void);
} routines[] = {{"_start", emit_entry},
                {"__syscall", emit_syscall},
                {"setjmp", emit_setjmp},
                {"longjmp", emit_longjmp},
                {"__signal_entry", emit_signal_entry},
                {"memcpy", emit_memcpy},
                {"memset", emit_memset},
                {"__sqrt", emit_sqrt},
                {"__fscale", emit_fscale},
                {"__fprem", emit_fprem}};

/* Functions of long doubles that are one instruction. */
static const struct {
    const char *name;
    int arguments;
    int instruction;
} x87_routines[] = {{"__fsin", 1, 0xd9fe},  {"__fcos", 1, 0xd9ff},    {"__f2xm1", 1, 0xd9f0},
                    {"__fsqrt", 1, 0xd9fa}, {"__frndint", 1, 0xd9fc}, {"__fpatan", 2, 0xd9f3},
                    {"__fyl2x", 2, 0xd9f1}};

/* Returns the program's entry. */
Symbol *define_primitives(void)
{
    int i, argument;

    for (i = 0; i < COUNT(routines); i++) {
        begin_code(library_symbol(routines[i].name));
        routines[i].emit_body();
        emit_plain(RET);
        end_code();
    }
    for (i = 0; i < COUNT(x87_routines); i++) {
        begin_code(library_symbol(x87_routines[i].name));
        for (argument = 0; argument < x87_routines[i].arguments; argument++)
            load_extended_argument(argument);
        emit_plain(x87_routines[i].instruction);
        emit_plain(RET);
        end_code();
    }
    return library_symbol("_start");
}
