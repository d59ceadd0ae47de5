package org.adaptiveplanewave.core.fft;

import java.util.Arrays;

/**
 * Where a set of frequencies lives in a box with axes A, B and C. Only the lines along A that can hold a frequency are
 * stored: for each B, those between the least and the greatest C. Lines are numbered by B, then C, and cut into chunks
 * that are transformed together.
 */
public final class LineLayout {
    /** Lines in a chunk, at most: wide enough for vector loops, narrow enough for the cache. */
    private static final int WIDEST = 192;

    private static final int COLUMN_BITS = 8;

    final int lengthA;
    final int lowB;
    final int lowC;
    final int spanC;
    /** For each B from lowB: the number of its first line. One more entry holds the number of lines. */
    final int[] firstLine;
    /** For each B from lowB: the C of its first line. */
    final int[] firstC;

    final int chunks;
    final int width;
    private final int[] slots;

    /** The layout of these frequencies, of which there is at least one; each array holds one coordinate of all. */
    public LineLayout(int lengthA, int[] a, int[] b, int[] c) {
        this.lengthA = lengthA;
        lowB = Arrays.stream(b).min().orElseThrow();
        int spanB = Arrays.stream(b).max().orElseThrow() - lowB + 1;
        firstC = new int[spanB];
        int[] lastC = new int[spanB];
        Arrays.fill(firstC, Integer.MAX_VALUE);
        Arrays.fill(lastC, Integer.MIN_VALUE);
        for (int i = 0; i < b.length; i++) {
            firstC[b[i] - lowB] = Math.min(firstC[b[i] - lowB], c[i]);
            lastC[b[i] - lowB] = Math.max(lastC[b[i] - lowB], c[i]);
        }
        lowC = Arrays.stream(firstC).min().orElseThrow();
        spanC = Arrays.stream(lastC).max().orElseThrow() - lowC + 1;
        firstLine = new int[spanB + 1];
        for (int j = 0; j < spanB; j++) {
            firstLine[j + 1] = firstLine[j] + (lastC[j] < firstC[j] ? 0 : lastC[j] - firstC[j] + 1);
        }
        chunks = (firstLine[spanB] + WIDEST - 1) / WIDEST;
        width = (firstLine[spanB] + chunks - 1) / chunks;
        slots = new int[a.length];
        for (int i = 0; i < a.length; i++) {
            int line = firstLine[b[i] - lowB] + c[i] - firstC[b[i] - lowB];
            int chunk = line / width;
            slots[i] = (chunk * lengthA + Math.floorMod(a[i], lengthA)) << COLUMN_BITS | (line - chunk * width);
        }
    }

    /** The row of a {@link CoefficientLines} that holds a frequency. */
    public int row(int frequency) {
        return slots[frequency] >>> COLUMN_BITS;
    }

    /** The column of a {@link CoefficientLines} that holds a frequency. */
    public int column(int frequency) {
        return slots[frequency] & ((1 << COLUMN_BITS) - 1);
    }

    /** The number of complex values in a grid of this layout. */
    public long values() {
        return (long) chunks * lengthA * width;
    }
}
