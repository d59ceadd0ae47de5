package org.adaptiveplanewave.core.potential;

import java.util.Arrays;

/** Builds an {@link Expansion} from Fourier coefficients that arrive in any order. Those of one index are summed. */
public final class CoefficientCollector {
    private long[] keys = new long[16];
    private double[] re = new double[16];
    private double[] im = new double[16];
    private int size;

    /** Adds a coefficient, and with it the conjugate at -G. Add each pair once, under either key. */
    public void add(long key, double real, double imaginary) {
        reserve(1);
        keys[size] = Math.abs(key);
        re[size] = real;
        im[size++] = Long.signum(key) * imaginary;
    }

    void addAll(Expansion part) {
        int count = part.keys().length;
        reserve(count);
        System.arraycopy(part.keys(), 0, keys, size, count);
        System.arraycopy(part.re(), 0, re, size, count);
        System.arraycopy(part.im(), 0, im, size, count);
        size += count;
    }

    private void reserve(int more) {
        if (size + more > keys.length) {
            int capacity = Math.max(size + more, 2 * size);
            keys = Arrays.copyOf(keys, capacity);
            re = Arrays.copyOf(re, capacity);
            im = Arrays.copyOf(im, capacity);
        }
    }

    /** The sum, without exact zeros. */
    public Expansion toExpansion() {
        int[] order = order();
        long[] outKeys = new long[size];
        double[] outRe = new double[size];
        double[] outIm = new double[size];
        int count = 0;
        int at = 0;
        while (at < size) {
            long key = keys[order[at]];
            double real = 0;
            double imaginary = 0;
            for (; at < size && keys[order[at]] == key; at++) {
                real += re[order[at]];
                imaginary += im[order[at]];
            }
            if (real != 0 || imaginary != 0) {
                outKeys[count] = key;
                outRe[count] = real;
                outIm[count++] = imaginary;
            }
        }
        return Expansion.exact(Arrays.copyOf(outKeys, count), Arrays.copyOf(outRe, count), Arrays.copyOf(outIm, count));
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
