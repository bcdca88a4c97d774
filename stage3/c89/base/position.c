/* The way from a Position back to a file, a line and a column. */
#include "base.h"

/* How lines are named from some position on. */
typedef struct Numbering {
    const char *file;
    int shift; /* from a line's index to its number */
} Numbering;

static Buffer sources;       /* of pointers */
static Buffer source_starts; /* the Position of each source */
static Buffer line_starts;   /* the Position of each physical line of each source */
static Position next_free_position = 1;

/* Searches a buffer of ascending Positions. Returns an index. */
static int last_not_after(Position position, const Buffer *starts)
{
    int low = 0;
    int high = ITEM_COUNT(Position, *starts);

    while (high - low > 1) {
        int middle = low + (high - low) / 2;
        if (ITEMS(Position, *starts)[middle] <= position)
            low = middle;
        else
            high = middle;
    }
    return low;
}

Source *add_source(const char *path, long length, Position included_at)
{
    check_bytes(next_free_position + length, LIMIT_SOURCE_BYTES, "of source", included_at);
    check_limit(ITEM_COUNT(Source *, sources) + 1, LIMIT_SOURCES, "files read", included_at);

    Source *source = allocate(sizeof(Source));
    source->path = path;
    source->text = allocate(length + 1);
    source->start = next_free_position;
    source->included_at = included_at;
    next_free_position += length + 1;

    *NEW_ITEM(Source *, sources) = source;
    *NEW_ITEM(Position, source_starts) = source->start;
    add_line(source->start);
    number_lines(source->start, 1, path, source->start);
    return source;
}

void add_line(Position start)
{
    *NEW_ITEM(Position, line_starts) = start;
}

void number_lines(Position position, int line, const char *file, Position start)
{
    Source *source = source_at(position);
    Numbering *numbering = NEW_ITEM(Numbering, source->numberings);

    numbering->file = file;
    numbering->shift = line - line_index(position);
    *NEW_ITEM(Position, source->numbering_starts) = start;
}

Source *source_at(Position position)
{
    return ITEMS(Source *, sources)[last_not_after(position, &source_starts)];
}

int line_index(Position position)
{
    return last_not_after(position, &line_starts);
}

const Place *place_of(Position position)
{
    const Source *source = source_at(position);
    int numbering_index = last_not_after(position, &source->numbering_starts);
    const Numbering *numbering = &ITEMS(Numbering, source->numberings)[numbering_index];
    int line = line_index(position);
    Position line_start = ITEMS(Position, line_starts)[line];

    Place *place = allocate_scratch(sizeof(Place));
    place->file = numbering->file;
    place->line = line + numbering->shift;
    place->column = position - line_start + 1;
    place->text = source->text + (line_start - source->start);
    return place;
}
