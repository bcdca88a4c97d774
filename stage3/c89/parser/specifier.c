/* The first half of a declaration: storage class, qualifiers and type.   (C89 3.5.1 to 3.5.3) */

typedef struct Declaration {
    Position start;
    Type *type;
    int storage;
    int words; /* a bit for each KEYWORD_TYPE, by its rank */
    int is_empty;
    int declares_tag; /* or enumeration constants */
    int has_members;  /* a struct or union is written out here */

    /* The declarator adds these, and changes the type. */
    Name *name;
    Position position;
    Scope *parameters; /* if it could begin a function's definition */
    int has_identifier_list;
    struct Derivation *derivations;
} Declaration;

enum { SECOND_LONG = 1 << 16 }; /* above the bits of the keywords */

static int needed_words[TYPE_POINTER], optional_words[TYPE_POINTER]; /* of each basic type */

/* In record.c. */
static Type *tagged_specifier(Declaration *specifiers);
static void name_members(const Type *record, const Member *member, long offset, int qualifiers);

static int word_bits(const char *words)
{
    int bits = 0;
    while (*words)
        bits |= 1 << take_word(&words)->rank;
    return bits;
}

static void start_specifiers(void)
{
    int kind;
    for (kind = 0; kind < COUNT(basics); kind++) {
        int is_long = kind == TYPE_LONG || kind == TYPE_UNSIGNED_LONG;
        optional_words[kind] = word_bits(basics[kind].optional) | (is_long ? SECOND_LONG : 0);
        needed_words[kind] = word_bits(basics[kind].name) & ~optional_words[kind];
    }
}

static int is_specifier(const Token *first)
{
    return (first->kind >= KEYWORD_STORAGE && first->kind <= KEYWORD_TAG) || typedef_named(first);
}

/* C89 leaves the name "inline" to programs, so it is a specifier only where it could be no name. */
static int at_inline(void)
{
    return !token.spelling->bindings[SPACE_ORDINARY] && is(token, "inline") && is_specifier(peek());
}

#define at_specifiers() (is_specifier(&token) || at_inline())

static int add_qualifiers(int already, int more, Position position)
{
    const char *repeated = already & more & CONST ? "const" : "volatile";
    require(!(already & more), position, "'%s' is given twice", repeated);
    return already | more;
}

/* type-qualifier-list, which may be empty   (C89 3.5.3) */
static int qualifier_list(int already)
{
    for (; token.kind == KEYWORD_QUALIFIER; advance())
        already = add_qualifiers(already, 1 << token.spelling->rank, token.position);
    return already;
}

/* Adds the next token to the keywords so far. Returns the type that they name, or null. */
static Type *basic_type(Declaration *specifiers)
{
    int word = 1 << token.spelling->rank;
    int kind;
    if (specifiers->words & word && is(token, "long")) {
        extension(token.position, "'long long'");
        word = SECOND_LONG;
    }
    if (specifiers->words & word || (specifiers->type && !specifiers->words))
        return 0; /* the word is repeated, or follows a tag or a typedef name */
    specifiers->words |= word;
    for (kind = 0; kind < COUNT(basics); kind++)
        if ((specifiers->words & ~optional_words[kind]) == needed_words[kind])
            return basic_types[kind];
    return 0;
}

/* Reads the storage class or type specifier that comes next. Returns 0 if there is none. */
static int one_specifier(Declaration *specifiers)
{
    if (token.kind == KEYWORD_TAG && !specifiers->type) {
        specifiers->type = tagged_specifier(specifiers);
        return 1;
    }
    if (token.kind == KEYWORD_STORAGE) {
        require(!specifiers->storage, token.position,
                "a declaration can have only one storage class");
        specifiers->storage = TYPEDEF + token.spelling->rank;
    } else if (token.kind == KEYWORD_TYPE || token.kind == KEYWORD_TAG) {
        specifiers->type = token.kind == KEYWORD_TYPE ? basic_type(specifiers) : 0;
        require(specifiers->type != 0, token.position, "'%s' does not go with the type before it",
                token.spelling->text);
    } else if (!specifiers->type && typedef_named(&token)) {
        specifiers->type = typedef_named(&token);
    } else if (!specifiers->type && at_inline()) {
        extension(token.position, "'inline'");
    } else {
        return 0;
    }
    advance();
    return 1;
}

static void refuse_unknown_type(void)
{
    fail(token.position, "'%s' is not the name of a type", token.spelling->text);
}

/* Whether a struct or union with no tag has just been written out, and no declarator follows. */
static int is_unnamed_member(const Declaration *specifiers)
{
    return specifiers->has_members && !specifiers->declares_tag && token.kind == ';';
}

/* declaration-specifiers, which may be empty. The type is int if none is given.   (C89 3.5) */
static Declaration *declaration_specifiers(void)
{
    Declaration *specifiers = allocate_scratch(sizeof(Declaration));
    specifiers->start = token.position;
    specifiers->is_empty = !at_specifiers();
    int qualifiers = qualifier_list(0);
    while (one_specifier(specifiers))
        qualifiers = qualifier_list(qualifiers);
    if (!specifiers->type && token.kind == TOKEN_NAME &&
        (peek()->kind == TOKEN_NAME || peek()->kind == '*'))
        refuse_unknown_type();
    Type *type = specifiers->type ? specifiers->type : int_type;
    if (specifiers->has_members && !is_unnamed_member(specifiers))
        name_members(type, type->tagged->members, 0, 0);
    add_qualifiers(element_type(type)->qualifiers, qualifiers, specifiers->start);
    specifiers->type = qualified(type, qualifiers);
    return specifiers;
}

/* specifier-qualifier-list   (C89 3.5.2.1) */
static Declaration *specifier_qualifier_list(void)
{
    Declaration *specifiers = declaration_specifiers();
    require_before(&token, !specifiers->is_empty, "a type");
    require(!specifiers->storage, specifiers->start, "a storage class is not allowed here");
    return specifiers;
}

static Declaration *parameter_specifiers(void)
{
    Declaration *specifiers = declaration_specifiers();
    require_before(&token, !specifiers->is_empty, "a parameter's type");
    require(!specifiers->storage || specifiers->storage == REGISTER, specifiers->start,
            "a parameter can have no storage class but 'register'");
    return specifiers;
}
