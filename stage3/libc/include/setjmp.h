/* Non-local jumps (C89 4.6). The compiler supplies the code of both functions. */
#ifndef _SETJMP_H
#define _SETJMP_H
typedef long jmp_buf[8];

int setjmp(jmp_buf);
void longjmp(jmp_buf, int);
#define setjmp setjmp
#endif
