package org.adaptiveplanewave.core.wannier;

import java.util.Arrays;

/**
 * An operation that turns the Bloch function at k into the one at M k, so that only one of the two is solved. It is a
 * rotation or reflection of the crystal, perhaps with a translation, and perhaps followed by time reversal.
 *
 * @param matrix M, by rows, which acts on indices; time reversal's minus sign is included
 * @param shift the translation, in fractions
 * @param reversed whether the coefficients are conjugated
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
record BlochSymmetry(int[][] matrix, double[] shift, boolean reversed) {
    static final BlochSymmetry IDENTITY =
            new BlochSymmetry(new int[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, new double[3], false);

    /** The same, followed by time reversal, which every real V allows. */
    BlochSymmetry andReversal() {
        int[][] negated = new int[3][];
        Arrays.setAll(
                negated, i -> Arrays.stream(matrix[i]).map(entry -> -entry).toArray());
        return new BlochSymmetry(negated, shift, true);
    }

    /** Component i of M v. */
    long image(int i, long v0, long v1, long v2) {
        return matrix[i][0] * v0 + matrix[i][1] * v1 + matrix[i][2] * v2;
    }

    int[] image(int[] index) {
        int[] image = new int[3];
        Arrays.setAll(image, i -> (int) image(i, index[0], index[1], index[2]));
        return image;
    }

    /** Whether this undoes what the other does to k. */
    boolean undoes(BlochSymmetry other) {
        return Arrays.stream(IDENTITY.matrix).allMatch(unit -> Arrays.equals(image(other.image(unit)), unit));
    }

    /** The image of the function at one Bloch vector, as a function at another that differs from M k by an index. */
    Planewaves apply(Planewaves wave, double[] from, double[] to) {
        int[][] old = wave.index();
        int[][] index = new int[3][wave.count()];
        for (int axis = 0; axis < 3; axis++) {
            int[] row = matrix[axis];
            int offset = (int) Math.round(row[0] * from[0] + row[1] * from[1] + row[2] * from[2] - to[axis]);
            for (int i = 0; i < wave.count(); i++) {
                index[axis][i] = row[0] * old[0][i] + row[1] * old[1][i] + row[2] * old[2][i] + offset;
            }
        }
        double[] values = wave.shifted(0, shift).values();
        for (int i = 1; reversed && i < values.length; i += 2) {
            values[i] = -values[i];
        }
        return new Planewaves(index, values);
    }
}
