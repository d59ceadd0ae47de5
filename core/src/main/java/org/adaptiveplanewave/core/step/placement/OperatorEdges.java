package org.adaptiveplanewave.core.step.placement;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.lattice.FourierSum;
import org.adaptiveplanewave.core.potential.Expansion;
import org.adaptiveplanewave.core.problem.Problem;

/** The warnings about matrix elements that depend on where the cell ends. */
public final class OperatorEdges {
    /** The edge cuts through a function whose density there is this many times its mean. */
    private static final double CROWDED = 1.5;

    /** The planes, in cells beyond a face, on which a formula is asked whether it is constant out there. */
    private static final double[] BEYOND = {0.002, 0.01, 0.03, 0.1, 0.3, 0.6, 0.99};

    private OperatorEdges() {}

    static Stream<Face> facesThatDoNotRepeat(ContinuedFormula formula, Problem problem) {
        return IntStream.range(0, problem.dimension())
                .filter(axis -> !formula.repeats(axis))
                .mapToObj(axis -> new Face(problem.dimension(), axis));
    }

    /**
     * The warning that an operator's formula is not taken where the user is likely to mean it.
     *
     * @param lowest the lowest of the functions
     */
    public static Optional<String> warning(String text, Problem problem, FourierSum lowest, Work work) {
        ContinuedFormula formula = new ContinuedFormula(text, problem);
        List<Face> faces = facesThatDoNotRepeat(formula, problem).toList();

        String taken = "The operator " + NumberText.quote(text) + " is taken on the cell from "
                + NumberText.brief(problem.cell().corner()) + " to "
                + NumberText.brief(problem.cell().pointAt(1, 1, 1));
        String remedy = " Set the box (--box) around the functions, or choose a centred cell (--centred).";
        if (faces.isEmpty()) {
            return Optional.empty();
        } else if (formula.spread() <= formula.notable()
                && isFlat(problem.function(text).expand(0, work), formula)) {
            return Optional.of(taken + ", where it is constant." + remedy);
        } else if (Arrays.stream(problem.shownFrom()).anyMatch(f -> Math.abs(f) > 0.1)) {
            return Optional.of(taken + ", and not on the range of V's samples. Set the box (--box) to that range.");
        }
        return faces.stream()
                .filter(face -> !isHalfSpace(face, formula) && differsJustOutside(face, formula))
                .filter(face ->
                        Arrays.stream(face.density(lowest, work)).average().orElse(0) > CROWDED)
                .findFirst()
                .map(face -> taken + " and repeated, and " + Face.direction(problem.cell(), face.axis())
                        + " the edge of that cell cuts through the lowest function." + remedy);
    }

    /** Samples can miss a narrow region, which the coefficients do not. */
    private static boolean isFlat(Expansion expansion, ContinuedFormula formula) {
        return IntStream.range(0, expansion.keys().length)
                .allMatch(i -> expansion.keys()[i] == 0
                        || Math.hypot(expansion.re()[i], expansion.im()[i]) <= formula.notable());
    }

    private static boolean differsJustOutside(Face face, ContinuedFormula formula) {
        return IntStream.of(-1, 1)
                .anyMatch(side -> Arrays.stream(face.mismatch(formula, side, BEYOND[1]))
                        .anyMatch(difference -> difference > formula.notable()));
    }

    /** Whether the formula is constant beyond each of the two faces, as x &gt; 1 is: it then names a part of the cell. */
    private static boolean isHalfSpace(Face face, ContinuedFormula formula) {
        double[] centre = formula.sample(0);
        return Arrays.stream(BEYOND)
                .allMatch(depth -> formula.valueAt(centre, face.axis(), -depth)
                                == formula.valueAt(centre, face.axis(), -1)
                        && formula.valueAt(centre, face.axis(), 1 + depth) == formula.valueAt(centre, face.axis(), 2));
    }
}
