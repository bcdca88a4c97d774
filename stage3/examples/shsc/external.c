/* The functions that the external section may name. Their arguments are in slots 1 and up. */
#include <errno.h>
#include <float.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "shsc.h"

static void print_value(Value value)
{
    if (value.type == TYPE_BOOL) {
        fputs(value.word ? "true" : "false", stdout);
    } else if (value.type == TYPE_CHAR) {
        putchar((int)value.word);
    } else if (value.type == TYPE_I64) {
        printf("%ld", to_signed(value.word));
    } else if (value.type == TYPE_F64) {
        print_double(real_of(value));
    } else if (is_text(value)) {
        fputs((const char *)value.data, stdout);
    } else if (value.type == TYPE_LIST) {
        Cursor elements = list_elements(value);
        Word i;

        putchar('[');
        for (i = 0; i < value.word; i++) {
            if (i > 0)
                fputs(", ", stdout);
            print_value(take_constant(&elements));
        }
        putchar(']');
    } else {
        fputs("null", stdout);
    }
}

/* "{N}" stands for the Nth argument after the string, and "{{" for a brace. */
static void print_interpolated(const char *text, const Value *slots)
{
    while (*text) {
        size_t digits = *text == '{' ? strspn(text + 1, "0123456789") : 0;

        if (digits > 0 && text[digits + 1] == '}') {
            Word argument = strtoul(text + 1, NULL, 10);

            if (argument >= GLOBAL_SLOTS - 1)
                fault("an interpolated string can name arguments up to {%d}", GLOBAL_SLOTS - 2);
            print_value(slots[argument + 1]);
            text += digits + 2;
        } else {
            putchar(*text);
            text += strncmp(text, "{{", 2) ? 1 : 2;
        }
    }
}

/* print(value, arguments...) */
static Value external_print(const Value *slots)
{
    if (slots[1].type == TYPE_INTERP_STR)
        print_interpolated((const char *)slots[1].data, slots);
    else
        print_value(slots[1]);
    return make_value(TYPE_ANY, 0);
}

/* Returns the next line without its end, until the next call. At the end of input, NULL. */
static const char *read_line(void)
{
    static Buffer line;
    int character;

    line.size = 0;
    append(&line, "", 0);
    while ((character = getchar()) != '\n' && character != EOF) {
        if (character == '\0')
            fault("the input holds a NUL byte");
        append_byte(&line, character);
    }

    if (character == EOF && line.size == 0)
        return NULL;
    if (line.size > 0 && line.bytes[line.size - 1] == '\r')
        line.bytes[--line.size] = '\0';
    return (const char *)line.bytes;
}

/* A slot may hold the string for the rest of the run, so it stays on this list until then. */
static Value keep_string(const char *text)
{
    static Byte **kept;
    static size_t count, capacity;
    Value string = make_value(TYPE_STRING, strlen(text));

    kept = make_room(kept, &capacity, count + 1, sizeof *kept);
    kept[count] = memcpy(allocate(string.word + 1), text, string.word);
    string.data = kept[count++];
    return string;
}

/* These three return null if the line is not of their type. */
static Value parse_bool(const char *line)
{
    if (strcmp(line, "true") && strcmp(line, "false"))
        return make_value(TYPE_ANY, 0);
    return make_value(TYPE_BOOL, !strcmp(line, "true"));
}

static Value parse_char(const char *line)
{
    return strlen(line) == 1 ? make_value(TYPE_CHAR, (Byte)*line) : make_value(TYPE_ANY, 0);
}

static Value parse_number(Type type, const char *line)
{
    Value number = make_value(type, 0);
    char *end;
    int in_range;

    if (type == TYPE_I64) {
        errno = 0;
        number.word = (Word)strtol(line, &end, 10);
        in_range = errno != ERANGE;
    } else {
        double real = strtod(line, &end);

        number.word = double_to_bits(real);
        in_range = real >= -DBL_MAX && real <= DBL_MAX;
    }

    /* Later libraries also take hexadecimal floats, which C89's does not. */
    if (!in_range || end == line || end[strspn(end, " \t")] || strpbrk(line, "xX"))
        return make_value(TYPE_ANY, 0);
    return number;
}

/* input(prompt, type) */
static Value external_input(const Value *slots)
{
    Word type = integer_of(slots[2]);
    const char *line;
    Value value;

    if (type > TYPE_STRING)
        fault("input cannot read data type %ld", to_signed(type));

    if (slots[1].type != TYPE_ANY)
        external_print(slots);
    fflush(stdout);

    line = read_line();
    if (!line)
        return make_value(TYPE_ANY, 0);
    if (type == TYPE_STRING)
        return keep_string(line);

    if (type == TYPE_BOOL)
        value = parse_bool(line);
    else if (type == TYPE_CHAR)
        value = parse_char(line);
    else
        value = parse_number((Type)type, line);
    if (value.type == TYPE_ANY)
        fault("the input is not a valid %s", type_names[type]);
    return value;
}

/* length(string or list) */
static Value external_length(const Value *slots)
{
    if (!is_text(slots[1]) && slots[1].type != TYPE_LIST)
        fault("expected a string or a list, found %s", type_names[slots[1].type]);
    return make_value(TYPE_I64, slots[1].word);
}

/* element(string or list, index) */
static Value external_element(const Value *slots)
{
    Word length = external_length(slots).word;
    Word index = integer_of(slots[2]);
    Cursor elements;

    if (index >= length)
        fault("index %ld is out of bounds: the length is %lu", to_signed(index), length);
    if (is_text(slots[1]))
        return make_value(TYPE_CHAR, slots[1].data[index]);

    elements = list_elements(slots[1]);
    while (index-- > 0)
        take_constant(&elements);
    return take_constant(&elements);
}

const External *find_external(const char *name)
{
    static const External externals[] = {{"print", external_print},
                                         {"input", external_input},
                                         {"length", external_length},
                                         {"element", external_element}};
    size_t i;

    for (i = 0; i < COUNT(externals); i++)
        if (!strcmp(externals[i].name, name))
            return &externals[i];
    return NULL;
}
