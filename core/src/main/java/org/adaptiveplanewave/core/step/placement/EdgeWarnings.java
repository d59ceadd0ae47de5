package org.adaptiveplanewave.core.step.placement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.adapt.Basis;
import org.adaptiveplanewave.core.adapt.Estimate;
import org.adaptiveplanewave.core.adapt.LoopResult;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.lattice.FourierSum;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.potential.range.LocationText;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.codec.FunctionColumns;
import org.adaptiveplanewave.core.warning.Warning;

/**
 * What the solved functions show about a typed formula: that the box is too small for them, or that they meet a jump.
 * An edge at which they vanish changes nothing, whatever V does there, and gets no warning.
 */
public final class EdgeWarnings {
    /** The edge matters once it moves an energy by this share of its height above min V, whatever the tolerance. */
    private static final double FEWEST_DIGITS = 1e-4;

    /** A tail can overstate the change by about this factor. */
    private static final double OVERSTATED = 2;

    /** A right-hand side has decayed if its size on a face is below this share of its size in the cell. */
    private static final double DECAYED = 1e-2;

    /**
     * A solved function.
     *
     * @param number its place in the spectrum, or that of its right-hand side
     * @param vector its coefficients, as {@link IndexSet} lays them out
     */
    private record Solved(int number, double[] vector, Findings.Value value) {}

    private final Problem problem;
    private final FunctionColumns columns;
    private final double tolerance;
    private final boolean crystal;

    /**
     * The warnings for solves of one problem.
     *
     * @param tolerance the error that the user accepts
     * @param sweep whether k is swept. Then, as at any k but zero, V is surely meant to repeat.
     */
    public EdgeWarnings(Problem problem, FunctionColumns columns, double tolerance, boolean sweep) {
        this.problem = problem;
        this.columns = columns;
        this.tolerance = tolerance;
        crystal = sweep || Arrays.stream(problem.blochVector()).anyMatch(k -> k != 0);
    }

    /** The same outcome, with these warnings after its own. */
    public LoopResult addTo(LoopResult outcome, Work work) {
        List<Warning> warnings = new ArrayList<>(outcome.warnings());
        warnings.addAll(of(outcome.basis(), outcome.last(), work));
        return new LoopResult(outcome.basis(), outcome.history(), List.copyOf(warnings));
    }

    /** The warnings about the functions of a basis; none while the loop goes on. */
    public List<Warning> of(Basis basis, Estimate estimate, Work work) {
        List<Warning> warnings = new ArrayList<>();
        if (estimate.indicators().isPresent()) {
            return warnings;
        }
        for (String text : columns.rightHandSides()) {
            FormulaWarnings.ofRightHandSide(text, problem, work)
                    .ifPresent(fault -> warnings.add(new Warning(Warning.Kind.RIGHT_HAND_SIDE_MISPLACED, fault)));
        }
        Optional<String> typed = problem.typedFormula();
        if (typed.isEmpty()) {
            return warnings;
        }
        // A cell in the wrong place has had its warning, and the state of its edge follows from that.
        if (warnings.isEmpty() && FormulaWarnings.ofPotential(problem, work).isEmpty()) {
            ContinuedFormula formula = new ContinuedFormula(typed.get(), problem);
            List<Findings.Value> values = estimate.findings().values();
            int skipped = columns.isSource() ? 0 : columns.cluster().skip();
            List<Solved> functions = IntStream.range(0, values.size())
                    .mapToObj(j -> new Solved(skipped + j + 1, basis.vectors()[skipped + j], values.get(j)))
                    .toList();
            IntStream.range(0, problem.dimension())
                    .mapToObj(axis -> new Face(problem.dimension(), axis))
                    .flatMap(face -> at(face, formula, basis.set(), functions, work).stream())
                    .findFirst()
                    .ifPresent(warnings::add);
        }
        warnings.addAll(problem.potential().warnings(work));
        return warnings;
    }

