/* BusyBox's build writes this header with a script: the texts for --help, which are left out. */
#define UNPACKED_USAGE ""
#define UNPACKED_USAGE_LENGTH 0
