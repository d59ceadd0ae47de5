package org.adaptiveplanewave.core.potential;

import java.util.Arrays;

/** Builds an {@link Expansion} from Fourier coefficients that arrive in any order. Those of one index are summed. */
public final class CoefficientCollector {
    private long[] keys;
    private double[] re;
    private double[] im;
    private int size;
    private boolean ascending = true;

    public CoefficientCollector() {
        this(16);
    }

    /** A collector with room for this many coefficients. If just these arrive, by ascending key, nothing is ever copied. */
    public CoefficientCollector(int capacity) {
        keys = new long[capacity];
        re = new double[capacity];
        im = new double[capacity];
    }

    /** Adds a coefficient, and with it the conjugate at -G. Add each pair once, under either key. */
    public void add(long key, double real, double imaginary) {
        if (real == 0 && (imaginary == 0 || key == 0)) {
            return;
        }
        if (size == keys.length) {
            resize(2 * size + 1);
        }
        keys[size] = Math.abs(key);
        ascending &= size == 0 || keys[size - 1] < keys[size];
        re[size] = real;
        im[size++] = Long.signum(key) * imaginary;
    }

    private void resize(int capacity) {
        keys = Arrays.copyOf(keys, capacity);
        re = Arrays.copyOf(re, capacity);
        im = Arrays.copyOf(im, capacity);
    }

    /** The sum, without exact zeros. */
    public Expansion toExpansion() {
        if (!ascending) {
            return sorted();
        } else if (size < keys.length) {
            resize(size);
        }
        // The arrays are full, so a further coefficient would go into copies of them.
        return Expansion.exact(keys, re, im);
    }

    private Expansion sorted() {
        int[] order = order();
        CoefficientCollector sums = new CoefficientCollector(size);
        int at = 0;
        while (at < size) {
            long key = keys[order[at]];
            double real = 0;
            double imaginary = 0;
            for (; at < size && keys[order[at]] == key; at++) {
                real += re[order[at]];
                imaginary += im[order[at]];
            }
            sums.add(key, real, imaginary);
        }
        return sums.toExpansion();
    }

    /** The positions by ascending key, from merging the ascending runs, which are mostly few. */
    private int[] order() {
        int[] from = new int[size];
        Arrays.setAll(from, i -> i);
        int[] to = new int[size];
        while (runEnd(from, 0) < size) {
            int start = 0;
            while (start < size) {
                int middle = runEnd(from, start);
                int end = runEnd(from, middle);
                int left = start;
                int right = middle;
                while (start < end) {
                    boolean takeLeft = right == end || left < middle && keys[from[left]] <= keys[from[right]];
                    to[start++] = takeLeft ? from[left++] : from[right++];
                }
            }
            int[] swap = from;
            from = to;
            to = swap;
        }
        return from;
    }

    private int runEnd(int[] order, int start) {
        int end = Math.min(size, start + 1);
        while (end < size && keys[order[end - 1]] <= keys[order[end]]) {
            end++;
        }
        return end;
    }
}
