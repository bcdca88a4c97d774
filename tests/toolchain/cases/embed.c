/* Four threads each compile a function with libtcc and call it. */
#include <libtcc.h>
#include <pthread.h>
#include <stdlib.h>

static const char *library_folder;

static void *compile_and_call(void *number)
{
    TCCState *state = tcc_new();
    tcc_set_lib_path(state, library_folder);
    tcc_set_output_type(state, TCC_OUTPUT_MEMORY);
    if (tcc_compile_string(state, "#include <stdio.h>\nvoid f(long n) { printf(\"%ld\\n\", n * n); }") ||
        tcc_relocate(state, TCC_RELOCATE_AUTO))
        exit(1);
    ((void (*)(long))tcc_get_symbol(state, "f"))((long)number);
    tcc_delete(state);
    return NULL;
}

int main(int argc, char **argv)
{
    pthread_t thread[4];
    library_folder = argv[1];
    compile_and_call(0); /* libtcc makes its lock on first use */
    for (long i = 1; i < 4; i++)
        pthread_create(&thread[i], NULL, compile_and_call, (void *)i);
    for (long i = 1; i < 4; i++)
        pthread_join(thread[i], NULL);
    return 0;
}
