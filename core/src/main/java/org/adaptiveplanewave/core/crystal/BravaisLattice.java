package org.adaptiveplanewave.core.crystal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.lattice.Cell;

/**
 * Recognises the Bravais lattice of a cell, to give k-points their usual labels, such as X and K. It works in any
 * orientation and for any choice of primitive vectors: it searches the short lattice vectors for a
 * <em>conventional</em> cell, the box, cube or hexagonal cell in which the labels are defined.
 *
 * <p>Among equivalent conventional cells it takes the one nearest to the given vectors, or for fcc and bcc the one
 * nearest to x, y and z.
 */
public final class BravaisLattice {
    /** The relative error allowed in lengths and cosines, so that 0.866 passes for the sine of 60 degrees. */
    private static final double TOLERANCE = 2e-4;

    /** No conventional edge is longer, relative to a reduced basis: the most is the square root of 2, for fcc. */
    private static final double EDGE_OVER_BASIS = 1.5;

    private final Cell cell;
    private final Cell conventional;
    private final LatticeKind kind;
    private final Map<String, double[]> points = new LinkedHashMap<>();

    private BravaisLattice(Cell cell, LatticeKind kind, Cell conventional) {
        this.cell = cell;
        this.conventional = conventional;
        this.kind = kind;
        kind.points().forEach((label, parts) -> {
            double[] fractions = new double[cell.dimension()];
            Arrays.setAll(
                    fractions,
                    i -> (Math.rint(Vectors.dot(conventional.toFractions(cell.vector(i)), parts)) + 0.0)
                            / LatticeKind.PARTS);
            points.put(label, fractions);
        });
    }

    /** Recognises the lattice. One that has no name here knows only the point Γ. */
    public static BravaisLattice of(Cell cell) {
        if (cell.dimension() == 1) {
            return new BravaisLattice(cell, LatticeKind.LINE, cell);
        }
        List<double[]> vectors = shortVectors(cell);
        boolean plane = cell.dimension() == 2;
        Optional<Cell> box = conventional(cell, vectors, cell, 0, 1, any -> true);
        if (box.isPresent()) {
            boolean equal = hasEqualEdges(box.get(), cell.dimension());
            LatticeKind kind = plane
                    ? (equal ? LatticeKind.SQUARE : LatticeKind.RECTANGULAR)
                    : (equal ? LatticeKind.SIMPLE_CUBIC : LatticeKind.ORTHORHOMBIC);
            return kind == LatticeKind.ORTHORHOMBIC
                    ? conventional(cell, vectors, cell, 0, 1, c -> hasEqualEdges(c, 2))
                            .map(prism -> new BravaisLattice(cell, LatticeKind.TETRAGONAL, prism))
                            .orElseGet(() -> new BravaisLattice(cell, kind, box.get()))
                    : new BravaisLattice(cell, kind, box.get());
        }
        Optional<BravaisLattice> found = conventional(cell, vectors, cell, 0.5, 1, c -> hasEqualEdges(c, 2))
                .map(c -> new BravaisLattice(cell, plane ? LatticeKind.HEXAGONAL : LatticeKind.HEXAGONAL_PRISM, c));
        if (!plane) {
            found = found.or(() -> centredCube(cell, vectors, LatticeKind.FCC))
                    .or(() -> centredCube(cell, vectors, LatticeKind.BCC));
        }
        return found.orElseGet(() -> new BravaisLattice(cell, LatticeKind.OTHER, cell));
    }

    /**
     * The lattice in which to look these labels up. V may have less symmetry than a tetragonal lattice, so labels such as
     * Y and S, which only a rectangular lattice has, make it count as one.
     */
    BravaisLattice knowing(List<String> labels) {
        if (kind != LatticeKind.TETRAGONAL || labels.stream().allMatch(this::has)) {
            return this;
        }
        return conventional(cell, shortVectors(cell), cell, 0, 1, any -> true)
                .map(box -> new BravaisLattice(cell, LatticeKind.ORTHORHOMBIC, box))
                .filter(rectangular -> labels.stream().allMatch(rectangular::has))
                .orElse(this);
    }

    boolean has(String label) {
        return points.containsKey(label);
    }

    /** Whether it is tetragonal, with its fourfold axis along the cell's first or second vector. */
    boolean isTurned() {
        return kind == LatticeKind.TETRAGONAL
                && IntStream.range(0, 2)
                        .anyMatch(
                                i -> Math.abs(Vectors.cosine(cell.vector(i), conventional.vector(2))) > 1 - TOLERANCE);
    }

    /** A path that can be typed for this lattice. */
    String examplePath() {
        return kind == LatticeKind.OTHER ? "G-" + PathText.examplePoint(cell.dimension()) : kind.usualPath;
    }

    /** Its name, such as "fcc". */
    public String name() {
        return kind.label;
    }

    /** The path that band structures of this lattice usually show. */
    public String usualPath() {
        if (kind == LatticeKind.OTHER) {
            throw unnamed();
        }
        return kind.usualPath;
    }

    /** All labelled points, Γ first. */
    public List<KPoint> labelledPoints() {
        return points.entrySet().stream()
                .map(point -> new KPoint(point.getValue().clone(), point.getKey(), 0, Double.NaN))
                .toList();
    }

    /** A labelled point, in fractions of the cell's own reciprocal vectors. */
    public double[] point(String label) {
        String name = PathText.canonical(label);
        return knowing(List.of(name)).ownPoint(name);
    }

