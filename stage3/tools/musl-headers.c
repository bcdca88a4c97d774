/* tools musl-headers MUSL TARGET
 * Makes TARGET/include, the headers that are installed, and TARGET/internal/version.h. musl's
 * Makefile does this with sed and the shell. TARGET/internal/need-all-types.h is our own addition,
 * for ../toolchain/musl/alltypes.h. */
#include <string.h>

#include "tools.h"

/* A definition that a header asks for with __NEED_name, and that is made only once. */
static const char *guarded(const char *name, const char *definition)
{
    return format("#if defined(__NEED_%s) && !defined(__DEFINED_%s)\n"
                  "%s\n"
                  "#define __DEFINED_%s\n"
                  "#endif\n\n",
                  name, name, definition, name);
}

static const char *first_word(const char *text)
{
    return copy(text, strcspn(text, " ;"));
}

/* What headers call the type in "TYPEDEF type name;" or "STRUCT name body;". Else NULL. */
static const char *type_name(const char *line)
{
    if (starts_with(line, "TYPEDEF "))
        return first_word(strrchr(line, ' ') + 1);
    if (starts_with(line, "STRUCT "))
        return format("struct_%s", first_word(line + strlen("STRUCT ")));
    return NULL;
}

/* Converts those two kinds of line. Others stay as they are. */
static const char *convert_type(const char *line)
{
    const char *name = type_name(line);
    if (!name)
        return format("%s\n", line);

    const char *keyword = starts_with(line, "TYPEDEF ") ? "typedef" : "struct";
    return guarded(name, format("%s%s", keyword, strchr(line, ' ')));
}

static const char *ask_for_type(const char *line)
{
    const char *name = type_name(line);
    return name ? format("#define __NEED_%s\n", name) : "";
}

/* Gives each __NR_name its second name, SYS_name. */
static const char *convert_system_call(const char *line)
{
    const char *start = "#define __NR_";
    if (!starts_with(line, start))
        return "";
    return format("#define SYS_%s\n", line + strlen(start));
}

/* Appends what `convert` makes of each line of a file. */
static void convert_lines(File *out, const File *in, const char *(*convert)(const char *line))
{
    const char *text = in->data, *line;
    while ((line = next_line(&text)) != NULL)
        append_text(out, convert(line));
}

void musl_headers(char **arguments)
{
    const char *musl = arguments[0], *target = arguments[1];

    List tree = {0};
    list_files(&tree, "include", join(musl, "include"), FOLLOW_LINKS);
    list_files(&tree, "include/bits", join(musl, "arch/generic/bits"), FOLLOW_LINKS);
    list_files(&tree, "include/bits", join(musl, "arch/x86_64/bits"), FOLLOW_LINKS);
    load_tree(&tree);

    const File *own_types = take(&tree, "include/bits/alltypes.h.in");
    const File *common_types = take(&tree, "include/alltypes.h.in");
    File *types = put(&tree, new_file("include/bits/alltypes.h"));
    convert_lines(types, own_types, convert_type);
    convert_lines(types, common_types, convert_type);

    File *needs = put(&tree, new_file("internal/need-all-types.h"));
    convert_lines(needs, own_types, ask_for_type);
    convert_lines(needs, common_types, ask_for_type);

    const File *numbers = take(&tree, "include/bits/syscall.h.in");
    File *calls = put(&tree, new_file("include/bits/syscall.h"));
    append_text(calls, numbers->data);
    convert_lines(calls, numbers, convert_system_call);

    const char *version = load(new_file(join(musl, "VERSION")))->data;
    File *header = put(&tree, new_file("internal/version.h"));
    append_text(header, format("#define VERSION \"%.*s\"\n", (int)strcspn(version, "\n"), version));

    write_tree(&tree, target);
}
