package org.adaptiveplanewave.core.fft;

import java.util.Arrays;

/** A few neighbouring planes of a box, on their way from a {@link CoefficientLines} that is transformed along A to real space. */
final class Slab {
    private final RowFft alongB;
    private final RowFft alongC;
    private final int lengthB;
    private final int lengthC;
    /** One row for each B; along it the planes, and within a plane the layout's range of C. */
    private final double[][] byBRe;

    private final double[][] byBIm;
    /** One row for each C; along it the planes, and within a plane all B. */
    private final double[][] byCRe;

    private final double[][] byCIm;
    /** Takes the place of rows past the last, when C is copied four at a time. */
    private final double[] unused;

    private int firstPlane;
    private int planes;

    Slab(RowFft alongB, RowFft alongC, int thickness) {
        this.alongB = alongB;
        this.alongC = alongC;
        lengthB = alongB.length();
        lengthC = alongC.length();
        byBRe = new double[lengthB][thickness * padded(lengthC)];
        byBIm = new double[lengthB][thickness * padded(lengthC)];
        byCRe = new double[lengthC][thickness * lengthB];
        byCIm = new double[lengthC][thickness * lengthB];
        unused = new double[thickness * lengthB];
    }

    private static int padded(int span) {
        return (span + 3) & ~3;
    }

    /** Takes these planes of the grid to real space. */
    void load(CoefficientLines grid, int first, int count) {
        firstPlane = first;
        planes = count;
        LineLayout layout = grid.layout;
        int width = planes * padded(layout.spanC);
        for (int b = 0; b < lengthB; b++) {
            Arrays.fill(byBRe[b], 0, width, 0);
            Arrays.fill(byBIm[b], 0, width, 0);
        }
        copyLines(grid, true);
        alongB.forward(byBRe, byBIm, 0, width);
        for (int c = layout.spanC; c < lengthC; c++) {
            Arrays.fill(rowC(byCRe, layout, c, lengthC), 0);
            Arrays.fill(rowC(byCIm, layout, c, lengthC), 0);
        }
        for (int c = 0; c < layout.spanC; c += 4) {
            toRowsC(byBRe, byCRe, layout, c);
            toRowsC(byBIm, byCIm, layout, c);
        }
        alongC.forward(byCRe, byCIm, 0, planes * lengthB);
    }

    /** Takes the planes back, into a grid that may have another layout. */
    void store(CoefficientLines grid) {
        LineLayout layout = grid.layout;
        alongC.backward(byCRe, byCIm, 0, planes * lengthB);
        Arrays.fill(unused, 0);
        for (int c = 0; c < layout.spanC; c += 4) {
            toRowsB(byCRe, byBRe, layout, c);
            toRowsB(byCIm, byBIm, layout, c);
        }
        alongB.backward(byBRe, byBIm, 0, planes * padded(layout.spanC));
        copyLines(grid, false);
    }

    /** A multiple of the real parts of the values. */
    double[][] realValues(double factor) {
        double[][] values = new double[lengthC][planes * lengthB];
        for (int c = 0; c < lengthC; c++) {
            for (int i = 0; i < values[c].length; i++) {
                values[c][i] = factor * byCRe[c][i];
            }
        }
        return values;
    }

    /** Multiplies by values that {@link #realValues} gave for the same planes. */
    void multiply(double[][] values) {
        for (int c = 0; c < lengthC; c++) {
            multiply(byCRe[c], byCIm[c], values[c]);
        }
    }

    private static void multiply(double[] re, double[] im, double[] values) {
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            re[i] *= value;
            im[i] *= value;
        }
    }

    private void copyLines(CoefficientLines grid, boolean inwards) {
        LineLayout layout = grid.layout;
        int stride = padded(layout.spanC);
        for (int j = 0; j < layout.firstC.length; j++) {
            int b = Math.floorMod(layout.lowB + j, lengthB);
            int line = layout.firstLine[j];
            while (line < layout.firstLine[j + 1]) {
                int column = line % layout.width;
                int row = line / layout.width * layout.lengthA + firstPlane;
                int count = Math.min(layout.firstLine[j + 1] - line, layout.width - column);
                int at = layout.firstC[j] - layout.lowC + line - layout.firstLine[j];
                for (int plane = 0; plane < planes; plane++) {
                    if (inwards) {
                        System.arraycopy(grid.re[row + plane], column, byBRe[b], plane * stride + at, count);
                        System.arraycopy(grid.im[row + plane], column, byBIm[b], plane * stride + at, count);
                    } else {
                        System.arraycopy(byBRe[b], plane * stride + at, grid.re[row + plane], column, count);
                        System.arraycopy(byBIm[b], plane * stride + at, grid.im[row + plane], column, count);
                    }
                }
                line += count;
            }
        }
    }

    private double[] rowC(double[][] rows, LineLayout layout, int c, int end) {
        return c < end ? rows[Math.floorMod(layout.lowC + c, lengthC)] : unused;
    }

    private void toRowsC(double[][] byB, double[][] byC, LineLayout layout, int c) {
        double[] c0 = rowC(byC, layout, c, layout.spanC);
        double[] c1 = rowC(byC, layout, c + 1, layout.spanC);
        double[] c2 = rowC(byC, layout, c + 2, layout.spanC);
        double[] c3 = rowC(byC, layout, c + 3, layout.spanC);
        int stride = padded(layout.spanC);
        for (int plane = 0; plane < planes; plane++) {
            int at = plane * stride + c;
            int first = plane * lengthB;
            for (int b = 0; b < byB.length; b++) {
                double[] row = byB[b];
                c0[first + b] = row[at];
                c1[first + b] = row[at + 1];
                c2[first + b] = row[at + 2];
                c3[first + b] = row[at + 3];
            }
        }
    }

    private void toRowsB(double[][] byC, double[][] byB, LineLayout layout, int c) {
        double[] c0 = rowC(byC, layout, c, layout.spanC);
        double[] c1 = rowC(byC, layout, c + 1, layout.spanC);
        double[] c2 = rowC(byC, layout, c + 2, layout.spanC);
        double[] c3 = rowC(byC, layout, c + 3, layout.spanC);
        int stride = padded(layout.spanC);
        for (int plane = 0; plane < planes; plane++) {
            int at = plane * stride + c;
            int first = plane * lengthB;
            for (int b = 0; b < byB.length; b++) {
                double[] row = byB[b];
                row[at] = c0[first + b];
                row[at + 1] = c1[first + b];
                row[at + 2] = c2[first + b];
                row[at + 3] = c3[first + b];
            }
        }
    }
}
