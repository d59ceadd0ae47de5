package org.adaptiveplanewave.core.certify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.eigen.ConjugateGradient.Ending;
import org.adaptiveplanewave.core.eigen.RitzPairs;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.operator.FourierSeries;
import org.adaptiveplanewave.core.operator.FourierTerms;
import org.adaptiveplanewave.core.operator.GalerkinOperator;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;
import org.adaptiveplanewave.core.operator.Scenario;
import org.adaptiveplanewave.core.potential.assembly.Potentials;
import org.adaptiveplanewave.core.residual.Residual;
import org.adaptiveplanewave.core.step.SquareWell;

/** The two halves of the proof, each against a dense solve, from trials that are far from converged. */
class GapCertificateTest {
    private static final Work WORK = Work.silent();

    @SuppressWarnings("ArrayRecordComponent")
    private record Case(BoundedRitzPairs trial, double[] exact) {}

    private static Case random(long seed, int planewaves) {
        Random random = new Random(seed);
        Cell cell = Cell.standard(1);
        Dispersion dispersion = new Dispersion(cell, 1, random.nextBoolean() ? 0 : random.nextDouble());
        long[] keys = {Keys.of(1, 0, 0), Keys.of(2, 0, 0), Keys.of(5, 0, 0)};
        FourierTerms terms = new FourierTerms(
                keys,
                random.doubles(3, -6, 6).toArray(),
                random.doubles(3, -6, 6).toArray());
        Hamiltonian hamiltonian = new Hamiltonian(
                dispersion, new FourierSeries(Potentials.ofCoefficients(cell, keys, terms.re(), terms.im())));
        PlanewaveSpace space = hamiltonian.on(dispersion.lowest(planewaves));
        RitzPairs pairs = RitzPairs.dense(GalerkinOperator.of(space, terms, planewaves, WORK), 6);
        double[] exact = new Scenario(hamiltonian.on(dispersion.lowest(81)), terms, random).eigenvalues();
        return new Case(BoundedRitzPairs.of(hamiltonian, space, pairs.vectors(), 6, 1e-8, WORK), exact);
    }

    @Property(seed = "17", tries = 150)
    void aLevelJustAboveTheNextEigenvalueIsNeverProven(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 4) int below,
            @ForAll @IntRange(min = 7, max = 40) int planewaves,
            @ForAll @IntRange(min = -1, max = 3) int margin) {
        Case c = random(seed, planewaves);
        SpectralGap claim = new SpectralGap(below, c.exact()[below] + 1e-7, 1);

        assertEquals(
                Ending.INDEFINITE,
                new GapCertificate(c.trial(), c.trial().hamiltonian(), claim, Math.pow(10, margin), WORK)
                        .run(1e-10)
                        .ending());
    }

    /** A step's tail is long, so the coupling to the planewaves outside P is summed by Parseval's identity. */
    @Property(seed = "20", tries = 30)
    void norIsItProvenAtAJump(
            @ForAll @IntRange(min = 3, max = 60) int height,
            @ForAll @IntRange(min = 1, max = 4) int below,
            @ForAll @IntRange(max = 3) int margin) {
        Cell cell = Cell.standard(1);
        Hamiltonian hamiltonian = new Hamiltonian(
                new Dispersion(cell, 1),
                new FourierSeries(SquareWell.problem(height, 2, 2 * Math.PI, 1).potential()));
        PlanewaveSpace space = hamiltonian.on(hamiltonian.dispersion().lowest(41));
        FourierTerms terms = hamiltonian
                .potential()
                .upTo(41, left -> left.noise(), 1e-9, 0, WORK)
                .terms();
        RitzPairs pairs = RitzPairs.dense(GalerkinOperator.of(space, terms, 41, WORK), 6);
        BoundedRitzPairs trial = BoundedRitzPairs.of(hamiltonian, space, pairs.vectors(), 6, 1e-3, WORK);
        SpectralGap claim =
                new SpectralGap(below, SquareWell.eigenvalue(height, 2, 2 * Math.PI, trial.value(below)) + 1e-7, 1);

        assertEquals(
                Ending.INDEFINITE,
                new GapCertificate(trial, trial.hamiltonian(), claim, Math.pow(10, margin), WORK)
                        .run(1e-10)
                        .ending());
    }

    @Property(seed = "18", tries = 50)
    void aTrueGapIsProvenOnALargeEnoughSet(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int below) {
        Case c = random(seed, 41);
        SpectralGap gap = SpectralGap.first(c.exact(), below, 0.01, 1e9).orElseThrow();
        Assume.that(gap.below() < 6);

        assertEquals(
                Ending.SOLVED,
                new GapCertificate(c.trial(), c.trial().hamiltonian(), gap, 500, WORK)
                        .run(1e-10)
                        .ending());
    }

    @Property(seed = "19", tries = 200)
    void lehmannBoundsHoldUnderATrueLevel(
            @ForAll long seed,
            @ForAll @IntRange(max = 2) int skip,
            @ForAll @IntRange(max = 2) int spare,
            @ForAll @IntRange(min = 9, max = 31) int planewaves) {
        Case c = random(seed, planewaves);
        SpectralGap gap = new SpectralGap(skip + 2 + spare, c.exact()[skip + 2 + spare], 1);
        Assume.that(c.trial().value(gap.below() - 1) < gap.level());
        double[] weights = new double[2 + spare];
        Arrays.fill(weights, 1);
        Residual residual = Residual.within(c.trial().subject(skip, gap.below()), weights, 1e-9, WORK);

        double[] bounds = new LehmannBounds(c.trial(), gap, new Cluster(2, skip), WORK).bounds(residual, 1e-3);

        for (int j = 0; j < bounds.length; j++) {
            assertTrue(bounds[j] <= c.exact()[skip + j] + 1e-11);
        }
    }
}
