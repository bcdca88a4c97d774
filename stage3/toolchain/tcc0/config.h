/* The configuration of tcc0, which only ever compiles and links what it is told to. */
#define TCC_VERSION "0.9.27"
#define CONFIG_TCC_STATIC /* no dlopen */
#define CONFIG_TCCBOOT    /* no signal handlers for backtraces */
