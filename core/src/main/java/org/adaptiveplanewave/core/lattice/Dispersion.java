package org.adaptiveplanewave.core.lattice;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.LongStream;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Limits;

/** The kinetic energy c |k + G|^2 of each planewave, and the balls of planewaves that it defines. */
public final class Dispersion {
    /** Planewaves whose energies differ by less than this share form one shell, which a ball never cuts. */
    private static final double SHELL = 1e-12;

    private static final double MOST_IMBALANCE = 1e4;

    private final Cell cell;
    private final double factor;
    private final double[] k;

    /** The dispersion with factor c and Bloch vector k, in fractions of the reciprocal vectors. */
    public Dispersion(Cell cell, double factor, double... k) {
        this.cell = cell;
        this.factor = factor;
        this.k = Arrays.copyOf(k, 3);
    }

    /** The cell. */
    public Cell cell() {
        return cell;
    }

    /** The factor c. */
    public double factor() {
        return factor;
    }

    /** Whether k = 0, so that functions are real and index sets paired. */
    public boolean paired() {
        return k[0] == 0 && k[1] == 0 && k[2] == 0;
    }

    /** The kinetic energy of one planewave. */
    public double energy(long key) {
        return factor * cell.waveSquared(Keys.component(key, 0), Keys.component(key, 1), Keys.component(key, 2), k);
    }

    /** The kinetic energy of the difference between this Bloch vector and another's. */
    public double separation(Dispersion other) {
        return factor * cell.waveSquared(k[0] - other.k[0], k[1] - other.k[1], k[2] - other.k[2]);
    }

    /**
     * The dispersion of the planewaves whose index is counts * g + offset, as a function of g. They make up one Bloch
     * vector of a cell whose vectors are shorter by these counts.
     */
    public Dispersion ofCoset(Cell small, int[] counts, int[] offset) {
        double[] fractions = new double[counts.length];
        Arrays.setAll(fractions, i -> (k[i] + offset[i]) / counts[i]);
        return new Dispersion(small, factor, fractions);
    }

    /**
     * About the eta of a residual that gives an error bar of this width, if its planewaves have about this kinetic energy.
     * Eta divides by 1 + that energy and the bar by the energy alone, which matters where the unit of energy is large.
     */
    public static double etaFor(double bar, double kinetic) {
        return Math.sqrt(bar * kinetic / (1 + kinetic));
    }

    /** The kinetic energy of each of these planewaves. */
    public double[] energies(long[] keys) {
        double[] energies = new double[keys.length];
        for (int i = 0; i < keys.length; i++) {
            energies[i] = energy(keys[i]);
        }
        return energies;
    }

    /** The length |k + G| of a planewave with this kinetic energy. */
    public double wave(double energy) {
        return Math.sqrt(energy / factor);
    }

