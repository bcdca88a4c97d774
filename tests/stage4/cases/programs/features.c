#include <complex.h>
#include <pthread.h>
#include <stdio.h>

static _Thread_local int mine = 1;

static void *change(void *unused)
{
    mine = 2;
    return unused;
}

int main(void)
{
    pthread_t thread;
    pthread_create(&thread, NULL, change, NULL);
    pthread_join(thread, NULL);

    volatile double complex z = -4;
    printf("%d %g\n", mine, cimag(csqrt(z)));
}
