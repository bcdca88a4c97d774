/* exports ARCHIVE OUTPUT
 * Writes, in assembly, a table with the name and address of all that the archive defines. A static
 * TinyCC looks there for what a dynamic one would ask of dlsym. */
#include "archive.h"

int main(int argc, char **argv)
{
    List members = {0}, names = {0};
    Bytes out = {0};
    size_t i;
    if (argc != 3)
        fail("usage", "exports ARCHIVE OUTPUT");
    read_archive(&members, argv[1]);
    for (i = 0; i < members.count; i++)
        list_symbols(&names, members.items[i]);
    append_text(&out, ".data\n.balign 8\n.global tcc_export_addresses\ntcc_export_addresses:\n");
    for (i = 0; i < names.count; i++)
        append_text(&out, join(".quad ", names.items[i], "\n"));
    append_text(&out, ".global tcc_export_names\ntcc_export_names:\n");
    for (i = 0; i < names.count; i++)
        append_text(&out, join(".string \"", names.items[i], "\"\n"));
    append_text(&out, ".string \"\"\n");
    replace_file(argv[2], &out);
    return 0;
}
