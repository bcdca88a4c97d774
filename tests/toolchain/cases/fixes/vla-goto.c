#include <stdio.h>
#include <signal.h>
#include <string.h>

static void use_stack(int signal_number)
{
    volatile char bytes[1000] = {0};
}

/* With the processor's trap flag set, a signal follows each instruction. */
#define TRAP_FLAG(operation) __asm__ volatile("pushf; " operation ", (%%rsp); popf" ::: "memory", "cc")

static int damaged_bytes(int n)
{
    char bytes[n];
    int rounds = 0, damaged = 0;
    memset(bytes, 1, n);
    TRAP_FLAG("orq $256");
again:
    if (++rounds == 2)
        goto done;
    goto again;
done:
    TRAP_FLAG("andq $-257");
    while (n--)
        damaged += bytes[n] != 1;
    return damaged;
}

/* The stack overflows unless both gotos free the array. */
static int leave_often(int n)
{
    int rounds = 0;
back:
    while (rounds < 1000) {
        {
            char bytes[n];
            bytes[0] = 0;
            if (++rounds < 500)
                goto back;
            goto forward;
        }
    forward:;
    }
    return rounds;
}

int main(void)
{
    struct sigaction action = {0};
    action.sa_handler = use_stack;
    sigaction(SIGTRAP, &action, 0);
    printf("%d %d\n", damaged_bytes(20000), leave_often(100000));
    return 0;
}
