package org.adaptiveplanewave.core.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.linear.Eigensystem;
import org.adaptiveplanewave.core.linear.Matrix;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;

/** A random trigonometric potential on a skew cell, with its eigenpairs from one dense matrix. */
final class DenseSpectrum {
    /** The function amplitude * cos(g.f * 2 pi + phase) of the fractions f. */
    record Cosine(double amplitude, int[] g, double phase) {}

    final Problem problem;
    final List<Cosine> terms = new ArrayList<>();
    final Eigensystem system;
    private final int dimension;
    private final double[][] reciprocal;
    private final double[] k;
    private final List<int[]> indices = new ArrayList<>();

    /** V repeats so many times along each lattice vector. The dense basis has indices up to the reach. */
    DenseSpectrum(Random random, int dimension, int repeats, int reach) {
        this.dimension = dimension;
        double shear = random.nextDouble() - 0.5;
        reciprocal = dimension == 1 ? new double[][] {{1}} : new double[][] {{1, -shear}, {0, 1}};
        k = random.nextBoolean()
                ? new double[dimension]
                : random.doubles(dimension, -0.5, 0.5).toArray();
        double mixed = dimension == 1 ? 0 : 0.6 * random.nextDouble() - 0.3;
        double[][] kinetic = {{0.5 + random.nextDouble(), mixed}, {mixed, 1}};
        for (int[] g : dimension == 1 ? new int[][] {{1}, {2}} : new int[][] {{1, 0}, {0, 1}, {1, 1}}) {
            terms.add(new Cosine(
                    (dimension == 1 ? 6 : 1) * random.nextDouble(),
                    Arrays.stream(g).map(component -> repeats * component).toArray(),
                    6 * random.nextDouble()));
        }
        problem = define(
                terms.stream().map(this::formula).collect(Collectors.joining("+")),
                dimension == 1 ? "" : "2*pi,0; 2*pi*(" + shear + "),2*pi",
                "",
                Arrays.stream(k).mapToObj(Double::toString).collect(Collectors.joining(",")),
                dimension == 1 ? "" + kinetic[0][0] : kinetic[0][0] + "," + mixed + ";" + mixed + ",1");
        for (int a = -reach; a <= reach; a++) {
            for (int b = dimension == 1 ? 0 : -reach; b <= (dimension == 1 ? 0 : reach); b++) {
                indices.add(Arrays.copyOf(new int[] {a, b}, dimension));
            }
        }
        Matrix h = multiplication(terms);
        for (int n = 0; n < indices.size(); n++) {
            double energy = 0;
            for (int a = 0; a < dimension; a++) {
                for (int b = 0; b < dimension; b++) {
                    energy += kinetic[a][b] * wave(n, a) * wave(n, b);
                }
            }
            h.set(n, n, energy, 0);
        }
        system = Eigensystem.of(h, Work.silent());
    }

    static Problem define(String formula, String cell, String box, String k, String kinetic) {
        DefinePotential.Options options = new DefinePotential.Options(
                new DefinePotential.FromFormula(formula), 0, cell, k, Units.AUTOMATIC, 1, kinetic, "", box, false);
        return DefinePotential.run(options, Optional.empty(), Optional.empty(), Work.silent())
                .problem();
    }

    String formula(Cosine term) {
        StringBuilder angle = new StringBuilder("" + term.phase());
        for (int axis = 0; axis < dimension; axis++) {
            for (int i = 0; i < dimension; i++) {
                angle.append(
                        String.format(Locale.ROOT, "+(%s)*%s", term.g()[i] * reciprocal[i][axis], "xy".charAt(axis)));
            }
        }
        return term.amplitude() + "*cos(" + angle + ")";
    }

    private double wave(int n, int axis) {
        return IntStream.range(0, dimension)
                .mapToDouble(i -> (indices.get(n)[i] + k[i]) * reciprocal[i][axis])
                .sum();
    }

    Matrix multiplication(List<Cosine> cosines) {
        Matrix matrix = new Matrix(indices.size(), indices.size(), false);
        for (int n = 0; n < indices.size(); n++) {
            for (int m = 0; m < indices.size(); m++) {
                int[] to = indices.get(n);
                int[] from = indices.get(m);
                for (Cosine term : cosines) {
                    if (to[0] - from[0] == term.g()[0]
                            && to[dimension - 1] - from[dimension - 1] == term.g()[dimension - 1]) {
                        double re = term.amplitude() / 2 * Math.cos(term.phase());
                        double im = term.amplitude() / 2 * Math.sin(term.phase());
                        matrix.set(n, m, re, im);
                        matrix.set(m, n, re, -im);
                    }
                }
            }
        }
        return matrix;
    }

    /** The product of these components of the momentum. */
    Matrix momentum(int... axes) {
        Matrix matrix = new Matrix(indices.size(), indices.size(), false);
        for (int n = 0; n < indices.size(); n++) {
            int row = n;
            matrix.set(
                    n,
                    n,
                    Arrays.stream(axes).mapToDouble(axis -> wave(row, axis)).reduce(1, (a, b) -> a * b),
                    0);
        }
        return matrix;
    }

    /** An operator's matrix between the lowest eigenfunctions. */
    Matrix between(Matrix operator, int count) {
        Matrix functions = system.vectors().resized(indices.size(), count);
        return functions.adjoint().times(operator.times(functions));
    }
}
