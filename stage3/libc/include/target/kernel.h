/* The way into Linux on x86-64, and what its calls take. Only the library itself includes this. */
#ifndef _TARGET_KERNEL_H
#define _TARGET_KERNEL_H
#include <target/calls.h>

/* The compiler supplies this. A call that fails gives its error's number, negated. */
long __syscall(long number, long a, long b, long c, long d, long e, long f);

enum { PAGE_SIZE = 4096 };
enum { ADDRESS_BITS = 47 };                            /* of a program's addresses */
enum { MADV_HUGEPAGE = 14 };                           /* asks madvise for pages of 2 MB */
enum { TCGETS = 0x5401, TERMINAL_SETTINGS_SIZE = 36 }; /* asks ioctl for a terminal's settings */

/* How a signal is treated, as rt_sigaction takes it. */
typedef struct {
    void (*entry)(int);
    unsigned long flags;
    void (*restorer)(int);
    unsigned long mask;
} SignalAction;

#define SA_RESTORER 0x04000000  /* the kernel pushes the restorer before it goes to the entry */
#define SA_RESTART 0x10000000   /* an interrupted system call goes on */
#define SA_NODEFER 0x40000000   /* nothing is blocked, so a handler may leave by longjmp */
#define SA_RESETHAND 0x80000000 /* a handler serves once */

/* The kernel passes the signal in a register, and a handler wants it on the stack. So the compiler
   supplies this entry, which calls the restorer as the handler and then returns to the kernel. */
void __signal_entry(int number);
#endif
