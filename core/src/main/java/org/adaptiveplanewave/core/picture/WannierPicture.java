package org.adaptiveplanewave.core.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.picture.MapsPicture.HeatMap;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.BandColumns;
import org.adaptiveplanewave.core.step.WannierFunction;
import org.adaptiveplanewave.core.step.codec.WannierTables;
import org.adaptiveplanewave.core.step.codec.WannierValues;
import org.adaptiveplanewave.core.table.Table;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** A Wannier function with the potential: curves above the hoppings, heat maps, or slices through its peak. */
public final class WannierPicture {
    /** For each slice: the two axes that it spans, and the one that it holds fixed. */
    private static final int[][] PLANES = {{0, 1, 2}, {0, 2, 1}, {1, 2, 0}};

    private final Caption caption;
    private final int dimension;
    private final Table hoppings;
    private final double[][] coordinates;
    private final double[] function;
    private final double[] potential;

    /** The number of points along each axis. */
    private final int side;

    private WannierPicture(Problem problem, WannierFunction.Result result) {
        dimension = problem.dimension();
        hoppings = result.hoppings();
        Table summary = result.summary();
        String energy = Caption.unit(problem.energyUnit());
        caption = Caption.of(
                problem,
                "Wannier function of band " + summary.column(BandColumns.BAND).text(0),
                Typography.brief(problem.title().strip(), 56) + "  ·  J = "
                        + Typography.amount(summary.column(WannierTables.J).number(0), 5, energy)
                        + (result.converged() ? "" : "  ·  Not converged"));
        coordinates = IntStream.range(0, dimension)
                .mapToObj(axis ->
                        result.values().column(WannierValues.coordinate(axis)).numbers())
                .toArray(double[][]::new);
        function = result.values().column(WannierValues.FUNCTION).numbers();
        potential = result.values().column(WannierValues.POTENTIAL).numbers();
        side = (int) Math.round(Math.pow(function.length, 1.0 / dimension));
    }

    /** The picture of the step's result, or a stand-in where Java cannot draw. */
    public static Picture of(Problem problem, WannierFunction.Result result) {
        return FallbackPicture.ifJavaCannotDraw().orElseGet(() -> {
            WannierPicture picture = new WannierPicture(problem, result);
            return new Picture(problem.dimension() == 1 ? picture.curves() : picture.maps(), List.of());
        });
    }

    private byte[] curves() {
        double[] x = coordinates[0];
        Range range = ArrayRanges.range(x);
        Range depths = ArrayRanges.padded(0.08, potential);
        Figure figure = new Figure(900, 720, caption.title(), caption.note());
        figure.place(
                new PlotPanel(
                                caption.position("", range, 10),
                                PlotAxis.linear("w", ArrayRanges.padded(0.08, function, new double[1]), 6))
                        .grid(Palette.FAINT)
                        .area(x, function, 0, Palette.translucent(Palette.line(0), 50))
                        .line(x, function, Palette.line(0), PlotPanel.THICK),
                Figure.box(90, 66, 780, 250));
        figure.place(
                new PlotPanel(
                                caption.position("x", range, 10),
                                PlotAxis.linear(Typography.quantity("V", caption.energy()), depths, 4))
                        .grid(Palette.FAINT)
                        .area(x, potential, depths.getLowerBound(), Palette.translucent(Palette.GREY, 50))
                        .line(x, potential, Palette.GREY, PlotPanel.THICK),
                Figure.box(90, 346, 780, 100));
        figure.place(decay(), Figure.box(90, 514, 780, 150));
        if (Arrays.stream(hoppings.column(WannierTables.HOPPING).numbers())
                .skip(1)
                .allMatch(t -> t == 0)) {
            figure.text("All are too small to be resolved", Typography.LABEL, 480, 560, TextAnchor.CENTER);
        }
        figure.key("t < 0", Palette.line(0), PlotPanel.Symbol.DOT, 720, 502);
        figure.key("t > 0", Palette.line(1), PlotPanel.Symbol.SQUARE, 800, 502);
        return figure.png();
    }

    /** The size of each hopping against its number of cells, with its sign as the mark. */
    private PlotPanel decay() {
        double[] cells = hoppings.column(WannierTables.cell(0)).numbers();
        double[] energies = hoppings.column(WannierTables.HOPPING).numbers();
        double[][] sizes = new double[2][cells.length];
        double farthest = 3;
        for (int row = 0; row < cells.length; row++) {
            sizes[0][row] = cells[row] > 0 && energies[row] < 0 ? Math.log10(-energies[row]) : Double.NaN;
            sizes[1][row] = cells[row] > 0 && energies[row] > 0 ? Math.log10(energies[row]) : Double.NaN;
            farthest = energies[row] == 0 ? farthest : Math.max(farthest, cells[row]);
        }
        Range powers = ArrayRanges.range(sizes);
        return new PlotPanel(
                        PlotAxis.integer("Distance in cells", new Range(0, 1.03 * farthest + 0.5), 12),
                        PlotAxis.powers(
                                Typography.quantity("Hopping |t|", caption.energy()),
                                new Range(powers.getLowerBound() - 1, powers.getUpperBound() + 1)))
                .grid(Palette.FAINT)
                .marks(cells, sizes[0], Palette.line(0), PlotPanel.Symbol.DOT)
                .marks(cells, sizes[1], Palette.line(1), PlotPanel.Symbol.SQUARE);
    }

    private byte[] maps() {
        double largest = ArrayRanges.largest(function);
        int peak = IntStream.range(0, function.length)
                .reduce(0, (best, row) -> function[row] > function[best] ? row : best);
        List<HeatMap> maps = new ArrayList<>();
        int planes = dimension == 2 ? 1 : PLANES.length;
        for (int i = 0; i < planes; i++) {
            maps.add(slice("w", function, PLANES[i], peak, Palette.DIVERGING, new Range(-largest, largest)));
        }
        for (int i = 0; i < planes; i++) {
            maps.add(slice(
                    Typography.quantity("Potential V", caption.energy()),
                    potential,
                    PLANES[i],
                    peak,
                    Palette.SEQUENTIAL,
                    ArrayRanges.padded(0, potential)));
        }
        return MapsPicture.draw(caption, maps, dimension);
    }

    private int stride(int axis) {
        return (int) Math.pow(side, dimension - 1 - axis);
    }

    /** The plane of two axes through a row of the table. */
    private HeatMap slice(String name, double[] values, int[] axes, int through, Palette palette, Range scale) {
        int start = dimension == 2 ? 0 : through / stride(axes[2]) % side * stride(axes[2]);
        int n = side - 1;
        double[] shown = new double[n * n];
        Arrays.setAll(shown, at -> values[start + at / n * stride(axes[0]) + at % n * stride(axes[1])]);
        double[][] vectors = new double[dimension][];
        Arrays.setAll(
                vectors,
                axis -> Vectors.add(Vectors.column(coordinates, n * stride(axis)), -1, Vectors.column(coordinates, 0)));
        double[] corner = Vectors.column(coordinates, start);
        Plane plane = Plane.of(vectors, corner, axes[0], axes[1]);
        String where = dimension == 2
                ? ""
                : plane.normalAxis().stream()
                        .mapToObj(axis -> caption.coordinate(axis, corner[axis]))
                        .findFirst()
                        .orElse("Through the peak of w");
        return new HeatMap(dimension == 2 || axes[2] == 1 ? name : "", where, plane, n, shown, palette, scale);
    }
}
