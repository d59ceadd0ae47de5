package org.adaptiveplanewave.core.certify;

import java.util.Arrays;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.eigen.Davidson;
import org.adaptiveplanewave.core.eigen.RitzPairs;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.operator.FourierTerms;
import org.adaptiveplanewave.core.operator.GalerkinOperator;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;
import org.adaptiveplanewave.core.operator.ProductPlanner;
import org.adaptiveplanewave.core.operator.SpectralProfile;

/**
 * Runs the extra eigenvalue solves of the check for missed eigenvalues. It counts them and limits their size, so that
 * the check always ends.
 */
final class AuxiliarySolves {
    private static final int MOST = 200;

    /** The check of a loop that has stopped above its tolerance must be brief: it gets only this many solves. */
    private static final int MOST_IF_BRIEF = 6;

    /** Its sets may have this many planewaves more than twice the basis. */
    private static final int BRIEF_ALLOWANCE = 3000;

    /** About how often such a solve applies H to each vector. The cost model of the products needs it. */
    private static final int USUAL_STEPS = 8;

    private final Hamiltonian hamiltonian;
    private final Work work;
    private final int most;
    private final int largest;
    private int count;

    AuxiliarySolves(BoundedRitzPairs reported, boolean brief, Work work) {
        this.hamiltonian = reported.hamiltonian();
        this.work = work;
        most = brief ? MOST_IF_BRIEF : MOST;
        largest = brief ? 2 * reported.space().set().size() + BRIEF_ALLOWANCE : Limits.BASIS;
    }

    /** Refuses a set of this many planewaves if it is more than this check may use. */
    void permit(double planewaves) {
        if (planewaves > largest) {
            throw new LimitException(
                    "It needs more than " + largest + " planewaves, because the potential reaches too far below the"
                            + " eigenvalues. Make its deepest features shallower, or use a smaller cell.");
        }
    }

    /** How many solves there have been. */
    int count() {
        return count;
    }

    /**
     * Solves from a start.
     *
     * @param tolerance the residual that V must be accurate enough for
     * @param bar the error bar that it must be accurate enough for */
    BoundedRitzPairs solve(
            PlanewaveSpace space,
            double[][] start,
            Davidson.Target target,
            double tolerance,
            double bar,
            ProductPlanner.Leeway leeway) {
        if (++count > most) {
            throw new LimitException(
                    "It did not settle in " + most
                            + " rounds. Change the number of eigenvalues (--count), or raise the radius of the first basis (--m0).");
        } else if (Arrays.stream(space.set().keys()).anyMatch(key -> Keys.largestComponent(key) > Limits.INDEX)) {
            throw new LimitException("It needs more than " + Limits.INDEX
                    + " waves across the cell. Use a smaller cell, or smooth the potential.");
        }
        work.monitor()
                .progress(
                        Double.NaN,
                        "Checking that no eigenvalue is missed: " + target.count() + " vectors on "
                                + space.set().size() + " planewaves");
        double noise = hamiltonian.rounding(hamiltonian.dispersion().energyHolding(target.count()), work)
                * Math.sqrt(target.wanted());
        double budget = Math.max(noise, Math.min(target.residual(), tolerance / 10) / 2);
        FourierTerms terms = hamiltonian
                .potential()
                .cut(new SpectralProfile(space, start)::projectedError, budget, work)
                .terms();
        GalerkinOperator operator = GalerkinOperator.of(space, terms, USUAL_STEPS * target.count(), leeway, work);
        Davidson.Target reachable = new Davidson.Target(
                target.count(), target.wanted(), Math.max(noise, target.residual()), target.thorough());
        RitzPairs pairs = Davidson.solve(operator, start, reachable);
        return BoundedRitzPairs.of(hamiltonian, space, pairs.vectors(), target.wanted(), tolerance, bar, work);
    }

    /** The space on a set, if this many vectors on it fit in the memory. */
    PlanewaveSpace space(IndexSet set, int vectors) {
        permit(set.size());
        Davidson.requireMemory(set.rows(), set.size(), vectors);
        return hamiltonian.on(set);
    }
}
