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
 * Loops at many Bloch vectors. They run in chains of a fixed length, one chain to a thread, and each starts from the
 * end of the one before it if that is near. Every loop ends with its own check, so a band that crosses in is not lost.
 */
public final class KPointSweep {
    private static final int CHAIN = 10;

    /** The distance in k, in units of the shortest reciprocal vector, up to which a start is passed on. */
    private static final double NEAR = 0.3;

    /** A basis that is passed on first sheds planewaves that carry this share of the tolerance. */
    private static final double SHED = 0.15;

    /** The eta that is expected of it, as a multiple of the tolerance. */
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

    /** The start for the next loop. With the vectors of two points, its first step extrapolates along the path. */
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
        double tolerance = to.goal().tolerance();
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
