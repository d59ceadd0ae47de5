package org.adaptiveplanewave.core.adapt;

import java.util.Arrays;
import java.util.List;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Cluster;
import org.adaptiveplanewave.core.eigen.Davidson;
import org.adaptiveplanewave.core.eigen.RitzPairs;
import org.adaptiveplanewave.core.eigen.StartingVectors;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.operator.FourierTerms;
import org.adaptiveplanewave.core.operator.GalerkinOperator;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;
import org.adaptiveplanewave.core.operator.ProductPlanner;
import org.adaptiveplanewave.core.operator.SpectralProfile;
import org.adaptiveplanewave.core.residual.BallResidual;
import org.adaptiveplanewave.core.residual.Residual;
import org.adaptiveplanewave.core.warning.Warning;

/**
 * The eigenvalue problem H u = lambda u, for a cluster of consecutive eigenvalues.
 *
 * @param hamiltonian the operator
 * @param cluster which eigenvalues
 */
public record EigenEquation(Hamiltonian hamiltonian, Cluster cluster) implements Equation {
    /** About how often a solve from a good start applies H to each vector. The cost model of the products needs it. */
    private static final int USUAL_STEPS = 4;

    /**
     * About the factor by which an iteration shrinks eta. It serves to guess how large the new rows' coefficients will
     * be.
     */
    private static final double USUAL_FALL = 0.07;

    @Override
    public int vectors() {
        return cluster.carried();
    }

    @Override
    public Solution solve(Basis given, Work work) {
        Basis basis = padded(given);
        List<Warning> warnings = basis.set().size() == given.set().size()
                ? List.of()
                : List.of(new Warning(
                        Warning.Kind.BASIS_PADDED,
                        "The basis had " + given.set().size() + " planewaves, too few for " + cluster.top()
                                + " eigenvalues. The lowest planewaves were added, making "
                                + basis.set().size() + "."));
        Davidson.requireMemory(basis.set().rows(), basis.set().size(), vectors());
        PlanewaveSpace space = hamiltonian.on(basis.set());
        double[][] warm = basis.warmStart();
        RitzPairs pairs;
        if (warm.length >= cluster.top() && basis.expected() >= 0) {
            pairs = iterate(space, warm, vectors(), INNER_SHARE * basis.likely(), false, work);
        } else if (warm.length >= cluster.top() && basis.before() >= 0) {
            // After a miss the old vectors are eigenvectors already, so only new ones can find what lies below them.
            double depth = hamiltonian.wellDepth(work);
            double[][] fresh = StartingVectors.random(space, Math.max(4, vectors() / 2), depth, basis.iteration());
            pairs = iterate(
                    space,
                    Blocks.join(warm, fresh),
                    warm.length + fresh.length,
                    INNER_SHARE * basis.before(),
                    true,
                    work);
        } else {
            pairs = first(space, warm, work);
        }
        double[][] vectors = new double[vectors()][];
        Arrays.setAll(
                vectors,
                j -> j < pairs.count()
                        ? PhaseConvention.fixed(pairs.vectors()[j], space.set().paired())
                        : new double[space.length()]);
        return new Solution(
                basis.with(vectors), Arrays.copyOfRange(pairs.values(), cluster.skip(), cluster.top()), warnings);
    }

    /** The basis, with the lowest planewaves added if it has fewer than there are eigenvalues to find. */
    public Basis padded(Basis basis) {
        if (basis.set().size() == 0) {
            throw new InputException("The basis is empty, so it has no eigenvalues. Connect Initial Basis, with a start"
                    + " other than the empty set, or the output of Refine from a loop that has not ended.");
        }
        return basis.set().size() >= cluster.top()
                ? basis
                : basis.extended(
                        hamiltonian.dispersion().lowest(2 * vectors()).keys(),
                        basis.iteration(),
                        Double.NaN,
                        Double.NaN);
    }

    /**
     * Solves where no eta is expected: solves roughly, measures the residual outside the set, and solves again until
     * the one inside is small against it.
     */
    private RitzPairs first(PlanewaveSpace space, double[][] warm, Work work) {
        double target = FIRST_SHARE * typicalEta(work);
        double[][] start = warm;
        for (boolean thorough = true; ; thorough = false) {
            RitzPairs pairs = iterate(space, start, vectors(), target, thorough, work);
            double rounding = rounding(pairs.values()[cluster.top() - 1], work);
            Residual.Subject subject =
                    new Residual.Subject(hamiltonian, List.of(), space, pairs.vectors(cluster.skip(), cluster.top()));
            Residual residual = BallResidual.guide(subject, 0.3, target, rounding, work);
            double next = FIRST_SHARE * Math.sqrt(residual.outsideSquare());
            if (target <= Math.max(rounding, 2 * next)) {
                return pairs;
            }
            target = Math.max(rounding, next);
            start = pairs.vectors();
        }
    }

    /** About the eta of a poor basis. */
    private double typicalEta(Work work) {
        double range = hamiltonian.wellDepth(work);
        return range / Math.sqrt(1 + range + hamiltonian.dispersion().quantum()) / 3;
    }

    /** The eta that rounding alone gives. */
    double rounding(double eigenvalue, Work work) {
        return hamiltonian.rounding(eigenvalue, work)
                * Math.sqrt(cluster.top() / hamiltonian.dispersion().normShift());
    }

    /** One run of Davidson's method to this residual, with V cut to the terms that this accuracy needs. */
    private RitzPairs iterate(
            PlanewaveSpace space, double[][] start, int count, double accuracy, boolean thorough, Work work) {
        double target = Math.max(accuracy, rounding(hamiltonian.dispersion().energyHolding(count), work) / 2);
        double[][] shape = start.length > 0
                ? start
                : StartingVectors.random(space, 1, hamiltonian.dispersion().energyHolding(count), 0);
        SpectralProfile profile = new SpectralProfile(space, shape);
        FourierTerms terms = hamiltonian
                .potential()
                .cut(
                        left -> space.keepsSpectrum(left) ? profile.projectedError(left) : Double.POSITIVE_INFINITY,
                        target / 2,
                        work)
                .terms();
        ProductPlanner.Leeway leeway = thorough || start.length < count
                ? ProductPlanner.Leeway.NONE
                : space.leeway(start, target / (INNER_SHARE * USUAL_FALL), target / 2);
        GalerkinOperator operator =
                GalerkinOperator.of(space, terms, (thorough ? 3 : 1) * USUAL_STEPS * count, leeway, work);
        Davidson.Target goal = new Davidson.Target(count, cluster.top(), target, thorough);
        boolean enough = start.length >= count || Davidson.isDense(space.set().size(), count);
        RitzPairs pairs = Davidson.solve(
                operator, enough ? start : Blocks.join(start, StartingVectors.coarse(space, terms, count, work)), goal);
        if (pairs.count() < Math.min(count, space.set().size())) {
            pairs = Davidson.solve(
                    operator, Blocks.join(pairs.vectors(), StartingVectors.coarse(space, terms, count, work)), goal);
        }
        return pairs;
    }

    @Override
    public Assessment assess(Basis solved, Goal goal, Work work) {
        double expected =
                solved.expected() >= 0 ? solved.expected() : solved.before() >= 0 ? solved.before() : typicalEta(work);
        EigenAssessor assessor = new EigenAssessor(this, solved, goal, work);
        return goal.byEnergy() ? assessor.byEnergy(expected) : assessor.byTolerance(expected);
    }
}
