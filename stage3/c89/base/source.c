/* Source text: the first two phases of translation.   (C89 2.1.1.2) */

/* The character at the same place in `to` as this one has in `from`, or 0. */
static int translate(int character, const char *from, const char *to)
{
    return to[offset_of(character, from)];
}

/* What two question marks and this character stand for.   (C89 2.2.1.1) */
#define trigraph(third) translate(third, "=(/)'<!>-", "#[\\]^{|}~")

/* The length of the line ending here, of any system's kind, or 0. */
static int line_ending(const char *at)
{
    return at[0] == '\r' ? 1 + (at[1] == '\n') : at[0] == '\n';
}

/* Copies text into the source, noting where its lines start. */
static void clean_text(const Source *source, const char *from, const char *end)
{
    char *to = source->text;
    for (; *from; from++) {
        int c = *from;
        if (c > '\r' && c != '?' && c != '\\') { /* a short cut for nearly every byte */
            *to++ = c;
            continue;
        }
        if (c == '?' && from[1] == '?' && trigraph(from[2])) {
            from += 2;
            c = trigraph(*from);
        }
        if (c == '\\' && line_ending(from + 1))
            from++; /* the line is continued */
        else
            *to++ = c == '\r' ? '\n' : c;
        if (line_ending(from)) {
            from += line_ending(from) - 1;
            *NEW_ITEM(Position, line_starts) = source->start + (to - source->text);
        }
    }
    Position stop = source->start + (to - source->text);
    require(from == end, stop, "a zero byte: this is not a text file");
}

static const char *after_byte_order_mark(const char *text)
{
    return starts_with(text, "\357\273\277") ? text + 3 : text;
}

/* By its byte-order mark, or by a zero in each of its first two characters. */
static int is_utf16(const char *bytes, long length)
{
    return starts_with(bytes, "\377\376") || starts_with(bytes, "\376\377") ||
           (length >= 4 && !bytes[0] != !bytes[1] && !bytes[2] != !bytes[3]);
}

/* The bytes must have a zero after them. The result is good until the next call. */
static Source *new_source(const char *path, const char *bytes, long length, Position included_at)
{
    static Position next_free = 1;
    check_bytes(next_free + length, LIMIT_SOURCE_BYTES, "of source", included_at);
    check_limit(ITEM_COUNT(Source, sources) + 1, LIMIT_SOURCES, "files read", included_at);
    Source *source = NEW_ITEM(Source, sources);
    source->path = path;
    source->text = allocate(length + 1);
    source->included_at = included_at;
    source->start = next_free;
    *NEW_ITEM(Position, line_starts) = next_free;
    next_free += length + 1;
    number_lines(source->start, 1, path, source->start);
    require(!is_utf16(bytes, length), source->start, "the file is in UTF-16: save it as UTF-8");
    clean_text(source, after_byte_order_mark(bytes), bytes + length);
    return source;
}
