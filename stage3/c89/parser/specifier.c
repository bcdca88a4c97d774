/* The first half of a declaration: storage class, qualifiers and type.   (C89 3.5.1 to 3.5.3) */
#include "internal.h"

/* A bit for each keyword from FIRST_TYPE_WORD to LAST_TYPE_WORD, and one for "long long". */
enum {
    WORD_VOID = 1 << (KEYWORD_VOID - FIRST_TYPE_WORD),
    WORD_CHAR = 1 << (KEYWORD_CHAR - FIRST_TYPE_WORD),
    WORD_SHORT = 1 << (KEYWORD_SHORT - FIRST_TYPE_WORD),
    WORD_INT = 1 << (KEYWORD_INT - FIRST_TYPE_WORD),
    WORD_LONG = 1 << (KEYWORD_LONG - FIRST_TYPE_WORD),
    WORD_FLOAT = 1 << (KEYWORD_FLOAT - FIRST_TYPE_WORD),
    WORD_DOUBLE = 1 << (KEYWORD_DOUBLE - FIRST_TYPE_WORD),
    WORD_SIGNED = 1 << (KEYWORD_SIGNED - FIRST_TYPE_WORD),
    WORD_UNSIGNED = 1 << (KEYWORD_UNSIGNED - FIRST_TYPE_WORD),
    WORD_SECOND_LONG = 1 << (LAST_TYPE_WORD + 1 - FIRST_TYPE_WORD)
};

/* How each basic type is written. The words may come in any order.   (C89 3.5.2) */
static const struct {
    TypeKind kind;
    int needed;
    int optional;
} type_words[] = {{TYPE_VOID, WORD_VOID, 0},
                  {TYPE_CHAR, WORD_CHAR, 0},
                  {TYPE_SIGNED_CHAR, WORD_SIGNED | WORD_CHAR, 0},
                  {TYPE_UNSIGNED_CHAR, WORD_UNSIGNED | WORD_CHAR, 0},
                  {TYPE_SHORT, WORD_SHORT, WORD_SIGNED | WORD_INT},
                  {TYPE_UNSIGNED_SHORT, WORD_UNSIGNED | WORD_SHORT, WORD_INT},
                  {TYPE_INT, 0, WORD_SIGNED | WORD_INT},
                  {TYPE_UNSIGNED, WORD_UNSIGNED, WORD_INT},
                  {TYPE_LONG, WORD_LONG, WORD_SIGNED | WORD_INT | WORD_SECOND_LONG},
                  {TYPE_UNSIGNED_LONG, WORD_UNSIGNED | WORD_LONG, WORD_INT | WORD_SECOND_LONG},
                  {TYPE_FLOAT, WORD_FLOAT, 0},
                  {TYPE_DOUBLE, WORD_DOUBLE, 0},
                  {TYPE_LONG_DOUBLE, WORD_LONG | WORD_DOUBLE, 0}};

int is_specifier(const Token *first)
{
    if (first->kind == TOKEN_NAME)
        return typedef_named(first) != 0;
    return first->kind >= FIRST_SPECIFIER && first->kind <= LAST_SPECIFIER;
}

/* C89 leaves the name "inline" to programs, so it is a specifier only where it could be no name. */
static int at_inline(void)
{
    return token.kind == TOKEN_NAME && is_spelled(&token, "inline") &&
           !find_binding(SPACE_ORDINARY, token.spelling) && is_specifier(peek());
}

int at_specifiers(void)
{
    return is_specifier(&token) || at_inline();
}

static void refuse_repeated_qualifiers(int repeated, Position position)
{
    if (repeated)
        fail(position, "'%s' is given twice", repeated & CONST ? "const" : "volatile");
}

/* type-qualifier-list, which may be empty   (C89 3.5.3) */
int qualifier_list(int already)
{
    while (token.kind == KEYWORD_CONST || token.kind == KEYWORD_VOLATILE) {
        int qualifier = token.kind == KEYWORD_CONST ? CONST : VOLATILE;
        refuse_repeated_qualifiers(already & qualifier, token.position);

        already |= qualifier;
        advance();
    }
    return already;
}

static void fail_second_type(void)
{
    fail(token.position, "'%s' does not go with the type before it", token.spelling->text);
}

