/* A volatile object is read, whole, even if its value is not needed. A fault shows each read. */
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <sys/mman.h>

static sigjmp_buf escape;

static void on_fault(int number)
{
    siglongjmp(escape, 1);
}

#define TRY(statement)                                                                             \
    if (sigsetjmp(escape, 1) == 0) {                                                               \
        statement;                                                                                 \
        puts("not read: " #statement);                                                             \
    } else                                                                                         \
        puts("read")

int main(void)
{
    char *pages = mmap(0, 8192, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    volatile int *across = (volatile int *)(pages + 4094);
    int result;

    mprotect(pages + 4096, 4096, PROT_NONE);
    signal(SIGSEGV, on_fault);
    TRY(*across);
    TRY((void)*(volatile double *)across);
    TRY(result = (*across, 0));
    TRY(result = *across & 0);
    TRY(result = (char)*across);
    TRY(for (*across; 0;));
    TRY(for (result = 2; --result; *across));
    TRY(result = sizeof *across);
    return 0;
}
