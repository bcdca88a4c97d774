/* minic: compiles a subset of C to an x86-64 Linux executable, in one pass. Each expression becomes
   a typed tree, which is turned into code at once. The files are included in reading order. */

include "support.b";
include "image.b";
include "lexer.b";
include "macros.b";
include "directives.b";
include "tokens.b";
include "types.b";
include "declarators.b";
include "tree.b";
include "fold.b";
include "literals.b";
include "expressions.b";
include "statements.b";
include "definitions.b";
include "initializers.b";
include "x86.b";

main(count, arguments) {
    if (count != 3 && count != 4)
        fail("usage: minic INPUT OUTPUT [MAP]");
    stack_start = &count;
    properties = new(BUCKETS);
    start_image(arguments[3]);
    start_lexer();
    start_macros();
    start_types();

    enter_file(arguments[1]);
    emit_runtime(linked_label(name_of("main")), linked_label(name_of("__syscall")));
    translation_unit();
    resolve_references();
    write_image(arguments[2], arguments[3]);
}
