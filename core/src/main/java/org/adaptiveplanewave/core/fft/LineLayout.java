package org.adaptiveplanewave.core.fft;

import java.util.Arrays;

/**
 * Where a set of frequencies lives in a box with axes A, B and C. Only the lines along A that can hold a frequency are
 * stored: for each B, those between the least and the greatest C. Lines are numbered by B, then C, and cut into chunks
 * that are transformed together.
 */
public final class LineLayout {
    /** A run of frequencies takes this many numbers: its first A, B and C, their steps, and how many it has. */
    public static final int STRIDE = 7;

    public static final int STEP = 3;
    public static final int COUNT = 6;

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

    /** The layout of the frequencies in these runs, of which there is at least one. They are numbered in this order. */
    public LineLayout(int lengthA, int[] runs) {
        this.lengthA = lengthA;
        int low = Integer.MAX_VALUE;
        int high = Integer.MIN_VALUE;
        for (int at = 0; at < runs.length; at += STRIDE) {
            int last = runs[at + 1] + (runs[at + COUNT] - 1) * runs[at + STEP + 1];
            low = Math.min(low, Math.min(runs[at + 1], last));
            high = Math.max(high, Math.max(runs[at + 1], last));
        }
        lowB = low;
        int spanB = high - low + 1;
        firstC = new int[spanB];
        int[] lastC = new int[spanB];
        Arrays.fill(firstC, Integer.MAX_VALUE);
        Arrays.fill(lastC, Integer.MIN_VALUE);

        int count = 0;
        for (int at = 0; at < runs.length; at += STRIDE) {
            cover(runs, at, lastC);
            count += runs[at + COUNT];
        }
        lowC = Arrays.stream(firstC).min().orElseThrow();
        spanC = Arrays.stream(lastC).max().orElseThrow() - lowC + 1;
        firstLine = new int[spanB + 1];
        for (int j = 0; j < spanB; j++) {
            firstLine[j + 1] = firstLine[j] + (lastC[j] < firstC[j] ? 0 : lastC[j] - firstC[j] + 1);
        }
        chunks = (firstLine[spanB] + WIDEST - 1) / WIDEST;
        width = (firstLine[spanB] + chunks - 1) / chunks;
        slots = new int[count];
        for (int at = 0, placed = 0; at < runs.length; at += STRIDE) {
            place(runs, at, placed);
            placed += runs[at + COUNT];
        }
    }

    /** Widens the ranges of C so that they hold one run. Where B stays the same, its ends suffice. */
    private void cover(int[] runs, int at, int[] lastC) {
        int last = runs[at + COUNT] - 1;
        int stepB = runs[at + STEP + 1];
        for (int i = 0; i <= last; i += stepB == 0 ? Math.max(1, last) : 1) {
            int b = runs[at + 1] + i * stepB - lowB;
            int c = runs[at + 2] + i * runs[at + STEP + 2];
            firstC[b] = Math.min(firstC[b], c);
            lastC[b] = Math.max(lastC[b], c);
        }
    }

    /** Fills the slots of one run, from this one on. It divides only where the run enters another chunk, or wraps around. */
    private void place(int[] runs, int at, int first) {
        int a = runs[at];
        int b = runs[at + 1] - lowB;
        int c = runs[at + 2];
        int chunk = 0;
        for (int i = first; i < first + runs[at + COUNT]; i++) {
            int line = firstLine[b] + c - firstC[b];
            chunk = line < chunk * width || line >= (chunk + 1) * width ? line / width : chunk;
            a = a < 0 || a >= lengthA ? Math.floorMod(a, lengthA) : a;
            slots[i] = (chunk * lengthA + a) << COLUMN_BITS | (line - chunk * width);
            a += runs[at + STEP];
            b += runs[at + STEP + 1];
            c += runs[at + STEP + 2];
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
