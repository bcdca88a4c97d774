/* What <bits/alltypes.h> means while musl is compiled. The toolchain gets only musl's own file.
 *
 * Each of musl's headers names the types that it needs, and includes that file, which tests for
 * every type in turn. So a source would read it about four times. Here it is asked for all types at
 * once, and the guard lets TinyCC skip the later inclusions. */
#ifndef HEXROOT_ALLTYPES_H
#define HEXROOT_ALLTYPES_H

#include <need-all-types.h>
#undef __NEED_struct__IO_FILE /* only a dummy: stdio_impl.h has the true one */

#include "../../../include/bits/alltypes.h"

#endif
