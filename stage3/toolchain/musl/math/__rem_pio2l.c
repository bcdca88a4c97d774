/* TinyCC drops the first of the 65 bits with which musl's file writes pi/4. The constant is only
 * used inside predict_false, where a decimal one can hide it. */
#include "libm.h"
#undef predict_false
#define predict_false(condition)                                                                   \
    ({                                                                                             \
        const long double pio4 = 0.785398163397448309628L;                                         \
        condition;                                                                                 \
    })
#include "src/math/__rem_pio2l.c"
