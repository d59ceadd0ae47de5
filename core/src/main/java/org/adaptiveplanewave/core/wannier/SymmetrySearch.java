package org.adaptiveplanewave.core.wannier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.potential.Expansion;
import org.adaptiveplanewave.core.potential.Potential;
import org.adaptiveplanewave.core.special.Turns;

/**
 * Finds the symmetries of H, wherever in the cell their axes lie. A matrix M on the indices is one if it keeps the
 * kinetic energies, and if V(M g) = V(g) exp(2 pi i g . shift) for one shift and all of V's Fourier coefficients. A
 * symmetry that is not found costs time and nothing else.
 */
final class SymmetrySearch {
    /** Coefficients and kinetic energies are equal if they differ by this share. */
    private static final double EQUAL = 1e-11;

    /** The strongest waves of V fix a shift only up to a number of choices; more than this for each axis are not tried. */
    private static final int MOST_CHOICES = 12;

    /** One term of V. */
    @SuppressWarnings("ArrayRecordComponent")
    private record FourierWave(int[] index, double size, double turns) {}

    private final ShortCell frame;
    private final Dispersion atZero;
    private final Map<Long, FourierWave> waves = new HashMap<>();

    /** The terms that must match, from the strongest down. */
    private final List<FourierWave> tested = new ArrayList<>();

    private SymmetrySearch(ShortCell frame, Dispersion atZero, Expansion expansion, double reach) {
        this.frame = frame;
        this.atZero = atZero;
        for (int i = 0; i < expansion.keys().length; i++) {
            long key = expansion.keys()[i];
            double size = Math.hypot(expansion.re()[i], expansion.im()[i]);
            double turns = Math.atan2(expansion.im()[i], expansion.re()[i]) / Turns.RADIANS;
            FourierWave wave = new FourierWave(frame.index(key), size, turns);
            waves.put(key(wave.index), wave);
            waves.put(-key(wave.index), new FourierWave(frame.index(-key), size, -turns));
            if (key != 0 && size > 0 && frame.given().waveSquared(key) <= reach * reach) {
                tested.add(wave);
            }
        }
        tested.sort(Comparator.comparingDouble(wave -> -wave.size));
    }

    /**
     * The symmetries, with the identity first and the inverse of each among them.
     *
     * @param reach the largest |G| of a term of V that couples two planewaves of a basis
     */
    static List<BlochSymmetry> of(ShortCell frame, Dispersion atZero, Potential potential, double reach, Work work) {
        Expansion expansion = potential.expand(0, work);
        for (int level = 1; expansion.reach() < reach && !expansion.finest(); level++) {
            expansion = potential.expand(level, work);
        }
        List<BlochSymmetry> found = new ArrayList<>(List.of(BlochSymmetry.IDENTITY));
        found.addAll(new SymmetrySearch(frame, atZero, expansion, reach).run(work));
        found.addAll(found.stream().map(BlochSymmetry::andReversal).toList());
        return found.stream()
                .filter(one -> found.stream().anyMatch(one::undoes))
                .toList();
    }

    private static long key(int[] index) {
        return Keys.of(index[0], index[1], index[2]);
    }

    private List<BlochSymmetry> run(Work work) {
        List<FourierWave> strongest = strongestIndependent();
        List<BlochSymmetry> found = new ArrayList<>();
        if (strongest.size() < frame.dimension()) {
            return found;
        }
        for (int[] first : images(0)) {
            for (int[] second : images(1)) {
                for (int[] third : images(2)) {
                    work.checkCancelled();
                    int[][] matrix = new int[3][];
                    Arrays.setAll(matrix, i -> new int[] {first[i], second[i], third[i]});
                    BlochSymmetry rotation = new BlochSymmetry(matrix, new double[3], false);
                    if (Stream.of(new int[][] {{1, 1, 0}, {1, 0, 1}, {0, 1, 1}})
                            .allMatch(g -> sameEnergy(g, rotation.image(g)))) {
                        withShift(rotation, strongest).ifPresent(found::add);
                    }
                }
            }
        }
        return found;
    }

    /** The indices that a reciprocal vector may turn into. Those of a short cell have no component above 1. */
    private List<int[]> images(int axis) {
        int[] unit = BlochSymmetry.IDENTITY.matrix()[axis];
        ZoneGrid block = ZoneGrid.of(frame.dimension(), 3);
        return axis >= frame.dimension()
                ? List.of(unit)
                : IntStream.range(0, block.count())
                        .mapToObj(block::cell)
                        .filter(g -> sameEnergy(unit, g))
                        .toList();
    }

    private boolean sameEnergy(int[] one, int[] other) {
        return Math.abs(energy(one) - energy(other)) <= EQUAL * energy(one);
    }

    private double energy(int[] index) {
        return atZero.energy(frame.key(index[0], index[1], index[2]));
    }

    private double[] components(FourierWave wave) {
        return Arrays.stream(wave.index, 0, frame.dimension()).asDoubleStream().toArray();
    }

    /** The strongest waves in independent directions, by Gram and Schmidt's process. */
    private List<FourierWave> strongestIndependent() {
        List<FourierWave> chosen = new ArrayList<>();
        List<double[]> units = new ArrayList<>();
        for (int i = 0; i < tested.size() && chosen.size() < frame.dimension(); i++) {
            double[] whole = components(tested.get(i));
            double[] rest = whole;
            for (double[] unit : units) {
                rest = Vectors.add(rest, -Vectors.dot(rest, unit), unit);
            }
            if (Vectors.cosine(rest, whole) > 0.01 && Vectors.length(rest) > 0.01) {
                chosen.add(tested.get(i));
                units.add(Vectors.scale(1 / Vectors.length(rest), rest));
            }
        }
        return chosen;
    }

    /** Tries each shift that gives the strongest waves their phases. */
    private Optional<BlochSymmetry> withShift(BlochSymmetry rotation, List<FourierWave> strongest) {
        Cell spanned = Cell.of(strongest.stream().map(this::components).toArray(double[][]::new));
        ZoneGrid choices = ZoneGrid.of(frame.dimension(), (int) Math.min(MOST_CHOICES, Math.round(spanned.volume())));
        return IntStream.range(0, choices.count())
                .mapToObj(choice -> {
                    double[] shift = new double[3];
                    for (int i = 0; i < strongest.size(); i++) {
                        FourierWave wave = strongest.get(i);
                        double turns = image(rotation, wave).turns - wave.turns + choices.step(choice, i);
                        shift = Vectors.add(shift, turns / Turns.RADIANS, Arrays.copyOf(spanned.reciprocal(i), 3));
                    }
                    return new BlochSymmetry(rotation.matrix(), shift, false);
                })
                .filter(symmetry -> tested.stream().allMatch(wave -> keeps(symmetry, wave)))
                .findFirst();
    }

    private FourierWave image(BlochSymmetry symmetry, FourierWave wave) {
        int[] index = symmetry.image(wave.index);
        return waves.getOrDefault(key(index), new FourierWave(index, 0, 0));
    }

    private boolean keeps(BlochSymmetry symmetry, FourierWave wave) {
        FourierWave image = image(symmetry, wave);
        double turns = wave.turns + Vectors.dot(components(wave), symmetry.shift()) - image.turns;
        return Math.hypot(wave.size * Turns.cos(turns) - image.size, wave.size * Turns.sin(turns))
                <= EQUAL * tested.get(0).size;
    }
}
