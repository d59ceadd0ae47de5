package org.adaptiveplanewave.core.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.adapt.LoopStatus;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.KPoint;
import org.adaptiveplanewave.core.crystal.KPoints;
import org.adaptiveplanewave.core.crystal.PathText;
import org.adaptiveplanewave.core.io.table.KPointTable;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.codec.GapSurvey;
import org.adaptiveplanewave.core.step.codec.GapTable;
import org.adaptiveplanewave.core.step.codec.SweepWarnings;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.adaptiveplanewave.core.warning.Warning;

/** The eigenvalues at many Bloch vectors, and the gaps between the bands. The problem's own k plays no part. */
public final class BandStructure {
    /** The heap that one band at one k-point takes while the table is put together. */
    private static final int BYTES_PER_ROW = 800;

    /** Where the k-points come from. */
    public sealed interface Points {}

    /**
     * A path through labelled or typed points.
     *
     * @param labels such as "G-X-W-L-G" or "G-(1/2, 1/4)|X-M"; blank for the lattice's usual path
     * @param count the number of k-points on the whole path, the labelled ones included
     */
    public record Path(String labels, int count) implements Points {
        /** The lattice's usual path. */
        public static final Path DEFAULT = new Path("", 60);

        /** Checks the count. */
        public Path {
            if (count < 1) {
                throw new InputException(
                        "The number of points on the path (--points) is " + count + ". Choose at least 1.");
            }
            KPoints.checkCount(count);
        }
    }

    /**
     * A uniform grid over the Brillouin zone, through k = 0. Of k and -k, which have the same energies, one is solved.
     *
     * @param size the number of points along each reciprocal vector
     */
    public record Grid(int size) implements Points {
        /** Checks the size. */
        public Grid {
            if (size < 1) {
                throw new InputException("The grid size (--k-grid) is " + size + ". Choose at least 1.");
            }
        }
    }

    /** The rows of a table with columns k1[, k2, k3], and perhaps Label, Distance and Weight. */
    public record Listed() implements Points {}

    /** The k-points, the bands and the loop that solves each point. */
    public record Options(Points points, SolveCluster.Options bands, AdaptiveSolve.Options loop) {}

    /**
     * The solved sweep.
     *
     * @param bands a row for each k-point and band
     * @param gaps a row for each gap
     * @param converged whether every k-point did
     * @param stopReason "converged", or how many k-points did not, with the cause and the remedy for the first
     */
    public record Result(Table bands, Table gaps, boolean converged, List<String> warnings, String stopReason) {
        /** A result that gives no cause for a failure to converge. */
        public Result(Table bands, Table gaps, boolean converged, List<String> warnings) {
            this(bands, gaps, converged, warnings, converged ? new LoopStatus.Converged().text() : "not converged");
        }
    }

    /** What is kept of the loop at one k-point. */
    private record SolvedPoint(AdaptiveSolve.Result result, List<Warning> warnings, Optional<Warning> failure) {}

    private BandStructure() {}

    /** Refuses a table of k-points that is missing, or lacks a column. */
    public static void checkPoints(int dimension, Points points, Optional<List<ColumnSpec>> table) {
        if (points instanceof Listed) {
            pointTable(dimension, table);
        }
    }

    private static KPointTable pointTable(int dimension, Optional<List<ColumnSpec>> table) {
        return new KPointTable(
                table.orElseThrow(
                        () -> new InputException(
                                "The k-points are to come from a table, but there is none. Connect one, or choose a path or a grid.")),
                dimension);
    }

    /** The columns of the band table. */
    public static List<ColumnSpec> bandColumns(int dimension) {
        List<ColumnSpec> specs = new ArrayList<>(List.of(ColumnSpec.integer(BandColumns.POINT)));
        IntStream.range(0, dimension).forEach(axis -> specs.add(ColumnSpec.real(BandColumns.k(axis))));
        specs.addAll(List.of(
                ColumnSpec.real(BandColumns.DISTANCE),
                ColumnSpec.text(BandColumns.LABEL),
                ColumnSpec.real(BandColumns.WEIGHT),
                ColumnSpec.integer(BandColumns.BAND),
                ColumnSpec.real(BandColumns.ENERGY),
                ColumnSpec.real(Columns.LOWER_BOUND),
                ColumnSpec.real(Columns.UPPER_BOUND),
                ColumnSpec.integer(Columns.MULTIPLICITY),
                ColumnSpec.text(Columns.BOUNDS),
                ColumnSpec.bool(Columns.CONVERGED),
                ColumnSpec.integer(Columns.BASIS_SIZE),
                ColumnSpec.text(Columns.UNIT)));
        return List.copyOf(specs);
    }

