/* The first half of a declaration: storage class, qualifiers and type.   (C89 3.5.1 to 3.5.3) */
#include "parser.h"

/* One bit for each of the keywords from "void" to "long", and one for a second "long". */
enum {
    SAYS_VOID = 1,
    SAYS_CHAR = 2,
    SAYS_SHORT = 4,
    SAYS_INT = 8,
    SAYS_FLOAT = 16,
    SAYS_DOUBLE = 32,
    SAYS_SIGNED = 64,
    SAYS_UNSIGNED = 128,
    SAYS_LONG = 256,
    SAYS_LONG_AGAIN = 512
};

/* Each type, with the keywords that it needs and those that it allows besides.   (C89 3.5.2) */
static const struct {
    int kind;
    int needed;
    int optional;
} spellings[] = {{TYPE_INT, 0, SAYS_SIGNED | SAYS_INT},
                 {TYPE_VOID, SAYS_VOID, 0},
                 {TYPE_CHAR, SAYS_CHAR, 0},
                 {TYPE_SIGNED_CHAR, SAYS_SIGNED | SAYS_CHAR, 0},
                 {TYPE_UNSIGNED_CHAR, SAYS_UNSIGNED | SAYS_CHAR, 0},
                 {TYPE_SHORT, SAYS_SHORT, SAYS_SIGNED | SAYS_INT},
                 {TYPE_UNSIGNED_SHORT, SAYS_UNSIGNED | SAYS_SHORT, SAYS_INT},
                 {TYPE_UNSIGNED, SAYS_UNSIGNED, SAYS_INT},
                 {TYPE_LONG, SAYS_LONG, SAYS_SIGNED | SAYS_INT | SAYS_LONG_AGAIN},
                 {TYPE_UNSIGNED_LONG, SAYS_UNSIGNED | SAYS_LONG, SAYS_INT | SAYS_LONG_AGAIN},
                 {TYPE_FLOAT, SAYS_FLOAT, 0},
                 {TYPE_DOUBLE, SAYS_DOUBLE, 0},
                 {TYPE_LONG_DOUBLE, SAYS_LONG | SAYS_DOUBLE, 0}};

static int is_specifier(const Token *first)
{
    return (first->kind >= KEYWORD_TYPEDEF && first->kind <= KEYWORD_ENUM) || typedef_named(first);
}

/* C89 leaves the name "inline" to programs, so it is a specifier only where it could be no name. */
static int at_inline(void)
{
    return is_word(&token, "inline") && !token.spelling->bindings[SPACE_ORDINARY] &&
           is_specifier(peek());
}

int starts_declaration(const Token *first)
{
    return is_specifier(first) || (first == &token && at_inline());
}

static int add_qualifiers(int already, int more, Position position)
{
    if (already & more)
        fail(position, "'%s' is given twice", already & more & CONST ? "const" : "volatile");
    return already | more;
}

/* type-qualifier-list, which may be empty   (C89 3.5.3) */
int qualifier_list(int already)
{
    for (; token.kind == KEYWORD_CONST || token.kind == KEYWORD_VOLATILE; advance())
        already =
            add_qualifiers(already, token.kind == KEYWORD_CONST ? CONST : VOLATILE, token.position);
    return already;
}

static NORETURN void refuse_specifier(void)
{
    fail(token.position, "%s does not go with the type before it", token_text(&token));
}

/* Adds one keyword to those said so far, and sets the type that they name. */
static int basic_type_keyword(Specifiers *specifiers, int said)
{
    int word = 1 << (token.kind - KEYWORD_VOID);
    int i;

    if (word & said & SAYS_LONG) {
        extension(token.position, "'long long'");
        word = SAYS_LONG_AGAIN;
    }
    if (word & said || (specifiers->type && !said))
        refuse_specifier();
    said |= word;
    for (i = 0; i < COUNT(spellings); i++) {
        if ((said & ~spellings[i].optional) == spellings[i].needed) {
            specifiers->type = basic_types[spellings[i].kind];
            advance();
            return said;
        }
    }
    refuse_specifier();
}

static void storage_class(Specifiers *specifiers)
{
    if (specifiers->storage)
        fail(token.position, "a declaration can have only one storage class");
    specifiers->storage = token.kind;
    advance();
}

/* Reads the storage class or type specifier that comes next. Returns 0 if there is none. */
static int one_specifier(Specifiers *specifiers, int *said)
{
    if (token.kind >= KEYWORD_TYPEDEF && token.kind <= KEYWORD_REGISTER) {
        storage_class(specifiers);
    } else if (token.kind >= KEYWORD_VOID && token.kind <= KEYWORD_LONG) {
        *said = basic_type_keyword(specifiers, *said);
    } else if (token.kind >= KEYWORD_STRUCT && token.kind <= KEYWORD_ENUM) {
        if (specifiers->type)
            refuse_specifier();
        specifiers->type = tagged_specifier(specifiers);
    } else if (!specifiers->type && typedef_named(&token)) {
        specifiers->type = typedef_named(&token);
        advance();
    } else if (!specifiers->type && at_inline()) {
        extension(advance(), "'inline'");
    } else {
        return 0;
    }
    return 1;
}

/* declaration-specifiers, which may be empty. The type is int if none is given.   (C89 3.5) */
void declaration_specifiers(Specifiers *specifiers)
{
    int qualifiers = 0;
    int said = 0;

    specifiers->type = 0;
    specifiers->storage = specifiers->declares_tag = 0;
    specifiers->position = token.position;
    specifiers->is_empty = !starts_declaration(&token);
    do
        qualifiers = qualifier_list(qualifiers);
    while (one_specifier(specifiers, &said));
    if (!specifiers->type) {
        if (token.kind == TOKEN_NAME && (peek()->kind == TOKEN_NAME || peek()->kind == '*'))
            fail(token.position, "%s is not the name of a type", token_text(&token));
        specifiers->type = int_type;
    }
    add_qualifiers(element_type(specifiers->type)->qualifiers, qualifiers, specifiers->position);
    specifiers->type = qualified(specifiers->type, qualifiers);
}

/* specifier-qualifier-list   (C89 3.5.2.1) */
void specifier_qualifier_list(Specifiers *specifiers)
{
    declaration_specifiers(specifiers);
    if (specifiers->is_empty)
        fail_expecting("a type");
    if (specifiers->storage)
        fail(specifiers->position, "a storage class is not allowed here");
}
