/* Non-local jumps (C89 4.6). The compiler supplies the code of both functions. */
#ifndef _SETJMP_H
#define _SETJMP_H
#include <target/abi.h>

typedef long jmp_buf[__SAVED_REGISTERS];

int setjmp(jmp_buf);
void longjmp(jmp_buf, int);
#define setjmp setjmp /* C89 says that it is a macro */
#endif
