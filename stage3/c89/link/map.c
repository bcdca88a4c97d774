/* The --map option: one "ADDRESS FILE:LINE" wherever the code passes to another line of source. */
#include "link.h"

static void map_function(Buffer *map, const Symbol *function)
{
    const Origin *origins = ITEMS(Origin, function->origins);
    int count = ITEM_COUNT(Origin, function->origins);
    const char *last_line = 0;
    int i;

    for (i = 0; i < count; i++) {
        const Place *place = place_of(origins[i].position);
        int start = origins[i].offset;
        int end = i + 1 < count ? origins[i + 1].offset : function->size;
        if (start == end || place->text == last_line)
            continue;

        append_text(map, format("%x %s:%d\n", function->address + start, place->file, place->line));
        last_line = place->text;
    }
}

Buffer *make_map(const Symbol *entry)
{
    Buffer *map = new_buffer();
    const Symbol *symbol;

    for (symbol = entry; symbol; symbol = symbol->next_reached)
        map_function(map, symbol);
    return map;
}