/* The type that a set of words names, or null. */
static Type *basic_type_of(int words)
{
    int i;

    for (i = 0; i < COUNT(type_words); i++)
        if ((words & ~type_words[i].optional) == type_words[i].needed)
            return basic_types[type_words[i].kind];
    return 0;
}

/* "void" | "char" | "short" | "int" | "long" | "float" | "double" | "signed" | "unsigned" */
static void type_word(Declaration *specifiers)
{
    int word = 1 << (token.kind - FIRST_TYPE_WORD);
    if (word == WORD_LONG && (specifiers->words & WORD_LONG)) {
        extension(token.position, "'long long'");
        word = WORD_SECOND_LONG;
    }

    int is_repeated = specifiers->words & word;
    int follows_tag_or_typedef = specifiers->type && !specifiers->words;
    specifiers->words |= word;
    specifiers->type = basic_type_of(specifiers->words);
    if (is_repeated || follows_tag_or_typedef || !specifiers->type)
        fail_second_type();
    advance();
}

/* storage-class-specifier   (C89 3.5.1) */
static void storage_class(Declaration *specifiers)
{
    require(specifiers->storage == NO_STORAGE, token.position,
            "a declaration can have only one storage class");

    specifiers->storage = token.kind;
    advance();
}

/* Reads the storage class or type specifier that comes next. Returns 0 if there is none. */
static int one_specifier(Declaration *specifiers)
{
    int kind = token.kind;

    if (kind >= FIRST_STORAGE_CLASS && kind <= LAST_STORAGE_CLASS) {
        storage_class(specifiers);
    } else if (kind >= FIRST_TYPE_WORD && kind <= LAST_TYPE_WORD) {
        type_word(specifiers);
    } else if (kind == KEYWORD_STRUCT || kind == KEYWORD_UNION || kind == KEYWORD_ENUM) {
        if (specifiers->type)
            fail_second_type();
        specifiers->type = tagged_specifier(specifiers);
    } else if (!specifiers->type && typedef_named(&token)) {
        specifiers->type = typedef_named(&token);
        advance();
    } else if (!specifiers->type && at_inline()) {
        extension(token.position, "'inline'");
        advance();
    } else {
        return 0;
    }
    return 1;
}

void fail_unknown_type(void)
{
    fail(token.position, "'%s' is not the name of a type", token.spelling->text);
}

int is_unnamed_member(const Declaration *specifiers)
{
    return specifiers->has_members && !specifiers->declares_tag && token.kind == ';';
}

/* With no type specifier the type is int, unless what follows looks like a misspelled one. */
static Type *implicit_type(void)
{
    if (token.kind == TOKEN_NAME && (peek()->kind == TOKEN_NAME || peek()->kind == '*'))
        fail_unknown_type();
    return int_type;
}

/* declaration-specifiers, which may be empty   (C89 3.5) */
Declaration *declaration_specifiers(void)
{
    Declaration *specifiers = allocate_scratch(sizeof(Declaration));
    specifiers->start = token.position;
    specifiers->is_empty = !at_specifiers();

    int qualifiers = qualifier_list(0);
    while (one_specifier(specifiers))
        qualifiers = qualifier_list(qualifiers);
    Type *type = specifiers->type ? specifiers->type : implicit_type();

    /* The members of an unnamed member are named only in the record that holds it. */
    if (specifiers->has_members && !is_unnamed_member(specifiers))
        name_members(type);

    refuse_repeated_qualifiers(element_type(type)->qualifiers & qualifiers, specifiers->start);
    specifiers->type = qualified(type, qualifiers);
    return specifiers;
}

/* specifier-qualifier-list   (C89 3.5.2.1) */
Declaration *specifier_qualifier_list(void)
{
    Declaration *specifiers = declaration_specifiers();

    require_before(&token, !specifiers->is_empty, "a type");
    require(specifiers->storage == NO_STORAGE, specifiers->start,
            "a storage class is not allowed here");
    return specifiers;
}

Declaration *parameter_specifiers(void)
{
    Declaration *specifiers = declaration_specifiers();

    require_before(&token, !specifiers->is_empty, "a parameter's type");
    require(specifiers->storage == NO_STORAGE || specifiers->storage == KEYWORD_REGISTER,
            specifiers->start, "a parameter can have no storage class but 'register'");
    return specifiers;
}