    /** The warning about the first function that reaches this face. */
    private Optional<Warning> at(Face face, ContinuedFormula formula, IndexSet set, List<Solved> functions, Work work) {
        boolean repeats = formula.repeats(face.axis());
        if (repeats && !columns.isSource()) {
            return Optional.empty();
        }
        Optional<Face.Jump> jump = face.jump(formula);
        double lowest = face.values(formula).filter(Double::isFinite).min().orElse(0);
        double confining = columns.isSource() || crystal ? Double.NEGATIVE_INFINITY : face.confiningEnergy(formula);
        for (Solved function : functions) {
            double energy = columns.isSource() ? 0 : function.value().value();
            boolean shouldDecay = columns.isSource() ? !crystal && hasLocalSource(function, face) : energy < confining;
            if (shouldDecay || jump.isPresent()) {
                Tail tail = new Tail(normalised(set, function.vector()), lowest - energy, face, problem, work);
                DoublePredicate matters = estimate -> matters(estimate, tail, function.value(), work);
                double shift = tail.shift(formula, matters);
                if (matters.test(shift)) {
                    return shouldDecay ? Optional.of(tooSmall(function, shift, face)) : jump.map(this::jumps);
                }
            }
        }
        return Optional.empty();
    }

    private boolean hasLocalSource(Solved solution, Face face) {
        ContinuedFormula source = new ContinuedFormula(columns.rightHandSides().get(solution.number() - 1), problem);
        return !source.repeats(face.axis())
                && face.values(source).allMatch(value -> Math.abs(value) <= DECAYED * source.magnitude());
    }

    /** Whether the edge changes the result by more than the user accepts. Below its error bar, a tail may be noise. */
    private boolean matters(double shift, Tail tail, Findings.Value value, Work work) {
        double change = columns.isSource() ? value.value() * Math.sqrt(tail.weight(shift)) : shift;
        double scale =
                value.value() - (columns.isSource() ? 0 : problem.potential().lowerBound(work));
        return change / OVERSTATED
                > Math.max(value.upper() - value.lower(), Math.min(tolerance, FEWEST_DIGITS * scale));
    }

    private static FourierSum normalised(IndexSet set, double[] vector) {
        double norm = Math.max(Vectors.length(vector), Double.MIN_NORMAL);
        long[] keys = new long[set.size()];
        double[] re = new double[keys.length];
        double[] im = new double[keys.length];
        int at = 0;
        for (int row = 0; row < set.rows(); row++) {
            double scale = 1 / (norm * Math.sqrt(set.sizeOf(row)));
            for (int copy = 0; copy < set.sizeOf(row); copy++, at++) {
                int sign = copy == 0 ? 1 : -1;
                keys[at] = sign * set.keys()[row];
                re[at] = scale * vector[2 * row];
                im[at] = sign * scale * vector[2 * row + 1];
            }
        }
        return new FourierSum(keys, re, im);
    }

    private Warning tooSmall(Solved function, double shift, Face face) {
        String effect = columns.isSource()
                ? ". The error bars hold for the repeated cell alone."
                : ". That may move its energy by about " + String.format(Locale.ROOT, "%.0e", shift)
                        + ", which the error bars leave out.";
        return new Warning(
                Warning.Kind.BOX_TOO_SMALL,
                "The box is too small " + Face.direction(problem.cell(), face.axis()) + ": function "
                        + function.number() + " has not decayed at the edge, where it meets its periodic copy" + effect
                        + " Choose a larger box (--box). If the cell is meant to repeat, write the formula as a"
                        + " periodic one, as with mod().");
    }

    private Warning jumps(Face.Jump jump) {
        return new Warning(
                Warning.Kind.JUMP_AT_BOUNDARY,
                "The formula is taken on the cell and repeated, so it jumps by " + LocationText.number(jump.size())
                        + " across the cell's edge" + LocationText.describe(problem.cell(), jump.place(), 1)
                        + ", where the functions do not vanish. That is solved, but slowly. If no jump is meant, set"
                        + " the box (--box) around the functions, or make the formula periodic.");
    }
}
