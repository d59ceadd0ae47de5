package org.adaptiveplanewave.core.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.CellVectors;
import org.adaptiveplanewave.core.field.BlochFunction;
import org.adaptiveplanewave.core.field.ComplexValues;
import org.adaptiveplanewave.core.io.grid.Scan;
import org.adaptiveplanewave.core.picture.LevelsPicture.EnergyLevel;
import org.adaptiveplanewave.core.picture.MapsPicture.HeatMap;
import org.adaptiveplanewave.core.problem.Problem;
import org.jfree.data.Range;

/** Samples the potential and some functions, on a line, a plane or slices, and has them drawn. */
final class FunctionPictures {
    /** How many functions fit on a page, by dimension. */
    static final int[] MOST = {LevelsPicture.MOST, 5, 3};

    private static final int MOST_SAMPLES = 400;
    private static final int LINE_POINTS = 4096;
    private static final int PLANE_POINTS = 256;
    private static final int SLICE_POINTS = 128;
    private static final int SEARCH_POINTS = 32;
    private static final int[][] SLICES = {{0, 1, 2}, {0, 2, 1}, {1, 2, 0}};

    /** A function and what is said of it, with its eigenvalue, or NaN if it solves a source problem. */
    record Shown(BlochFunction wave, double energy, String detail) {}

    /** Something real to be drawn, as a function of a grid's shape and origin. */
    private record Field(String name, Palette palette, BiFunction<int[], double[], double[]> sample) {}

    private final Problem problem;
    private final double[] start;
    private final Caption caption;
    private final List<Shown> functions;
    private final List<Field> fields = new ArrayList<>();

    FunctionPictures(Problem problem, Caption caption, List<Shown> functions, Work work) {
        this.problem = problem;
        start = problem.shownFrom();
        this.caption = caption;
        this.functions = functions;
        fields.add(new Field(
                Typography.quantity("Potential V", caption.energy()),
                Palette.SEQUENTIAL,
                (shape, origin) -> problem.potential().onGrid(shape, origin, work)));
        for (Shown shown : functions) {
            BlochFunction wave = shown.wave();
            // The phase of a complex function is arbitrary, so its density is drawn.
            fields.add(new Field(name(shown), wave.real() ? Palette.DIVERGING : Palette.POSITIVE, (shape, origin) -> {
                double[] pairs = wave.onGrid(shape, origin, work);
                return wave.real() ? ComplexValues.re(pairs) : ComplexValues.density(pairs);
            }));
        }
    }

    byte[] draw() {
        return draw(1);
    }

    /** Draws this many cells along each lattice vector, around the problem's own. */
    byte[] draw(int cells) {
        return switch (problem.dimension()) {
            case 1 -> line(cells);
            case 2 -> plane(cells);
            default -> slices(cells);
        };
    }

    /** The points along each edge of a cell, so that several cells together have not many more than one. */
    private static int pointsPerCell(int points, int cells) {
        return Math.max(points / 4, points / cells);
    }

    /** Repeats the values on a square grid. All that is drawn is periodic, since complex functions show their density. */
    private static double[] tiled(double[] values, int n, int cells) {
        int side = n * cells;
        return IntStream.range(0, side * side)
                .mapToDouble(i -> values[i / side % n * n + i % n])
                .toArray();
    }

    /** The plane of two lattice vectors that holds several cells, around the one that begins at these fractions. */
    private Plane planeOf(double[] first, int i, int j, int cells) {
        double[][] vectors = CellVectors.vectors(problem.cell());
        double[] corner = first.clone();
        int before = (cells - 1) / 2;
        for (int axis : List.of(i, j)) {
            vectors[axis] = Arrays.stream(vectors[axis])
                    .map(component -> cells * component)
                    .toArray();
            corner[axis] -= before;
        }
        return Plane.of(vectors, problem.cell().pointAt(corner), i, j);
    }

    private static String name(Shown shown) {
        String u = "u" + Typography.subscript(shown.wave().number());
        String name = shown.wave().real() ? u : "|" + u + "|²";
        return shown.detail().isEmpty() ? name : name + ",  " + shown.detail();
    }

    private byte[] line(int cells) {
        int n = pointsPerCell(LINE_POINTS, cells);
        int before = (cells - 1) / 2;
        double[] x = IntStream.rangeClosed(0, n * cells)
                .mapToDouble(i -> problem.cell().pointAt(start[0] - before + (double) i / n)[0])
                .toArray();
        List<double[]> values = fields.stream()
                .map(field -> field.sample().apply(new int[] {n}, start))
                .map(once -> IntStream.range(0, x.length)
                        .mapToDouble(i -> once[i % n])
                        .toArray())
                .toList();
        List<EnergyLevel> levels = IntStream.range(0, functions.size())
                .mapToObj(i -> new EnergyLevel(
                        fields.get(i + 1).name(), functions.get(i).energy(), values.get(i + 1)))
                .toList();
        return levels.stream().anyMatch(level -> Double.isNaN(level.energy()))
                ? LevelsPicture.solutions(caption, x, values.get(0), levels)
                : LevelsPicture.draw(
                        caption, x, values.get(0), levels, functions.isEmpty() ? samples(problem) : Optional.empty());
    }

