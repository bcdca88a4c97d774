/* What makes TinyCC relocatable, static by default, and able to run programs in memory. */
#include "tcc.h"
#include <libgen.h>
#include <limits.h>
#include <sys/auxv.h>

/* Turns PREFIX/bin/PROGRAM into PREFIX/lib, or into NULL if the toolchain is not there. */
static const char *find_beside(const char *program)
{
    char path[PATH_MAX], *library;
    if (!program || !realpath(program, path) ||
        asprintf(&library, "%s/lib/libtcc1.a", dirname(dirname(path))) < 0)
        return NULL;
    return access(library, F_OK) == 0 ? dirname(library) : NULL;
}

/* argv[0] has no folder after a search of PATH, and AT_EXECFN names the script after a "#!" line.
 * One of them is always right, and neither needs /proc. AT_EXECFN is a path even without a slash,
 * which it lacks when an empty entry of PATH stood for the current folder. */
const char *tcc_find_library_folder(void)
{
    static const char *known;
    const char *folder = known;
    if (!folder && strchr(program_invocation_name, '/'))
        folder = find_beside(program_invocation_name);
    if (!folder)
        folder = find_beside((const char *)getauxval(AT_EXECFN));
    known = folder ? folder : "/name the toolchain's lib folder with -B or tcc_set_lib_path";
    return known;
}

/* Called once the options are known. Returns the library path. A program that runs in memory must
 * use the C library that is already there, so for it the empty run/libc.so comes before libc.a. */
const char *tcc_prepare_linking(TCCState *s1)
{
    int type = s1->output_type;
    int links = type != TCC_OUTPUT_OBJ && type != TCC_OUTPUT_PREPROCESS;
    if (links && !s1->nostdlib && (type == TCC_OUTPUT_DLL || s1->do_bounds_check))
        tcc_error("-shared and -b need a dynamic C library, and this toolchain's is static");
    s1->static_link = type == TCC_OUTPUT_EXE;
    return type == TCC_OUTPUT_MEMORY ? "{B}/run:{B}" : "{B}";
}

/* Stands in for dlsym, with the table that `tools exports` made of libc.a. */
void *tcc_find_export(void *handle, const char *name)
{
    extern void *const tcc_export_addresses[];
    extern const char tcc_export_names[];
    void *const *address = tcc_export_addresses;
    const char *export;
    (void)handle;
    for (export = tcc_export_names; *export; export += strlen(export) + 1, address++)
        if (!strcmp(export, name))
            return *address;
    return NULL;
}
