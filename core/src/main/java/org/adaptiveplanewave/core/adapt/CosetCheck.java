package org.adaptiveplanewave.core.adapt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.adaptiveplanewave.core.base.Insistence;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.BoundedRitzPairs;
import org.adaptiveplanewave.core.certify.Cluster;
import org.adaptiveplanewave.core.certify.Demand;
import org.adaptiveplanewave.core.certify.ErrorBars;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.operator.FourierSeries;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.potential.Repetition;

/**
 * The check for missed eigenvalues where the cell holds many equal, deep wells. Their levels form tight bands, and the
 * usual check would have to resolve a whole band on the whole cell to find a gap.
 *
 * <p>If V repeats n times along a lattice vector, it couples only planewaves whose indices differ by a multiple of n.
 * Each class of such indices, a <em>coset</em>, is then a problem of its own on one small cell, at some Bloch vector. This
 * runs the loop on each, and the spectrum is the union of theirs.
 */
final class CosetCheck {
    /** With fewer wells the usual check is quick. With more, so is neither. */
    private static final int FEWEST = 8;

    private static final int MOST = 20_000;

    /** The wells count as deep if the cluster lies this share of the small cell's kinetic scale below the mean of V. */
    private static final double DEEP = 0.25;

    /** Once the tolerance is met, a value is expected to lie within this times its square of the eigenvalue. */
    private static final double BAR_FACTOR = 100;

    private final BoundedRitzPairs reported;
    private final Cluster cluster;
    private final Repetition repetition;
    private final Work work;

    /**
     * The indices that are an offset plus multiples of the counts.
     *
     * @param copies 2 if at k = 0 it also stands for its negative, which has the same eigenvalues
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Coset(int[] offset, int copies) {}

    /** One eigenvalue of a coset, with the planewaves that its loop chose. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Level(Findings.Value value, long[] keys) {}

    private CosetCheck(BoundedRitzPairs reported, Cluster cluster, Repetition repetition, Work work) {
        this.reported = reported;
        this.cluster = cluster;
        this.repetition = repetition;
        this.work = work;
    }

    /** The check for these pairs, if the potential is of that kind. */
    static Optional<CosetCheck> of(BoundedRitzPairs reported, Cluster cluster, Work work) {
        Hamiltonian hamiltonian = reported.hamiltonian();
        double depth = hamiltonian.potential().mean(work) - reported.value(cluster.top() - 1);
        return hamiltonian
                .potential()
                .function()
                .repetition(work)
                .filter(found -> {
                    double wells =
                            Arrays.stream(found.counts()).asDoubleStream().reduce(1, (a, b) -> a * b);
                    return wells >= FEWEST
                            && wells <= MOST
                            && depth
                                    > DEEP
                                            * new Dispersion(
                                                            found.once().cell(),
                                                            hamiltonian
                                                                    .dispersion()
                                                                    .factor())
                                                    .quantum();
                })
                .map(found -> new CosetCheck(reported, cluster, found, work));
    }

    /** Runs the check. Nothing comes of it if a coset's loop does not converge. */
    Optional<Findings> run(Goal goal, Demand demand, boolean demanding) {
        List<Coset> cosets = cosets();
        int wells = cosets.stream().mapToInt(Coset::copies).sum();
        double highest = reported.value(cluster.top() - 1) + reported.error();
        double risk = demand.risk();
        // The bars of the cosets are to be as narrow as those that a met tolerance gives.
        Insistence insistence = demand.tolerance() <= goal.tolerance() && goal.insistence() != Insistence.NONE
                ? Insistence.IF_CHEAP
                : Insistence.NONE;
        for (int count = (cluster.top() + wells - 1) / wells; ; count = Math.min(2 * count, cluster.top() + 1)) {
            risk /= 2;
            List<LoopResult> solved = solve(
                    cosets,
                    count,
                    new Goal(
                            goal.tolerance(),
                            insistence,
                            demand.bar() / 2,
                            goal.zeta(),
                            goal.maxBasis(),
                            true,
                            goal.lumped(),
                            risk / cosets.size()));
            if (!solved.stream().allMatch(result -> result.last().converged())) {
                return Optional.empty();
            }
            // The further eigenvalues of each coset must lie above the cluster.
            if (count > cluster.top()
                    || solved.stream().allMatch(result -> further(result.last().findings()) > highest)) {
                return Optional.of(findings(cosets, solved, demand, demanding));
            }
        }
    }

