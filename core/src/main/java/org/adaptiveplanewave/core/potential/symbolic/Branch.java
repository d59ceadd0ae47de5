package org.adaptiveplanewave.core.potential.symbolic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.IntervalArithmetic;
import org.adaptiveplanewave.core.formula.Op;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.potential.ValueRange;
import org.adaptiveplanewave.core.potential.range.SearchBox;
import org.jspecify.annotations.Nullable;

/**
 * A formula as a tree of decisions. Its first <em>switch</em>, an innermost abs, min, max, floor or comparison,
 * changes at the zeros of a {@link Guard}. Each outcome leaves a formula with one switch fewer, and the leaves are
 * analytic wherever they have no pole or branch point. The tree grows as it is visited, and is safe for threads.
 */
public final class Branch {
    /**
     * What a formula is made of on a box.
     *
     * @param guards those that may change their sign there
     * @param leaves the formulas without switches that may apply there
     */
    public record Cuts(List<Guard> guards, List<Program> leaves) {}

    /** More guards than this in one box are not told apart. */
    private static final int MOST_GUARDS = 6;

    private final Program program;
    private final @Nullable Expr next;

    /** Its sign, or for floor its integer part, is the <em>outcome</em> of the next switch. */
    private final Program decider;

    private final Map<Double, Branch> outcomes = new ConcurrentHashMap<>();
    private final Map<Double, Guard> guards = new ConcurrentHashMap<>();

    public Branch(Program program) {
        this.program = program;
        next = firstSwitch(program.expression());
        decider = next == null
                ? program
                : new Program(
                        next.op() == Op.MIN || next.op() == Op.MAX
                                ? LinearCombination.simplified(next.operand(0).minus(next.operand(1)))
                                : next.operand(0));
    }

    /** A condition comes before its branches, since it discards one of them. */
    private static @Nullable Expr firstSwitch(Expr e) {
        for (Expr operand : e.op() == Op.IF ? List.of(e.operand(0)) : e.operands()) {
            Expr inner = firstSwitch(operand);
            if (inner != null) {
                return inner;
            }
        }
        return e.op().switches() ? e : null;
    }

    public Program program() {
        return program;
    }

    /** Whether no switch is left. */
    public boolean isLeaf() {
        return next == null;
    }

    /** The same function on a box, without the switches that come first and are decided there. */
    public Branch on(SearchBox box) {
        Branch branch = this;
        while (!branch.isLeaf()) {
            ValueRange possible = branch.outcomesOn(box);
            if (possible.width() != 0) {
                break;
            }
            branch = branch.after(possible.low());
        }
        return branch;
    }

    /** The leaf that applies at a point, where programs have these values. */
    public Program leafWhere(ToDoubleFunction<Program> values) {
        Branch branch = this;
        while (!branch.isLeaf()) {
            branch = branch.after(branch.outcome(values.applyAsDouble(branch.decider)));
        }
        return branch.program;
    }

    /** The guards and leaves on a box; null if they are too many. */
    public @Nullable Cuts cuts(SearchBox box) {
        Cuts cuts = new Cuts(new ArrayList<>(), new ArrayList<>());
        return collect(box, cuts) ? cuts : null;
    }

    private boolean collect(SearchBox box, Cuts cuts) {
        Branch open = on(box);
        if (open.isLeaf()) {
            cuts.leaves().add(open.program);
            return cuts.leaves().size() <= 2 * MOST_GUARDS;
        }
        ValueRange possible = open.outcomesOn(box);
        if (possible.width() != 1) {
            return false;
        }
        Guard guard = open.guards.computeIfAbsent(
                possible.high(), level -> Guard.of(open.decider.expression().minus(Expr.constant(level))));
        if (cuts.guards().stream()
                .noneMatch(known ->
                        known.program().expression().equals(guard.program().expression()))) {
            cuts.guards().add(guard);
        }
        return cuts.guards().size() <= MOST_GUARDS
                && open.after(possible.low()).collect(box, cuts)
                && open.after(possible.high()).collect(box, cuts);
    }

    /** The outcome for a value of the decider. A sign is -1 below zero, and 0 above. */
    private double outcome(double value) {
        return Objects.requireNonNull(next).op() == Op.FLOOR ? Math.floor(value) + 0.0 : value < 0 ? -1 : 0;
    }

    /**
     * The least and the greatest outcome on a box. A decider that only touches a threshold does so on a set without
     * volume, unless it is constant. That matters at a jump, and one value off the threshold rules it out.
     */
    private ValueRange outcomesOn(SearchBox box) {
        IntervalArithmetic values = new IntervalArithmetic(decider).over(box.from(), box.to());
        boolean touches = isThreshold(values.low()) || isThreshold(values.high());
        if (touches && Objects.requireNonNull(next).op().jumps() && isThreshold(decider.valueAt(box.generic()))) {
            return new ValueRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        double high = values.high() > values.low() ? Math.nextDown(values.high()) : values.high();
        return new ValueRange(outcome(values.low()), outcome(high));
    }

    private boolean isThreshold(double value) {
        return outcome(value) != outcome(Math.nextDown(value));
    }

    private Branch after(double outcome) {
        Branch known = outcomes.get(outcome);
        return known != null
                ? known
                : outcomes.computeIfAbsent(outcome, key -> new Branch(new Program(decided(program.expression(), key))));
    }

    /** The expression with the next switch replaced by its outcome, wherever it occurs. */
    private Expr decided(Expr e, double outcome) {
        if (!e.equals(next)) {
            return e.mapOperands(operand -> decided(operand, outcome));
        }
        boolean negative = outcome < 0;
        return switch (e.op()) {
            case FLOOR -> Expr.constant(outcome);
            case ABS -> e.operand(0).times(negative ? -1 : 1);
            case MIN -> e.operand(negative ? 0 : 1);
            case MAX -> e.operand(negative ? 1 : 0);
            case IF -> e.operand(1);
            case ZERO -> Expr.constant(0);
            default -> Expr.constant(negative ? 1 : 0);
        };
    }
}
