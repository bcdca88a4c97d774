/* What musl's Makefile makes with sed and the shell. */

/* "TYPEDEF type name;" and "STRUCT name body;" become definitions that a header asks for with
 * __NEED_name, and that are made only once. Other lines stay as they are. */
static const char *convert_type(const char *line)
{
    int is_typedef = starts_with(line, "TYPEDEF ");
    if (!is_typedef && !starts_with(line, "STRUCT "))
        return format("%s\n", line);
    const char *rest = strchr(line, ' ') + 1, *word = is_typedef ? strrchr(line, ' ') + 1 : rest;
    char *name = format("%s%.*s", is_typedef ? "" : "struct_", (int)strcspn(word, " ;"), word);
    return format("#if defined(__NEED_%s) && !defined(__DEFINED_%s)\n%s %s\n"
                  "#define __DEFINED_%s\n#endif\n\n",
                  name, name, is_typedef ? "typedef" : "struct", rest, name);
}

static const char *convert_system_call(const char *line)
{
    const char *start = "#define __NR_";
    return starts_with(line, start) ? format("#define SYS_%s\n", line + strlen(start)) : "";
}

/* Appends what `convert` makes of each line of a file. */
static void convert_lines(File *out, const File *in, const char *(*convert)(const char *line))
{
    size_t at, length;
    for (at = 0; at < in->size; at += length + 1) {
        length = strcspn(in->data + at, "\n");
        append_text(out, convert(copy(in->data + at, length)));
    }
}

/* Makes TARGET/include, the headers that are installed, and TARGET/internal/version.h. */
static void musl_headers(char **arguments)
{
    List tree = {0};
    list_files(&tree, "include", join(arguments[0], "include"), INPUTS);
    list_files(&tree, "include/bits", join(arguments[0], "arch/generic/bits"), INPUTS);
    list_files(&tree, "include/bits", join(arguments[0], "arch/x86_64/bits"), INPUTS);
    load_tree(&tree);

    File *types = put(&tree, new_file("include/bits/alltypes.h"));
    convert_lines(types, take(&tree, "include/bits/alltypes.h.in"), convert_type);
    convert_lines(types, take(&tree, "include/alltypes.h.in"), convert_type);

    const File *numbers = take(&tree, "include/bits/syscall.h.in");
    File *calls = put(&tree, new_file("include/bits/syscall.h"));
    append_text(calls, numbers->data);
    convert_lines(calls, numbers, convert_system_call);

    const char *version = load(new_file(join(arguments[0], "VERSION")))->data;
    append_text(put(&tree, new_file("internal/version.h")),
                format("#define VERSION \"%.*s\"\n", (int)strcspn(version, "\n"), version));
    write_tree(&tree, arguments[1]);
}
