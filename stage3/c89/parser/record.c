/* The members of structs and unions, which are placed as gcc places them.   (C89 3.5.2.1) */
#include "internal.h"

/* A struct or union whose members are being read. */
typedef struct Layout {
    Type *type;
    long bits; /* the size so far */
    int alignment;
    Member **end; /* of the list of members */
} Layout;

const Member *find_member(const Type *record, const Name *name)
{
    return table_get(&record->tagged->members_by_name, name->number);
}

/* The members of an unnamed member count as the record's own. They lie at its offset, and take on
 * its qualifiers. */
static void name_members_of(const Type *record, const Type *part, long offset, int qualifiers)
{
    const Member *member;

    for (member = part->tagged->members; member; member = member->next) {
        if (!member->name) {
            name_members_of(record, member->type, offset + member->offset,
                            qualifiers | member->type->qualifiers);
            continue;
        }
        require(!find_member(record, member->name), member->position, "two members are named '%s'",
                member->name->text);

        Member *named = allocate(sizeof(Member));
        *named = *member;
        named->offset += offset;
        named->type = qualified(member->type, qualifiers);
        table_set(&record->tagged->members_by_name, named->name->number, named);
    }
}

void name_members(const Type *record)
{
    name_members_of(record, record, 0, 0);
}

/* Makes room for so many bits, and returns the first. A bit-field starts a new unit of its type
 * only if it would not fit in the present one; a width of 0 always does. */
static long place_bits(Layout *layout, const Type *type, long width, int is_bit_field)
{
    long unit = 8L * type->alignment;
    long start = layout->type->kind == TYPE_UNION ? 0 : layout->bits;

    if (!is_bit_field || width == 0 || start % unit + width > unit)
        start = align_up(start, unit);

    layout->bits = maximum(layout->bits, start + width);
    check_bytes(align_up(layout->bits, 8) / 8, LIMIT_OBJECT_BYTES, "in one object", token.position);
    return start;
}

static int has_const_part(Type *type)
{
    const Type *element = element_type(type);

    return (element->qualifiers & CONST) || (element->tagged && element->tagged->has_const_member);
}

/* The width is 0 unless it is a bit-field. */
static void add_member(Layout *layout, const Declaration *declared, int bit_width)
{
    Type *type = declared->type;
    long unit = 8L * type->alignment;
    long start = place_bits(layout, type, bit_width ? bit_width : 8 * type->size, bit_width > 0);

    Member *member = allocate(sizeof(Member));
    member->name = declared->name;
    member->type = type;
    member->position = declared->position;
    member->offset = start / unit * type->alignment;
    member->bit_offset = start % unit;
    member->bit_width = bit_width;

    *layout->end = member;
    layout->end = &member->next;
    layout->alignment = maximum(layout->alignment, type->alignment);
    if (has_const_part(type))
        layout->type->tagged->has_const_member = 1;
}

/* constant-expression, after a ":" */
static void bit_field(Layout *layout, const Declaration *declared)
{
    const Node *width = integer_constant_expression("a bit-field's width");
    const Type *type = declared->type;

    require(is_integer(type), declared->position, "a bit-field cannot have the type '%T'", type);
    if (type->size != INT_SIZE || type->tagged)
        extension(declared->position, "a bit-field that is not an int");

    int least = declared->name ? 1 : 0;
    int most = 8 * type->size;
    require(width->value >= least && width->value <= most, width->position,
            "this bit-field's width must be from %d to %d", least, most);

    if (declared->name)
        add_member(layout, declared, width->value);
    else
        place_bits(layout, type, width->value, 1);
}

/* struct-declarator: declarator | [declarator] ":" constant-expression */
static void member_declarator(Layout *layout, const Declaration *specifiers)
{
    const Declaration *declared = declarator(specifiers, token.kind == ':' ? ABSTRACT : NAMED);
    const Type *type = declared->type;
    refuse_identifier_list(declared);

    if (accept(':'))
        bit_field(layout, declared);
    else if (type->kind == TYPE_FUNCTION)
        fail(declared->position, "a member cannot have the type '%T'", type);
    else if (!type->size)
        fail(declared->position, "a member cannot have the incomplete type '%T'", type);
    else
        add_member(layout, declared, 0);
}

/* struct-declaration: specifier-qualifier-list struct-declarator-list ";" */
static void member_declaration(Layout *layout)
{
    const Declaration *specifiers = specifier_qualifier_list();

    if (is_unnamed_member(specifiers)) {
        extension(token.position, "an unnamed member");
        add_member(layout, specifiers, 0);
    } else {
        do
            member_declarator(layout, specifiers);
        while (accept(','));
    }
    expect(';');
}

/* struct-declaration-list */
void member_list(Type *type)
{
    Layout *layout = allocate_scratch(sizeof(Layout));
    layout->type = type;
    layout->end = &type->tagged->members;

    while (token.kind != '}')
        member_declaration(layout);
    require(type->tagged->members != 0, token.position, "a %s needs at least one named member",
            type->tagged->keyword->text);

    complete_type(type, align_up(layout->bits, 8L * layout->alignment) / 8, layout->alignment);
}
