package org.adaptiveplanewave.core.operator;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.IndexSet;

/**
 * The span of the planewaves of an index set, with the operations that need their kinetic energies: norms, the diagonal
 * of H, and the preconditioner. {@link IndexSet} says how a vector is laid out.
 *
 * @param dispersion the cell, c and k
 * @param set the indices
 * @param kinetic c |k + G|^2 for each row
 */
@SuppressWarnings("ArrayRecordComponent")
public record PlanewaveSpace(Dispersion dispersion, IndexSet set, double[] kinetic) {
    /** A round set fills at least one part in this many of its ball. */
    private static final double SPARSEST = 8;

    /** A ball of this many planewaves is cheap however little of it the set fills. */
    private static final double SMALL_BALL = 20_000;

    /** The space on a set. */
    public PlanewaveSpace(Dispersion dispersion, IndexSet set) {
        this(dispersion, set, dispersion.energies(set.keys()));
    }

    /** For each row, the sum over the vectors of its squared entries. */
    public static double[] rowSquares(double[][] vectors, int rows) {
        double[] squares = new double[rows];
        for (double[] vector : vectors) {
            for (int row = 0; row < rows; row++) {
                squares[row] += vector[2 * row] * vector[2 * row] + vector[2 * row + 1] * vector[2 * row + 1];
            }
        }
        return squares;
    }

    /**
     * The leeway for a solve from this start. Its new rows are still zero, so their coefficients are guessed: together
     * they will remove a residual of about {@code eta}.
     */
    public ProductPlanner.Leeway leeway(double[][] start, double eta, double budget) {
        return new ProductPlanner.Leeway(
                () -> {
                    double[] squares = rowSquares(start, kinetic.length);
                    double share = eta
                            * eta
                            / Math.max(
                                    1,
                                    Arrays.stream(squares).filter(s -> s == 0).count());
                    Arrays.setAll(squares, row -> squares[row] > 0 ? squares[row] : share / (1 + kinetic[row]));
                    return squares;
                },
                budget,
                false);
    }

    /** The number of entries in a vector. */
    public int length() {
        return 2 * kinetic.length;
    }

    /** The largest kinetic energy, or zero if there is none. */
    public double highestEnergy() {
        double top = 0;
        for (double energy : kinetic) {
            top = energy > top ? energy : top;
        }
        return top;
    }

    /** The sum of 1 / (kinetic energy + shift) over all planewaves of the set. */
    public double weightSum(double shift) {
        double sum = 0;
        for (int row = 0; row < kinetic.length; row++) {
            sum += set.sizeOf(row) / (kinetic[row] + shift);
        }
        return sum;
    }

    /** Whether the smallest ball around the set costs not much more than the set. For a thin strip or a star it does. */
    public boolean isRound() {
        return dispersion.countUpTo(highestEnergy()) <= SPARSEST * set.size() + SMALL_BALL;
    }

    /** The kinetic energy of a unit vector. */
    public double kineticEnergy(double[] x) {
        double sum = 0;
        for (int row = 0; row < kinetic.length; row++) {
            sum += kinetic[row] * (x[2 * row] * x[2 * row] + x[2 * row + 1] * x[2 * row + 1]);
        }
        return sum;
    }

    /**
     * Whether leaving out this tail of V is too little to pull the shortest waves down among the lowest eigenvalues. The
     * ripples of a high wall's cut series can do that, even though the wanted functions do not feel them.
     */
    public boolean keepsSpectrum(Omission left) {
        double top = highestEnergy();
        return left.tail() * Math.sqrt(set.size()) <= top || left.reach() > 2 * dispersion.wave(top);
    }

    /** The squared H^-1 norm, the sum of |r_G|^2 / (1 + c |k + G|^2), over the rows of this space. */
    public double dualSquare(double[] r) {
        double shift = dispersion.normShift();
        double sum = 0;
        for (int row = 0; row < kinetic.length; row++) {
            sum += (r[2 * row] * r[2 * row] + r[2 * row + 1] * r[2 * row + 1]) / (shift + kinetic[row]);
        }
        return sum;
    }

    /** Adds (kinetic energy + shift) times x to the first rows of y. */
    public void addKinetic(double[] y, double shift, double[] x) {
        for (int row = 0; row < kinetic.length; row++) {
            y[2 * row] += (kinetic[row] + shift) * x[2 * row];
            y[2 * row + 1] += (kinetic[row] + shift) * x[2 * row + 1];
        }
    }

    /** The vector divided by (kinetic energy + shift), row by row. */
    public double[] dividedByKinetic(double[] x, double shift) {
        double[] y = new double[length()];
        for (int row = 0; row < kinetic.length; row++) {
            double weight = 1 / (kinetic[row] + shift);
            y[2 * row] = weight * x[2 * row];
            y[2 * row + 1] = weight * x[2 * row + 1];
        }
        return y;
    }

    /** A vector of independent Gaussians, each times (kinetic energy + shift) to a power. */
    public double[] random(RandomGenerator random, double shift, double power) {
        double[] x = new double[length()];
        for (int row = 0; row < kinetic.length; row++) {
            double size = Math.pow(kinetic[row] + shift, power);
            x[2 * row] = size * random.nextGaussian();
            x[2 * row + 1] = row == set.zeroRow() ? 0 : size * random.nextGaussian();
        }
        return x;
    }
}
