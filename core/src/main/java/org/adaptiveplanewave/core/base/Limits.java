package org.adaptiveplanewave.core.base;

import java.util.Locale;

/** The sizes past which work is refused. */
public final class Limits {
    /** Characters in a formula. */
    public static final int FORMULA_LENGTH = 20_000;

    /** Levels of nesting in a formula. */
    public static final int FORMULA_DEPTH = 200;

    /** Eigenpairs in a cluster, the skipped ones included, or right-hand sides. */
    public static final int CLUSTER = 2_000;

    /** Planewaves in a basis; G and -G both count. */
    public static final int BASIS = 20_000_000;

    /** Points of a sampling or FFT grid. */
    public static final int GRID = 1 << 27;

    /** The size of one component of an index. */
    public static final int INDEX = 500_000;

    /** The share of the heap that one allocation plan may ask for. */
    private static final double HEAP_SHARE = 0.7;

    /** Sizes within this factor are alike. Java keeps about as much of -Xmx to itself. */
    private static final double NEAR = 1.15;

    private Limits() {}

    /** Whether this many bytes fit in the heap. The answer does not depend on what is in use now. */
    public static boolean fits(double bytes) {
        return bytes <= HEAP_SHARE * Runtime.getRuntime().maxMemory();
    }

    /**
     * Refuses work that the heap cannot hold.
     *
     * @param what the work, as the subject of a sentence
     * @param remedy how to ask for less, as an imperative without a full stop
     */
    public static void requireMemory(double bytes, String what, String remedy) {
        if (!fits(bytes)) {
            double heap = (double) Runtime.getRuntime().maxMemory();
            throw new LimitException(shortage(what, bytes / HEAP_SHARE, heap, remedy));
        }
    }

    /**
     * Work that grows is refused just past the limit, when its whole need is not known. So a need near the heap is not
     * given as a number, and the heap to ask for is at least twice the present one.
     */
    static String shortage(String what, double needed, double heap, String remedy) {
        double megabyte = 1 << 20;
        return String.format(
                Locale.ROOT,
                "%s needs %s the %.0f MB of memory that Java has. %s, or give Java more, as with -Xmx%.0fg (for KNIME, in"
                        + " knime.ini).",
                what,
                needed < NEAR * heap
                        ? "more than"
                        : String.format(Locale.ROOT, "about %.0f MB, more than", needed / megabyte),
                heap / megabyte,
                remedy,
                Math.ceil(Math.max(NEAR * needed, 2 * heap) / megabyte / 1024));
    }

    /** The refusal for numbers that have left the range of double precision. */
    public static InputException overflow() {
        return new InputException(
                "The numbers overflow double precision and are no longer finite. Choose units in which"
                        + " the potential, the kinetic factor, the cell and any right-hand side are nearer to one.");
    }
}
