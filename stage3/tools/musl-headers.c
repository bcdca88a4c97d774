/* musl-headers MUSL TARGET
 * Makes what musl's Makefile makes with sed and the shell: TARGET/include, the headers that are
 * installed, and TARGET/internal/version.h. */
#include "tree.h"

static const char *musl;
static List tree;

static void add_headers(const char *place, const char *folder)
{
    List all = {0};
    size_t i;
    read_tree(&all, place, join(musl, "/", folder));
    for (i = 0; i < all.count; i++) {
        const char *name = ((File *)all.items[i])->name;
        if (!strcmp(name + strlen(name) - 2, ".h"))
            push(&tree, all.items[i]);
    }
}

/* Appends each line of a file, without its newline, through `convert`. */
static void convert_lines(Bytes *out, const char *name, void (*convert)(Bytes *, char *))
{
    const char *text = (const char *)read_file(join(musl, "/", name))->data;
    while (*text) {
        size_t length = strcspn(text, "\n");
        convert(out, copy_text(text, length));
        text += length + (text[length] == '\n');
    }
}

static void copy_line(Bytes *out, char *line)
{
    append_text(out, join(line, "\n", ""));
}

/* "TYPEDEF type name;" and "STRUCT name body;" become definitions that a header asks for with
 * __NEED_name, and that are made only once. */
static void convert_type(Bytes *out, char *line)
{
    char *name, *rest = line + strcspn(line, " ");
    if (starts_with(line, "TYPEDEF ")) {
        name = strrchr(line, ' ') + 1;
        name = copy_text(name, strcspn(name, ";"));
        line = join("typedef", rest, "");
    } else if (starts_with(line, "STRUCT ")) {
        name = join("struct_", copy_text(rest + 1, strcspn(rest + 1, " ")), "");
        line = join("struct", rest, "");
    } else {
        copy_line(out, line);
        return;
    }
    append_text(out, join("#if defined(__NEED_", name, ") && "));
    append_text(out, join("!defined(__DEFINED_", name, ")\n"));
    copy_line(out, line);
    append_text(out, join("#define __DEFINED_", name, "\n#endif\n\n"));
}

static void convert_system_call(Bytes *out, char *line)
{
    if (starts_with(line, "#define __NR_"))
        append_text(out, join("#define SYS_", line + strlen("#define __NR_"), "\n"));
}

static void convert_version(Bytes *out, char *line)
{
    append_text(out, join("#define VERSION \"", line, "\"\n"));
}

int main(int argc, char **argv)
{
    Bytes types = {0}, calls = {0}, version = {0};
    if (argc != 3)
        fail("usage", "musl-headers MUSL TARGET");
    musl = argv[1];
    add_headers("include", "include");
    add_headers("include/bits", "arch/generic/bits");
    add_headers("include/bits", "arch/x86_64/bits");
    convert_lines(&types, "arch/x86_64/bits/alltypes.h.in", convert_type);
    convert_lines(&types, "include/alltypes.h.in", convert_type);
    convert_lines(&calls, "arch/x86_64/bits/syscall.h.in", copy_line);
    convert_lines(&calls, "arch/x86_64/bits/syscall.h.in", convert_system_call);
    convert_lines(&version, "VERSION", convert_version);
    push(&tree, new_file("include/bits/alltypes.h", types.data, types.size));
    push(&tree, new_file("include/bits/syscall.h", calls.data, calls.size));
    push(&tree, new_file("internal/version.h", version.data, version.size));
    write_tree(&tree, argv[2]);
    return 0;
}
