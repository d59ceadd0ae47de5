package org.adaptiveplanewave.core.lattice;

import java.util.Arrays;
import org.adaptiveplanewave.core.base.InputException;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * A periodic cell: the points x0 + f1 a1 + ... + fd ad with each f in [0, 1). The reciprocal vectors
 * satisfy a_i . b_j = 2 pi delta_ij, and index g stands for G = g1 b1 + ... + gd bd.
 *
 * <p>The numerics work in the fractions f, and so measure from the corner x0: a planewave is exp(i G.(x - x0)). The
 * corner matters only where the user's coordinates come in or go out.
 *
 * <p>An anisotropic kinetic term c div M grad is the Laplacian in stretched coordinates, and the fractions are the same
 * in both. So the cell carries M, and measures every wave in those coordinates: |G|^2 is G.MG. Its points and vectors
 * stay the user's.
 */
public final class Cell {
    /** The least volume, relative to a box of the same edges, that is not taken for a flat cell. */
    private static final double FLATTEST = 1e-6;

    private static final double SHORTEST = 1e-30;
    private static final double LONGEST = 1e30;

    private final double[][] vectors;
    private final double[][] reciprocal;

    /** Null if the vectors are short already. */
    private final @Nullable ReducedBasis reduced;

    /** The reciprocal vectors of the reduced basis. */
    private final double[][] waves;

    private final double volume;
    private final double[] corner;

    /** M; without rows if the kinetic term is isotropic. */
    private final double[][] anisotropy;

    /** The cell in the stretched coordinates; null if the kinetic term is isotropic. */
    private final @Nullable Cell stretched;

    private Cell(double[][] vectors, double[] corner, double[][] anisotropy) {
        this.anisotropy = anisotropy;
        this.vectors = vectors;
        this.corner = corner;
        int d = vectors.length;
        DMatrixRMaj matrix = new DMatrixRMaj(vectors);
        volume = Math.abs(CommonOps_DDRM.det(matrix));
        double box = 1;
        for (int i = 0; i < d; i++) {
            if (!(length(i) >= SHORTEST && length(i) <= LONGEST)) {
                throw new InputException(
                        "Vector %d of the cell has length %s. Give it a finite length between 1e-30 and 1e30."
                                .formatted(i + 1, length(i)));
            }
            box *= length(i);
        }
        if (!(volume > FLATTEST * box)) {
            throw new InputException("The cell has no volume: its lattice vectors are linearly dependent, or nearly so."
                    + " Give vectors that point in independent directions.");
        }
        reciprocal = reciprocalOf(vectors);
        double[][] measured = anisotropy.length == 0 ? vectors : stretch(vectors, anisotropy);
        stretched = anisotropy.length == 0 ? null : of(measured);
        ReducedBasis basis = ReducedBasis.of(measured);
        reduced = Arrays.deepEquals(basis.vectors(), measured) ? null : basis;
        waves = reciprocalOf(basis.vectors());
    }

    /** The vectors L^-1 a, where M = L L^T. */
    private static double[][] stretch(double[][] vectors, double[][] anisotropy) {
        DMatrixRMaj triangle = new DMatrixRMaj(anisotropy);
        DecompositionFactory_DDRM.chol(true).decompose(triangle);
        CommonOps_DDRM.invert(triangle);
        return CommonOps_DDRM.multTransB(new DMatrixRMaj(vectors), triangle, null)
                .get2DData();
    }

    private static double[][] reciprocalOf(double[][] vectors) {
        DMatrixRMaj inverse = new DMatrixRMaj(vectors);
        CommonOps_DDRM.invert(inverse);
        double[][] reciprocal = new double[3][3];
        for (int i = 0; i < vectors.length; i++) {
            for (int j = 0; j < vectors.length; j++) {
                reciprocal[i][j] = 2 * Math.PI * inverse.get(j, i);
            }
        }
        return reciprocal;
    }

    /** The cell of these lattice vectors, each given by its Cartesian components. */
    public static Cell of(double[]... vectors) {
        int d = vectors.length;
        if (d < 1 || d > 3 || Arrays.stream(vectors).anyMatch(v -> v.length != d)) {
            throw new InputException("A cell needs 1, 2 or 3 lattice vectors, each with as many components as there are"
                    + " vectors. Write it like \"1,0;1/2,sqrt(3)/2\".");
        }
        return new Cell(
                Arrays.stream(vectors).map(double[]::clone).toArray(double[][]::new), new double[d], new double[0][]);
    }

    /** The cell [0, 2 pi)^d, whose reciprocal lattice is the integers. */
    public static Cell standard(int dimension) {
        if (dimension < 1 || dimension > 3) {
            throw new InputException("The dimension is " + dimension + ". Choose 1, 2 or 3.");
        }
        double[][] vectors = new double[dimension][dimension];
        for (int i = 0; i < dimension; i++) {
            vectors[i][i] = 2 * Math.PI;
        }
        return of(vectors);
    }

    /** The same lattice vectors, from this corner. */
    public Cell startingAt(double... point) {
        double[] moved = new double[dimension()];
        Arrays.setAll(moved, i -> point[i] + 0.0);
        return new Cell(vectors, moved, anisotropy);
    }

