package org.adaptiveplanewave.core.lattice;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Short, nearly orthogonal vectors of the same lattice as a cell's. In a cell such as (1, 0), (1000, 1) a short wave
 * vector is the difference of long ones, and loses its digits. In this basis it has small indices.
 *
 * @param vectors each exact until it is rounded once
 * @param multiples the integers that make each of them from the cell's vectors, in a 3 by 3 matrix
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
record ReducedBasis(double[][] vectors, double[][] multiples) {
    /**
     * A vector is shortened by a combination of the others only if that leaves less than this share of its squared
     * length. So the usual cells stay as they are.
     */
    private static final double GAIN = 0.25;

    /** Shortens one vector after another, until none gains. */
    static ReducedBasis of(double[][] cell) {
        double[][] vectors = cell.clone();
        double[][] multiples = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        for (int i = 0, unchanged = 0; unchanged < cell.length; i = (i + 1) % cell.length) {
            unchanged++;
            for (int others = 1; others < 1 << cell.length; others++) {
                if ((others >> i & 1) == 0) {
                    double[] combination = lessProjection(vectors, multiples, i, others);
                    double[] shorter = combine(cell, combination);
                    if (square(shorter) < GAIN * square(vectors[i])) {
                        vectors[i] = shorter;
                        multiples[i] = combination;
                        unchanged = 0;
                    }
                }
            }
        }
        return new ReducedBasis(vectors, multiples);
    }

    /** The multiples for vector i, less its rounded projection on the vectors in a bit mask. */
    private static double[] lessProjection(double[][] vectors, double[][] multiples, int i, int mask) {
        int[] others = IntStream.range(0, vectors.length)
                .filter(j -> (mask >> j & 1) != 0)
                .toArray();
        DMatrixRMaj span =
                new DMatrixRMaj(Arrays.stream(others).mapToObj(j -> vectors[j]).toArray(double[][]::new));
        DMatrixRMaj shares = new DMatrixRMaj(others.length, 1);
        double[] combination = multiples[i].clone();
        if (CommonOps_DDRM.solve(CommonOps_DDRM.transpose(span, null), new DMatrixRMaj(vectors[i]), shares)) {
            for (int j = 0; j < others.length; j++) {
                for (int axis = 0; axis < 3; axis++) {
                    combination[axis] -= Math.rint(shares.get(j)) * multiples[others[j]][axis];
                }
            }
        }
        return combination;
    }

    private static double[] combine(double[][] cell, double[] multiples) {
        double[] vector = new double[cell.length];
        Arrays.setAll(
                vector,
                x -> IntStream.range(0, cell.length)
                        .mapToObj(j -> new BigDecimal(multiples[j]).multiply(new BigDecimal(cell[j][x])))
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .doubleValue());
        return vector;
    }

    private static double square(double[] vector) {
        return Arrays.stream(vector).map(x -> x * x).sum();
    }

    /** Component i in this basis of an index of the cell. It is exact for integers. */
    double index(int i, double g1, double g2, double g3) {
        return multiples[i][0] * g1 + multiples[i][1] * g2 + multiples[i][2] * g3;
    }
}
