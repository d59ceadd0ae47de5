package org.adaptiveplanewave.core.observable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.adaptiveplanewave.core.adapt.LoopResult;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.fft.PeriodicGrid;
import org.adaptiveplanewave.core.operator.FourierSeries;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.potential.Repetition;

/**
 * An operator as a direct sum of smaller ones. If V repeats n times in the cell, as a methyl group's does three times in
 * a turn, the spectrum is that of one period at n Bloch vectors. A solve costs about the cube of its number of levels,
 * so this is far quicker.
 */
public final class Sectors {
    /** With more periods than this, a loop for each costs more than it saves. */
    private static final int MOST = 1000;

    /**
     * The lowest eigenvalues of the whole operator.
     *
     * @param levels ascending, with none missed
     * @param loops the one of each sector
     */
    public record LowestLevels(List<Findings.Value> levels, List<LoopResult> loops) {
        /** Why a loop has not met its goal, if one has not. */
        public Optional<String> failure() {
            return loops.stream()
                    .map(LoopResult::last)
                    .filter(last -> !last.converged())
                    .map(last -> last.status().text())
                    .findFirst();
        }

        double widestBar() {
            return loops.stream()
                    .mapToDouble(loop -> loop.last().findings().widestBar())
                    .max()
                    .orElseThrow();
        }
    }

    private final Hamiltonian whole;
    private final List<Hamiltonian> parts = new ArrayList<>();

    /** For each part, 2 if it also stands for the opposite Bloch vector, which has the same eigenvalues; else 1. */
    private final List<Integer> copies = new ArrayList<>();

    /** The sectors of a repetition of V, or else the whole operator as one. */
    public Sectors(Hamiltonian whole, Optional<Repetition> repetition) {
        this.whole = whole;
        repetition.filter(found -> PeriodicGrid.points(found.counts()) <= MOST).ifPresentOrElse(this::split, () -> {
            parts.add(whole);
            copies.add(1);
        });
    }

    private void split(Repetition repetition) {
        int[] counts = repetition.counts();
        FourierSeries once = new FourierSeries(repetition.once());
        for (int number = 0; number < PeriodicGrid.points(counts); number++) {
            int[] offset = new int[counts.length];
            int[] opposite = new int[counts.length];
            for (int axis = 0, rest = number; axis < counts.length; rest /= counts[axis], axis++) {
                offset[axis] = rest % counts[axis];
                opposite[axis] = Math.floorMod(-offset[axis], counts[axis]);
            }
            int order = whole.dispersion().paired() ? Arrays.compare(offset, opposite) : 0;
            if (order <= 0) {
                parts.add(new Hamiltonian(
                        whole.dispersion().ofCoset(repetition.once().cell(), counts, offset), once));
                copies.add(order == 0 ? 1 : 2);
            }
        }
    }

    Hamiltonian whole() {
        return whole;
    }

    /** The number of sectors, with their copies. */
    int size() {
        return copies.stream().mapToInt(Integer::intValue).sum();
    }

    /** Solves for this many levels in each sector, as one of so many rounds. */
    LowestLevels solve(int count, double accuracy, int rounds, LevelSolver solver, Work work) {
        List<LoopResult> loops = new ArrayList<>();
        List<Findings.Value> all = new ArrayList<>();
        double complete = Double.POSITIVE_INFINITY;
        for (int part = 0; part < parts.size(); part++) {
            work.monitor()
                    .progress(part / (double) parts.size(), "Solving for the lowest " + count * size() + " levels");
            LoopResult loop = solver.solve(parts.get(part), count, accuracy, rounds * parts.size());
            List<Findings.Value> values = loop.last().findings().values();
            loops.add(loop);
            Collections.nCopies(copies.get(part), values).forEach(all::addAll);
            complete = Math.min(complete, values.get(count - 1).lower());
        }
        double[] values =
                all.stream().mapToDouble(Findings.Value::value).sorted().toArray();
        double[] lower =
                all.stream().mapToDouble(Findings.Value::lower).sorted().toArray();
        double[] upper =
                all.stream().mapToDouble(Findings.Value::upper).sorted().toArray();
        // Above the last level of any sector, that sector may have one that was not solved.
        List<Findings.Value> levels = new ArrayList<>();
        for (int n = 0; n < lower.length && lower[n] <= complete; n++) {
            levels.add(new Findings.Value(values[n], lower[n], upper[n], 1));
        }
        return new LowestLevels(List.copyOf(levels), List.copyOf(loops));
    }
}
