package org.adaptiveplanewave.core.eigen;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;

/**
 * Conjugate gradients for several right-hand sides, which share each application of the operator. The preconditioner is
 * the diagonal kinetic energy + shift. It solves the source problem, and tests an operator for positivity.
 *
 * @param space the vectors' space
 * @param operator a Hermitian operator, applied to a block
 * @param shift the preconditioner's shift, above zero
 */
public record ConjugateGradient(PlanewaveSpace space, UnaryOperator<double[][]> operator, double shift) {
    private static final int MOST_STEPS = 5000;

    /** How a run ended. */
    public enum Ending {
        SOLVED,
        /** It met a direction in which the operator is not positive. */
        INDEFINITE,
        EXHAUSTED
    }

    /**
     * The end of a run.
     *
     * @param ending why it ended
     * @param vectors the solutions if it is solved or exhausted, else the directions that are not positive
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Iterates(Ending ending, double[][] vectors) {}

    /** Solves from zero, until each residual r has r . r / (kinetic energy + shift) at most the square of the goal. */
    public Iterates solve(double[][] rightSides, double goal) {
        int count = rightSides.length;
        double[][] solutions = new double[count][space.length()];
        double[][] residuals = new double[count][];
        double[][] directions = new double[count][];
        double[] squares = new double[count];
        for (int j = 0; j < count; j++) {
            residuals[j] = rightSides[j].clone();
            directions[j] = space.dividedByKinetic(residuals[j], shift);
            squares[j] = Blocks.dot(residuals[j], directions[j]);
        }
        for (int step = 0; step < MOST_STEPS; step++) {
            int[] active = IntStream.range(0, count)
                    .filter(j -> !(squares[j] <= goal * goal))
                    .toArray();
            if (active.length == 0) {
                return new Iterates(Ending.SOLVED, solutions);
            }
            double[][] images = operator.apply(
                    Arrays.stream(active).mapToObj(j -> directions[j]).toArray(double[][]::new));
            for (int a = 0; a < active.length; a++) {
                int j = active[a];
                double curvature = Blocks.dot(directions[j], images[a]);
                if (!(curvature > 0)) {
                    return new Iterates(Ending.INDEFINITE, new double[][] {directions[j]});
                }
                Blocks.add(solutions[j], squares[j] / curvature, directions[j]);
                Blocks.add(residuals[j], -squares[j] / curvature, images[a]);
                double[] next = space.dividedByKinetic(residuals[j], shift);
                double square = Blocks.dot(residuals[j], next);
                Blocks.add(next, square / squares[j], directions[j]);
                directions[j] = next;
                squares[j] = square;
            }
        }
        return new Iterates(Ending.EXHAUSTED, solutions);
    }
}
