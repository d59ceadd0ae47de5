package org.adaptiveplanewave.core.trust;

/**
 * The lowest eigenvalues of a dense Hermitian matrix, by Householder's reduction and bisection. It
 * shares no code with the solver under test, not even a library.
 */
final class Hermitian {
    private Hermitian() {}

    /** At most this many, ascending. Only the lower triangle is read, and it is overwritten. */
    static double[] lowest(double[][] re, double[][] im, int count) {
        int n = re.length;
        double[] diagonal = new double[n];
        double[] squares = new double[n];
        double norm = 0;
        for (int row = n - 1; row >= 0; row--) {
            diagonal[row] = re[row][row];
            for (int j = 0; j < row; j++) {
                squares[row] += re[row][j] * re[row][j] + im[row][j] * im[row][j];
            }
            if (row > 1 && squares[row] > 1e-200) {
                reflect(re, im, row, Math.sqrt(squares[row]));
            }
            norm = Math.max(norm, Math.abs(diagonal[row]) + 2 * Math.sqrt(squares[row]));
        }
        double[] values = new double[Math.min(n, count)];
        for (int i = 0; i < values.length; i++) {
            double low = -2 * norm;
            double high = 2 * norm;
            for (int step = 0; step < 64; step++) {
                values[i] = (low + high) / 2;
                if (countBelow(diagonal, squares, values[i]) > i) {
                    high = values[i];
                } else {
                    low = values[i];
                }
            }
        }
        return values;
    }

    /** Applies to the leading block the reflection that leaves this row one entry before its diagonal. */
    private static void reflect(double[][] re, double[][] im, int size, double length) {
        double[] ur = new double[size];
        double[] ui = new double[size];
        for (int j = 0; j < size; j++) {
            ur[j] = re[size][j] / length;
            ui[j] = -im[size][j] / length;
        }
        double pivot = Math.hypot(ur[size - 1], ui[size - 1]);
        double angle = Math.atan2(ui[size - 1], ur[size - 1]);
        ur[size - 1] += Math.cos(angle);
        ui[size - 1] += Math.sin(angle);
        double[] pr = new double[size];
        double[] pi = new double[size];
        for (int i = 0; i < size; i++) {
            double real = re[i][i] * ur[i];
            double imaginary = re[i][i] * ui[i];
            for (int j = 0; j < i; j++) {
                real += re[i][j] * ur[j] - im[i][j] * ui[j];
                imaginary += re[i][j] * ui[j] + im[i][j] * ur[j];
                pr[j] += re[i][j] * ur[i] + im[i][j] * ui[i];
                pi[j] += re[i][j] * ui[i] - im[i][j] * ur[i];
            }
            pr[i] += real;
            pi[i] += imaginary;
        }
        double along = 0;
        for (int j = 0; j < size; j++) {
            along += (ur[j] * pr[j] + ui[j] * pi[j]) / (2 * (1 + pivot));
        }
        for (int j = 0; j < size; j++) {
            pr[j] = (pr[j] - along * ur[j]) / (1 + pivot);
            pi[j] = (pi[j] - along * ui[j]) / (1 + pivot);
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                re[i][j] -= ur[i] * pr[j] + ui[i] * pi[j] + pr[i] * ur[j] + pi[i] * ui[j];
                im[i][j] -= ui[i] * pr[j] - ur[i] * pi[j] + pi[i] * ur[j] - pr[i] * ui[j];
            }
        }
    }

    private static int countBelow(double[] diagonal, double[] squares, double level) {
        int count = 0;
        double pivot = 1;
        for (int i = 0; i < diagonal.length; i++) {
            pivot = diagonal[i] - level - squares[i] / pivot;
            pivot = pivot == 0 ? -Double.MIN_NORMAL : pivot;
            count += pivot < 0 ? 1 : 0;
        }
        return count;
    }
}
