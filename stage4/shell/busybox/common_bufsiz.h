/* BusyBox's build writes this header with a script: the size of the buffer that utilities share. */
enum { COMMON_BUFSIZE = 1024 };
extern char bb_common_bufsiz1[];
#define setup_common_bufsiz() ((void)0)
