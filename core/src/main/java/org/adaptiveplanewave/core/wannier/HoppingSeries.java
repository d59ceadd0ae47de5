package org.adaptiveplanewave.core.wannier;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.fft.PeriodicGrid;
import org.adaptiveplanewave.core.linear.Matrix;
import org.adaptiveplanewave.core.wannier.BandEdges.BandEdge;

/**
 * A band as the series E(k) = sum of t exp(i k.R) over the lattice vectors R, from its energies on a grid. E is even in
 * k, so each t is real, and that of -R is that of R. The band's edges and masses are taken from the series, so they need
 * not lie on the grid.
 */
public final class HoppingSeries {
    /** A mass is given if its error is less than this share. */
    private static final double KNOWN = 0.2;

    /**
     * One term.
     *
     * @param cell R, in multiples of the short vectors
     * @param energy t; zero if it is lost in the errors of the energies
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Hopping(int[] cell, double energy) {}

    private final ShortCell frame;
    private final ZoneGrid grid;
    private final double noise;
    private final double mean;

    /** A hopping of at most this size is taken as zero. */
    private final double lost;

    /** The t of each cell of the grid's block, but zero for R = 0. */
    private final double[] terms;

    /** For each axis and each distance along it, the largest |t| in that layer of cells. */
    private final double[][] layers;

    private final BandEdges edges;
    private final BandEdge bottom;
    private final BandEdge top;

    /**
     * The series through these energies.
     *
     * @param noise bounds the error of each energy
     * @param kinetic the matrix A of the kinetic energy k.A k
     */
    HoppingSeries(ShortCell frame, ZoneGrid grid, double[] energies, double noise, Matrix kinetic, Work work) {
        this.frame = frame;
        this.grid = grid;
        this.noise = noise;
        PeriodicGrid transform = grid.values();
        for (int point = 0; point < energies.length; point++) {
            transform.data[2 * point] = (energies[point] - energies[0]) / energies.length;
        }
        transform.transform(work);
        mean = energies[0] + transform.data[0];
        terms = new double[energies.length];
        layers = new double[frame.dimension()][];
        Arrays.setAll(layers, axis -> new double[grid.size(axis) / 2 + 1]);
        for (int point = 1; point < terms.length; point++) {
            terms[point] = transform.data[2 * point];
            int[] cell = grid.cell(point);
            for (int axis = 0; axis < layers.length; axis++) {
                layers[axis][Math.abs(cell[axis])] =
                        Math.max(layers[axis][Math.abs(cell[axis])], Math.abs(terms[point]));
            }
        }
        // Far terms that are only noise would swamp the curvature of a flat band. The outer layers show how large it
        // is.
        double shown = Arrays.stream(layers)
                .flatMapToDouble(layer -> Arrays.stream(layer, layer.length - 2, layer.length))
                .max()
                .orElseThrow();
        lost = Math.min(noise / 2, Math.max(4 * shown, Math.ulp(mean)));
        Arrays.setAll(terms, point -> Math.abs(terms[point]) > lost ? terms[point] : 0);
        edges = new BandEdges(frame.cell(), grid, allTerms(), kinetic, work);
        bottom = edges.lowest(energies, 1);
        top = edges.lowest(energies, -1);
    }

    /** The terms that are not zero, but for R = 0. One on a face of the block is shared with the opposite face. */
    private List<Hopping> allTerms() {
        Stream<Hopping> all = IntStream.range(0, terms.length)
                .filter(point -> terms[point] != 0)
                .mapToObj(point -> new Hopping(grid.cell(point), terms[point]));
        for (int axis = 0; axis < layers.length; axis++) {
            int across = axis;
            all = all.flatMap(term -> {
                int[] opposite = term.cell.clone();
                opposite[across] = -opposite[across];
                return 2 * term.cell[across] == grid.size(across)
                        ? Stream.of(new Hopping(term.cell, term.energy / 2), new Hopping(opposite, term.energy / 2))
                        : Stream.of(term);
            });
        }
        return all.toList();
    }

    /** The grid of k. */
    public ZoneGrid grid() {
        return grid;
    }

    /** The terms inside the block, R = 0 included. */
    public List<Hopping> hoppings() {
        return IntStream.range(0, terms.length)
                .mapToObj(point -> new Hopping(grid.cell(point), point == 0 ? mean : terms[point]))
                .filter(hopping -> !grid.isOnFace(hopping.cell))
                .toList();
    }

    /** The least energy. */
    public double minimum() {
        return mean + bottom.energy();
    }

    /**
     * Where it lies, in fractions of the user's reciprocal vectors that are above -1/2 and at most 1/2; NaN if the band is
     * flat.
     */
    public double[] minimumAt() {
        return Arrays.stream(frame.givenWave(bottom.k()))
                .map(k -> width() > 0 ? k + Math.floor(0.5 + 1e-9 - k) : Double.NaN)
                .toArray();
    }

    /** From the least energy to the greatest. */
    public double width() {
        return Math.abs(top.energy() - bottom.energy());
    }

    /** The effective masses at the minimum over the particle's, ascending; NaN for one that is lost in the errors. */
    public double[] masses() {
        return Arrays.stream(bottom.curvatures())
                .map(curvature -> KNOWN * curvature > curvatureError() ? 1 / curvature : Double.NaN)
                .sorted()
                .toArray();
    }

    /** About the relative error of the heaviest mass, which is the largest; infinite if the band is flat. */
    public double massError() {
        return curvatureError() / Math.abs(bottom.curvatures()[0]);
    }

    /** From the errors of the energies, and from the first pair of hoppings along an axis that the series lacks. */
    private double curvatureError() {
        double largest = 0;
        for (int axis = 0; axis < layers.length; axis++) {
            double[] layer = layers[axis];
            int lacking = 1
                    + IntStream.range(0, layer.length)
                            .filter(n -> layer[n] > lost)
                            .max()
                            .orElse(0);
            double cut = 2 * Math.max(lost, outermost(axis)) * lacking * lacking;
            largest = Math.max(largest, edges.square(axis) * (noise + cut));
        }
        return largest;
    }

    /** About the largest error of a hopping. */
    public double error() {
        return noise / 2
                + IntStream.range(0, layers.length)
                        .mapToDouble(this::outermost)
                        .max()
                        .orElseThrow();
    }

    /** The largest |t| on the block's face. In case that is small by chance, it is also foretold from the layers within. */
    private double outermost(int axis) {
        double[] layer = layers[axis];
        int face = layer.length - 1;
        double decay = layer[face - 1] < layer[face - 2] ? layer[face - 1] / layer[face - 2] : 1;
        return Math.max(layer[face] / 2, decay * layer[face - 1]);
    }

    /** The outermost hoppings along an axis, with their share in the band's width or in a mass. */
    OuterCells tail(int axis) {
        double outer = outermost(axis);
        double curvature = outer * edges.square(axis) * Math.pow(grid.size(axis), 2) / 2;
        double share = Math.max(2 * outer / width(), curvature / Math.abs(bottom.curvatures()[0]));
        return new OuterCells(outer, share, layers[axis][grid.size(axis) / 4], noise / 2);
    }
}
