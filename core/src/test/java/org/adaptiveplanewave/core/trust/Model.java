package org.adaptiveplanewave.core.trust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.adaptiveplanewave.core.potential.assembly.ClosedForms;

/**
 * A potential in one or two dimensions, as a formula for the solver and as closed-form Fourier
 * coefficients for a dense solve. It is a sum of products of one or two profiles, each along an index.
 *
 * @param cell two lattice vectors; in one dimension the second is ignored
 */
record Model(int dimension, double[][] cell, double kinetic, double[] k, List<Part> parts) {
    /** An even function of an angle, with T for the angle in its formula. */
    record Profile(String formula, IntToDoubleFunction coefficient) {
        static final Profile COSINE = new Profile("cos(T)", n -> Math.abs(n) == 1 ? 0.5 : 0);
        static final Profile KINK = new Profile("abs(sin(T/2))", n -> ClosedForms.kink(2 * n));

        boolean jumps() {
            return formula.contains(">");
        }

        static Profile well(double sharpness) {
            return new Profile("exp(" + sharpness + "*(cos(T)-1))", n -> ClosedForms.well(sharpness, n));
        }

        static Profile step(double halfWidth) {
            return new Profile("(cos(T)>cos(" + halfWidth + "))", n -> ClosedForms.box(halfWidth, n));
        }
    }

    /** A profile at the angle (a b1 + b b2).x - phase. */
    record Factor(Profile profile, int a, int b, double phase) {}

    record Part(double height, List<Factor> factors) {
        Part(double height, Factor... factors) {
            this(height, List.of(factors));
        }
    }

    /** Eigenvalues from a dense solve, and how far above the true ones they may lie, besides rounding. */
    record Reference(double[] values, double excess, double rounding) {}

    private double[] wave(double a, double b) {
        double scale = 2 * Math.PI / (cell[0][0] * cell[1][1] - cell[0][1] * cell[1][0]);
        return new double[] {scale * (a * cell[1][1] - b * cell[0][1]), scale * (b * cell[0][0] - a * cell[1][0])};
    }

    String formula() {
        return parts.stream()
                .map(part -> part.height()
                        + part.factors().stream().map(f -> "*" + formula(f)).collect(Collectors.joining()))
                .collect(Collectors.joining("+"));
    }

    private String formula(Factor factor) {
        double[] g = wave(factor.a(), factor.b());
        String angle =
                g[0] + "*x" + (g[1] == 0 ? "" : "+" + g[1] + "*y") + (factor.phase() == 0 ? "" : "-" + factor.phase());
        return factor.profile().formula().replace("T", "(" + angle + ")");
    }

    /** The sum of a model along x and one along y, whose eigenvalues are sums too. */
    static Model crossed(Model x, Model y) {
        List<Part> parts = new ArrayList<>(x.parts);
        for (Part part : y.parts) {
            parts.add(new Part(
                    part.height(),
                    part.factors().stream()
                            .map(f -> new Factor(f.profile(), 0, f.a(), f.phase()))
                            .toList()));
        }
        return new Model(
                2,
                new double[][] {{x.cell[0][0], 0}, {0, y.cell[0][0]}},
                x.kinetic,
                new double[] {x.k[0], y.k[0]},
                parts);
    }

    /** The lowest eigenvalues in a ball of this many of the shortest reciprocal steps. */
    Reference solve(int count, double radius) {
        double step = 2 * Math.PI / (dimension == 1 ? cell[0][0] : Math.sqrt(cell[0][0] * cell[1][1]));
        double[] fine = dense(count, radius * step);
        double[] coarse = dense(count, 0.75 * radius * step);
        boolean jumps = parts.stream()
                .flatMap(p -> p.factors().stream())
                .anyMatch(f -> f.profile().jumps());
        double[] half = jumps ? dense(count, 0.5 * radius * step) : fine;
        double excess = 0;
        for (int i = 0; i < count; i++) {
            // The slowest convergence, that for a step, leaves 0.73 of the first change and 0.14 of the second. The
            // first alone can fall into a zero of a narrow step's spectrum.
            excess = Math.max(excess, Math.max(1.5 * (coarse[i] - fine[i]), 0.5 * (half[i] - fine[i])));
        }
        double norm = kinetic * Math.pow(radius * step, 2)
                + parts.stream().mapToDouble(p -> Math.abs(p.height())).sum();
        return new Reference(fine, excess, 32 * Math.ulp(norm));
    }

