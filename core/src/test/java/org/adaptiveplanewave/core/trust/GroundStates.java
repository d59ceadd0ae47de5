package org.adaptiveplanewave.core.trust;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Potentials that are made from their ground state, in two or three dimensions. If psi is positive and has a continuous
 * gradient, it is the ground state of -Laplacian + V for V = (Laplacian psi) / psi, with the eigenvalue zero. So the
 * reference is exact however rough V is. Formulas have X, Y and Z for their variables.
 */
final class GroundStates {
    /** A potential whose lowest eigenvalue is zero, and the rows of its lattice vectors. */
    record Made(String formula, double[][] cell) {}

    /** A function with the square of its gradient and its Laplacian, and its greatest value. */
    private record Field(String value, String slopeSquared, String laplacian, double peak) {}

    /** Walls are so far out that the squared ground state has fallen by exp of this. */
    private static final double DECAY = 36;

    private final Random random;
    private final int dimension;

    GroundStates(Random random, int dimension) {
        this.random = random;
        this.dimension = dimension;
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextInt(1001) / 1000;
    }

    private String sum(IntFunction<String> term) {
        return IntStream.range(0, dimension).mapToObj(term).collect(Collectors.joining("+", "(", ")"));
    }

    private static String variable(int axis) {
        return "XYZ".substring(axis, axis + 1);
    }

    private double[][] box(double least, double most) {
        double[][] cell = new double[dimension][dimension];
        for (int i = 0; i < dimension; i++) {
            cell[i][i] = between(least, most);
        }
        return cell;
    }

    /** A cell whose second vector may lean towards the first. */
    private double[][] skewCell() {
        double[][] cell = box(4, 7);
        cell[1][0] = random.nextBoolean() ? 0 : between(-3, 3);
        return cell;
    }

    /** One cosine along each reciprocal vector, so that all peak at one point. */
    private Field waves(double[][] cell) {
        double[][] waves = new double[dimension][dimension];
        for (int i = 0; i < dimension; i++) {
            waves[i][i] = 2 * Math.PI / cell[i][i];
        }
        waves[0][1] = -waves[0][0] * cell[1][0] / cell[1][1];
        double[] heights =
                IntStream.range(0, dimension).mapToDouble(i -> between(0.5, 1)).toArray();
        String[] angles = new String[dimension];
        Arrays.setAll(
                angles,
                i -> "(" + sum(j -> waves[i][j] + "*" + variable(j)) + "-"
                        + (random.nextInt(3) == 0 ? 0 : between(0, 6)) + ")");
        return new Field(
                sum(i -> heights[i] + "*cos" + angles[i]),
                sum(j -> IntStream.range(0, dimension)
                        .filter(i -> waves[i][j] != 0)
                        .mapToObj(i -> heights[i] * waves[i][j] + "*sin" + angles[i])
                        .collect(Collectors.joining("+", "(", ")^2"))),
                sum(i -> -heights[i] * Arrays.stream(waves[i]).map(g -> g * g).sum() + "*cos" + angles[i]),
                Arrays.stream(heights).sum());
    }

    /** psi = a + g, or in the plane its inverse: V is analytic and periodic, with a pole near the real axis. */
    Made quotient() {
        double[][] cell = skewCell();
        Field g = waves(cell);
        String sum = "(" + (g.peak() + Math.exp(between(dimension == 2 ? -2 : -0.7, 1))) + "+" + g.value() + ")";
        String ratio = g.laplacian() + "/" + sum;
        return new Made(dimension == 2 ? "2*" + g.slopeSquared() + "/" + sum + "^2-" + ratio : ratio, cell);
    }

    /** psi = 1 + a max(g - t, 0)^2: V jumps along a level set of g, which may be a small island. */
    Made curvedJump() {
        double[][] cell = skewCell();
        Field g = waves(cell);
        double depth = g.peak() * Math.exp(between(dimension == 2 ? -4 : -1.5, 0.3));
        double a = between(-0.5, 3) / depth;
        a = Math.max(a, -0.5 / (depth * depth));
        String above = "(" + g.value() + "-(" + (g.peak() - depth) + "))";
        return new Made(
                "if(%1$s>0,2*(%2$s)*(%3$s+%1$s*%4$s)/(1+(%2$s)*%1$s^2),0)"
                        .formatted(above, a, g.slopeSquared(), g.laplacian()),
                cell);
    }

    /** psi = 1 + a max(g - t, 0)^3 with t just below the peak of g: V is zero but for a small patch with a kink. */
    Made clippedPeak() {
        double[][] cell = skewCell();
        Field g = waves(cell);
        double depth = g.peak() * Math.exp(between(-6, -1));
        double a = between(-2, 5) / (depth * depth);
        a = Math.max(a, -0.5 / Math.pow(depth, 3));
        String above = "max(" + g.value() + "-" + (g.peak() - depth) + ",0)";
        return new Made(
                "3*(%2$s)*%1$s*(2*%3$s+%1$s*%4$s)/(1+(%2$s)*%1$s^3)"
                        .formatted(above, a, g.slopeSquared(), g.laplacian()),
                cell);
    }

    /** psi = 1 + a times the product of u^2 (1 - u)^3 over the fractions: V is rational, and jumps at the cell's edge. */
    Made nonPeriodic() {
        double[][] cell = box(3, 7);
        IntFunction<String> fraction = j -> "(" + variable(j) + "/" + cell[j][j] + ")";
        IntFunction<String> curved = along -> IntStream.range(0, dimension)
                .mapToObj(
                        j -> (j == along ? "(2*(1-u)^3-12*u*(1-u)^2+6*u^2*(1-u))/" + cell[j][j] + "^2" : "u^2*(1-u)^3")
                                .replace("u", fraction.apply(j)))
                .collect(Collectors.joining("*"));
        double a = Math.pow(29, dimension) * between(0.2, 4);
        return new Made(a + "*" + sum(curved) + "/(1+" + a + "*" + curved.apply(-1) + ")", cell);
    }

    /**
     * psi = exp(-G(q)) for an oblique quadratic form q, in a box that it does not feel. G is a soft cone, or a parabola
     * whose V is a sextic wall.
     */
    Made wall() {
        boolean soft = random.nextInt(4) > 0;
        double a = soft ? between(3, 6) : between(0, 0.05);
        double edge = soft ? Math.pow(1 + DECAY / 2 / a, 2) - 1 : 2 * DECAY / (1 + Math.sqrt(1 + 8 * a * DECAY));
        double coupling = between(-0.5, 0.5);
        double half = Math.sqrt(edge / (1 - coupling * coupling));
        double[][] cell = box(2 * half, 2.2 * half);
        IntFunction<String> x = j -> "(" + variable(j) + "-" + cell[j][j] / 2 + ")";
        String q = "(" + sum(j -> x.apply(j) + "^2") + "+2*(" + coupling + ")*" + x.apply(0) + "*" + x.apply(1) + ")";
        String slopeSquared =
                "4*" + sum(j -> "(" + x.apply(j) + (j < 2 ? "+(" + coupling + ")*" + x.apply(1 - j) : "") + ")^2");
        String first = soft ? "(" + a / 2 + "/sqrt(1+" + q + "))" : "(0.5+" + 2 * a + "*" + q + ")";
        String second = soft ? "(-" + a / 4 + "/(1+" + q + ")^1.5)" : "" + 2 * a;
        return new Made("(%1$s^2-%2$s)*%3$s-%1$s*%4$s".formatted(first, second, slopeSquared, 2 * dimension), cell);
    }
}