    /**
     * The problem's natural unit of energy: c |b|^2 for the shortest of the reciprocal vectors b_i. It is the scale of
     * the lowest gaps of a free particle.
     */
    public double quantum() {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < cell.dimension(); i++) {
            least = Math.min(least, reciprocalLength(i));
        }
        return factor * least * least;
    }

    /**
     * The number s in the weights 1 / (s + kinetic energy) of the H^-1 norm. It is 1, unless energies are such large
     * numbers that G = 0 would outweigh all other planewaves by more than rounding allows.
     */
    public double normShift() {
        return Math.max(1, quantum() / MOST_IMBALANCE);
    }

    private double reciprocalLength(int axis) {
        return Math.sqrt(cell.waveSquared(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0));
    }

    /** The volume of the ball of this radius, in reciprocal cells: about the number of planewaves in it. */
    private double ballVolume(double radius) {
        int d = cell.dimension();
        double unitBall = d == 1 ? 2 : d == 2 ? Math.PI : 4 * Math.PI / 3;
        return unitBall * Math.pow(radius / (2 * Math.PI), d) * cell.volume();
    }

    /** About the number of planewaves up to a kinetic energy. */
    public double countUpTo(double energy) {
        return ballVolume(wave(energy));
    }

    /** About the kinetic energy below which there are this many planewaves. */
    public double energyHolding(double count) {
        double radius = Math.pow(count / ballVolume(1), 1.0 / cell.dimension());
        return Math.min(factor * radius * radius, quantum() * count * count / 4);
    }

    /**
     * An upper bound on the sum of 1 / (shift + kinetic energy) over the planewaves with |k + G| up to a radius. By the
     * Cauchy-Schwarz inequality, such sums turn bounds on single coefficients into bounds on norms.
     */
    public double weightSum(double radius, double shift) {
        double sum = 0;
        double counted = 0;
        double inner = 0;
        double[] lengths = new double[cell.dimension()];
        Arrays.setAll(lengths, cell.stretched()::length);
        for (double outer = wave(Math.min(shift, quantum())) / 4; inner <= radius; outer *= 1.2) {
            double count = 1;
            for (double length : lengths) {
                count *= Math.floor(outer * length / Math.PI) + 1;
            }
            sum += (count - counted) / (shift + factor * inner * inner);
            counted = count;
            inner = outer;
        }
        return sum;
    }

    /** All planewaves up to this kinetic energy. */
    public IndexSet ball(double energy) {
        double radius = wave(energy * (1 + SHELL));
        int[] low = new int[3];
        int[] high = new int[3];
        double box = 1;
        for (int i = 0; i < cell.dimension(); i++) {
            double half = radius * cell.stretched().length(i) / (2 * Math.PI);
            if (!(Math.abs(k[i]) + half <= Limits.INDEX)) {
                throw tooLarge(radius, "indices past the limit of " + Limits.INDEX);
            }
            low[i] = (int) Math.floor(-k[i] - half);
            high[i] = (int) Math.ceil(-k[i] + half);
            box *= high[i] - low[i] + 1;
        }
        if (ballVolume(radius) > Limits.BASIS || box > Limits.GRID) {
            throw tooLarge(radius, "more planewaves than the basis limit of " + Limits.BASIS);
        }
        Limits.requireMemory(
                32 * ballVolume(radius),
                "This ball of planewaves",
                "Choose a smaller radius of the first basis (--m0)");
        LongStream.Builder keys = LongStream.builder();
        boolean paired = paired();
        for (int g1 = paired ? 0 : low[0]; g1 <= high[0]; g1++) {
            for (int g2 = low[1]; g2 <= high[1]; g2++) {
                for (int g3 = low[2]; g3 <= high[2]; g3++) {
                    long key = Keys.of(g1, g2, g3);
                    if ((!paired || key >= 0) && cell.waveSquared(g1, g2, g3, k) <= radius * radius) {
                        keys.add(key);
                    }
                }
            }
        }
        return IndexSet.inOrder(keys.build().toArray(), paired);
    }

    private static LimitException tooLarge(double radius, String what) {
        return new LimitException(String.format(
                Locale.ROOT,
                "The ball |k + G| <= %.4g holds %s. Choose a smaller radius of the first basis (--m0), or a smaller or less skewed cell.",
                radius,
                what));
    }

    /** The smallest ball with at least this many planewaves. */
    public IndexSet lowest(int count) {
        double energy = energyHolding(count);
        IndexSet ball = ball(energy);
        while (ball.size() < count) {
            energy *= 1.5;
            ball = ball(energy);
        }
        double[] energies = energies(ball.keys());
        Arrays.sort(energies);
        return ball(energies[ball.paired() ? count / 2 : count - 1]);
    }

    /** The planewave of least kinetic energy that a sorted set lacks. */
    public long firstMissing(IndexSet set) {
        for (double energy = energyHolding(8); ; energy *= 1.5) {
            long[] lacking = set.lacking(ball(energy).keys());
            if (lacking.length > 0) {
                return Arrays.stream(lacking)
                        .reduce((a, b) -> energy(b) < energy(a) ? b : a)
                        .orElseThrow();
            }
        }
    }
}
