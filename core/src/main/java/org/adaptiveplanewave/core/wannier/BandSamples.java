package org.adaptiveplanewave.core.wannier;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;

/** The band at all Bloch vectors that have been asked for. Of those that symmetry relates, one is solved, once. */
final class BandSamples {
    /** Fractions are rounded to multiples of one over this, which holds the points of every grid exactly. */
    private static final long STEPS = 3L << 32;

    /** A Bloch vector in such multiples, each above -1/2 and at most 1/2. */
    private record ZonePoint(long k0, long k1, long k2) {
        static final Comparator<ZonePoint> ORDER = Comparator.comparingLong(ZonePoint::k0)
                .thenComparingLong(ZonePoint::k1)
                .thenComparingLong(ZonePoint::k2);

        static ZonePoint of(double[] k) {
            return new ZonePoint(
                    wrapped(Math.round(k[0] * STEPS)),
                    wrapped(Math.round(k[1] * STEPS)),
                    wrapped(Math.round(k[2] * STEPS)));
        }

        private static long wrapped(long steps) {
            return STEPS / 2 - Math.floorMod(STEPS / 2 - steps, STEPS);
        }

        ZonePoint image(BlochSymmetry symmetry) {
            return new ZonePoint(
                    wrapped(symmetry.image(0, k0, k1, k2)),
                    wrapped(symmetry.image(1, k0, k1, k2)),
                    wrapped(symmetry.image(2, k0, k1, k2)));
        }

        double[] fractions() {
            return new double[] {(double) k0 / STEPS, (double) k1 / STEPS, (double) k2 / STEPS};
        }
    }

    /**
     * The band at one Bloch vector, as the image of a solved one.
     *
     * @param state at the solved vector; the energies are the same
     */
    @SuppressWarnings("ArrayRecordComponent")
    record BandPoint(double[] k, double[] solvedAt, BlochState state, BlochSymmetry symmetry) {
        /** The function at k. It is made anew each time, since those of a whole grid would fill the memory. */
        Planewaves wave() {
            return symmetry.apply(state.wave(), solvedAt, k);
        }
    }

    private final ShortCell frame;
    private final List<BlochSymmetry> symmetries;
    private final IsolatedBand.BandSolver solver;
    private final Map<ZonePoint, BlochState> solved = new HashMap<>();
    private boolean keepsWaves = true;

    BandSamples(ShortCell frame, List<BlochSymmetry> symmetries, IsolatedBand.BandSolver solver) {
        this.frame = frame;
        this.symmetries = symmetries;
        this.solver = solver;
    }

    /** How many points have been solved. */
    int count() {
        return solved.size();
    }

    /** How many more a grid needs. */
    int lacking(ZoneGrid grid) {
        return unsolved(points(grid).stream().map(this::representative).toList())
                .size();
    }

    Collection<BlochState> states() {
        return solved.values();
    }

    /** From now on only the energies are kept. */
    void forgetWaves() {
        keepsWaves = false;
        solved.replaceAll((point, state) -> state.withoutWave());
    }

    List<BandPoint> on(ZoneGrid grid, Work work) {
        return at(points(grid), work);
    }

    List<BandPoint> at(List<double[]> points, Work work) {
        List<ZonePoint> chosen = points.stream().map(this::representative).toList();
        List<ZonePoint> fresh = unsolved(chosen);
        if (!fresh.isEmpty()) {
            List<BlochState> states = solver.solve(
                    fresh.stream()
                            .map(point -> frame.givenWave(point.fractions()))
                            .toList(),
                    state -> keepsWaves ? state : state.withoutWave(),
                    work);
            IntStream.range(0, fresh.size()).forEach(i -> solved.put(fresh.get(i), states.get(i)));
        }
        return IntStream.range(0, points.size())
                .mapToObj(i -> image(chosen.get(i), points.get(i)))
                .toList();
    }

    private BandPoint image(ZonePoint from, double[] k) {
        ZonePoint to = ZonePoint.of(k);
        BlochSymmetry symmetry = symmetries.stream()
                .filter(one -> from.image(one).equals(to))
                .findFirst()
                .orElseThrow();
        return new BandPoint(k, from.fractions(), Objects.requireNonNull(solved.get(from)), symmetry);
    }

    private static List<double[]> points(ZoneGrid grid) {
        return IntStream.range(0, grid.count()).mapToObj(grid::k).toList();
    }

    /** They are sorted, so that most follow a neighbour and can start from its solution. */
    private List<ZonePoint> unsolved(List<ZonePoint> points) {
        return points.stream()
                .distinct()
                .filter(point -> !solved.containsKey(point))
                .sorted(ZonePoint.ORDER)
                .toList();
    }

    private ZonePoint representative(double[] k) {
        return symmetries.stream()
                .map(ZonePoint.of(k)::image)
                .max(ZonePoint.ORDER)
                .orElseThrow();
    }
}
