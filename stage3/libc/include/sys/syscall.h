/* The numbers that the function syscall takes, named as on other Linux systems. */
#include <target/calls.h>
