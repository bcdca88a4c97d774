/* Uses the parts of the C library that need start-up, assembly, or a stand-in of ours. */
#include <alloca.h>
#include <assert.h>
#include <errno.h>
#include <fenv.h>
#include <math.h>
#include <pthread.h>
#include <regex.h>
#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static long total;
static sigjmp_buf back;

static void *count(void *unused)
{
    for (int i = 0; i < 20000; i++) {
        pthread_mutex_lock(&lock);
        total++;
        pthread_mutex_unlock(&lock);
        free(malloc(i));
    }
    errno = EDOM;
    return &errno;
}

static void *sleep_forever(void *unused)
{
    for (;;)
        pause();
}

static void threads(void)
{
    pthread_t thread[4];
    void *result;
    for (int i = 0; i < 4; i++)
        assert(pthread_create(&thread[i], NULL, count, NULL) == 0);
    for (int i = 0; i < 4; i++)
        assert(pthread_join(thread[i], &result) == 0 && result != &errno);
    assert(total == 80000);
    assert(pthread_create(thread, NULL, sleep_forever, NULL) == 0);
    assert(pthread_cancel(*thread) == 0 && pthread_join(*thread, &result) == 0);
    assert(result == PTHREAD_CANCELED);
}

static void jump_back(int signal)
{
    siglongjmp(back, signal);
}

static void signals(int save_mask)
{
    sigset_t mask;
    int value;
    signal(SIGUSR1, jump_back);
    if ((value = sigsetjmp(back, save_mask)) == 0)
        raise(SIGUSR1);
    sigprocmask(SIG_BLOCK, NULL, &mask);
    assert(value == SIGUSR1 && sigismember(&mask, SIGUSR1) == !save_mask);
}

static void floating_point_environment(void)
{
    volatile double zero = 0, half = 0.5;
    volatile long double long_zero = 0, long_half = 0.5;
    fenv_t saved;
    assert(fegetround() == FE_TONEAREST && fegetenv(&saved) == 0);
    assert(fesetround(FE_UPWARD) == 0 && fegetround() == FE_UPWARD);
    assert(rint(half) == 1 && rintl(long_half) == 1);
    assert(fesetenv(&saved) == 0 && rint(half) == 0 && rintl(long_half) == 0);
    feclearexcept(FE_ALL_EXCEPT);
    assert(isinf(half / zero) && fetestexcept(FE_ALL_EXCEPT) == FE_DIVBYZERO);
    assert(isnan(long_zero / long_zero) && feclearexcept(FE_DIVBYZERO) == 0);
    assert(feraiseexcept(FE_OVERFLOW) == 0);
    assert(fetestexcept(FE_ALL_EXCEPT) == (FE_INVALID | FE_OVERFLOW));
    assert(fesetenv(FE_DFL_ENV) == 0 && !fetestexcept(FE_ALL_EXCEPT));
    assert(snprintf(NULL, 0, "%y") < 0 && fegetround() == FE_TONEAREST);
    assert(!signbit(strtod("nan", NULL)));
}

static void system_calls(void)
{
    FILE *file = tmpfile();
    char *page;
    int status;
    assert(pwrite(fileno(file), "x", 1, 4096) == 1);
    page = mmap(NULL, 1, PROT_READ, MAP_PRIVATE, fileno(file), 4096); /* six arguments */
    assert(*page == 'x' && time(NULL) > 0);
    assert(!fopen("missing", "r") && errno == ENOENT);
    if (fork() == 0)
        _exit(7);
    assert(wait(&status) > 0 && WEXITSTATUS(status) == 7);
}

static double second(int first, ...)
{
    va_list arguments;
    va_start(arguments, first);
    return va_arg(arguments, double);
}

static void goodbye(void)
{
    puts("goodbye");
}

int main(void)
{
    regex_t pattern;
    char line[16];
    threads();
    signals(1);
    signals(0);
    floating_point_environment();
    system_calls();
    assert(regcomp(&pattern, "^a+b$", REG_EXTENDED) == 0 && !regexec(&pattern, "aab", 0, NULL, 0));
    assert(second(1, 2.5) == 2.5 && !strcmp(strcpy(alloca(3), "ab"), "ab"));
    atexit(goodbye);
    printf("%s %s", getenv("WORD"), fgets(line, sizeof line, stdin));
    return 0;
}
