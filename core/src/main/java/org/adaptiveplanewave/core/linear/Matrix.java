package org.adaptiveplanewave.core.linear;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A small dense matrix, real or complex. A real one does no work for its imaginary part, which stays zero. */
public final class Matrix {
    private final DMatrixRMaj re;
    private final DMatrixRMaj im;
    private final boolean real;

    /** A zero matrix. */
    public Matrix(int rows, int columns, boolean real) {
        this.re = new DMatrixRMaj(rows, columns);
        this.im = real ? new DMatrixRMaj(0, 0) : new DMatrixRMaj(rows, columns);
        this.real = real;
    }

    /** The number of rows. */
    public int rows() {
        return re.numRows;
    }

    /** The number of columns. */
    public int columns() {
        return re.numCols;
    }

    /** Whether the matrix is real by type. */
    public boolean real() {
        return real;
    }

    /** The real part of an entry. */
    public double re(int row, int column) {
        return re.unsafe_get(row, column);
    }

    /** The imaginary part of an entry. */
    public double im(int row, int column) {
        return real ? 0 : im.unsafe_get(row, column);
    }

    /** Sets an entry. A real matrix ignores the imaginary part. */
    public void set(int row, int column, double realPart, double imaginaryPart) {
        re.unsafe_set(row, column, realPart);
        if (!real) {
            im.unsafe_set(row, column, imaginaryPart);
        }
    }

    /** The product with another matrix. */
    public Matrix times(Matrix other) {
        Matrix product = new Matrix(rows(), other.columns(), real);
        CommonOps_DDRM.mult(re, other.re, product.re);
        if (!real) {
            CommonOps_DDRM.multAdd(-1, im, other.im, product.re);
            CommonOps_DDRM.mult(re, other.im, product.im);
            CommonOps_DDRM.multAdd(im, other.re, product.im);
        }
        return product;
    }

    /** The conjugate transpose. */
    public Matrix adjoint() {
        int height = columns();
        int width = rows();
        Matrix adjoint = new Matrix(height, width, real);
        for (int i = 0; i < rows(); i++) {
            for (int j = 0; j < columns(); j++) {
                adjoint.set(j, i, re(i, j), -im(i, j));
            }
        }
        return adjoint;
    }

    /** These columns, each times its factor. */
    public Matrix select(int[] chosen, double[] factors) {
        Matrix part = new Matrix(rows(), chosen.length, real);
        for (int i = 0; i < rows(); i++) {
            for (int j = 0; j < chosen.length; j++) {
                part.set(i, j, factors[j] * re(i, chosen[j]), factors[j] * im(i, chosen[j]));
            }
        }
        return part;
    }

    /** The top left corner, filled up with zeros where it is larger than this matrix. */
    public Matrix resized(int rows, int columns) {
        Matrix corner = new Matrix(rows, columns, real);
        for (int i = 0; i < Math.min(rows, rows()); i++) {
            for (int j = 0; j < Math.min(columns, columns()); j++) {
                corner.set(i, j, re(i, j), im(i, j));
            }
        }
        return corner;
    }

    /** This Hermitian matrix, extended to the right by these taller columns and downwards by their mirror image. */
    public Matrix bordered(Matrix border) {
        int old = rows();
        Matrix whole = resized(border.rows(), border.rows());
        for (int j = old; j < whole.rows(); j++) {
            for (int i = 0; i <= j; i++) {
                double imaginary = i == j ? 0 : border.im(i, j - old);
                whole.set(i, j, border.re(i, j - old), imaginary);
                whole.set(j, i, border.re(i, j - old), -imaginary);
            }
        }
        return whole;
    }

    /** The columns as coefficient vectors, with real and imaginary parts interleaved. */
    public double[][] toVectors() {
        double[][] vectors = new double[columns()][2 * rows()];
        for (int j = 0; j < columns(); j++) {
            for (int i = 0; i < rows(); i++) {
                vectors[j][2 * i] = re(i, j);
                vectors[j][2 * i + 1] = im(i, j);
            }
        }
        return vectors;
    }

    /** The inverse of {@link #toVectors}. */
    public static Matrix ofVectors(double[][] vectors, int rows, boolean real) {
        Matrix matrix = new Matrix(rows, vectors.length, real);
        for (int j = 0; j < vectors.length; j++) {
            for (int i = 0; i < rows; i++) {
                matrix.set(i, j, vectors[j][2 * i], vectors[j][2 * i + 1]);
            }
        }
        return matrix;
    }
}
