/* tools exports ARCHIVE OUTPUT
 * Writes, in assembly, a table with the address and name of all that an archive defines. A static
 * TinyCC looks there for what a dynamic one would ask of dlsym. */
#include "tools.h"

void exports(char **arguments)
{
    const char *archive = arguments[0];
    File *out = new_file(arguments[1]);

    List members = {0}, names = {0};
    read_archive(&members, archive);
    size_t i;
    for (i = 0; i < members.count; i++) {
        const Member *member = members.items[i];
        list_symbols(&names, member->file);
    }

    append_text(out, ".data\n.balign 8\n.global tcc_export_addresses\ntcc_export_addresses:\n");
    for (i = 0; i < names.count; i++)
        append_text(out, format(".quad %s\n", names.items[i]));

    append_text(out, ".global tcc_export_names\ntcc_export_names:\n");
    for (i = 0; i < names.count; i++)
        append_text(out, format(".string \"%s\"\n", names.items[i]));
    append_text(out, ".string \"\"\n");

    save(out);
}
