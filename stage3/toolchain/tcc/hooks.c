/* What makes TinyCC relocatable, static by default, and able to run programs in memory. */
#include "tcc.h"
#include <limits.h>
#include <sys/auxv.h>

/* Turns PREFIX/bin/PROGRAM into PREFIX/lib, and tells whether the toolchain is there. */
static int find_beside(const char *program, char folder[PATH_MAX + sizeof "/lib/libtcc1.a"])
{
    char *end;
    if (!program || !strchr(program, '/') || !realpath(program, folder))
        return 0;
    *strrchr(folder, '/') = '\0';
    end = strrchr(folder, '/');
    end = stpcpy(end ? end : folder, "/lib");
    strcpy(end, "/libtcc1.a");
    if (access(folder, F_OK) != 0)
        return 0;
    *end = '\0';
    return 1;
}

/* argv[0] has no folder after a search of PATH, and AT_EXECFN names the script after a "#!" line.
 * One of them is always right, and neither needs /proc. */
const char *tcc_find_library_folder(void)
{
    static char folder[PATH_MAX + sizeof "/lib/libtcc1.a"];
    static const char *found;
    if (!found) {
        char path[sizeof folder];
        if (find_beside(program_invocation_name, path) ||
            find_beside((const char *)getauxval(AT_EXECFN), path))
            found = strcpy(folder, path);
        else
            found = "/name the toolchain's lib folder with -B or tcc_set_lib_path";
    }
    return found;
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
