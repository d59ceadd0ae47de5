package org.adaptiveplanewave.core.fft;

import org.adaptiveplanewave.core.special.Turns;

/**
 * Removes from a line's transform the aliasing that comes from not repeating smoothly. A jump J in
 * derivative k at the ends adds J / (2 pi i n)^(k+1) to every coefficient n, so its aliases are
 * known (Euler and Maclaurin). The jumps come from polynomials through the outermost samples.
 */
final class EndCorrection {
    /** Samples at each end. */
    private static final int STENCIL = 8;

    /** Pairs of aliases that are summed before their alternating series is averaged. */
    private static final int ALIASES = 12;

    private static final int AVERAGINGS = 16;

    /** For each derivative, in units of the step, the weights of samples at 1/2, 3/2, ... at 0. */
    private static final double[][] WEIGHTS = new double[STENCIL][STENCIL];

    static {
        for (int i = 0; i < STENCIL; i++) {
            double[] lagrange = new double[STENCIL];
            lagrange[0] = 1;
            for (int j = 0; j < STENCIL; j++) {
                for (int k = STENCIL - 1; k >= 0 && j != i; k--) {
                    lagrange[k] = ((k > 0 ? lagrange[k - 1] : 0) - (j + 0.5) * lagrange[k]) / (i - j);
                }
            }
            double factorial = 1;
            for (int k = 0; k < STENCIL; k++) {
                WEIGHTS[k][i] = factorial * lagrange[k];
                factorial *= k + 1;
            }
        }
    }

    /** For each derivative, what a unit jump adds to each entry of the transform. */
    private final double[][] aliases;

    EndCorrection(int count) {
        aliases = new double[STENCIL][2 * count];
        for (int n = 0; n < count; n++) {
            double turns = (2 * n < count ? n : n - count) / (double) count;
            for (int k = 0; k < STENCIL; k++) {
                double sum = aliasSum(turns, k + 1);
                aliases[k][2 * n] = sum * Turns.cos(turns / 2 - (k + 1) / 4.0);
                aliases[k][2 * n + 1] = sum * Turns.sin(turns / 2 - (k + 1) / 4.0);
            }
        }
    }

    /** The sum over m other than 0 of (-1)^m / (2 pi (turns + m))^power. */
    private static double aliasSum(double turns, int power) {
        double[] partial = new double[ALIASES + AVERAGINGS + 1];
        for (int m = 1; m < partial.length; m++) {
            double above = 1;
            double below = 1;
            for (int i = 0; i < power; i++) {
                above *= Turns.RADIANS * (turns + m);
                below *= Turns.RADIANS * (turns - m);
            }
            partial[m] = partial[m - 1] + (m % 2 == 0 ? 1 : -1) * (1 / above + 1 / below);
        }
        for (int round = 0; round < AVERAGINGS; round++) {
            for (int m = ALIASES; m < partial.length - 1 - round; m++) {
                partial[m] = (partial[m] + partial[m + 1]) / 2;
            }
        }
        return partial[ALIASES];
    }

    /** The complex jumps of a line of complex samples, before it is transformed. */
    static double[] jumps(double[] line) {
        double[] jumps = new double[2 * STENCIL];
        for (int k = 0; k < STENCIL; k++) {
            double sign = k % 2 == 0 ? 1 : -1;
            for (int i = 0; i < 2 * STENCIL; i++) {
                jumps[2 * k + i % 2] += WEIGHTS[k][i / 2] * (line[i] - sign * line[line.length - 2 - i + 2 * (i % 2)]);
            }
        }
        return jumps;
    }

    /** Corrects the transformed line. */
    void apply(double[] jumps, double[] line) {
        for (int k = 0; k < STENCIL; k++) {
            double[] alias = aliases[k];
            for (int i = 0; i < line.length; i += 2) {
                line[i] -= jumps[2 * k] * alias[i] - jumps[2 * k + 1] * alias[i + 1];
                line[i + 1] -= jumps[2 * k] * alias[i + 1] + jumps[2 * k + 1] * alias[i];
            }
        }
    }
}
