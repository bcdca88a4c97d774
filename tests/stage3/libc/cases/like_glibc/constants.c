/* The values and the types of the headers' constants. */
#include "../cases.h"
#include <float.h>
#include <limits.h>
#include <locale.h>
#include <math.h>
#include <signal.h>
#include <stddef.h>
#include <stdint.h>
#include <time.h>

#define I(x) printf("%s %lu %d %d\n", #x, (unsigned long)(x), (int)sizeof(x), (x) * 0 - 1 < 0);
#define F(x) printf("%s %.30Le %d\n", #x, (long double)(x), (int)sizeof(x));
#define FLOATING(T) \
    I(T##_MANT_DIG) I(T##_DIG) I(T##_MIN_EXP) I(T##_MAX_EXP) I(T##_MIN_10_EXP) I(T##_MAX_10_EXP) \
    F(T##_EPSILON) F(T##_MIN) F(T##_MAX)

#if INT_MIN >= 0 || UINT_MAX != 0xffffffff || LONG_MIN >= 0 || CHAR_MIN != -128 || FLT_RADIX != 2
#error "the limits must serve in #if"
#endif

struct record {
    char first;
    long second[3];
};
static char sized[offsetof(struct record, second[1])];
static double huge = HUGE_VAL;

int main(void)
{
    I(CHAR_BIT) I(SCHAR_MIN) I(SCHAR_MAX) I(UCHAR_MAX) I(CHAR_MIN) I(CHAR_MAX) I(SHRT_MIN)
    I(SHRT_MAX) I(USHRT_MAX) I(INT_MIN) I(INT_MAX) I(UINT_MAX) I(LONG_MIN) I(LONG_MAX) I(ULONG_MAX)
    I(INT8_MIN) I(INT8_MAX) I(UINT8_MAX) I(INT16_MIN) I(INT16_MAX) I(UINT16_MAX) I(INT32_MIN)
    I(INT32_MAX) I(UINT32_MAX) I(INT64_MIN) I(INT64_MAX) I(UINT64_MAX)
    I((int8_t)-1) I((uint8_t)-1) I((int16_t)-1) I((uint16_t)-1) I((int32_t)-1) I((uint32_t)-1)
    I((int64_t)-1) I((uint64_t)-1) I((intptr_t)-1) I((uintptr_t)-1)
    I((size_t)-1) I((ptrdiff_t)-1) I((wchar_t)-1) I((time_t)-1) I((clock_t)-1) I((sig_atomic_t)-1)
    FLOATING(FLT) FLOATING(DBL) FLOATING(LDBL) I(FLT_ROUNDS) F(HUGE_VAL) F(huge)
    I(SIGABRT) I(SIGFPE) I(SIGILL) I(SIGINT) I(SIGSEGV) I(SIGTERM) I(SIGHUP) I(SIGKILL)
    I(EDOM) I(ERANGE) I(ENOENT) I(EINTR) I(EBADF) I(ENOMEM) I(EEXIST) I(EISDIR) I(EINVAL)
    I(EOF) I(SEEK_SET) I(SEEK_CUR) I(SEEK_END) I(_IOFBF) I(_IOLBF) I(_IONBF) I(BUFSIZ)
    I(FOPEN_MAX) I(FILENAME_MAX) I(EXIT_SUCCESS) I(EXIT_FAILURE) I(RAND_MAX) I(CLOCKS_PER_SEC)
    I(LC_ALL) I(LC_COLLATE) I(LC_CTYPE) I(LC_MONETARY) I(LC_NUMERIC) I(LC_TIME)
    I(sizeof sized) I(sizeof NULL) I(sizeof(FILE) > 0)
    return 0;
}