    /** The user's samples of a line, each moved by whole periods into the one that is shown, unless they are too many to tell apart. */
    static Optional<Scan> samples(Problem problem) {
        double from = problem.shownFrom()[0];
        return problem.measured()
                .filter(points -> points.values().length <= MOST_SAMPLES)
                .map(points -> new Scan(
                        Arrays.stream(points.positions())
                                .map(x -> problem.cell().fractionsAt(x)[0] - from)
                                .map(share ->
                                        problem.cell().pointAt(from + Math.max(0, share - Math.floor(share + 1e-9)))[0])
                                .toArray(),
                        points.values()));
    }

    private byte[] plane(int cells) {
        int n = pointsPerCell(PLANE_POINTS, cells);
        Plane plane = planeOf(start, 0, 1, cells);
        List<HeatMap> maps = new ArrayList<>();
        for (Field field : fields) {
            double[] values = tiled(field.sample().apply(new int[] {n, n}, start), n, cells);
            maps.add(new HeatMap(field.name(), "", plane, n * cells, values, field.palette(), scale(field, values)));
        }
        // Tall cells stand side by side, and wide ones are stacked.
        int columns = plane.ratio() < 0.4 ? maps.size() : plane.ratio() > 2.5 || maps.size() == 4 ? 2 : 3;
        return MapsPicture.draw(caption, maps, Math.min(columns, maps.size()));
    }

    /** Each field has a column of three slices, which meet where it is most telling, so that none is a nodal plane. */
    private byte[] slices(int cells) {
        int n = pointsPerCell(SLICE_POINTS, cells);
        // With few fields, columns become rows, to keep the page wider than it is high.
        boolean sideways = fields.size() < SLICES.length;
        HeatMap[] maps = new HeatMap[SLICES.length * fields.size()];
        for (int column = 0; column < fields.size(); column++) {
            Field field = fields.get(column);
            double[] centre = peak(field, column == 0);
            double[][] values = new double[SLICES.length][];
            for (int row = 0; row < SLICES.length; row++) {
                int fixed = SLICES[row][2];
                int[] shape = {n, n, n};
                shape[fixed] = 1;
                values[row] = tiled(field.sample().apply(shape, sliceStart(centre, fixed)), n, cells);
            }
            for (int row = 0; row < SLICES.length; row++) {
                int[] axes = SLICES[row];
                double[] corner = problem.cell().pointAt(sliceStart(centre, axes[2]));
                Plane plane = planeOf(sliceStart(centre, axes[2]), axes[0], axes[1], cells);
                String heading = row == (sideways ? 1 : 0) ? field.name() : "";
                maps[sideways ? column * SLICES.length + row : row * fields.size() + column] = new HeatMap(
                        heading,
                        where(plane, corner, axes),
                        plane,
                        n * cells,
                        values[row],
                        field.palette(),
                        scale(field, values));
            }
        }
        return MapsPicture.draw(caption, Arrays.asList(maps), sideways ? SLICES.length : fields.size());
    }

    /** The fractions at which the slice through a point begins. */
    private double[] sliceStart(double[] through, int fixed) {
        double[] fractions = start.clone();
        fractions[fixed] = through[fixed];
        return fractions;
    }

    /** Names a slice by its Cartesian coordinate, or else by how far from the origin it lies along the third vector. */
    private String where(Plane plane, double[] corner, int[] axes) {
        if (plane.normalAxis().isPresent()) {
            int normal = plane.normalAxis().getAsInt();
            return caption.coordinate(
                    normal, cleaned(corner[normal], problem.cell().length(axes[2])));
        }
        return "a%s–a%s plane at %s a%s"
                .formatted(
                        Typography.subscript(axes[0] + 1),
                        Typography.subscript(axes[1] + 1),
                        Typography.number(cleaned(problem.cell().toFractions(corner)[axes[2]], 1), 3),
                        Typography.subscript(axes[2] + 1));
    }

    /** Zero for what is only rounding at this scale. */
    private static double cleaned(double value, double scale) {
        return Math.abs(value) < 1e-9 * scale ? 0 : value;
    }

    /** The fractions at which a field is lowest, or else largest in size. Of equal peaks the first is taken. */
    private double[] peak(Field field, boolean lowest) {
        int[] shape = {SEARCH_POINTS, SEARCH_POINTS, SEARCH_POINTS};
        double[] height = Arrays.stream(field.sample().apply(shape, start))
                .map(value -> lowest ? -value : Math.abs(value))
                .toArray();
        Range range = ArrayRanges.range(height);
        double enough = range.getUpperBound() - 1e-6 * range.getLength();
        return BlochFunction.fractions(
                shape,
                start,
                IntStream.range(0, height.length)
                        .filter(i -> height[i] >= enough)
                        .findFirst()
                        .orElse(0));
    }

    private static Range scale(Field field, double[]... values) {
        if (field.palette().equals(Palette.SEQUENTIAL)) {
            return ArrayRanges.padded(0, values);
        }
        double largest =
                Arrays.stream(values).mapToDouble(ArrayRanges::largest).max().orElse(0);
        double top = largest > 0 ? largest : 1;
        return new Range(field.palette().equals(Palette.POSITIVE) ? 0 : -top, top);
    }
}
