package org.adaptiveplanewave.core.step.codec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.BandColumns;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.adaptiveplanewave.core.wannier.HoppingSeries;
import org.adaptiveplanewave.core.wannier.HoppingSeries.Hopping;
import org.adaptiveplanewave.core.wannier.IsolatedBand.SettledBand;
import org.adaptiveplanewave.core.wannier.LocalisedFunction;
import org.adaptiveplanewave.core.wannier.ShortCell;

/** The summary and the hoppings of Wannier Function. Workflows depend on the headings, so they never change. */
public final class WannierTables {
    public static final String J = "J";
    public static final String BAND_WIDTH = "Band width";
    public static final String MINIMUM = "Band minimum";
    public static final String MEAN = "On-site energy";
    public static final String SPREAD = "Spread";
    public static final String QUARTIC = "Quartic integral";
    public static final String HOPPING = "Hopping";
    public static final String HOPPING_ERROR = "Hopping error";
    public static final String MASS_ERROR = "Relative mass error";
    public static final String GRID = "Grid of k";
    public static final String SOLVES = "Solved k-points";
    public static final String LENGTH_UNIT = "Length unit";

    /** Cells up to this many short vectors away are listed even if their hopping is zero. */
    private static final int[] ALWAYS_LISTED = {10, 4, 2};

    /** Distances that differ by less than this share belong to one shell of neighbours. */
    private static final double SHELL = 1e-9;

    private final Problem problem;
    private final ShortCell frame;
    private final SettledBand band;

    /** From the nearest cell outwards. */
    private final List<Hopping> listed;

    public WannierTables(Problem problem, ShortCell frame, SettledBand band) {
        this.problem = problem;
        this.frame = frame;
        this.band = band;
        double error = band.series().error();
        listed = band.series().hoppings().stream()
                .filter(hopping -> Math.abs(hopping.energy()) > error
                        || Arrays.stream(hopping.cell())
                                .allMatch(n -> Math.abs(n) <= ALWAYS_LISTED[problem.dimension() - 1]))
                .sorted(Comparator.<Hopping>comparingDouble(hopping ->
                                (float) (distance(hopping) / frame.cell().length(0)))
                        .thenComparing(hopping -> frame.givenCell(hopping.cell()), (a, b) -> Arrays.compare(b, a)))
                .toList();
    }

    /** The heading of -t along lattice vector 0, 1 or 2. */
    public static String j(int axis) {
        return J + (axis + 1);
    }

    /** The heading of effective mass 0, 1 or 2, from the lightest. */
    public static String mass(int number) {
        return "Effective mass " + (number + 1);
    }

    /** The heading of a Cartesian component of the centre. */
    public static String centre(int axis) {
        return "Centre " + WannierValues.coordinate(axis);
    }

    /** The heading of the Zak phase along a reciprocal vector. */
    public static String zakPhase(int axis) {
        return "Zak phase " + (axis + 1);
    }

    /** The heading of a fraction of the Bloch vector at the band's minimum. */
    public static String minimumAt(int axis) {
        return "Minimum at " + BandColumns.k(axis);
    }

    /** The heading of the multiple of a lattice vector in R. */
    public static String cell(int axis) {
        return "n" + (axis + 1);
    }

    /** The values in a summary's columns for each axis. */
    public static double[] along(Table summary, int dimension, IntFunction<String> heading) {
        return IntStream.range(0, dimension)
                .mapToDouble(axis -> summary.column(heading.apply(axis)).number(0))
                .toArray();
    }

    public static List<ColumnSpec> summaryColumns(int dimension) {
        List<ColumnSpec> specs = new ArrayList<>(List.of(ColumnSpec.integer(BandColumns.BAND)));
        Stream.of(J, QUARTIC, SPREAD, BAND_WIDTH, MINIMUM, MEAN, BandColumns.DIRECT_GAP)
                .map(ColumnSpec::real)
                .forEach(specs::add);
        Stream.<IntFunction<String>>of(
                        WannierTables::j,
                        WannierTables::mass,
                        WannierTables::minimumAt,
                        WannierTables::centre,
                        WannierTables::zakPhase)
                .flatMap(heading -> IntStream.range(0, dimension).mapToObj(heading))
                .map(ColumnSpec::real)
                .forEach(specs::add);
        specs.addAll(List.of(
                ColumnSpec.real(HOPPING_ERROR),
                ColumnSpec.real(MASS_ERROR),
                ColumnSpec.text(GRID),
                ColumnSpec.integer(SOLVES),
                ColumnSpec.bool(Columns.CONVERGED),
                ColumnSpec.text(Columns.STOP_REASON),
                ColumnSpec.text(Columns.UNIT),
                ColumnSpec.text(LENGTH_UNIT)));
        return List.copyOf(specs);
    }

    public Table summary(int number, boolean converged, String stopReason) {
        HoppingSeries series = band.series();
        LocalisedFunction function = band.function();
        List<Object> row = new ArrayList<>(List.of(
                number,
                nearestJ(),
                function.quarticIntegral(),
                function.spread(),
                series.width(),
                series.minimum(),
                listed.get(0).energy(),
                band.gap()));
        Stream.of(
                        IntStream.range(0, problem.dimension())
                                .mapToDouble(this::jAlong)
                                .toArray(),
                        series.masses(),
                        series.minimumAt(),
                        function.centre(),
                        function.zakPhases())
                .flatMapToDouble(Arrays::stream)
                .forEach(row::add);
        row.addAll(List.of(
                series.error(),
                Math.min(1, series.massError()),
                series.grid().text(),
                band.solves(),
                converged,
                stopReason,
                problem.energyUnit(),
                problem.lengthUnit()));
        return Table.ofRows(summaryColumns(problem.dimension()), List.of(row));
    }

    /** Minus the hopping to the nearest cell; of several that are equally near, the largest in size. */
    private double nearestJ() {
        double nearest = (1 + SHELL) * distance(listed.get(1));
        return 0
                - listed.stream()
                        .skip(1)
                        .filter(hopping -> distance(hopping) <= nearest)
                        .map(Hopping::energy)
                        .max(Comparator.comparingDouble(Math::abs))
                        .orElseThrow();
    }

    private double jAlong(int axis) {
        int[] unit = new int[problem.dimension()];
        unit[axis] = 1;
        return 0
                - listed.stream()
                        .filter(hopping -> Arrays.equals(frame.givenCell(hopping.cell()), unit))
                        .mapToDouble(Hopping::energy)
                        .sum();
    }

    private double distance(Hopping hopping) {
        return Vectors.length(frame.displacement(hopping.cell()));
    }

    public static List<ColumnSpec> hoppingColumns(int dimension) {
        return Stream.concat(
                        IntStream.range(0, dimension).mapToObj(axis -> ColumnSpec.integer(cell(axis))),
                        Stream.of(
                                ColumnSpec.real(BandColumns.DISTANCE),
                                ColumnSpec.real(HOPPING),
                                ColumnSpec.text(Columns.UNIT)))
                .toList();
    }

    public Table hoppings() {
        List<List<Object>> rows = new ArrayList<>();
        for (Hopping hopping : listed) {
            List<Object> row = new ArrayList<>();
            Arrays.stream(frame.givenCell(hopping.cell())).forEach(row::add);
            row.addAll(List.of(distance(hopping), hopping.energy(), problem.energyUnit()));
            rows.add(row);
        }
        return Table.ofRows(hoppingColumns(problem.dimension()), rows);
    }
}
