/* Where each local lives, and the code that enters and leaves a function.
 *
 *     rbp + 16   the address for a struct result, then the arguments
 *     rbp + 8    the return address
 *     rbp        the caller's rbp
 *     rbp - 8    the saved registers, then the locals that got none */

/* The registers for locals. A call may change the first six, so they serve only functions that
 * make none; the rest have to be saved and restored. */
static const char local_registers[] = {RSI, RDI, R8, R9, R10, R11, RBX, R12, R13, R14, R15};
enum { FIRST_PRESERVED = 6, COST_OF_SAVING = 2 };

/* How many uses of memory a register would spare. A parameter must still be loaded once. */
#define GAIN(local) ((local)->weight - (local)->is_parameter)

static int saved_count; /* so many from FIRST_PRESERVED on are in use */

/* The most used of the locals that could go into a register and have none yet, or null. */
static Local *best_candidate(Local *local)
{
    Local *best = 0;
    for (; local; local = local->next)
        if (!local->reg && !local->is_addressed && IS_INTEGRAL(local->type) &&
            !(local->type->qualifiers & VOLATILE) && (!best || GAIN(local) > GAIN(best)))
            best = local;
    return best;
}

/* Around setjmp nothing is kept in a register, so no variable goes back to an earlier value. */
static void assign_registers(const Function *function)
{
    int i = function->has_calls ? FIRST_PRESERVED : 0;
    for (; i < COUNT(local_registers) && !function->calls_setjmp; i++) {
        Local *best = best_candidate(function->locals);
        if (!best || GAIN(best) <= (i < FIRST_PRESERVED ? 0 : COST_OF_SAVING))
            break;
        best->reg = local_registers[i];
    }
    saved_count = MAXIMUM(i - FIRST_PRESERVED, 0);
}

static void enter_frame(const Function *function)
{
    long above = FIRST_ARGUMENT + (IS_RECORD(function->result) ? SLOT : 0), below = 0;
    Local *local;
    int i;
    assign_registers(function);
    emit_push(RBP);
    emit_move(RBP, RSP);
    for (i = 0; i < saved_count; i++)
        emit_push(local_registers[FIRST_PRESERVED + i]);
    for (local = function->locals; local; local = local->next) {
        if (local->is_parameter) {
            local->frame_offset = above;
            above += align_up(local->type->size, SLOT);
            if (local->reg)
                emit_load(local->reg, in_memory(RBP, local->frame_offset), local->type);
        } else if (!local->reg) {
            below += align_up(local->type->size, SLOT);
            local->frame_offset = -SLOT * saved_count - below;
        }
    }
    check_bytes(above + below, LIMIT_OBJECT_BYTES, "of local variables", function->position);
    if (below)
        emit_alu_constant(ALU_SUB, RSP, below);
}

static void leave_frame(void)
{
    int i;
    for (i = 0; i < saved_count; i++)
        emit(MOV_FROM, 8, local_registers[FIRST_PRESERVED + i], in_memory(RBP, -SLOT * (i + 1)));
    emit_plain(LEAVE);
    emit_plain(RET);
}
