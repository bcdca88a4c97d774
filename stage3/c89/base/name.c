/* The set of all names: a fixed number of binary trees. The low bits of a name's hash choose a
 * tree, and its high bits a path through that. */
#include "base.h"

enum { NAME_TREES = 1 << 14 };

static Name *name_trees[NAME_TREES];
static int name_count;

/* FNV-1a */
static unsigned hash_bytes(const char *bytes, long length)
{
    unsigned hash = 2166136261U;
    long i;

    for (i = 0; i < length; i++)
        hash = (hash ^ bytes[i]) * 16777619;
    return hash;
}

static int same_bytes(const char *a, const char *b, long length)
{
    long i;

    for (i = 0; i < length; i++)
        if (a[i] != b[i])
            return 0;
    return 1;
}

static Name *new_name(const char *bytes, long length)
{
    char *text = allocate(length + 1);
    copy_bytes(text, bytes, length);

    Name *name = allocate(sizeof(Name));
    name->text = text;
    name->length = length;
    name->number = name_count++;
    return name;
}

Name *intern_bytes(const char *bytes, long length)
{
    unsigned hash = hash_bytes(bytes, length);
    Name **link = &name_trees[hash % NAME_TREES];

    while (*link) {
        Name *name = *link;
        if (name->length == length && same_bytes(name->text, bytes, length))
            return name;

        link = &name->branches[hash >> 31];
        hash <<= 1;
    }

    *link = new_name(bytes, length);
    return *link;
}

Name *intern(const char *text)
{
    return intern_bytes(text, text_length(text));
}

const char *substring(const char *start, long length)
{
    return intern_bytes(start, length)->text;
}

void append_name(Buffer *buffer, const Name *name)
{
    append_bytes(buffer, name->text, name->length);
}
