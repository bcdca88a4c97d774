/* Properties, which serve as every table that grows.

   Any owner has a word, at first 0, for any key. Both are just numbers, and mostly addresses:

   owner                 key                          the word is
   a token               "kind", "macro", "linkage"   its kind, its macro, its object with linkage
   a macro               a name                       the number of that parameter
   a scope or a struct   a name                       what is declared by that name
   a function's type     a name                       the label of that name, for goto
   a switch              a value                      the label of that case

   They are kept in one hash table. Each bucket is a binary tree, so that even a very full table
   stays quick. */

const { PROPERTY_OWNER, PROPERTY_KEY, PROPERTY_VALUE, PROPERTY_LEFT, PROPERTY_RIGHT }

const { HASH_FACTOR = 0x9e3779b97f4a7c15 } /* any odd number with well-mixed bits */
const { HASH_SHIFT = 46, BUCKET_COUNT = 0x40000 } /* a hash's top 18 bits choose the bucket */
global buckets;

start_properties() {
    buckets = allocate(BUCKET_COUNT * WORD);
}

/* The address of the link that leads to a property, or that would lead to it if it existed. Within
   the bucket, each further bit of the hash chooses the left or the right branch. */
property_link(owner, key) {
    auto hash = (owner * HASH_FACTOR + key) * HASH_FACTOR;
    auto link = &buckets[(hash >> HASH_SHIFT) & (BUCKET_COUNT - 1)];

    for (auto bit = HASH_SHIFT - 1;; bit--) {
        auto entry = *link;
        if (!entry || (entry[PROPERTY_OWNER] == owner && entry[PROPERTY_KEY] == key))
            return link;

        if ((hash >> bit) & 1)
            link = &entry[PROPERTY_RIGHT];
        else
            link = &entry[PROPERTY_LEFT];
    }
}

/* The address of a property's word. The property is made if it is new. */
property(owner, key) {
    auto link = property_link(owner, key);
    if (!*link)
        *link = record(owner, key, 0, 0, 0); /* no value yet, and no branches */

    auto entry = *link;
    return &entry[PROPERTY_VALUE];
}

/* A property's value. This makes no property, so asking takes no memory. */
get(owner, key) {
    auto entry = *property_link(owner, key);
    return entry ? entry[PROPERTY_VALUE] : 0;
}

set(owner, key, value) {
    *property(owner, key) = value;
}
