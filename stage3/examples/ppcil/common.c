/* Brings in what the examples share, so that this folder's files are the whole program. */
#include "../common/command.c"
#include "../common/print.c"
#include "../common/scan.c"
#include "../common/support.c"

const char machine_name[] = "ppcil";
