package org.adaptiveplanewave.core.trust;

import java.util.ArrayList;
import java.util.List;
import org.adaptiveplanewave.core.trust.Model.Reference;

/**
 * The potential max(-depth (cos x + cos y), -depth (2 - clip)) on the standard cell, whose well has a small flat floor,
 * and a dense solve for its ground state in the products cos(mx) cos(ny).
 */
record ClippedCosines(double depth, double clip) {
    /** Points along each axis of the quarter patch on which the clip acts. */
    private static final int POINTS = 240;

    String formula() {
        return "max(-%s*(cos(X)+cos(Y)),%s)".formatted(depth, -depth * (2 - clip));
    }

    /** The error of the basis is judged from a smaller one, and that of the midpoint rule from a coarser grid. */
    Reference solve(int radius) {
        double[][] fine = coefficients(2 * radius, POINTS);
        double value = lowest(fine, radius);
        double excess = 1.5 * (lowest(fine, 3 * radius / 4) - value);
        double quadrature = 2 * Math.abs(lowest(coefficients(2 * radius, POINTS / 3), radius) - value);
        return new Reference(new double[] {value}, Math.abs(excess), quadrature + 1e-12 * depth);
    }

    /** The means of V cos(mx) cos(ny). */
    private double[][] coefficients(int highest, int points) {
        double step = Math.acos(1 - clip) / points;
        double[][] cos = new double[highest + 1][points];
        for (int m = 0; m <= highest; m++) {
            for (int i = 0; i < points; i++) {
                cos[m][i] = Math.cos(m * (i + 0.5) * step);
            }
        }
        double[][] v = new double[highest + 1][highest + 1];
        for (int i = 0; i < points; i++) {
            for (int n = 0; n <= highest; n++) {
                double line = 0;
                for (int j = 0; j < points; j++) {
                    line += Math.max(0, cos[1][i] + cos[1][j] - 2 + clip) * cos[n][j];
                }
                for (int m = 0; m <= highest; m++) {
                    v[m][n] += depth * line * cos[m][i] * Math.pow(step / Math.PI, 2);
                }
            }
        }
        v[1][0] -= depth / 2;
        v[0][1] -= depth / 2;
        return v;
    }

    private static double lowest(double[][] v, int radius) {
        List<int[]> basis = new ArrayList<>();
        for (int m = 0; m <= radius; m++) {
            for (int n = 0; m * m + n * n <= radius * radius; n++) {
                basis.add(new int[] {m, n});
            }
        }
        double[][] matrix = new double[basis.size()][basis.size()];
        for (int i = 0; i < matrix.length; i++) {
            int[] g = basis.get(i);
            for (int j = 0; j <= i; j++) {
                int[] h = basis.get(j);
                for (int m : new int[] {g[0] + h[0], Math.abs(g[0] - h[0])}) {
                    matrix[i][j] += norm(g) * norm(h) * (v[m][g[1] + h[1]] + v[m][Math.abs(g[1] - h[1])]) / 4;
                }
            }
            matrix[i][i] += g[0] * g[0] + g[1] * g[1];
        }
        return Hermitian.lowest(matrix, new double[matrix.length][matrix.length], 1)[0];
    }

    private static double norm(int[] g) {
        return Math.sqrt((g[0] == 0 ? 1 : 2) * (g[1] == 0 ? 1 : 2));
    }
}
