/* Structs, unions and enums: their tags, members and layout.   (C89 3.5.2.1 to 3.5.2.3) */
#include "parser.h"

/* A struct or union whose members are being read. They are placed as gcc places them. */
typedef struct Layout {
    Type *type;
    long bits; /* the size so far */
    int alignment;
    int name_count; /* with those in unnamed members */
    Member **end;
} Layout;

static Member **member_slot(const Tagged *tagged, const Name *name)
{
    unsigned index = name->hash % tagged->table_size;

    while (tagged->table[index] && tagged->table[index]->name != name)
        index = (index + 1) % tagged->table_size;
    return &tagged->table[index];
}

Member *find_member(const Type *record, const Name *name)
{
    return *member_slot(record->tagged, name);
}

/* Enters members in a record's table. Those of an unnamed member count as the record's own. */
static void index_members(Tagged *tagged, const Member *member, long offset, int qualifiers)
{
    for (; member; member = member->next) {
        Member **slot = member->name ? member_slot(tagged, member->name) : 0;

        if (!slot) {
            index_members(tagged, member->type->tagged->members, offset + member->offset,
                          qualifiers | member->type->qualifiers);
        } else if (*slot) {
            fail(member->position, "two members are named '%s'", member->name->text);
        } else {
            *slot = allocate(sizeof(Member));
            **slot = *member;
            (*slot)->offset += offset;
            (*slot)->type = qualified(member->type, qualifiers);
        }
    }
}

/* Makes room for so many bits, and returns the first. A bit-field starts a new unit of its type
 * only if it would not fit in the present one; a width of 0 always does. */
static long place_bits(Layout *layout, const Type *type, long width, int is_bit_field)
{
    long unit = 8L * type->alignment;
    long start = layout->type->kind == TYPE_UNION ? 0 : layout->bits;

    if (!is_bit_field || !width || start % unit + width > unit)
        start = align_up(start, unit);
    if (start + width > layout->bits)
        layout->bits = start + width;
    check_bytes(align_up(layout->bits, 8) / 8, LIMIT_OBJECT_BYTES, "in one object", token.position);
    return start;
}

static void add_member(Layout *layout, Name *name, Type *type, int bit_width, Position position)
{
    Member *member = allocate(sizeof(Member));
    long start = place_bits(layout, type, bit_width ? bit_width : 8 * type->size, bit_width);
    const Type *element = element_type(type);

    member->name = name;
    member->type = type;
    member->position = position;
    member->offset = start / 8 & -type->alignment;
    member->bit_offset = (int)(start - 8 * member->offset);
    member->bit_width = bit_width;
    *layout->end = member;
    layout->end = &member->next;
    layout->name_count += name ? 1 : (int)type->tagged->table_size / 2;
    if (type->alignment > layout->alignment)
        layout->alignment = type->alignment;
    if (element->qualifiers & CONST || (element->tagged && element->tagged->has_const_member))
        layout->type->tagged->has_const_member = 1;
}

/* ":" constant-expression */
static void bit_field(Layout *layout, Name *name, Type *type, Position position)
{
    const Node *width = integer_constant_expression("a bit-field's width");

    if (!IS_INTEGER(type) || !type->size)
        fail(position, "a bit-field cannot have the type '%s'", type_text(type));
    if (type->size != int_type->size || type->tagged)
        extension(position, "a bit-field that is not an int");
    if (width->value < (name != 0) || width->value > 8 * type->size)
        fail(width->position, "this bit-field's width must be from %d to %d", name != 0,
             8 * (int)type->size);
    if (name)
        add_member(layout, name, type, (int)width->value, position);
    else
        place_bits(layout, type, width->value, 1);
}

/* struct-declarator: declarator | [declarator] ":" constant-expression */
static void member_declarator(Layout *layout, Type *base)
{
    Declarator member;

    if (token.kind == ':') {
        bit_field(layout, 0, base, advance());
        return;
    }
    read_declarator(&member, base, NAMED);
    refuse_identifier_list(&member);
    if (accept(':'))
        bit_field(layout, member.name, member.type, member.position);
    else if (member.type->size)
        add_member(layout, member.name, member.type, 0, member.position);
    else
        fail(member.position, "a member cannot have the %stype '%s'",
             member.type->kind == TYPE_FUNCTION ? "" : "incomplete ", type_text(member.type));
}

