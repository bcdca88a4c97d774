#include <unistd.h> /* which has all that the library takes from POSIX */
