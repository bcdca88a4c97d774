/* Where each local lives, and the code that enters and leaves a function.
 *
 *     rbp + 16   the address for a struct result, then the arguments
 *     rbp + 8    the return address
 *     rbp        the caller's rbp
 *     rbp - 8    the saved registers, then the locals that got none */
#include "x86.h"

/* The registers for locals. A call may change the first kind, so they serve only functions that
 * make none. Those of the second kind have to be saved and restored. */
static const char free_registers[] = {RSI, RDI, R8, R9, R10, R11};
static const char preserved_registers[] = {RBX, R12, R13, R14, R15};

enum { COST_OF_SAVING = 2 }; /* in uses of memory */

static int saved_count;  /* how many of the preserved registers the function uses */
static long locals_size; /* the bytes that its locals take on the stack */

/* How many uses of memory a register would spare. A parameter must still be loaded once. */
static long gain_of(const Local *local)
{
    return local->is_parameter ? local->weight - 1 : local->weight;
}

static int could_take_register(const Local *local)
{
    return !local->reg && !local->is_addressed && is_integer_or_pointer(local->type) &&
           !(local->type->qualifiers & VOLATILE);
}

/* The local that would gain most from a register, if that is more than the cost, or else null. */
static Local *best_candidate(Local *locals, long cost)
{
    Local *best = 0;
    long best_gain = cost;
    Local *local;

    for (local = locals; local; local = local->next) {
        if (could_take_register(local) && gain_of(local) > best_gain) {
            best = local;
            best_gain = gain_of(local);
        }
    }
    return best;
}

/* Gives out registers for as long as that pays. Returns how many. */
static int give_registers(Local *locals, const char *registers, int count, long cost)
{
    int given;

    for (given = 0; given < count; given++) {
        Local *best = best_candidate(locals, cost);
        if (!best)
            break;
        best->reg = registers[given];
    }
    return given;
}

/* Around setjmp nothing is kept in a register, so no variable goes back to an earlier value. */
static void assign_registers(const Function *function)
{
    saved_count = 0;
    if (function->calls_setjmp)
        return;

    if (!function->has_calls)
        give_registers(function->locals, free_registers, COUNT(free_registers), 0);
    saved_count = give_registers(function->locals, preserved_registers, COUNT(preserved_registers),
                                 COST_OF_SAVING);
}

/* Gives the parameters, and the locals in memory, their offsets. Returns the latter's size. */
static long assign_offsets(const Function *function)
{
    long above = is_record(function->result) ? FIRST_ARGUMENT + STACK_SLOT : FIRST_ARGUMENT;
    long below = 0;
    Local *local;

    for (local = function->locals; local; local = local->next) {
        long size = align_up(local->type->size, STACK_SLOT);
        if (local->is_parameter) {
            local->frame_offset = above;
            above += size;
        } else if (!local->reg) {
            below += size;
            local->frame_offset = -(STACK_SLOT * saved_count + below);
        }
    }

    check_bytes(above + below, LIMIT_OBJECT_BYTES, "of local variables", function->position);
    return below;
}

void enter_frame(const Function *function)
{
    const Local *local;
    int i;

    assign_registers(function);
    locals_size = assign_offsets(function);

    emit_push(RBP);
    emit_move(RBP, RSP);
    for (i = 0; i < saved_count; i++)
        emit_push(preserved_registers[i]);

    for (local = function->locals; local; local = local->next)
        if (local->is_parameter && local->reg)
            emit_load(local->reg, in_memory(RBP, local->frame_offset), local->type);

    if (locals_size)
        emit_alu_constant(ALU_SUB, RSP, locals_size);
}

/* Between two steps, rsp is where enter_frame left it. Pops that mirror its pushes are faster than
 * loads by way of rbp. */
void leave_frame(void)
{
    int i;

    if (locals_size)
        emit_alu_constant(ALU_ADD, RSP, locals_size);
    for (i = saved_count - 1; i >= 0; i--)
        emit_pop(preserved_registers[i]);

    emit_pop(RBP);
    emit_plain(RET);
}