    /** Solves each class of indices that the potential does not couple to another on its own. */
    private double[] dense(int count, double cutoff) {
        int[] extent = new int[2];
        for (int i = 0; i < dimension; i++) {
            extent[i] = 1 + (int) (cutoff * Math.hypot(cell[i][0], cell[i][1]) / (2 * Math.PI));
        }
        double[][][] v = coefficients(2 * extent[0], 2 * extent[1]);
        List<int[]> indices = new ArrayList<>();
        List<int[]> couplings = new ArrayList<>();
        boolean[][] left = new boolean[6 * extent[0] + 1][6 * extent[1] + 1];
        for (int a = -2 * extent[0]; a <= 2 * extent[0]; a++) {
            for (int b = -2 * extent[1]; b <= 2 * extent[1]; b++) {
                int[] g = {a, b};
                if (Math.abs(a) <= extent[0] && Math.abs(b) <= extent[1] && energy(a, b) <= kinetic * cutoff * cutoff) {
                    indices.add(g);
                    left[a + 3 * extent[0]][b + 3 * extent[1]] = true;
                }
                if (Arrays.stream(entry(v, g, new int[2])).anyMatch(part -> part != 0)) {
                    couplings.add(g);
                }
            }
        }
        indices.sort(Comparator.comparingDouble(g -> energy(g[0], g[1])));
        double floor = -parts.stream().mapToDouble(p -> Math.abs(p.height())).sum();
        double[] values = {};
        for (int[] start : indices) {
            boolean matters = values.length < count || energy(start[0], start[1]) + floor <= values[count - 1];
            if (matters && take(left, start[0], start[1])) {
                List<int[]> block = new ArrayList<>(List.of(start));
                for (int i = 0; i < block.size(); i++) {
                    int[] g = block.get(i);
                    for (int[] step : couplings) {
                        if (take(left, g[0] + step[0], g[1] + step[1])) {
                            block.add(new int[] {g[0] + step[0], g[1] + step[1]});
                        }
                    }
                }
                values = DoubleStream.concat(Arrays.stream(values), Arrays.stream(lowest(block, v, count)))
                        .sorted()
                        .limit(count)
                        .toArray();
            }
        }
        return values;
    }

    private static boolean take(boolean[][] left, int a, int b) {
        boolean was = left[a + left.length / 2][b + left[0].length / 2];
        left[a + left.length / 2][b + left[0].length / 2] = false;
        return was;
    }

    private double[] lowest(List<int[]> block, double[][][] v, int count) {
        double[][] re = new double[block.size()][];
        double[][] im = new double[block.size()][];
        for (int i = 0; i < re.length; i++) {
            re[i] = new double[i + 1];
            im[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                re[i][j] = entry(v, block.get(i), block.get(j))[0];
                im[i][j] = entry(v, block.get(i), block.get(j))[1];
            }
            re[i][i] += energy(block.get(i)[0], block.get(i)[1]);
        }
        return Hermitian.lowest(re, im, count);
    }

    private static double[] entry(double[][][] v, int[] g, int[] h) {
        return v[g[0] - h[0] + v.length / 2][g[1] - h[1] + v[0].length / 2];
    }

    private double energy(int a, int b) {
        double[] g = wave(a + k[0], b + k[1]);
        return kinetic * (g[0] * g[0] + g[1] * g[1]);
    }

    private double[][][] coefficients(int first, int second) {
        double[][][] v = new double[2 * first + 1][2 * second + 1][2];
        int most = first + second;
        for (Part part : parts) {
            Factor f = part.factors().get(0);
            boolean two = part.factors().size() == 2;
            Factor g = two ? part.factors().get(1) : new Factor(new Profile("1", n -> 1), 0, 0, 0);
            for (int m = -most; m <= most; m++) {
                for (int n = two ? -most : 0; n <= (two ? most : 0); n++) {
                    int a = m * f.a() + n * g.a();
                    int b = m * f.b() + n * g.b();
                    if (Math.abs(a) <= first && Math.abs(b) <= second) {
                        double size = part.height()
                                * f.profile().coefficient().applyAsDouble(m)
                                * g.profile().coefficient().applyAsDouble(n);
                        v[a + first][b + second][0] += size * Math.cos(m * f.phase() + n * g.phase());
                        v[a + first][b + second][1] -= size * Math.sin(m * f.phase() + n * g.phase());
                    }
                }
            }
        }
        return v;
    }
}
