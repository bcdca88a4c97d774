/* The generated sources: what musl's Makefile makes with sed and the shell, and a table for tcc. */

/* Appends each line of a file, without its newline, through `convert`. */
static void convert_lines(File *out, const File *in, void (*convert)(File *out, const char *line))
{
    size_t at, length;
    for (at = 0; at < in->size; at += length + 1) {
        length = strcspn(in->data + at, "\n");
        convert(out, copy(in->data + at, length));
    }
}

/* "TYPEDEF type name;" and "STRUCT name body;" become definitions that a header asks for with
 * __NEED_name, and that are made only once. */
static void convert_type(File *out, const char *line)
{
    int is_typedef = starts_with(line, "TYPEDEF ");
    if (!is_typedef && !starts_with(line, "STRUCT ")) {
        append_text(out, format("%s\n", line));
        return;
    }
    const char *rest = strchr(line, ' ') + 1, *word = is_typedef ? strrchr(line, ' ') + 1 : rest;
    char *name = format("%s%.*s", is_typedef ? "" : "struct_", (int)strcspn(word, " ;"), word);
    append_text(out, format("#if defined(__NEED_%s) && !defined(__DEFINED_%s)\n", name, name));
    append_text(out, format("%s %s\n", is_typedef ? "typedef" : "struct", rest));
    append_text(out, format("#define __DEFINED_%s\n#endif\n\n", name));
}

static void convert_system_call(File *out, const char *line)
{
    if (starts_with(line, "#define __NR_"))
        append_text(out, format("#define SYS_%s\n", line + strlen("#define __NR_")));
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

/* Writes, in assembly, a table with the address and name of all that an archive defines. A static
 * TinyCC looks there for what a dynamic one would ask of dlsym. */
static void exports(char **arguments)
{
    List members = {0}, names = {0};
    read_archive(&members, arguments[0]);
    size_t i;
    for (i = 0; i < members.count; i++)
        list_symbols(&names, file_at(&members, i));
    File *out = new_file(arguments[1]);
    append_text(out, ".data\n.balign 8\n.global tcc_export_addresses\ntcc_export_addresses:\n");
    for (i = 0; i < names.count; i++)
        append_text(out, format(".quad %s\n", names.items[i]));
    append_text(out, ".global tcc_export_names\ntcc_export_names:\n");
    for (i = 0; i < names.count; i++)
        append_text(out, format(".string \"%s\"\n", names.items[i]));
    append_text(out, ".string \"\"\n");
    save(out);
}
