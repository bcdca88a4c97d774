/* The configuration of the toolchain's TinyCC and libtcc. Two settings that are usually strings
 * are calls into hooks.c; {B} stands for the first one's result. */
#define TCC_VERSION "0.9.27"
#define TCC_MUSL

#define CONFIG_TCCDIR tcc_find_library_folder()
#define CONFIG_TCC_LIBPATHS tcc_prepare_linking(s)
#define CONFIG_TCC_SYSINCLUDEPATHS "{B}/../include"
#define CONFIG_TCC_CRTPREFIX "{B}"
#define TCC_LIBTCC1 "runtime.ld"

#define dlsym tcc_find_export

struct TCCState;
const char *tcc_find_library_folder(void);
const char *tcc_prepare_linking(struct TCCState *state);
