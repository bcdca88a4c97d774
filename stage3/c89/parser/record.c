/* Structs, unions and enums: their tags, members and layout.   (C89 3.5.2.1 to 3.5.2.3) */

/* A struct or union whose members are being read. They are placed as gcc places them. */
typedef struct Layout {
    Type *type;
    long bits; /* the size so far */
    int alignment;
    Member **end;
} Layout;

#define member_named(type, name) (*(Member **)property((type)->tagged, (long)(name)))

/* Makes members known by name in a record. Those of an unnamed member count as the record's own. */
static void name_members(const Type *record, const Member *member, long offset, int qualifiers)
{
    for (; member; member = member->next) {
        if (!member->name) {
            name_members(record, member->type->tagged->members, offset + member->offset,
                         qualifiers | member->type->qualifiers);
            continue;
        }
        require(!member_named(record, member->name), member->position, "two members are named '%s'",
                member->name->text);
        Member *named = allocate(sizeof(Member));
        member_named(record, member->name) = named;
        *named = *member;
        named->offset += offset;
        named->type = qualified(member->type, qualifiers);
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
    layout->bits = MAXIMUM(layout->bits, start + width);
    check_bytes(align_up(layout->bits, 8) / 8, LIMIT_OBJECT_BYTES, "in one object", token.position);
    return start;
}

static void add_member(Layout *layout, const Declaration *declared, int bit_width)
{
    Type *type = declared->type, *element = element_type(type);
    long start = place_bits(layout, type, bit_width ? bit_width : 8 * type->size, bit_width);
    Member *member = *layout->end = allocate(sizeof(Member));
    member->name = declared->name;
    member->type = type;
    member->position = declared->position;
    member->offset = start / 8 & -type->alignment;
    member->bit_offset = start - 8 * member->offset;
    member->bit_width = bit_width;
    layout->end = &member->next;
    layout->alignment = MAXIMUM(layout->alignment, type->alignment);
    if (element->qualifiers & CONST || (element->tagged && element->tagged->has_const_member))
        layout->type->tagged->has_const_member = 1;
}

/* ":" constant-expression */
static void bit_field(Layout *layout, const Declaration *declared)
{
    const Node *width = integer_constant_expression("a bit-field's width");
    const Type *type = declared->type;
    require(IS_INTEGER(type), declared->position, "a bit-field cannot have the type '%T'", type);
    int least = declared->name ? 1 : 0, most = 8 * type->size;
    if (type->size != int_type->size || type->tagged)
        extension(declared->position, "a bit-field that is not an int");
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
    refuse_identifier_list(declared);
    if (accept(':'))
        bit_field(layout, declared);
    else if (declared->type->size)
        add_member(layout, declared, 0);
    else
        fail(declared->position, "a member cannot have the %stype '%T'",
             declared->type->kind == TYPE_FUNCTION ? "" : "incomplete ", declared->type);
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

/* Qualified variants may have been made while the type was incomplete. */
static void complete_type(Type *type, long size, int alignment)
{
    int qualifiers;
    for (qualifiers = 0; qualifiers < QUALIFIER_SETS; qualifiers++) {
        qualified(type, qualifiers)->size = size;
        qualified(type, qualifiers)->alignment = alignment;
    }
}

/* struct-declaration-list */
static void member_list(Type *type)
{
    Layout *layout = allocate_scratch(sizeof(Layout));
    layout->type = type;
    layout->end = &type->tagged->members;
    while (token.kind != '}')
        member_declaration(layout);
    require(type->tagged->members != 0, token.position, "a %s needs at least one named member",
            type->tagged->keyword);
    complete_type(type, align_up(layout->bits, 8L * layout->alignment) / 8, layout->alignment);
}

/* enumerator: identifier ["=" constant-expression]. Returns its value. */
static long enumerator(long value)
{
    Position position = token.position;
    Name *name = expect_name();
    const Node *given = accept('=') ? integer_constant_expression("an enumerator's value") : 0;
    value = given ? given->value : value;
    require(value == wrap(int_type, value) && !(value < 0 && given && given->type->is_unsigned),
            position, "the value of '%s' does not fit in an int", name->text);
    declare(BOUND_CONSTANT, name, int_type, position)->value = value;
    return value;
}

/* enumerator-list. As in gcc, the type is unsigned unless a value is negative. */
static void enumerator_list(Type *type)
{
    long value = enumerator(0);
    type->is_unsigned = value >= 0;
    while (accept(',')) {
        if (token.kind == '}')
            extension(token.position, "a comma after the last enumerator");
        else
            value = enumerator(value + 1);
        type->is_unsigned &= value >= 0;
    }
    type->kind = type->is_unsigned ? TYPE_UNSIGNED : TYPE_INT;
    complete_type(type, int_type->size, int_type->alignment);
}

/* The type that a tag names. Before a "{" or a ";" it is this scope's own.   (C89 3.5.2.3) */
static Type *type_of_tag(const Name *keyword, Name *name, Position position)
{
    static const int kinds[] = {TYPE_STRUCT, TYPE_UNION, TYPE_UNSIGNED};
    int is_enum = kinds[keyword->rank] == TYPE_UNSIGNED;
    int is_own = token.kind == '{' || (token.kind == ';' && !is_enum);
    const Binding *tag = 0;
    if (name)
        tag = is_own ? find_here(SPACE_TAG, name) : name->bindings[SPACE_TAG];
    if (is_enum && token.kind != '{' && (!tag || (!tag->type->size && !IS_RECORD(tag->type))))
        fail(position, "'enum %s' is used before it is defined", name->text);
    if (tag) {
        require(tag->type->tagged->keyword == keyword->text, position,
                "'%s' is already the tag of '%T'", name->text, tag->type);
        return tag->type;
    }
    Type *type = new_type(kinds[keyword->rank], 0, 0, 1);
    type->tagged = allocate(sizeof(Tagged));
    type->tagged->keyword = keyword->text;
    type->tagged->name = name;
    if (name)
        bind_in(scope, SPACE_TAG, name, position)->type = type;
    return type;
}

/* ("struct" | "union" | "enum") (identifier | [identifier] "{" list "}") */
static Type *tagged_specifier(Declaration *specifiers)
{
    const Name *keyword = token.spelling;
    advance();
    Position position = token.position;
    Type *type = type_of_tag(keyword, token.kind == '{' ? 0 : expect_name(), position);
    specifiers->declares_tag = type->tagged->name || !IS_RECORD(type);
    if (token.kind != '{')
        return type;
    require(!type->tagged->is_defined, position, "'%T' is already defined", type);
    type->tagged->is_defined = 1;
    specifiers->has_members = IS_RECORD(type);
    nest(token.position);
    expect('{');
    if (IS_RECORD(type))
        member_list(type);
    else
        enumerator_list(type);
    expect('}');
    unnest();
    return type;
}
