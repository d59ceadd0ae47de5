package org.adaptiveplanewave.core.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.InputRows;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** The density of states of a band table, by Gaussian broadening. Each band holds one state per cell: no spin. */
public final class DensityOfStates {
    private static final int MOST_POINTS = 1_000_000;

    /** How many standard deviations of each Gaussian are kept. */
    private static final double REACH = 5;

    /** A cosine band sampled at n points looks smooth under this broadening, in band widths over n, in 1D. */
    private static final double SMOOTH = 1.5;

    /**
     * How the levels are spread.
     *
     * @param broadening the Gaussian's standard deviation, in the unit of energy; 0 to suit the bands and the k-grid
     * @param points the number of energies
     */
    public record Options(double broadening, int points) {
        /** Automatic broadening. */
        public static final Options DEFAULT = new Options(0, 400);

        /** Checks the ranges. */
        public Options {
            if (!(broadening >= 0 && broadening < 1e100)) {
                throw new InputException("The broadening is " + NumberText.brief(broadening)
                        + ". Choose a positive energy, or 0 for an automatic one.");
            }
            if (points < 10 || points > MOST_POINTS) {
                throw new InputException("The number of energies is " + points + ". Choose 10 to " + MOST_POINTS + ".");
            }
        }
    }

    /** A row for each energy, and the broadening that was used. */
    public record Result(Table density, double broadening, List<String> warnings) {}

    private DensityOfStates() {}

    /** The columns of the result, once those of the band table have been checked. */
    public static List<ColumnSpec> columns(List<ColumnSpec> bands) {
        for (String name : List.of(BandColumns.BAND, BandColumns.ENERGY)) {
            if (position(bands, name) < 0) {
                throw new InputException(
                        "The table has no column \"" + name + "\". Connect the band table of Band Structure.");
            }
        }
        return List.of(
                ColumnSpec.real(BandColumns.ENERGY),
                ColumnSpec.real(BandColumns.DENSITY),
                ColumnSpec.real(BandColumns.STATES_BELOW),
                ColumnSpec.bool(BandColumns.COMPLETE),
                ColumnSpec.text(Columns.UNIT));
    }

    /** Spreads every level of the table, in any row order. */
    public static Result run(Table bands, Options options, Work work) {
        List<ColumnSpec> specs = columns(bands.specs());
        InputRows rows = new InputRows(bands, "bands");
        List<String> warnings = new ArrayList<>();
        double[] band = rows.numbers(position(bands.specs(), BandColumns.BAND), 1);
        double[] level = rows.numbers(position(bands.specs(), BandColumns.ENERGY), 1);
        double[] weight = weights(rows, position(bands.specs(), BandColumns.WEIGHT), band, warnings);
        TreeMap<Double, DoubleSummaryStatistics> ranges = new TreeMap<>();
        IntStream.range(0, level.length)
                .forEach(row -> ranges.computeIfAbsent(band[row], b -> new DoubleSummaryStatistics())
                        .accept(level[row]));
        DoubleSummaryStatistics all = Arrays.stream(level).summaryStatistics();
        double broadening = options.broadening();
        if (broadening == 0) {
            long dimension = IntStream.range(0, 3)
                    .filter(axis -> position(bands.specs(), BandColumns.k(axis)) >= 0)
                    .count();
            double widest = ranges.values().stream()
                    .mapToDouble(r -> r.getMax() - r.getMin())
                    .reduce(0, Math::max);
            double share = Arrays.stream(weight).filter(w -> w > 0).min().orElseThrow();
            broadening = Math.max(
                    SMOOTH * widest * Math.pow(share, 1.0 / Math.max(1, dimension)) / Math.max(1, dimension),
                    (all.getMax() - all.getMin()) / options.points());
            broadening = broadening > 0 ? broadening : Math.max(1, Math.abs(all.getMax())) / options.points();
        }
        double margin =
                Math.max(REACH * broadening, 1e-9 * Math.max(Math.abs(all.getMax()), Math.abs(all.getMin())) + 1e-100);
        double step = (all.getMax() - all.getMin() + 2 * margin) / (options.points() - 1);
        double[] energy = new double[options.points()];
        Arrays.setAll(energy, i -> all.getMin() - margin + i * step);
        double[] density = new double[energy.length];
        for (int row = 0; row < level.length; row++) {
            work.checkCancelled();
            spread((level[row] - energy[0]) / step, broadening / step, weight[row] / step, density);
        }
        double[] below = new double[energy.length];
        for (int i = 0; i < below.length; i++) {
            below[i] = i == 0 ? step * density[0] / 2 : below[i - 1] + step * (density[i - 1] + density[i]) / 2;
        }
        // A band that was not solved lies above the last one at every k, or below the first.
        double top = ranges.lastEntry().getValue().getMin();
        double bottom = ranges.firstKey() > 1 ? ranges.firstEntry().getValue().getMax() : Double.NEGATIVE_INFINITY;
        int unitColumn = position(bands.specs(), Columns.UNIT);
        String[] unit = new String[energy.length];
        Arrays.fill(unit, unitColumn < 0 ? "" : rows.text(unitColumn, 0));
        Table table = Table.of(
                Column.of(specs.get(0), energy),
                Column.of(specs.get(1), density),
                Column.of(specs.get(2), below),
                Column.of(
                        specs.get(3),
                        Arrays.stream(energy)
                                .map(e -> e >= bottom && e <= top ? 1 : 0)
                                .toArray()),
                Column.ofText(Columns.UNIT, unit));
        return new Result(table, broadening, List.copyOf(warnings));
    }

    /** Adds a Gaussian whose values sum to the total, even if it is narrower than a step. Positions are in steps. */
    private static void spread(double centre, double width, double total, double[] density) {
        int nearest = (int) Math.min(density.length - 1, Math.round(centre));
        int from = Math.max(0, Math.min(nearest, (int) Math.ceil(centre - REACH * width)));
        int to = Math.min(density.length - 1, Math.max(nearest, (int) Math.floor(centre + REACH * width)));
        double[] shape = new double[to - from + 1];
        Arrays.setAll(shape, i -> from == to ? 1 : Math.exp(-Math.pow((from + i - centre) / width, 2) / 2));
        double sum = Arrays.stream(shape).sum();
        for (int i = 0; i < shape.length; i++) {
            density[from + i] += total * shape[i] / sum;
        }
    }

    /** Each row's share of its band. */
    private static double[] weights(InputRows rows, int column, double[] band, List<String> warnings) {
        double[] weight = new double[band.length];
        if (column >= 0 && rows.hasNumbers(column)) {
            System.arraycopy(rows.numbers(column, 1), 0, weight, 0, weight.length);
        } else {
            Arrays.fill(weight, 1);
            warnings.add("The k-points have no weights, so all count alike. That is a density of states only if they"
                    + " cover the Brillouin zone evenly: use a k-grid, not a path.");
        }
        Map<Double, Double> totals = new HashMap<>();
        IntStream.range(0, band.length).forEach(row -> totals.merge(band[row], weight[row], Double::sum));
        for (int row = 0; row < band.length; row++) {
            double total = Objects.requireNonNull(totals.get(band[row]));
            if (weight[row] < 0 || !(total > 0)) {
                throw new InputException("The weight in " + rows.where(row)
                        + " is negative, or its band has no weight at all. Give each k-point its share of the zone.");
            }
            weight[row] /= total;
        }
        return weight;
    }

    private static int position(List<ColumnSpec> specs, String name) {
        return IntStream.range(0, specs.size())
                .filter(i -> specs.get(i).name().strip().equalsIgnoreCase(name))
                .findFirst()
                .orElse(-1);
    }
}
