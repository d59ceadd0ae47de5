package org.adaptiveplanewave.core.wannier;

import java.util.Arrays;
import java.util.List;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Keys;

/**
 * The user's lattice, spanned by its shortest vectors. A block of these cells is compact, so it holds a localised
 * function with the fewest k-points, however skew the user's cell is. The usual cells stay as they are.
 */
public final class ShortCell {
    /** A vector is replaced only by one that is shorter by more than rounding. */
    private static final double SHORTER = 1 - 1e-9;

    private final Cell given;
    private final Cell cell;

    /** Row i holds the multiples of the user's vectors that make short vector i. */
    private final double[][] multiples = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

    /** Shortens one vector after another by the others, their sum and their difference, until none gains. */
    public ShortCell(Cell given) {
        this.given = given;
        int dimension = given.dimension();
        for (int i = 0, unchanged = 0; unchanged < dimension; i = (i + 1) % dimension) {
            unchanged++;
            double[] next = multiples[(i + 1) % 3];
            double[] last = multiples[(i + 2) % 3];
            for (double[] other : List.of(next, last, Vectors.add(next, 1, last), Vectors.add(next, -1, last))) {
                unchanged = shorten(i, other) ? 0 : unchanged;
            }
        }
        cell = Cell.of(Arrays.stream(multiples, 0, dimension)
                        .map(given::toCartesian)
                        .toArray(double[][]::new))
                .startingAt(given.corner());
    }

    private boolean shorten(int i, double[] other) {
        double[] vector = given.toCartesian(multiples[i]);
        double[] along = given.toCartesian(other);
        double times = Math.rint(Vectors.dot(vector, along) / Vectors.dot(along, along));
        boolean gains = Vectors.length(Vectors.add(vector, -times, along)) < SHORTER * Vectors.length(vector);
        if (gains) {
            multiples[i] = Vectors.add(multiples[i], -times, other);
        }
        return gains;
    }

    /** The user's cell. */
    public Cell given() {
        return given;
    }

    /** The cell of the short vectors, from the same corner. */
    public Cell cell() {
        return cell;
    }

    int dimension() {
        return cell.dimension();
    }

    /** A wave vector in fractions of our reciprocal vectors, from those of the user's. */
    double[] wave(double... users) {
        double[] ours = new double[3];
        Arrays.setAll(ours, i -> Vectors.dot(users, multiples[i]));
        return ours;
    }

    /** The index of the user's planewave with this key. */
    int[] index(long key) {
        return whole(wave(Keys.component(key, 0), Keys.component(key, 1), Keys.component(key, 2)));
    }

    /** The inverse of {@link #index}. */
    long key(int g1, int g2, int g3) {
        int[] users = Arrays.copyOf(whole(givenWave(g1, g2, g3)), 3);
        return Keys.of(users[0], users[1], users[2]);
    }

    /** The inverse of {@link #wave}, with as many components as there are dimensions. */
    double[] givenWave(double... ours) {
        double[] users = new double[dimension()];
        Arrays.setAll(
                users,
                j -> Vectors.dot(
                        Arrays.stream(cell.toFractions(given.vector(j)))
                                .map(Math::rint)
                                .toArray(),
                        ours));
        return users;
    }

    /** A lattice vector as multiples of the user's vectors. */
    public int[] givenCell(int... ours) {
        return whole(given.toFractions(displacement(ours)));
    }

    /** The Cartesian components of a lattice vector. */
    public double[] displacement(int... ours) {
        return cell.toCartesian(Arrays.stream(ours).asDoubleStream().toArray());
    }

    /** The scalar product of two short vectors. */
    double metric(int i, int j) {
        return Vectors.dot(cell.vector(i), cell.vector(j));
    }

    private static int[] whole(double[] numbers) {
        return Arrays.stream(numbers).mapToInt(x -> (int) Math.round(x)).toArray();
    }
}
