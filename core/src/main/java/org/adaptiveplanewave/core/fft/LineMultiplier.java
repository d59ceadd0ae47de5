package org.adaptiveplanewave.core.fft;

import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.special.SerialFft;
import org.jtransforms.fft.DoubleFFT_1D;

/** Multiplication in a box that is one line. There is nothing to batch, so JTransforms does it. */
final class LineMultiplier implements Multiplier {
    private final int length;
    private final DoubleFFT_1D fft;
    private final double[] values;

    LineMultiplier(int length, CoefficientLines factor) {
        this.length = length;
        fft = SerialFft.of(length);
        values = toSpace(factor);
    }

    private double[] toSpace(CoefficientLines grid) {
        double[] line = new double[2 * length];
        LineLayout layout = grid.layout;
        for (int i = 0; i < layout.spanC; i++) {
            int at = 2 * Math.floorMod(layout.lowC + i, length);
            line[at] = grid.re[i / layout.width][i % layout.width];
            line[at + 1] = grid.im[i / layout.width][i % layout.width];
        }
        fft.complexForward(line);
        return line;
    }

    @Override
    public void multiply(CoefficientLines in, CoefficientLines out, Work work) {
        work.checkCancelled();
        double[] line = toSpace(in);
        for (int at = 0; at < line.length; at += 2) {
            line[at] *= values[at];
            line[at + 1] *= values[at];
        }
        fft.complexInverse(line, true);
        LineLayout layout = out.layout;
        for (int i = 0; i < layout.spanC; i++) {
            int at = 2 * Math.floorMod(layout.lowC + i, length);
            out.re[i / layout.width][i % layout.width] = line[at];
            out.im[i / layout.width][i % layout.width] = line[at + 1];
        }
    }
}
