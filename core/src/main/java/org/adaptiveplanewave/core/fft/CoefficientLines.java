package org.adaptiveplanewave.core.fft;

import java.util.Arrays;

/** The coefficients of one complex function, as a {@link LineLayout} places them. Scratch space for one transform. */
public final class CoefficientLines {
    final LineLayout layout;
    final double[][] re;
    final double[][] im;

    /** A grid of zeros. */
    public CoefficientLines(LineLayout layout) {
        this.layout = layout;
        re = new double[layout.chunks * layout.lengthA][layout.width];
        im = new double[layout.chunks * layout.lengthA][layout.width];
    }

    /** Sets every value to zero. */
    public void clear() {
        for (int row = 0; row < re.length; row++) {
            Arrays.fill(re[row], 0);
            Arrays.fill(im[row], 0);
        }
    }

    /** Sets the coefficient of one of the layout's frequencies. */
    public void set(int frequency, double real, double imaginary) {
        int row = layout.row(frequency);
        int column = layout.column(frequency);
        re[row][column] = real;
        im[row][column] = imaginary;
    }

    /** The real part of a coefficient. */
    public double re(int frequency) {
        return re[layout.row(frequency)][layout.column(frequency)];
    }

    /** The imaginary part of a coefficient. */
    public double im(int frequency) {
        return im[layout.row(frequency)][layout.column(frequency)];
    }
}