/* struct-declaration: specifier-qualifier-list struct-declarator-list ";" */
static void member_declaration(Layout *layout)
{
    int is_written_out = token.kind != TOKEN_NAME;
    Specifiers specifiers;
    Type *type;

    specifier_qualifier_list(&specifiers);
    type = specifiers.type;
    if (token.kind == ';' && is_written_out && IS_RECORD(type) && !type->tagged->name) {
        extension(token.position, "an unnamed member");
        add_member(layout, 0, type, 0, specifiers.position);
    } else {
        do
            member_declarator(layout, type);
        while (accept(','));
    }
    expect(';');
}

/* struct-declaration-list */
static void member_list(Type *type)
{
    Tagged *tagged = type->tagged;
    Layout layout;

    layout.type = type;
    layout.bits = layout.name_count = 0;
    layout.alignment = 1;
    layout.end = &tagged->members;
    while (token.kind != '}')
        member_declaration(&layout);
    if (!tagged->members)
        fail(token.position, "a %s needs at least one named member", tagged->keyword);
    tagged->table_size = 2 * layout.name_count + 1; /* add_member relies on this */
    tagged->table = allocate(tagged->table_size * sizeof(Member *));
    index_members(tagged, tagged->members, 0, 0);
    complete_type(type, align_up(layout.bits, 8L * layout.alignment) / 8, layout.alignment);
}

/* enumerator: identifier ["=" constant-expression]. Returns its value. */
static long enumerator(long value)
{
    Position position = token.position;
    Name *name = expect_name();

    if (accept('=')) {
        const Node *given = integer_constant_expression("an enumerator's value");

        value = given->value;
        if (value < 0 && given->type->is_unsigned)
            value = MAXIMUM_INT + 1; /* like its true value, too large */
    }
    if (value != wrap(int_type, value))
        fail(position, "the value of '%s' does not fit in an int", name->text);
    declare(BOUND_CONSTANT, name, int_type, position)->value = value;
    return value;
}

/* enumerator-list. As in gcc, the type is unsigned unless a value is negative. */
static void enumerator_list(Type *type)
{
    long value = -1;

    for (;;) {
        value = enumerator(value + 1);
        if (value < 0) {
            type->kind = TYPE_INT;
            type->is_unsigned = 0;
        }
        if (!accept(','))
            break;
        if (token.kind == '}') {
            extension(token.position, "a comma after the last enumerator");
            break;
        }
    }
    complete_type(type, int_type->size, int_type->alignment);
}

/* The type that a tag names. Before a "{" or a ";" it is this scope's own.   (C89 3.5.2.3) */
static Type *type_of_tag(int kind, const char *keyword, Name *name, Position position)
{
    int is_enum = kind < TYPE_STRUCT;
    int is_own = token.kind == '{' || (token.kind == ';' && !is_enum);
    Binding *tag = is_own ? find_here(SPACE_TAG, name) : name->bindings[SPACE_TAG];

    if (is_enum && token.kind != '{' && (!tag || (!tag->type->size && !IS_RECORD(tag->type))))
        fail(position, "'enum %s' is used before it is defined", name->text);
    if (!tag) {
        tag = bind_in(scope, SPACE_TAG, name, position);
        tag->type = new_tagged_type(kind, keyword, name);
    } else if (tag->type->tagged->keyword != keyword) {
        fail(position, "'%s' is already the tag of '%s'", name->text, type_text(tag->type));
    } else if (token.kind == '{' && tag->type->tagged->is_defined) {
        fail(position, "'%s' is already defined", type_text(tag->type));
    }
    return tag->type;
}

/* ("struct" | "union" | "enum") (identifier | [identifier] "{" list "}") */
Type *tagged_specifier(Specifiers *specifiers)
{
    static const int kinds[] = {TYPE_STRUCT, TYPE_UNION, TYPE_UNSIGNED};
    int kind = kinds[token.kind - KEYWORD_STRUCT];
    const char *keyword = token.spelling->text;
    Position position;
    Name *name;
    Type *type;

    advance();
    position = token.position;
    name = token.kind == '{' ? 0 : expect_name();
    type = name ? type_of_tag(kind, keyword, name, position) : new_tagged_type(kind, keyword, 0);
    specifiers->declares_tag = name || !IS_RECORD(type);
    if (token.kind == '{') {
        nest(advance());
        type->tagged->is_defined = 1;
        if (IS_RECORD(type))
            member_list(type);
        else
            enumerator_list(type);
        expect('}');
        unnest();
    }
    return type;
}
