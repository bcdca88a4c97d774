/* The classes and the cases of the ASCII characters (C89 4.3). */

#define CHARACTER_FUNCTION(name, value)                                                            \
    int name(int c)                                                                                \
    {                                                                                              \
        return value;                                                                              \
    }
#define BETWEEN(first, last) (c >= (first) && c <= (last))

CHARACTER_FUNCTION(isdigit, BETWEEN('0', '9'))
CHARACTER_FUNCTION(islower, BETWEEN('a', 'z'))
CHARACTER_FUNCTION(isupper, BETWEEN('A', 'Z'))
CHARACTER_FUNCTION(isprint, BETWEEN(' ', '~'))
CHARACTER_FUNCTION(isgraph, BETWEEN('!', '~'))
CHARACTER_FUNCTION(isspace, BETWEEN('\t', '\r') || c == ' ')
CHARACTER_FUNCTION(iscntrl, BETWEEN('\0', '\37') || c == '\177')
CHARACTER_FUNCTION(isxdigit, isdigit(c) || BETWEEN('a', 'f') || BETWEEN('A', 'F'))
CHARACTER_FUNCTION(isalpha, islower(c) || isupper(c))
CHARACTER_FUNCTION(isalnum, isalpha(c) || isdigit(c))
CHARACTER_FUNCTION(ispunct, isgraph(c) && !isalnum(c))
CHARACTER_FUNCTION(tolower, isupper(c) ? c - 'A' + 'a' : c)
CHARACTER_FUNCTION(toupper, islower(c) ? c - 'a' + 'A' : c)
