/* minic INPUT OUTPUT [MAP]

   Compiles a subset of C to an x86-64 Linux executable. README.md specifies the subset. minic
   builds no tree: it emits code as it reads the source, in one pass.

   The files are included in reading order. */

/* The foundations. */
include "support.b";
include "properties.b";
include "image.b";
include "elf.b";

/* From characters to the parser's tokens. */
include "lexer.b";
include "macros.b";
include "directives.b";
include "tokens.b";

/* What the program's parts mean, and their code. */
include "types.b";
include "operands.b";
include "scopes.b";
include "x86.b";
include "fold.b";
include "operators.b";

/* The grammar. */
include "literals.b";
include "expressions.b";
include "specifiers.b";
include "declarators.b";
include "statements.b";
include "definitions.b";
include "initializers.b";

main(count, arguments) {
    require(count == 3 || count == 4, "usage: minic INPUT OUTPUT [MAP]");
    auto input_path = arguments[1];
    auto output_path = arguments[2];
    auto map_path = arguments[3]; /* without a MAP, this is the 0 that ends the arguments */

    start_properties();
    start_image(map_path != 0);
    start_lexer();
    start_macros();
    start_literals();
    start_file(input_path);

    emit_entry_point(linked_symbol("main")[OPERAND_BASE]);
    emit_syscall_function(linked_symbol("__syscall")[OPERAND_BASE]);
    translation_unit();
    resolve_references();

    source_file = 0; /* an error from here on belongs to no line */
    if (map_path)
        write_map(map_path);
    write_program(output_path);
}
