package org.adaptiveplanewave.core.certify;

import java.util.Arrays;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.eigen.Davidson;
import org.adaptiveplanewave.core.eigen.RitzPairs;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.operator.Galerkin;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.operator.Products;
import org.adaptiveplanewave.core.operator.Profile;
import org.adaptiveplanewave.core.operator.Space;
import org.adaptiveplanewave.core.operator.Terms;

/** The solves that a check makes on its own account. They are counted, so that it ends. */
final class Rounds {
    private static final int MOST = 200;

    /** Applications of H to each vector in such a solve, for the choice of product. */
    private static final int USUAL_STEPS = 8;

    private final Hamiltonian hamiltonian;
    private final Work work;
    private int count;

    Rounds(Hamiltonian hamiltonian, Work work) {
        this.hamiltonian = hamiltonian;
        this.work = work;
    }

    /** How many there have been. */
    int count() {
        return count;
    }

    /**
     * Solves from a start.
     *
     * @param tolerance the residual that V must be accurate enough for
     */
    Trial solve(Space space, double[][] start, Davidson.Target target, double tolerance, Products.Leeway leeway) {
        if (++count > MOST) {
            throw new LimitException("It did not settle in " + MOST
                    + " rounds. Change the number of eigenvalues, or start from a larger basis.");
        } else if (Arrays.stream(space.set().keys()).anyMatch(key -> Keys.largestComponent(key) > Limits.INDEX)) {
            throw new LimitException("It needs indices past the limit of " + Limits.INDEX + ". Loosen the tolerance.");
        }
        work.monitor()
                .progress(
                        Double.NaN,
                        "Checking that no eigenvalue is missed: " + target.count() + " vectors on "
                                + space.set().size() + " planewaves");
        double noise = hamiltonian.rounding(hamiltonian.dispersion().energyHolding(target.count()), work)
                * Math.sqrt(target.wanted());
        double budget = Math.max(noise, Math.min(target.residual(), tolerance / 10) / 2);
        Terms terms = hamiltonian
                .potential()
                .cut(new Profile(space, start)::projectedError, budget, work)
                .terms();
        Galerkin operator = Galerkin.of(space, terms, USUAL_STEPS * target.count(), leeway, work);
        Davidson.Target reachable = new Davidson.Target(
                target.count(), target.wanted(), Math.max(noise, target.residual()), target.thorough());
        RitzPairs pairs = Davidson.solve(operator, start, reachable);
        return Trial.of(hamiltonian, space, pairs.vectors(), tolerance, work);
    }

    /** The space on a set, if this many vectors on it fit in the memory. */
    Space space(IndexSet set, int vectors) {
        Davidson.requireMemory(set.rows(), set.size(), vectors);
        return hamiltonian.on(set);
    }
}
