package org.adaptiveplanewave.core.operator;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.Keys;

/**
 * Makes a sparse product with a rough V cheap, by choosing for each row how many of V's terms it takes, largest first.
 * A row with small coefficients needs only the largest terms, so the work is nearly linear in the rows. This is the
 * idea of Cohen, Dahmen and DeVore's adaptive matrix-vector product.
 *
 * @param terms the constant term if there is one, then the others by falling size
 * @param counts for each row, how many of them it takes
 * @param error bounds what that leaves out, in the leeway's norm
 */
@SuppressWarnings("ArrayRecordComponent")
record GradedTruncation(FourierTerms terms, int[] counts, double error) {
    /** Rows are graded in classes, one for each binary order of magnitude below the largest. */
    private static final int CLASSES = 64;

    private static final int BISECTIONS = 24;

    /** Every row takes every term. */
    static GradedTruncation none(FourierTerms terms, int rows) {
        int[] counts = new int[rows];
        Arrays.fill(counts, terms.keys().length);
        return new GradedTruncation(terms, counts, 0);
    }

    /**
     * About the cheapest choice whose error is within a leeway. Each class of rows picks a number of terms from a
     * geometric <em>ladder</em>, so as to minimise its work plus a price times its error. The price is a Lagrange
     * multiplier, found by bisection.
     */
    static GradedTruncation of(PlanewaveSpace space, FourierTerms unsorted, ProductPlanner.Leeway leeway) {
        double[] squares = leeway.squares().get();
        FourierTerms terms = bySize(unsorted);
        double[] sizes = new double[squares.length];
        Arrays.setAll(sizes, row -> Math.sqrt(space.set().sizeOf(row) * squares[row]));
        int top = Math.getExponent(Arrays.stream(sizes).max().orElse(0));
        int[] classOf = Arrays.stream(sizes)
                .mapToInt(size -> Math.min(CLASSES - 1, top - Math.getExponent(size)))
                .toArray();
        double[] rows = new double[CLASSES];
        double[] sums = new double[CLASSES];
        double[] smaller = new double[CLASSES + 1];
        double[] energies = new double[CLASSES];
        for (int row = 0; row < sizes.length; row++) {
            rows[classOf[row]]++;
            smaller[classOf[row]] += squares[row];
            sums[classOf[row]] += sizes[row];
            energies[classOf[row]] = Math.max(energies[classOf[row]], space.kinetic()[row]);
        }
        int all = terms.keys().length;
        int[] ladder = IntStream.concat(IntStream.iterate(1, n -> n < all, n -> n + 1 + n / 4), IntStream.of(all))
                .toArray();
        for (int c = CLASSES - 1; leeway.ofEnergy() && c >= 0; c--) {
            // A pair of rows that is left out is counted from its larger row, against all that are no larger.
            smaller[c] += smaller[c + 1];
            sums[c] *= 2 * Math.sqrt(smaller[c]);
            energies[c] = Double.POSITIVE_INFINITY;
        }
        double[][] errors = errors(space.dispersion(), terms, ladder, sums, energies);
        double low = -100;
        double high = 900;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (total(errors, steps(errors, ladder, rows, Math.pow(2, middle))) <= leeway.budget()) {
                high = middle;
            } else {
                low = middle;
            }
        }
        int[] steps = steps(errors, ladder, rows, Math.pow(2, high));
        int[] counts = Arrays.stream(classOf).map(c -> ladder[steps[c]]).toArray();
        if (space.set().zeroRow() >= 0) {
            counts[space.set().zeroRow()] = all;
        }
        return new GradedTruncation(terms, counts, total(errors, steps));
    }

    private static FourierTerms bySize(FourierTerms terms) {
        long[] bits = new long[terms.keys().length];
        Arrays.setAll(bits, i -> terms.keys()[i] == 0 ? Long.MIN_VALUE : -Double.doubleToRawLongBits(square(terms, i)));
        return terms.at(Keys.order(bits));
    }

    private static double square(FourierTerms terms, int i) {
        return terms.re()[i] * terms.re()[i] + terms.im()[i] * terms.im()[i];
    }

    /** For each class and step of the ladder, the error if the class stops there. */
    private static double[][] errors(
            Dispersion dispersion, FourierTerms terms, int[] ladder, double[] sums, double[] energies) {
        double[][] errors = new double[CLASSES][ladder.length];
        double square = 0;
        double leastWave = Double.POSITIVE_INFINITY;
        for (int step = ladder.length - 2; step >= 0; step--) {
            for (int i = ladder[step]; i < ladder[step + 1]; i++) {
                square += 2 * square(terms, i);
                leastWave = Math.min(leastWave, Math.sqrt(dispersion.cell().waveSquared(terms.keys()[i])));
            }
            for (int c = 0; c < CLASSES; c++) {
                double least = Math.max(0, leastWave - dispersion.wave(energies[c]));
                errors[c][step] = sums[c] * Math.sqrt(square / (1 + dispersion.factor() * least * least));
            }
        }
        return errors;
    }

    private static int[] steps(double[][] errors, int[] ladder, double[] rows, double price) {
        int[] steps = new int[CLASSES];
        for (int c = 0; c < CLASSES; c++) {
            for (int step = 1; rows[c] > 0 && step < ladder.length; step++) {
                if (rows[c] * ladder[step] + price * errors[c][step]
                        < rows[c] * ladder[steps[c]] + price * errors[c][steps[c]]) {
                    steps[c] = step;
                }
            }
        }
        return steps;
    }

    private static double total(double[][] errors, int[] steps) {
        return IntStream.range(0, CLASSES).mapToDouble(c -> errors[c][steps[c]]).sum();
    }

    /** The number of pairs of a row and a term or its conjugate. */
    double entries() {
        return 2 * Arrays.stream(counts).asDoubleStream().sum();
    }
}
