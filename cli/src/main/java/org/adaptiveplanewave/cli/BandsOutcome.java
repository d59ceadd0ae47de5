package org.adaptiveplanewave.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings.Certainty;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.picture.Pictures;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.BandColumns;
import org.adaptiveplanewave.core.step.BandStructure;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.step.DensityOfStates;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.Table;

/**
 * The end of a sweep.
 *
 * @param drawable whether the k-points follow one another, as on a path
 */
record BandsOutcome(
        Problem problem, BandStructure.Result result, Optional<DensityOfStates.Result> states, boolean drawable)
        implements Outcome {
    private static final int DIGITS = 7;

    @Override
    public boolean converged() {
        return result.converged();
    }

    @Override
    public List<String> summary() {
        return problem.summaryWithoutK().lines().toList();
    }

    /** The rows of each k-point. */
    private List<Table> points() {
        double[] point = result.bands().column(BandColumns.POINT).numbers();
        List<Table> points = new ArrayList<>();
        int first = 0;
        for (int row = 1; row <= point.length; row++) {
            if (row == point.length || point[row] != point[first]) {
                points.add(result.bands().select(IntStream.range(first, row).toArray()));
                first = row;
            }
        }
        return points;
    }

    private double[] k(Table point) {
        return IntStream.range(0, problem.dimension())
                .mapToDouble(axis -> point.column(BandColumns.k(axis)).number(0))
                .toArray();
    }

    private Certainty certainty() {
        Column bounds = result.bands().column(Columns.BOUNDS);
        return Certainty.weakest(IntStream.range(0, bounds.size()).mapToObj(bounds::text));
    }

    private int largestBasis() {
        return (int) Arrays.stream(result.bands().column(Columns.BASIS_SIZE).numbers())
                .reduce(0, Math::max);
    }

    @Override
    public void print(PrintWriter out, String time) {
        List<Table> points = points();
        List<String[]> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of("k", ""),
                        Json.cells(points.get(0).column(BandColumns.BAND)).stream()
                                .map(band -> "Band " + band))
                .toArray(String[]::new));
        for (Table point : points) {
            List<String> k = Arrays.stream(k(point))
                    .mapToObj(f -> String.format(Locale.ROOT, "%7.4f", f))
                    .toList();
            rows.add(Stream.concat(
                            Stream.of(
                                    String.join(" ", k),
                                    point.column(BandColumns.LABEL).text(0)),
                            Arrays.stream(point.column(BandColumns.ENERGY).numbers())
                                    .mapToObj(energy -> TextLayout.number(energy, DIGITS, RoundingMode.HALF_EVEN)))
                    .toArray(String[]::new));
        }
        TextLayout.print(rows.toArray(String[][]::new), out);
        out.println();
        out.println(result.gaps().rowCount() == 0 ? "No gap opens between these bands." : "Gaps over these k-points:");
        if (result.gaps().rowCount() > 0) {
            TextLayout.print(
                    result.gaps(),
                    List.of(
                            BandColumns.BAND_BELOW,
                            BandColumns.GAP,
                            Columns.LOWER_BOUND,
                            Columns.UPPER_BOUND,
                            Columns.UNIT,
                            Columns.KIND,
                            BandColumns.GAP_FROM_K,
                            BandColumns.GAP_TO_K),
                    out);
        }
        out.println();
        double[] lower = result.bands().column(Columns.LOWER_BOUND).numbers();
        double[] upper = result.bands().column(Columns.UPPER_BOUND).numbers();
        double widest = IntStream.range(0, lower.length)
                .mapToDouble(i -> upper[i] - lower[i])
                .reduce(0, Math::max);
        out.println((converged() ? "Converged at " : "NOT CONVERGED at some of ") + points.size() + " k-points after "
                + time + ", with up to " + largestBasis() + " planewaves. The widest error bar is "
                + TextLayout.rough(widest) + ".");
        out.println(TextLayout.explain(certainty()));
        states.ifPresent(density -> out.println("The density of states, broadened by "
                + NumberText.brief(density.broadening()) + ", goes to --out and --json."));
    }

    @Override
    public void describe(Json json) throws IOException {
        List<Table> points = points();
        json.put("stopReason", result.stopReason());
        json.put(
                "kPoints",
                points.stream()
                        .map(point -> Arrays.stream(k(point)).boxed().toList())
                        .toList());
        json.put("labels", firsts(points, BandColumns.LABEL));
        json.put("distances", firsts(points, BandColumns.DISTANCE));
        json.put("weights", firsts(points, BandColumns.WEIGHT));
        json.put("eigenvalues", lists(points, BandColumns.ENERGY));
        json.put("lowerBounds", lists(points, Columns.LOWER_BOUND));
        json.put("upperBounds", lists(points, Columns.UPPER_BOUND));
        json.put("multiplicities", lists(points, Columns.MULTIPLICITY));
        json.put("bounds", certainty().label());
        json.put("basisSize", largestBasis());
        json.putRows(
                "gaps",
                result.gaps(),
                "bandBelow",
                BandColumns.BAND_BELOW,
                "gap",
                BandColumns.GAP,
                "lowerBound",
                Columns.LOWER_BOUND,
                "upperBound",
                Columns.UPPER_BOUND,
                "kind",
                Columns.KIND,
                "fromK",
                BandColumns.GAP_FROM_K,
                "toK",
                BandColumns.GAP_TO_K,
                "smallestDirectGap",
                BandColumns.DIRECT_GAP);
        if (states.isPresent()) {
            json.put("broadening", states.get().broadening());
            json.putRows(
                    "densityOfStates",
                    states.get().density(),
                    "energy",
                    BandColumns.ENERGY,
                    "density",
                    BandColumns.DENSITY,
                    "statesBelow",
                    BandColumns.STATES_BELOW,
                    "complete",
                    BandColumns.COMPLETE);
        }
    }

    private static List<Object> firsts(List<Table> points, String column) {
        return points.stream().map(point -> Json.cell(point.column(column), 0)).toList();
    }

    private static List<List<Object>> lists(List<Table> points, String column) {
        return points.stream().map(point -> Json.cells(point.column(column))).toList();
    }

    @Override
    public void save(OutputFolder folder, Work work) {
        folder.table("bands", result.bands());
        folder.table("gaps", result.gaps());
        states.ifPresent(density -> {
            folder.table("density-of-states", density.density());
            folder.picture("density-of-states", () -> Pictures.densityOfStates(problem, density.density()));
        });
        folder.picture("potential", () -> Pictures.potential(problem, work));
        if (drawable) {
            folder.picture("bands", () -> Pictures.bands(problem, result.bands(), result.gaps()));
        }
    }
}
