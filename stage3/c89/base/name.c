/* The table of spellings: a hash table that grows to hold one name a bucket. */
#include "base.h"

enum { FIRST_BUCKET_COUNT = 4096 };

static Name **buckets;
static unsigned bucket_count;
static unsigned name_count;

static void insert_name(Name *name)
{
    Name **bucket = &buckets[name->hash & (bucket_count - 1)];

    name->next = *bucket;
    *bucket = name;
}

static void grow_name_table(void)
{
    Name **old = buckets;
    unsigned left = bucket_count;
    Name *name, *next;

    bucket_count = bucket_count ? 4 * bucket_count : FIRST_BUCKET_COUNT;
    buckets = allocate(bucket_count * sizeof(Name *));
    while (left--) {
        for (name = old[left]; name; name = next) {
            next = name->next;
            insert_name(name);
        }
    }
}

static Name *find_name(const char *bytes, long length, unsigned hash)
{
    Name *name;
    long i;

    for (name = buckets[hash & (bucket_count - 1)]; name; name = name->next) {
        if (name->hash != hash || name->length != length)
            continue;
        for (i = 0; i < length && name->text[i] == bytes[i]; i++)
            continue;
        if (i == length)
            break;
    }
    return name;
}

/* FNV-1a. */
static unsigned hash_bytes(const char *bytes, long length)
{
    unsigned hash = 2166136261U;
    long i;

    for (i = 0; i < length; i++)
        hash = (hash ^ bytes[i]) * 16777619;
    return hash;
}

Name *intern_bytes(const char *bytes, long length)
{
    unsigned hash = hash_bytes(bytes, length);
    Name *name;

    if (name_count == bucket_count)
        grow_name_table();
    name = find_name(bytes, length, hash);
    if (!name) {
        name = allocate(sizeof(Name) + length + 1);
        copy_bytes((char *)(name + 1), bytes, length);
        name->text = (char *)(name + 1);
        name->length = (int)length;
        name->hash = hash;
        insert_name(name);
        name_count++;
    }
    return name;
}

Name *intern(const char *text)
{
    return intern_bytes(text, text_length(text));
}
