package org.adaptiveplanewave.bench.theorems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.AdaptiveSolve;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.step.EstimateError;
import org.adaptiveplanewave.core.step.InitialBasis;
import org.adaptiveplanewave.core.step.Mark;
import org.adaptiveplanewave.core.step.SolveCluster;
import org.adaptiveplanewave.core.table.Table;
import org.ejml.simple.SimpleMatrix;

/**
 * The lowest eigenpairs at k = 0, solved so much more finely than any iterate that they stand for the exact ones.
 * Functions are held as real vectors in which the Euclidean norm is the H1 norm.
 */
final class Reference {
    /**
     * How far an iterate is from the reference.
     *
     * @param distance the paper's distance: the root of the summed squares of the H1 gaps between eigenspaces
     * @param error the root of the summed squared H1 distances of the L2-normalised eigenfunctions from their eigenspaces
     */
    record Errors(double distance, double error) {}

    private final Problem problem;
    private final AdaptiveSolve.Result solved;
    private final long[] keys;
    private final double[] eigenvalues;

    Reference(Problem problem, int count, double tolerance) {
        this.problem = problem;
        EstimateError.Options usual = EstimateError.Options.DEFAULT;
        solved = AdaptiveSolve.eigenvalues(
                problem,
                new SolveCluster.Options(count, 0),
                new AdaptiveSolve.Options(
                        InitialBasis.Options.DEFAULT,
                        new EstimateError.Options(tolerance, usual.zeta(), usual.maxBasis(), true),
                        Mark.Options.DEFAULT),
                Work.silent());
        if (!solved.converged()) {
            throw new IllegalStateException("The reference did not converge: " + solved.stopReason());
        }
        keys = keys(solved.coefficients());
        eigenvalues = solved.results().column(Columns.EIGENVALUE).numbers();
    }

    Problem problem() {
        return problem;
    }

    int count() {
        return eigenvalues.length;
    }

    int basisSize() {
        return solved.basisSize();
    }

    double eigenvalueError(Table results) {
        double[] found = results.column(Columns.EIGENVALUE).numbers();
        return IntStream.range(0, count())
                .mapToDouble(i -> found[i] - eigenvalues[i])
                .max()
                .orElseThrow();
    }

    Errors errors(Table coefficients) {
        long[] own = keys(coefficients);
        Map<Long, Integer> positions = new HashMap<>();
        for (long[] set : List.of(keys, own)) {
            Arrays.stream(set).forEach(key -> positions.putIfAbsent(key, positions.size()));
        }
        double distance = 0;
        double error = 0;
        for (int first = 0; first < count(); ) {
            int end = Math.min(
                    count(),
                    first + (int) solved.results().column(Columns.MULTIPLICITY).number(first));
            SimpleMatrix exact = functions(solved.coefficients(), keys, positions, first, end);
            SimpleMatrix found = functions(coefficients, own, positions, first, end);
            SimpleMatrix missed = exact.minus(found.mult(
                    found.transpose().mult(found).solve(found.transpose().mult(exact))));
            SimpleMatrix squares = missed.transpose().mult(missed);
            // The gap between spaces of one dimension is the same from either side.
            distance += exact.transpose().mult(exact).solve(squares).eig().getEigenvalues().stream()
                    .mapToDouble(value -> value.real)
                    .max()
                    .orElseThrow();
            error += squares.trace();
            first = end;
        }
        return new Errors(Math.sqrt(distance), Math.sqrt(error));
    }

    /** For the sets of the largest terms, in pairs G and -G: the size of each, and the H1 norm of what it leaves out. */
    List<double[]> bestTerms() {
        return truncations(key -> (double) Math.abs(key), true);
    }

    /** The same for the balls. */
    List<double[]> bestBalls() {
        return truncations(problem.cell()::waveSquared, false);
    }

    /** The size of the first set that leaves out no more than this error. */
    static int sizeFor(List<double[]> truncations, double error) {
        return (int)
                truncations.stream().filter(set -> set[1] <= error).findFirst().orElseThrow()[0];
    }

    private List<double[]> truncations(ToDoubleFunction<Long> group, boolean largestFirst) {
        Map<Long, Integer> positions = new HashMap<>();
        Arrays.stream(keys).forEach(key -> positions.put(key, positions.size()));
        SimpleMatrix all = functions(solved.coefficients(), keys, positions, 0, count());
        Map<Double, double[]> groups = new TreeMap<>();
        for (int row = 0; row < keys.length; row++) {
            double[] sizeAndSquares = groups.computeIfAbsent(group.applyAsDouble(keys[row]), g -> new double[2]);
            sizeAndSquares[0]++;
            sizeAndSquares[1] += Math.pow(all.rows(2 * row, 2 * row + 2).normF(), 2);
        }
        List<double[]> ordered = new ArrayList<>(groups.values());
        if (largestFirst) {
            ordered.sort(Comparator.comparingDouble(pair -> -pair[1] / pair[0]));
        }
        double[] leftOut = new double[ordered.size()];
        for (int i = leftOut.length - 2; i >= 0; i--) {
            leftOut[i] = leftOut[i + 1] + ordered.get(i + 1)[1];
        }
        List<double[]> sets = new ArrayList<>();
        double[] squares =
                groups.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double size = 0;
        for (int i = 0; i < leftOut.length; i++) {
            size = largestFirst ? size + ordered.get(i)[0] : ballSize(squares[i], problem.dimension());
            sets.add(new double[] {size, Math.sqrt(leftOut[i])});
        }
        return sets;
    }

    /** The number of integer points with at most this squared length, which is the ball of the standard cell. */
    private static long ballSize(double squared, int dimension) {
        int reach = (int) Math.sqrt(squared + 0.5);
        return dimension == 1
                ? 2L * reach + 1
                : IntStream.rangeClosed(-reach, reach)
                        .mapToLong(g -> ballSize(squared - (double) g * g, dimension - 1))
                        .sum();
    }

    private long[] keys(Table coefficients) {
        double[][] g = new double[3][coefficients.rowCount()];
        IntStream.range(0, problem.dimension())
                .forEach(axis ->
                        g[axis] = coefficients.column(Columns.index(axis)).numbers());
        return IntStream.range(0, g[0].length)
                .mapToLong(row -> Keys.of((int) g[0][row], (int) g[1][row], (int) g[2][row]))
                .toArray();
    }

    private SimpleMatrix functions(Table coefficients, long[] own, Map<Long, Integer> positions, int first, int end) {
        SimpleMatrix vectors = new SimpleMatrix(2 * positions.size(), end - first);
        for (int function = first; function < end; function++) {
            double[] re = coefficients.column(Columns.re("u" + (function + 1))).numbers();
            double[] im = coefficients.column(Columns.im("u" + (function + 1))).numbers();
            for (int row = 0; row < own.length; row++) {
                double weight = Math.sqrt(1 + problem.cell().waveSquared(own[row]));
                int at = 2 * positions.getOrDefault(own[row], -1);
                vectors.set(at, function - first, weight * re[row]);
                vectors.set(at + 1, function - first, weight * im[row]);
            }
        }
        return vectors;
    }
}
