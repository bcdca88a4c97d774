/* All of the library except math.c, as one translation unit, in reading order. Each of these files
   also compiles alone.

   c89 itself links with this unit, for strtod. The first c89 cannot read a floating constant, so
   these files may not contain one, nor convert a constant to a floating type. */

#include "support.c"
#include "syscall.c"
#include "start.c"
#include "string.c"
#include "ctype.c"
#include "malloc.c"

#include "stream.c"
#include "file.c"

#include "input.c"
#include "strtol.c"
#include "decimal.c"
#include "strtod.c"
#include "format.c"
#include "printf.c"
#include "scanf.c"

#include "error.c"
#include "stdlib.c"
#include "signal.c"
#include "posix.c"
#include "time.c"
#include "strftime.c"
#include "locale.c"
