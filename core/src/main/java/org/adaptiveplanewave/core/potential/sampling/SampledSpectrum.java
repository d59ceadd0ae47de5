package org.adaptiveplanewave.core.potential.sampling;

import java.util.Arrays;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.fft.PeriodicGrid;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.formula.RowEvaluator;
import org.adaptiveplanewave.core.potential.Potential;
import org.adaptiveplanewave.core.potential.range.FinitenessCheck;
import org.adaptiveplanewave.core.special.Turns;

/**
 * The discrete Fourier transform of a function's values at the centres of a grid's cells. Along an axis of n points the
 * frequencies up to 3n/8 are kept as coefficients. Those from there to n/2 are the <em>outer shell</em>: they are not
 * used, and their size shows how well the grid resolves the function.
 */
final class SampledSpectrum {
    /** The highest frequency that is kept, as a share of the points along its axis. */
    static final double KEPT = 0.375;

    /** Coefficients below this share of the function's size are rounding. */
    private static final double ROUNDOFF = 2e-16;

    /** The most intermediate values, steps of the program times points, that one piece of parallel work holds. */
    private static final int REGISTERS = 1 << 18;

    private static final int PIECE = 1 << 13;

    /** Visits a coefficient. */
    interface CoefficientVisitor {
        void visit(int[] n, double re, double im);
    }

    final PeriodicGrid samples;

    /** The largest absolute value among the samples. */
    final double scale;

    /** For each axis, the highest frequency that is kept. */
    final int[] kept = new int[3];

    /** For each axis, the largest coefficient whose frequency along it lies in the outer shell. */
    final double[] shellLargest = new double[3];

    private final PeriodicGrid spectrum;
    private final double[][] cos = new double[3][];
    private final double[][] sin = new double[3][];
    private double shellSquares;

    /** Samples the function; on the open axes it is smooth up to the ends but does not repeat. */
    SampledSpectrum(Program program, int[] counts, int openAxes, Work work) {
        samples = new PeriodicGrid(counts);
        fill(program, counts.length - 1, work);
        spectrum = new PeriodicGrid(counts);
        double largest = 0;
        double weight = 1 / PeriodicGrid.points(counts);
        for (int i = 0; i < samples.data.length; i += 2) {
            largest = Math.max(largest, Math.abs(samples.data[i]));
            spectrum.data[i] = weight * samples.data[i];
        }
        scale = largest;
        spectrum.transform(openAxes, work);
        int[] all = new int[3];
        for (int j = 0; j < 3; j++) {
            int count = spectrum.shape[j];
            kept[j] = (int) (KEPT * count);
            all[j] = count / 2;
            cos[j] = new double[all[j] + 1];
            sin[j] = new double[all[j] + 1];
            Arrays.setAll(cos[j], n -> Turns.cos(n / (2.0 * count)));
            Arrays.setAll(sin[j], n -> Turns.sin(n / (2.0 * count)));
        }
        forEach(all, this::addToShell, work);
        Arrays.setAll(shellLargest, j -> Math.sqrt(shellLargest[j]));
    }

    private void addToShell(int[] n, double re, double im) {
        boolean beyond = false;
        for (int j = 0; j < 3; j++) {
            if (Math.abs(n[j]) > kept[j]) {
                beyond = true;
                shellLargest[j] = Math.max(shellLargest[j], re * re + im * im);
            }
        }
        shellSquares += beyond ? 2 * (re * re + im * im) : 0;
    }

    /** The root mean square of the function that the outer shell makes up. */
    double shellRms() {
        return Math.sqrt(shellSquares);
    }

    /** The size below which a coefficient is rounding. */
    double roundoff() {
        return ROUNDOFF * scale;
    }

    private void fill(Program program, int axis, Work work) {
        int[] shape = samples.shape;
        int length = shape[axis];
        int rows = samples.data.length / 2 / length;
        int chunk = Math.max(1, Math.min(length, REGISTERS / program.length()));
        int chunks = (length + chunk - 1) / chunk;
        int perPiece = Math.max(1, Math.min(PIECE, 4 * REGISTERS / program.length()) / chunk);
        work.forEach(chunks * ((rows + perPiece - 1) / perPiece), piece -> {
            int start = piece % chunks * chunk;
            double[] positions = new double[Math.min(chunk, length - start)];
            Arrays.setAll(positions, i -> (start + i + 0.5) / length);
            RowEvaluator evaluator = new RowEvaluator(program, axis, positions);
            for (int row = piece / chunks * perPiece; row < Math.min(rows, (piece / chunks + 1) * perPiece); row++) {
                double[] point = {
                    ((axis == 2 ? row / shape[1] : row) + 0.5) / shape[0], (row % shape[1] + 0.5) / shape[1], 0
                };
                double[] values = evaluator.through(point);
                for (int i = 0; i < values.length; i++) {
                    point[axis] = positions[i];
                    samples.data[2 * (row * length + start + i)] = Math.abs(values[i]) <= Potential.LARGEST
                            ? values[i]
                            : FinitenessCheck.valueAt(program, point);
                }
            }
        });
    }

    /** Visits one of each pair n and -n up to these frequencies, in lexicographic order. */
    void forEach(int[] highest, CoefficientVisitor visitor, Work work) {
        int[] n = new int[3];
        for (n[0] = 0; n[0] <= highest[0]; n[0]++) {
            work.checkCancelled();
            for (n[1] = n[0] == 0 ? 0 : -highest[1]; n[1] <= highest[1]; n[1]++) {
                double rowCos = cos[0][n[0]] * cos(1, n[1]) - sin[0][n[0]] * sin(1, n[1]);
                double rowSin = sin[0][n[0]] * cos(1, n[1]) + cos[0][n[0]] * sin(1, n[1]);
                int row = spectrum.position(n[0], n[1], 0);
                for (n[2] = n[0] == 0 && n[1] == 0 ? 0 : -highest[2]; n[2] <= highest[2]; n[2]++) {
                    double c = rowCos * cos(2, n[2]) - rowSin * sin(2, n[2]);
                    double s = rowSin * cos(2, n[2]) + rowCos * sin(2, n[2]);
                    int at = row + 2 * (n[2] < 0 ? n[2] + spectrum.shape[2] : n[2]);
                    double re = spectrum.data[at];
                    double im = spectrum.data[at + 1];
                    visitor.visit(n, re * c + im * s, im * c - re * s);
                }
            }
        }
    }

    private double cos(int axis, int n) {
        return cos[axis][Math.abs(n)];
    }

    private double sin(int axis, int n) {
        return n < 0 ? -sin[axis][-n] : sin[axis][n];
    }
}
