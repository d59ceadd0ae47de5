package org.adaptiveplanewave.core.step.placement;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.IntervalArithmetic;
import org.adaptiveplanewave.core.formula.ParsedFormula;
import org.adaptiveplanewave.core.formula.RoundingError;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.Potential;
import org.adaptiveplanewave.core.potential.range.LocationText;
import org.adaptiveplanewave.core.problem.Problem;

/** What a formula shows before any solve: that the cell holds none of what it describes or only half, or that rounding hides it. */
public final class FormulaWarnings {
    /** A formula counts as constant if it varies by less than this share of its size, or of the kinetic energy. */
    private static final double FLAT = 1e-12;

    /** A formula that is constant over this many cells in each direction, such as 0*cos(x), is meant to be. */
    private static final double EVERYWHERE = 1e6;

    /** Rounding of this share of V's variation and the kinetic energy keeps the usual accuracy out of reach. */
    private static final double LOST = 1e-4;

    private static final int ROUNDING_SAMPLES = 15;

    private FormulaWarnings() {}

    /** The warning about a typed V, if there is one. */
    public static Optional<String> ofPotential(Problem problem, Work work) {
        double kinetic = problem.kinetic() / Math.pow(problem.cell().volume(), 2.0 / problem.dimension());
        return problem.typedFormula()
                .flatMap(text -> lostToRounding(new ContinuedFormula(text, problem), kinetic)
                        .or(() -> check(text, problem.potential(), kinetic, problem, work)))
                .map(fault -> "The formula " + fault);
    }

    /** The warnings on how a formula beside V, such as a right-hand side or an operator, is read. */
    public static List<String> ofReading(String text, Problem problem) {
        ParsedFormula formula =
                ParsedFormula.parse(text, problem.constants(), problem.dimension(), problem.axisNames());
        List<String> doubts = new ArrayList<>(formula.doubts());
        // The problem does not keep the letter case in which a constant was defined, so only a clash shows.
        Map<String, String> spellings = new HashMap<>();
        formula.meanings().forEach((spelling, name) -> {
            String other = spellings.put(name, spelling);
            if (other != null && formula.constants().contains(name)) {
                doubts.add(other + " and " + spelling + " are read as the same constant, as only one letter case is"
                        + " defined. Define both (--set), or spell them alike.");
            }
        });
        return doubts.stream()
                .map(doubt -> "In " + NumberText.quote(text) + ": " + doubt)
                .toList();
    }

    /** The warnings about a right-hand side, as one text, if there are any. */
    static Optional<String> ofRightHandSide(String text, Problem problem, Work work) {
        List<String> warnings = new ArrayList<>(ofReading(text, problem));
        check(text, problem.function(text), 0, problem, work)
                .ifPresent(fault -> warnings.add("The right-hand side " + NumberText.quote(text) + " " + fault));
        return warnings.stream().reduce((first, second) -> first + " " + second);
    }

    private static Optional<String> lostToRounding(ContinuedFormula formula, double kinetic) {
        // The median, since the error is also large just beside a jump or a removable gap.
        double error = IntStream.range(0, ROUNDING_SAMPLES)
                .mapToDouble(i -> RoundingError.at(formula.program(), formula.sample(i)))
                .sorted()
                .toArray()[ROUNDING_SAMPLES / 2];
        return error > LOST * (formula.spread() + kinetic)
                ? Optional.of(
                        "loses its digits to rounding, which moves its values by about " + LocationText.number(error)
                                + ". Take out its huge constant, or the huge terms that cancel; a constant only shifts every energy.")
                : Optional.empty();
    }

    private static Optional<String> check(String text, Potential repeated, double scale, Problem problem, Work work) {
        ContinuedFormula formula = new ContinuedFormula(text, problem);
        Cell cell = problem.cell();
        double flat = FLAT * (formula.magnitude() + scale);
        // The samples can miss a narrow well, which the bounds do not.
        if (formula.spread() <= flat
                && varies(formula, flat)
                && repeated.upperBound(work) - repeated.lowerBound(work) <= flat) {
            double value = Math.abs(formula.lowest()) <= flat ? 0 : formula.lowest();
            return Optional.of("has variables, but is constant on the cell: it is " + LocationText.number(value)
                    + " everywhere from " + NumberText.brief(cell.corner()) + " to "
                    + NumberText.brief(cell.pointAt(1, 1, 1))
                    + ". If what it describes lies elsewhere, set the box (--box) around that, or choose a centred cell"
                    + " (--centred).");
        }
        return HalfWell.axis(formula, cell).stream()
                .mapToObj(axis -> "is written around the origin, but " + Face.direction(cell, axis)
                        + " the cell starts there. So only the half of a well or barrier that lies in the cell is"
                        + " solved, and repeated. Set the box (--box) to a range such as " + around(cell.length(axis))
                        + ", or choose a centred cell (--centred).")
                .findFirst();
    }

    private static boolean varies(ContinuedFormula formula, double flat) {
        IntervalArithmetic values = new IntervalArithmetic(formula.program())
                .over(
                        new double[] {-EVERYWHERE, -EVERYWHERE, -EVERYWHERE},
                        new double[] {EVERYWHERE, EVERYWHERE, EVERYWHERE});
        return values.high() - values.low() > flat;
    }

    private static String around(double length) {
        String end = NumberText.brief(NumberText.rounded(length, 1, RoundingMode.HALF_UP));
        return "-" + end + ".." + end;
    }
}
