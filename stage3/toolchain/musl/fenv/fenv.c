/* The floating-point environment. It has two halves: the x87's, for long double, and SSE's
 * register MXCSR, whose two instructions TinyCC's assembler does not know. */
#include <fenv.h>

enum { ROUNDING = FE_TOWARDZERO, MXCSR_ROUNDING_SHIFT = 3 };

int fegetenv(fenv_t *state)
{
    /* fnstenv masks all exceptions, so the control word is loaded again. */
    __asm__("fnstenv (%0); fldcw (%0)" : : "r"(state) : "memory");
    __asm__(".byte 0x0f, 0xae, 0x18" : : "a"(&state->__mxcsr) : "memory"); /* stmxcsr (%rax) */
    return 0;
}

int fesetenv(const fenv_t *state)
{
    static const fenv_t initial = {.__control_word = 0x37f, .__tags = 0xffff, .__mxcsr = 0x1f80};
    if (state == FE_DFL_ENV)
        state = &initial;
    __asm__("fldenv (%0)" : : "r"(state) : "memory");
    __asm__(".byte 0x0f, 0xae, 0x10" : : "a"(&state->__mxcsr) : "memory"); /* ldmxcsr (%rax) */
    return 0;
}

int fetestexcept(int exceptions)
{
    fenv_t state;
    fegetenv(&state);
    return (state.__status_word | state.__mxcsr) & exceptions & FE_ALL_EXCEPT;
}

int feclearexcept(int exceptions)
{
    fenv_t state;
    fegetenv(&state);
    state.__status_word &= ~(exceptions & FE_ALL_EXCEPT);
    state.__mxcsr &= ~(exceptions & FE_ALL_EXCEPT);
    return fesetenv(&state);
}

int feraiseexcept(int exceptions)
{
    fenv_t state;
    fegetenv(&state);
    state.__mxcsr |= exceptions & FE_ALL_EXCEPT;
    return fesetenv(&state);
}

int fegetround(void)
{
    fenv_t state;
    fegetenv(&state);
    return state.__control_word & ROUNDING;
}

int __fesetround(int mode)
{
    fenv_t state;
    fegetenv(&state);
    state.__control_word = (state.__control_word & ~ROUNDING) | mode;
    state.__mxcsr &= ~(ROUNDING << MXCSR_ROUNDING_SHIFT);
    state.__mxcsr |= mode << MXCSR_ROUNDING_SHIFT;
    return fesetenv(&state);
}
