/* Hash tables. Each bucket is a list, and there are at least as many buckets as entries. */
#include "base.h"

/* 2 to the 64th over the golden ratio. The top bits of a key times this are well mixed. */
#define HASH_MULTIPLIER 0x9e3779b97f4a7c15UL

enum { FIRST_BUCKET_BITS = 3 };

typedef struct TableEntry {
    long key;
    void *value;
    struct TableEntry *next;
} TableEntry;

static TableEntry **bucket_for(const Table *table, long key)
{
    return &table->buckets[(key * HASH_MULTIPLIER) >> (64 - table->bucket_bits)];
}

static int bucket_count(const Table *table)
{
    return table->buckets ? 1 << table->bucket_bits : 0;
}

static void link_entry(Table *table, TableEntry *entry)
{
    TableEntry **bucket = bucket_for(table, entry->key);

    entry->next = *bucket;
    *bucket = entry;
}

static void double_buckets(Table *table)
{
    TableEntry **old_buckets = table->buckets;
    int old_count = bucket_count(table);
    int i;

    table->bucket_bits = old_buckets ? table->bucket_bits + 1 : FIRST_BUCKET_BITS;
    table->buckets = allocate(sizeof(TableEntry *) << table->bucket_bits);

    for (i = 0; i < old_count; i++) {
        while (old_buckets[i]) {
            TableEntry *entry = old_buckets[i];
            old_buckets[i] = entry->next;
            link_entry(table, entry);
        }
    }
}

void *table_get(const Table *table, long key)
{
    const TableEntry *entry;

    if (!table->buckets)
        return 0;

    for (entry = *bucket_for(table, key); entry; entry = entry->next)
        if (entry->key == key)
            return entry->value;
    return 0;
}

void *table_set(Table *table, long key, void *value)
{
    if (table->count == bucket_count(table))
        double_buckets(table);

    TableEntry *entry = *bucket_for(table, key);
    while (entry && entry->key != key)
        entry = entry->next;

    if (!entry) {
        entry = allocate(sizeof(TableEntry));
        entry->key = key;
        link_entry(table, entry);
        table->count++;
    }

    void *old_value = entry->value;
    entry->value = value;
    return old_value;
}

void table_clear(Table *table)
{
    table->buckets = 0;
    table->count = 0;
}