    double[] ownPoint(String label) {
        double[] point = points.get(label);
        if (point == null) {
            throw kind == LatticeKind.OTHER
                    ? unnamed()
                    : new InputException(
                            "The label " + label + " is unknown: the " + kind.label + " lattice has the points "
                                    + String.join(", ", points.keySet()) + " (type G for Γ). Use those, as in the path "
                                    + kind.usualPath + ", or type fractions, as in "
                                    + PathText.examplePoint(cell.dimension()) + ".");
        }
        return point.clone();
    }

    private InputException unnamed() {
        return new InputException(
                "The cell's lattice is none of line, square, rectangular, tetragonal, hexagonal, simple"
                        + " cubic, fcc and bcc, so it has no labelled points. Type the points in fractions, as in the path (--path) "
                        + examplePath()
                        + ", or give a table of k-points or a k-grid. If it should be one of those, give more"
                        + " digits of the cell.");
    }

    private static Optional<BravaisLattice> centredCube(Cell cell, List<double[]> vectors, LatticeKind kind) {
        boolean faces = kind == LatticeKind.FCC;
        Predicate<Cell> centred = cube -> hasEqualEdges(cube, 3)
                && (faces
                        ? contains(cell, cube.toCartesian(0.5, 0.5, 0)) && contains(cell, cube.toCartesian(0, 0.5, 0.5))
                        : contains(cell, cube.toCartesian(0.5, 0.5, 0.5)));
        return conventional(cell, vectors, Cell.standard(3), 0, faces ? 4 : 2, centred)
                .map(cube -> new BravaisLattice(cell, kind, cube));
    }

    private static boolean contains(Cell cell, double[] point) {
        return Arrays.stream(cell.toFractions(point)).allMatch(f -> Math.abs(f - Math.rint(f)) < 0.01);
    }

    private static boolean hasEqualEdges(Cell cell, int edges) {
        return Math.abs(cell.length(1) / cell.length(0) - 1) < TOLERANCE
                && Math.abs(cell.length(edges - 1) / cell.length(0) - 1) < TOLERANCE;
    }

    /**
     * A cell of lattice vectors whose first two meet at this cosine, and whose third is at right angles to both.
     *
     * @param guide the directions to stay nearest to, the first one first
     * @param primitives its volume, in primitive cells
     */
    private static Optional<Cell> conventional(
            Cell cell, List<double[]> vectors, Cell guide, double cosine, int primitives, Predicate<Cell> test) {
        List<Cell> found = new ArrayList<>();
        for (double[] u : vectors) {
            for (double[] v : meeting(vectors, u, cosine)) {
                if (cell.dimension() == 2) {
                    found.add(Cell.of(u, v));
                } else {
                    meeting(meeting(vectors, u, 0), v, 0).forEach(w -> found.add(Cell.of(u, v, w)));
                }
            }
        }
        Comparator<Cell> nearer = IntStream.range(0, cell.dimension())
                .mapToObj(i -> Comparator.<Cell>comparingLong(
                        c -> Math.round(1e6 * Vectors.cosine(c.vector(i), guide.vector(i)))))
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        return found.stream()
                .filter(c -> Math.abs(c.volume() / cell.volume() - primitives) < 0.01)
                .filter(test)
                .max(nearer);
    }

    private static List<double[]> meeting(List<double[]> vectors, double[] other, double cosine) {
        return vectors.stream()
                .filter(v -> Math.abs(Vectors.cosine(v, other) - cosine) < TOLERANCE)
                .toList();
    }

    /** The sums of up to two of each vector of a reduced basis, among which are the edges of any conventional cell. */
    private static List<double[]> shortVectors(Cell cell) {
        double[][] basis = new double[cell.dimension()][];
        Arrays.setAll(basis, cell::vector);
        while (shorten(basis)) {
            Arrays.sort(basis, Comparator.comparingDouble(Vectors::length));
        }
        List<double[]> sums = List.of(new double[basis.length]);
        for (double[] vector : basis) {
            List<double[]> longer = new ArrayList<>();
            for (double[] sum : sums) {
                for (int times = -2; times <= 2; times++) {
                    longer.add(Vectors.add(sum, times, vector));
                }
            }
            sums = longer;
        }
        double longest = EDGE_OVER_BASIS
                * Arrays.stream(basis).mapToDouble(Vectors::length).reduce(0, Math::max);
        return sums.stream()
                .filter(sum -> Vectors.length(sum) > 0 && Vectors.length(sum) < longest)
                .toList();
    }

    /** Shortens one vector by a multiple of another, or of the sum or difference of the other two, if it can. */
    private static boolean shorten(double[][] basis) {
        int d = basis.length;
        for (int i = d - 1; i >= 0; i--) {
            double[] next = basis[(i + 1) % d];
            double[] last = basis[(i + d - 1) % d];
            List<double[]> steps = d == 2
                    ? List.of(next)
                    : List.of(next, last, Vectors.add(next, 1, last), Vectors.add(next, -1, last));
            for (double[] step : steps) {
                double[] shorter =
                        Vectors.add(basis[i], -Math.rint(Vectors.dot(basis[i], step) / Vectors.dot(step, step)), step);
                if (Vectors.length(shorter) < (1 - 1e-9) * Vectors.length(basis[i])) {
                    basis[i] = shorter;
                    return true;
                }
            }
        }
        return false;
    }
}
