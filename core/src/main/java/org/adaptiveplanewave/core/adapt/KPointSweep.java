package org.adaptiveplanewave.core.adapt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;
import org.adaptiveplanewave.core.residual.LargestValues;

/**
 * Runs the loop at many Bloch vectors, for a band structure. Neighbouring points have similar eigenfunctions, so a
 * point starts from the result of the one before it if that is near.
 *
 * <p>The points are cut into <em>chains</em> of about equal length. A chain is solved in order, on one thread, and the
 * cut does not depend on the number of threads. Every point ends with its own check for missed eigenvalues, so a band
 * that crosses in from above is not lost.
 */
public final class KPointSweep {
    private static final int CHAIN = 10;

    /** A result is passed on only over this distance in k, in units of the shortest reciprocal vector. */
    private static final double NEAR = 0.3;

    /**
     * A basis that is passed on first loses the planewaves that carry only this share of the tolerance. Otherwise it
     * would grow along the chain.
     */
    private static final double SHED = 0.15;

    /** The eta that is expected of that basis at the next point, as a multiple of the tolerance. */
    private static final double EXPECTED = 0.8;

    private KPointSweep() {}

    /** Runs the loops, and gives what {@code keep} makes of each outcome, in their order. */
    public static <T> List<T> run(
            List<Loop> loops, Function<Loop, Basis> coldStart, Function<LoopResult, T> keep, Work work) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(loops.size());
        AtomicInteger done = new AtomicInteger();
        int chains = (loops.size() + CHAIN - 1) / CHAIN;
        Work inner = chains >= work.threads() ? work.quiet().serial() : work.quiet();
        work.forEach(chains, chain -> {
            Optional<Basis> passed = Optional.empty();
            Optional<Basis> earlier = Optional.empty();
            int end = (chain + 1) * loops.size() / chains;
            for (int point = chain * loops.size() / chains; point < end; point++) {
                Loop loop = loops.get(point);
                LoopResult outcome = LoopRecorder.run(loop, passed.orElseGet(() -> coldStart.apply(loop)), inner);
                results.set(point, keep.apply(outcome));
                passed = point + 1 < end ? passOn(loop, outcome, earlier, loops.get(point + 1)) : Optional.empty();
                earlier = passed.map(unused -> outcome.basis());
                int count = done.incrementAndGet();
                work.monitor().progress((double) count / loops.size(), "k-point " + count + " of " + loops.size());
            }
        });
        List<T> ordered = new ArrayList<>();
        for (int point = 0; point < loops.size(); point++) {
            ordered.add(results.get(point));
        }
        return ordered;
    }

    /**
     * The start for the next point, if it can use this one's result. It holds the vectors of the last two points, so
     * that the solver's first step extrapolates along the path.
     */
    private static Optional<Basis> passOn(Loop from, LoopResult outcome, Optional<Basis> earlier, Loop to) {
        Dispersion here = from.equation().hamiltonian().dispersion();
        Dispersion there = to.equation().hamiltonian().dispersion();
        if (!from.goal().checkMissed()
                || !outcome.last().converged()
                || here.paired()
                || there.paired()
                || here.separation(there) > NEAR * NEAR * here.quantum()) {
            return Optional.empty();
        }
        Basis basis = outcome.basis();
        double[] weights =
                PlanewaveSpace.rowSquares(basis.vectors(), basis.set().rows());
        Arrays.setAll(
                weights, row -> weights[row] * (1 + there.energy(basis.set().keys()[row])));
        // A loop that aims at its error bars may converge far above its tolerance.
        double tolerance = Math.max(to.goal().tolerance(), outcome.last().eta());
        IndexSet kept = IndexSet.inOrder(
                LargestValues.keysAt(basis.set().keys(), LargestValues.leaving(weights, Math.pow(SHED * tolerance, 2))),
                false);
        if (kept.size() < 2 * to.equation().vectors()) {
            return Optional.empty();
        }
        double[][] older =
                earlier.map(before -> kept.take(before.set(), before.vectors())).orElse(new double[0][]);
        double[] expected = new double[kept.rows()];
        Arrays.fill(expected, EXPECTED * tolerance);
        return Optional.of(new Basis(
                kept,
                new int[kept.rows()],
                expected,
                expected,
                Blocks.join(kept.take(basis.set(), basis.vectors()), older)));
    }
}
