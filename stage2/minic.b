/* minic: compiles a subset of C to an x86-64 Linux executable. It builds no tree: code is emitted
   as the source is read, in one pass. The files are included in reading order. */

include "support.b";
include "image.b";
include "lexer.b";
include "macros.b";
include "directives.b";
include "tokens.b";
include "types.b";
include "operands.b";
include "x86.b";
include "fold.b";
include "operators.b";
include "literals.b";
include "expressions.b";
include "declarators.b";
include "statements.b";
include "definitions.b";
include "initializers.b";

main(count, arguments) {
    require(count == 3 || count == 4, "usage: minic INPUT OUTPUT [MAP]");
    buckets = allocate(BUCKET_COUNT * WORD);
    paths = new_buffer(0);
    start_image(arguments[3]);
    start_lexer();
    start_macros();

    start_file(arguments[1]);
    emit_runtime(linked_symbol("main")[OPERAND_BASE], linked_symbol("__syscall")[OPERAND_BASE]);
    translation_unit();
    resolve_references();
    write_image(arguments[2], arguments[3]);
}
