package org.adaptiveplanewave.core.adapt;

import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.operator.Hamiltonian;

/**
 * The automatic first basis. It is the ball of planewaves whose kinetic energy is at most the depth of V's wells, since
 * the lowest eigenfunctions are likely to need those. Its size is kept within limits.
 */
public final class FirstBall {
    /** The fewest planewaves, by dimension: enough for a small cluster and its spare vectors. */
    private static final int[] FEWEST = {21, 45, 81};

    /** The most, by dimension: past that, the loop chooses better than a ball does. */
    private static final int[] MOST = {401, 500, 700};

    /** The Fourier coefficients of a harmonic ground state matter up to this multiple of their own width. */
    private static final double WIDTHS = 5.5;

    /** The iterations that the loop may spend on reaching that wavenumber. */
    private static final int WALK = 45;

    private static final int MOST_HEAD_START = 100_000;

    private FirstBall() {}

    /**
     * The kinetic energy that the ball must hold for the loop to end in a reasonable number of iterations. Each one
     * moves the edge of the basis outwards by about one wavenumber of V, which is too slow for a very deep well made of
     * long waves. The well is taken as harmonic to estimate how far the edge must go.
     */
    private static double headStart(Hamiltonian hamiltonian, double depth, Work work) {
        Dispersion dispersion = hamiltonian.dispersion();
        double wave = hamiltonian.potential().typicalWave(work);
        double curvature = depth * wave * wave / dispersion.cell().dimension();
        double radius = Math.max(0, WIDTHS * Math.pow(curvature / dispersion.factor(), 0.25) - WALK * wave);
        return dispersion.factor() * radius * radius;
    }

    /** The ball for this operator, with no more planewaves than {@code maxBasis} unless its first shell has. */
    public static IndexSet of(Hamiltonian hamiltonian, int maxBasis, Work work) {
        Dispersion dispersion = hamiltonian.dispersion();
        int dimension = dispersion.cell().dimension();
        double depth = hamiltonian.wellDepth(work);
        IndexSet ball = depth < dispersion.energyHolding(MOST[dimension - 1])
                ? dispersion.ball(depth)
                : dispersion.lowest(MOST[dimension - 1]);
        if (ball.size() < FEWEST[dimension - 1]) {
            ball = dispersion.lowest(FEWEST[dimension - 1]);
        }
        double head = headStart(hamiltonian, depth, work);
        if (head > dispersion.energyHolding(ball.size())) {
            ball = dispersion.ball(Math.min(head, dispersion.energyHolding(MOST_HEAD_START)));
        }
        for (int count = maxBasis; ball.size() > maxBasis && count > 0; count /= 2) {
            ball = dispersion.lowest(count);
        }
        return ball;
    }
}