    /** At most any eigenvalue of a coset that these findings do not hold. */
    private static double further(Findings findings) {
        return Math.max(
                findings.next(),
                findings.values().get(findings.values().size() - 1).lower());
    }

    private List<Coset> cosets() {
        int[] counts = Arrays.copyOf(repetition.counts(), 3);
        Arrays.setAll(counts, i -> Math.max(1, counts[i]));
        List<Coset> cosets = new ArrayList<>();
        for (int number = 0; number < counts[0] * counts[1] * counts[2]; number++) {
            int[] residue = {number / counts[2] / counts[1], number / counts[2] % counts[1], number % counts[2]};
            int[] negative = new int[3];
            Arrays.setAll(negative, i -> Math.floorMod(-residue[i], counts[i]));
            int order = reported.space().set().paired() ? Arrays.compare(residue, negative) : 0;
            if (order <= 0) {
                Arrays.setAll(residue, i -> 2 * residue[i] > counts[i] ? residue[i] - counts[i] : residue[i]);
                cosets.add(new Coset(residue, order < 0 ? 2 : 1));
            }
        }
        return cosets;
    }

    private List<LoopResult> solve(List<Coset> cosets, int count, Goal goal) {
        FourierSeries series = new FourierSeries(repetition.once());
        List<Loop> loops = cosets.stream()
                .map(coset -> reported.space()
                        .dispersion()
                        .ofCoset(repetition.once().cell(), repetition.counts(), coset.offset()))
                .map(dispersion ->
                        Loop.usual(new EigenEquation(new Hamiltonian(dispersion, series), new Cluster(count, 0)), goal))
                .toList();
        return KPointSweep.run(
                loops,
                loop -> Basis.first(FirstBall.of(loop.equation().hamiltonian(), goal.maxBasis(), work)),
                result -> result,
                work.quiet());
    }

    private Findings findings(List<Coset> cosets, List<LoopResult> solved, Demand demand, boolean demanding) {
        List<Level> levels = new ArrayList<>();
        for (int i = 0; i < cosets.size(); i++) {
            long[] keys = onWholeCell(solved.get(i).basis().set(), cosets.get(i));
            for (Findings.Value value : solved.get(i).last().findings().values()) {
                levels.addAll(Collections.nCopies(cosets.get(i).copies(), new Level(value, keys)));
            }
        }
        levels.sort(Comparator.comparingDouble(level -> level.value().upper()));
        boolean guaranteed = reported.guaranteed()
                && solved.stream()
                        .allMatch(result -> result.last().findings().certainty() == Findings.Certainty.GUARANTEED);
        ErrorBars bars = ErrorBars.ofSpectrum(
                cluster, reported, levels.stream().map(Level::value).toList(), work);

        double drop = IntStream.range(cluster.skip(), cluster.top())
                .mapToDouble(j -> reported.value(j)
                        - reported.error()
                        - levels.get(j).value().upper())
                .max()
                .orElseThrow();
        long[] lacking = reported.space()
                .set()
                .lacking(IndexSet.of(
                                levels.stream()
                                        .limit(cluster.top())
                                        .flatMapToLong(level -> LongStream.of(level.keys()))
                                        .toArray(),
                                reported.space().set().paired())
                        .keys());
        boolean missed = drop > demand.bar() / 2
                || (drop > BAR_FACTOR * demand.tolerance() * demand.tolerance() && lacking.length > 0);
        return bars.findings(
                Findings.Certainty.of(guaranteed),
                demanding && missed ? new Findings.Missed(lacking) : new Findings.None());
    }

    private long[] onWholeCell(IndexSet set, Coset coset) {
        int[] counts = Arrays.copyOf(repetition.counts(), 3);
        boolean paired = reported.space().set().paired();
        return LongStream.of(set.keys())
                .flatMap(key -> set.paired() ? LongStream.of(key, -key) : LongStream.of(key))
                .map(key -> Keys.of(
                        counts[0] * Keys.component(key, 0) + coset.offset()[0],
                        counts[1] * Keys.component(key, 1) + coset.offset()[1],
                        counts[2] * Keys.component(key, 2) + coset.offset()[2]))
                .map(key -> paired ? Math.abs(key) : key)
                .toArray();
    }
}