    /** The same cell for a kinetic term with this symmetric, positive matrix M of determinant 1, which is not copied. */
    public Cell withAnisotropy(double[][] matrix) {
        return new Cell(vectors, corner, matrix);
    }

    /** Whether M was left at the identity. */
    public boolean isIsotropic() {
        return stretched == null;
    }

    /** An entry of M. */
    public double anisotropy(int i, int j) {
        return stretched != null ? anisotropy[i][j] : i == j ? 1 : 0;
    }

    /** The cell in the coordinates in which the kinetic term is isotropic. It has the same volume and the same waves. */
    public Cell stretched() {
        return stretched == null ? this : stretched;
    }

    /** The same lattice vectors, with the centre of the cell at the origin. */
    public Cell centred() {
        return startingAt(toCartesian(-0.5, -0.5, -0.5));
    }

    /** The point x0, whose fractions are zero. */
    public double[] corner() {
        return corner.clone();
    }

    /** Whether the corner is the origin. */
    public boolean startsAtOrigin() {
        return Arrays.stream(corner).allMatch(x -> x == 0);
    }

    /** 1, 2 or 3. */
    public int dimension() {
        return vectors.length;
    }

    /** The length, area or volume. */
    public double volume() {
        return volume;
    }

    /** Lattice vector a_i, counted from 0. */
    public double[] vector(int i) {
        return vectors[i].clone();
    }

    /** The length of a_i. */
    public double length(int i) {
        return Math.sqrt(Arrays.stream(vectors[i]).map(x -> x * x).sum());
    }

    /** Reciprocal vector b_i, counted from 0. */
    public double[] reciprocal(int i) {
        return Arrays.copyOf(reciprocal[i], dimension());
    }

    /** The user's coordinates of the point at these fractions. */
    public double[] pointAt(double... fractions) {
        double[] point = toCartesian(fractions);
        Arrays.setAll(point, i -> point[i] + corner[i]);
        return point;
    }

    /** The fractions of the point with these coordinates of the user's, not wrapped into the cell. */
    public double[] fractionsAt(double... point) {
        double[] fromCorner = new double[dimension()];
        Arrays.setAll(fromCorner, i -> point[i] - corner[i]);
        return toFractions(fromCorner);
    }

    /** The Cartesian components of the displacement f1 a1 + ... + fd ad. */
    public double[] toCartesian(double... fractions) {
        double[] point = new double[dimension()];
        for (int i = 0; i < point.length; i++) {
            for (int j = 0; j < point.length; j++) {
                point[j] += fractions[i] * vectors[i][j];
            }
        }
        return point;
    }

    /** A Cartesian displacement in fractions of the lattice vectors. */
    public double[] toFractions(double... point) {
        double[] fractions = new double[dimension()];
        for (int i = 0; i < fractions.length; i++) {
            for (int j = 0; j < fractions.length; j++) {
                fractions[i] += reciprocal[i][j] * point[j] / (2 * Math.PI);
            }
        }
        return fractions;
    }

    /** The squared length of g1 b1 + g2 b2 + g3 b3; components past the dimension are ignored. */
    public double waveSquared(double g1, double g2, double g3) {
        ReducedBasis basis = reduced;
        return basis == null
                ? lengthSquared(g1, g2, g3)
                : lengthSquared(basis.index(0, g1, g2, g3), basis.index(1, g1, g2, g3), basis.index(2, g1, g2, g3));
    }

    /** |k + G|^2 for an index, and a Bloch vector in fractions. Large indices cost k none of its digits. */
    public double waveSquared(int g1, int g2, int g3, double[] k) {
        ReducedBasis basis = reduced;
        return basis == null
                ? lengthSquared(g1 + k[0], g2 + k[1], g3 + k[2])
                : lengthSquared(
                        basis.index(0, g1, g2, g3) + basis.index(0, k[0], k[1], k[2]),
                        basis.index(1, g1, g2, g3) + basis.index(1, k[0], k[1], k[2]),
                        basis.index(2, g1, g2, g3) + basis.index(2, k[0], k[1], k[2]));
    }

    private double lengthSquared(double g1, double g2, double g3) {
        double[] b1 = waves[0];
        double[] b2 = waves[1];
        double[] b3 = waves[2];
        double x = g1 * b1[0] + g2 * b2[0] + g3 * b3[0];
        double y = g1 * b1[1] + g2 * b2[1] + g3 * b3[1];
        double z = g1 * b1[2] + g2 * b2[2] + g3 * b3[2];
        return x * x + y * y + z * z;
    }

    /** |G|^2 for the index with this key. */
    public double waveSquared(long key) {
        return waveSquared(Keys.component(key, 0), Keys.component(key, 1), Keys.component(key, 2));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cell cell
                && Arrays.deepEquals(vectors, cell.vectors)
                && Arrays.equals(corner, cell.corner)
                && Arrays.deepEquals(anisotropy, cell.anisotropy);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.deepHashCode(vectors) + Arrays.hashCode(corner);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(vectors) + (startsAtOrigin() ? "" : " from " + Arrays.toString(corner));
    }
}
