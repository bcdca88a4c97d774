/* The order of the work. */
#include "backend.h"
#include "base/base.h"
#include "link/link.h"
#include "parser/parser.h"
#include "preprocessor/preprocessor.h"
#include "tree/tree.h"

static void preprocess_files(void)
{
    Buffer *output = new_buffer();
    int i;

    for (i = 0; i < ITEM_COUNT(char *, options.input_paths); i++) {
        begin_program_file(ITEMS(char *, options.input_paths)[i]);
        print_tokens(output);
    }

    write_file(options.output_path, output, TEXT_MODE);
}

static void compile_files(void)
{
    int i;

    for (i = 0; i < ITEM_COUNT(char *, options.input_paths); i++) {
        begin_program_file(ITEMS(char *, options.input_paths)[i]);
        translation_unit(OWNER_PROGRAM);
    }
}

/* Returns 0 when there is no more. */
static int compile_library_unit(void)
{
    const char *path = next_library_unit();
    if (!path)
        return 0;

    begin_library_file(path);
    translation_unit(OWNER_LIBRARY);
    return 1;
}

static void link_program(void)
{
    Symbol *entry = define_primitives();
    reach_from(entry, compile_library_unit);
    const Buffer *executable = make_executable(entry);

    if (options.map_path)
        write_file(options.map_path, make_map(entry), TEXT_MODE);
    write_file(options.output_path, executable, EXECUTABLE_MODE);
}

int main(int count, char **arguments, char **environment)
{
    read_options(count ? arguments + 1 : arguments, environment);

    start_library();
    start_preprocessor(evaluate_condition);
    start_types();
    start_parser();

    if (options.only_preprocess) {
        preprocess_files();
    } else {
        compile_files();
        link_program();
    }
    return 0;
}