    /** The columns of the gap table. */
    public static List<ColumnSpec> gapColumns() {
        return GapTable.COLUMNS;
    }

    /** Solves every k-point. */
    public static Result run(Problem problem, Optional<Table> table, Options options, Work work) {
        List<KPoint> points = points(problem, table, options.points());
        Limits.requireMemory(
                (double) BYTES_PER_ROW * points.size() * options.bands().count(),
                "The band table",
                "Choose fewer k-points or fewer bands");
        List<double[]> vectors = points.stream()
                .map(point -> problem.at(point.fractions()).blochVector())
                .toList();
        List<SolvedPoint> sweep = AdaptiveSolve.sweep(
                problem,
                vectors,
                options.bands(),
                options.loop(),
                (result, outcome) -> new SolvedPoint(
                        result, outcome.warnings(), outcome.last().failure()),
                work);
        List<AdaptiveSolve.Result> solved =
                sweep.stream().map(SolvedPoint::result).toList();
        List<Warning> failures =
                sweep.stream().flatMap(point -> point.failure().stream()).toList();
        SweepWarnings raised = new SweepWarnings(
                points, sweep.stream().map(SolvedPoint::warnings).toList());
        List<String> warnings = new ArrayList<>();
        if (table.isPresent() && !(options.points() instanceof Listed)) {
            warnings.add(
                    "The table of k-points is not used. To solve its rows, choose it in place of the path or grid.");
        }
        if (options.points() instanceof Path path && !path.labels().isBlank()) {
            text(problem, path).doubt().ifPresent(warnings::add);
        }
        warnings.addAll(raised.all());
        GapSurvey.Gaps gaps = gaps(problem, points, solved, options, work);
        warnings.addAll(gaps.warnings());
        return new Result(
                bandTable(problem, points, solved),
                gaps.table(),
                failures.isEmpty(),
                List.copyOf(warnings),
                failures.isEmpty()
                        ? new LoopStatus.Converged().text()
                        : failures.size() + (failures.size() == 1 ? " k-point" : " k-points") + " did not converge. "
                                + raised.located(failures.get(0)));
    }

    private static GapSurvey.Gaps gaps(
            Problem problem, List<KPoint> points, List<AdaptiveSolve.Result> solved, Options options, Work work) {
        Function<List<KPoint>, List<Table>> solver = further -> {
            work.monitor().progress(Double.NaN, "Testing the gaps between the k-points");
            List<double[]> vectors = further.stream().map(KPoint::fractions).toList();
            return results(AdaptiveSolve.sweep(problem, vectors, options.bands(), options.loop(), work.quiet()));
        };
        return new GapSurvey(problem.cell(), points, results(solved), solver)
                .run(options.points() instanceof Grid, problem.energyUnit());
    }

    private static List<Table> results(List<AdaptiveSolve.Result> solved) {
        return solved.stream().map(AdaptiveSolve.Result::results).toList();
    }

    private static List<KPoint> points(Problem problem, Optional<Table> table, Points points) {
        if (points instanceof Path path) {
            return KPoints.path(problem.cell(), text(problem, path), path.count());
        } else if (points instanceof Grid grid) {
            return KPoints.grid(problem.cell(), grid.size());
        }
        return pointTable(problem.dimension(), table.map(Table::specs))
                .read(table.orElseThrow(), problem.cell(), problem.lengthUnit(), problem.constants());
    }

    private static PathText text(Problem problem, Path path) {
        return new PathText(problem.cell(), path.labels(), problem.constants());
    }

    private static Table bandTable(Problem problem, List<KPoint> points, List<AdaptiveSolve.Result> solved) {
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            KPoint point = points.get(i);
            AdaptiveSolve.Result result = solved.get(i);
            Table bands = result.results();
            for (int band = 0; band < bands.rowCount(); band++) {
                List<Object> row = new ArrayList<>(List.of(i + 1));
                Arrays.stream(point.fractions()).forEach(row::add);
                row.addAll(List.of(point.distance(), point.label(), point.weight()));
                for (String name : List.of(
                        Columns.NUMBER,
                        Columns.EIGENVALUE,
                        Columns.LOWER_BOUND,
                        Columns.UPPER_BOUND,
                        Columns.MULTIPLICITY)) {
                    row.add(bands.column(name).number(band));
                }
                row.add(bands.column(Columns.BOUNDS).text(band));
                row.addAll(List.of(result.converged(), result.basisSize(), problem.energyUnit()));
                rows.add(row);
            }
        }
        return Table.ofRows(bandColumns(problem.dimension()), rows);
    }
}
