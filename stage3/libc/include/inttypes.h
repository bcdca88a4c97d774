/* TinyCC takes its integers of exact width from here. */
#include <stdint.h>
