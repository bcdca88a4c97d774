/* The specifiers that have tags, and the constants of an enum.   (C89 3.5.2.2, 3.5.2.3) */
#include "internal.h"

/* enumerator: identifier ["=" constant-expression]. Takes the value that it has by default, and
 * returns the one that it gets. */
static long enumerator(long value)
{
    Position position = token.position;
    Name *name = expect_name();
    int is_huge = 0; /* an unsigned value that a long takes as negative */

    if (accept('=')) {
        const Node *given = integer_constant_expression("an enumerator's value");
        value = given->value;
        is_huge = given->type->is_unsigned && value < 0;
    }
    require(value == wrap(int_type, value) && !is_huge, position,
            "the value of '%s' does not fit in an int", name->text);

    Binding *binding = declare(BOUND_CONSTANT, name, int_type, position);
    binding->value = value;
    return value;
}

/* enumerator-list. As in gcc, the type is unsigned unless a value is negative. */
static void enumerator_list(Type *type)
{
    long value = enumerator(0);
    long lowest = value;

    while (accept(',')) {
        if (token.kind == '}')
            extension(token.position, "a comma after the last enumerator");
        else
            value = enumerator(value + 1);
        lowest = minimum(lowest, value);
    }

    type->is_unsigned = lowest >= 0;
    type->kind = type->is_unsigned ? TYPE_UNSIGNED : TYPE_INT;
    complete_type(type, int_type->size, int_type->alignment);
}

/* An enum's kind is settled when its values are known. */
static TypeKind kind_for_keyword(const Token *keyword)
{
    if (keyword->kind == KEYWORD_STRUCT)
        return TYPE_STRUCT;
    if (keyword->kind == KEYWORD_UNION)
        return TYPE_UNION;
    return TYPE_UNSIGNED;
}

/* The tag that has just been read, or null if it is new. Before a "{", and in "struct s;", only
 * this scope's own counts. */
static Binding *find_tag(const Token *keyword, const Name *name)
{
    if (token.kind == '{' || (token.kind == ';' && keyword->kind != KEYWORD_ENUM))
        return find_here(SPACE_TAG, name);
    return find_binding(SPACE_TAG, name);
}

/* Reads a tag, and returns the type that it names. */
static Type *type_of_tag(const Token *keyword)
{
    Position position = token.position;
    Name *name = expect_name();
    Binding *tag = find_tag(keyword, name);

    int is_undefined = !tag || (is_integer(tag->type) && !tag->type->size);
    if (keyword->kind == KEYWORD_ENUM && token.kind != '{' && is_undefined)
        fail(position, "'enum %s' is used before it is defined", name->text);

    if (!tag) {
        tag = bind_in(scope, SPACE_TAG, name, position);
        tag->type = new_tagged_type(kind_for_keyword(keyword), keyword->spelling, name);
    }
    require(tag->type->tagged->keyword == keyword->spelling, position,
            "'%s' is already the tag of '%T'", name->text, tag->type);
    return tag->type;
}

/* "{" (struct-declaration-list | enumerator-list) "}" */
static void tagged_contents(Type *type, Position position)
{
    require(!type->tagged->is_defined, position, "'%T' is already defined", type);
    type->tagged->is_defined = 1;

    nest(token.position);
    expect('{');
    if (is_record(type))
        member_list(type);
    else
        enumerator_list(type);
    expect('}');
    unnest();
}

/* ("struct" | "union" | "enum") (identifier | [identifier] "{" list "}") */
Type *tagged_specifier(Declaration *specifiers)
{
    Token keyword = token;
    Type *type;

    advance();
    Position position = token.position;
    if (token.kind == '{')
        type = new_tagged_type(kind_for_keyword(&keyword), keyword.spelling, 0);
    else
        type = type_of_tag(&keyword);
    specifiers->declares_tag = type->tagged->name || keyword.kind == KEYWORD_ENUM;

    if (token.kind == '{') {
        specifiers->has_members = is_record(type);
        tagged_contents(type, position);
    }
    return type;
}
