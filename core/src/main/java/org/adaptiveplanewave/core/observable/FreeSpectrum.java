package org.adaptiveplanewave.core.observable;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.lattice.Keys;

/**
 * The eigenvalues of the kinetic energy alone: a list of the lowest, and a closed form for Boltzmann sums over the rest.
 * By Poisson's formula such a sum equals its integral, once kT is a few times the energy of every reciprocal vector.
 */
final class FreeSpectrum {
    /** A level this many kT above the lowest adds less than rounding to any sum. */
    static final double NEGLIGIBLE = 50;

    /** From kT of this many times the reciprocal vectors' energies, Poisson's other terms are below exp(-4 pi^2). */
    private static final double SMOOTH = 4;

    /** The closed form is used only if the ground state lies at most this many kT above min V, to keep its digits. */
    private static final double DEEPEST = 4;

    /** A list of this length costs nothing that is felt, and reaches far beyond the levels that can be solved. */
    private static final double CHEAP_LIST = 100_000;

    private static final double LONGEST_LIST = 4e6;

    /** Gamma(1 + d/2), by dimension d. */
    private static final double[] GAMMA = {Math.sqrt(Math.PI) / 2, 1, 0.75 * Math.sqrt(Math.PI)};

    private final Dispersion dispersion;
    private final double[] energies;

    /** Up to this kT the list holds all that counts. */
    private final double listedUpTo;

    /**
     * The spectrum for temperatures up to the hottest.
     *
     * @param ground at least the height of the lowest eigenvalue above the bound on V
     */
    FreeSpectrum(Dispersion dispersion, double ground, double hottest) {
        this.dispersion = dispersion;
        double steps = 0;
        for (long key : Arrays.copyOf(
                new long[] {Keys.of(1, 0, 0), Keys.of(0, 1, 0), Keys.of(0, 0, 1)},
                dispersion.cell().dimension())) {
            steps += (dispersion.energy(key) + dispersion.energy(-key)) / 2 - dispersion.energy(0);
        }
        double closedFrom = Math.max(SMOOTH * steps, ground / DEEPEST);
        listedUpTo = Math.min(hottest, Math.max(closedFrom, dispersion.energyHolding(CHEAP_LIST) / NEGLIGIBLE));
        double top = ground + NEGLIGIBLE * listedUpTo;
        double longest =
                Math.min(LONGEST_LIST, Math.pow(Limits.INDEX, dispersion.cell().dimension()));
        if (dispersion.countUpTo(top) > longest) {
            throw new LimitException("The cell is too large for a sum over states: a free particle in it has more than "
                    + (long) longest + " levels in the range of energy that counts. Choose a smaller box (--box).");
        }
        IndexSet ball = dispersion.ball(top);
        energies = IntStream.range(0, ball.rows())
                .flatMap(row -> IntStream.range(0, ball.sizeOf(row)).map(copy -> row))
                .mapToDouble(row -> dispersion.energy(ball.keys()[row]))
                .sorted()
                .toArray();
    }

    /** The list, ascending. The array is shared. */
    double[] energies() {
        return energies;
    }

    /** The sums over the levels beyond the list, of which the first has an error of rounding in the whole sum. */
    BoltzmannMoments beyond(double kT) {
        BoltzmannMoments rest = new BoltzmannMoments();
        if (kT > listedUpTo) {
            int dimension = dispersion.cell().dimension();
            double half = dimension / 2.0;
            rest.add(GAMMA[dimension - 1] * dispersion.countUpTo(kT), half, half * (half + 1));
            for (double energy : energies) {
                double x = energy / kT;
                rest.add(-Math.exp(-x), x, x * x);
            }
        }
        return rest;
    }
}
