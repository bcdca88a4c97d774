/* Each spelling is stored once, so that names compare as pointers and carry their own meanings. */

enum { SPACE_ORDINARY, SPACE_TAG, SPACE_LABEL, SPACE_LINKED, SPACE_COUNT };

typedef struct Name {
    char *text;
    int length;
    struct Name *branches[2]; /* of the tree that it is found by */
    int keyword, rank;        /* its token kind, and its place among the keywords of that kind */
    int binary, assigning;    /* of an operator: the kind of node for "+", and for "+=" */
    int parameter;            /* its number, from 1, while a macro is being defined */
    int is_expanding;         /* its macro's replacement is being read */
    struct Macro *macro;
    struct Name *guard;       /* of a path: the macro that makes the file empty */
    const char *library_text; /* of a path within LIBRARY_DIRECTORY */
    struct Binding *bindings[SPACE_COUNT];
    struct Symbol *program_symbol, *library_symbol;
    void *property; /* see the function of that name */
} Name;

static int spells(const Name *name, const char *bytes, long length)
{
    long i = 0;
    if (name->length != length)
        return 0;
    while (i < length && name->text[i] == bytes[i])
        i++;
    return i == length;
}

/* The low bits of the hash (FNV-1a) choose a tree, and the high ones a path through it. */
static Name *intern_bytes(const char *bytes, long length)
{
    static Name *trees[1 << 14];
    unsigned hash = 2166136261U;
    long i;
    for (i = 0; i < length; i++)
        hash = (hash ^ bytes[i]) * 16777619;
    Name **link = &trees[hash % COUNT(trees)];
    for (; *link; hash <<= 1) {
        if (spells(*link, bytes, length))
            return *link;
        link = &(*link)->branches[hash >> 31];
    }
    Name *name = *link = allocate(sizeof(Name));
    name->text = allocate(length + 1);
    name->length = length;
    copy_bytes(name->text, bytes, length);
    return name;
}

#define append_name(buffer, name) append_bytes(buffer, (name)->text, (name)->length)
#define substring(start, length) (intern_bytes(start, length)->text)

static Name *intern(const char *text)
{
    return intern_bytes(text, text_length(text));
}

/* A pointer, at first null, that belongs to this owner and key: a struct and the name of a member,
 * or a switch and the value of a case. Their bytes serve as a spelling. */
static void **property(const void *owner, long key)
{
    long pair[2];
    pair[0] = (long)owner;
    pair[1] = key;
    return &intern_bytes((const char *)pair, sizeof pair)->property;
}

/* Takes the first from a list of words with spaces between. Null at its end. */
static Name *take_word(const char **words)
{
    const char *word = *words;
    long length = offset_of(' ', word);
    *words += length + (word[length] == ' ');
    return length ? intern_bytes(word, length) : 0;
}

static int is_one_of(const Name *name, const char *words)
{
    while (*words)
        if (take_word(&words) == name)
            return 1;
    return 0;
}
