/* All the text read so far is numbered in one sequence, from 1. This is the way from such a
 * Position back to a file, line and column. Zero means nowhere. */
typedef int Position;

/* One reading of one file, with its trigraphs replaced and its continued lines joined. */
typedef struct Source {
    Position start;
    Position included_at;
    const char *path;
    char *text;
    Buffer numberings; /* at first, and after each #line */
} Source;

typedef struct Numbering {
    Position start;
    int shift; /* from a line's index to its number */
    const char *file;
} Numbering;

/* A Position as people read it. */
typedef struct Place {
    const char *file;
    int line, column;
    const char *text; /* of the line */
} Place;

static Buffer sources;
static Buffer line_starts; /* the Position of each physical line of each source */

/* Searches items of this size, which start with ascending Positions. Returns an index. */
static int last_not_after(Position position, const Buffer *items, long size)
{
    int low = 0, high = items->length / size;
    while (high - low > 1) {
        int middle = low + (high - low) / 2;
        if (*(Position *)(items->bytes + middle * size) <= position)
            low = middle;
        else
            high = middle;
    }
    return low;
}

#define ITEM_AT(type, items, position)                                                             \
    (ITEMS(type, items) + last_not_after(position, &(items), sizeof(type)))
#define line_index(position) last_not_after(position, &line_starts, sizeof(Position))
#define source_at(position) ITEM_AT(Source, sources, position)

/* Gives a number and a file name to the line that holds this position, from `start` on. */
static void number_lines(Position position, int line, const char *file, Position start)
{
    Numbering *numbering = NEW_ITEM(Numbering, source_at(position)->numberings);
    numbering->start = start;
    numbering->shift = line - line_index(position);
    numbering->file = file;
}

static const Place *place_of(Position position)
{
    const Source *source = source_at(position);
    const Numbering *numbering = ITEM_AT(Numbering, source->numberings, position);
    int index = line_index(position);
    Position start = ITEMS(Position, line_starts)[index];
    Place *place = allocate_scratch(sizeof(Place));
    place->file = numbering->file;
    place->line = numbering->shift + index;
    place->column = position - start + 1;
    place->text = source->text + (start - source->start);
    return place;
}
