package org.adaptiveplanewave.core.special;

import java.util.stream.IntStream;

/**
 * The Gauss-Legendre rule with some number of nodes, on [-1, 1].
 *
 * <p>The nodes come from Newton's method, and the weights are within some units in the last place. Hipparchus 4.0 gives
 * the same accuracy in double precision, but would add 2 MB to the extension. Interpolation needs the polynomials'
 * values at the nodes in any case.
 */
public final class GaussRule {
    /** The most nodes of a rule. */
    public static final int MOST_NODES = 24;

    private static final GaussRule[] RULES =
            IntStream.rangeClosed(1, MOST_NODES).mapToObj(GaussRule::new).toArray(GaussRule[]::new);

    private final double[] nodes;
    private final double[] weights;
    private final double[][] analysis;

    private GaussRule(int count) {
        nodes = new double[count];
        weights = new double[count];
        analysis = new double[count][count];
        for (int i = 0; i < count; i++) {
            double x = -Math.cos(Math.PI * (i + 0.75) / (count + 0.5));
            double[] p = new double[count + 1];
            double slope = 1;
            for (int newton = 0; newton < 8; newton++) {
                x -= p[count] / slope;
                polynomials(x, p);
                slope = count * (p[count - 1] - x * p[count]) / ((1 - x) * (1 + x));
            }
            nodes[i] = x;
            weights[i] = 2 / ((1 - x) * (1 + x) * slope * slope);
            for (int k = 0; k < count; k++) {
                analysis[k][i] = (k + 0.5) * weights[i] * p[k];
            }
        }
    }

    /** The rule with this many nodes, from 1 to {@link #MOST_NODES}. */
    public static GaussRule of(int count) {
        return RULES[count - 1];
    }

    /** Fills the array with the Legendre polynomials P_0(x), P_1(x) and so on. */
    public static void polynomials(double x, double[] out) {
        out[0] = 1;
        double previous = 0;
        for (int k = 0; k + 1 < out.length; k++) {
            out[k + 1] = x * out[k] + (x * out[k] - previous) * (k / (k + 1.0));
            previous = out[k];
        }
    }

    /** The number of nodes. */
    public int count() {
        return nodes.length;
    }

    /** Node i, ascending from 0. */
    public double node(int i) {
        return nodes[i];
    }

    /** That node, for another interval. */
    public double node(int i, double from, double to) {
        return (from + to) / 2 + (to - from) / 2 * nodes[i];
    }

    /** The weight of that node. The weights sum to 2. */
    public double weight(int i) {
        return weights[i];
    }

    /** The weights that take values at the nodes to their interpolant's coefficient of P_k. Never to be changed. */
    public double[] analysis(int k) {
        return analysis[k];
    }
}
