package org.adaptiveplanewave.core.operator;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.lattice.Keys;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** A random space and polynomial, with the operator written out the slow and obvious way. */
public record Scenario(PlanewaveSpace space, FourierTerms terms, Random random) {
    /** A skew cell in 1 to 3 dimensions, at k = 0 or not, with indices in a cloud, on a slanted line or on a sheet. */
    public static Scenario of(long seed, int mostRows) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        int dimension = 1 + random.nextInt(3);
        double[][] vectors = new double[dimension][dimension];
        for (int i = 0; i < dimension; i++) {
            vectors[i] = random.doubles(dimension, -1, 1).toArray();
            vectors[i][i] += 6;
        }
        double[] k = random.nextBoolean()
                ? new double[0]
                : random.doubles(dimension, -1, 1).toArray();
        Dispersion dispersion = new Dispersion(Cell.of(vectors), 0.5 + random.nextDouble(), k);
        long[] directions = LongStream.generate(() -> key(dimension, 2, random))
                .limit(random.nextInt(3))
                .toArray();
        long[] rows = cloud(dimension, directions, 1 + random.nextInt(mostRows), random);
        long[] keys = IndexSet.of(cloud(dimension, directions, 1 + random.nextInt(40), random), true)
                .keys();
        double[] im = Arrays.stream(keys)
                .mapToDouble(key -> key == 0 ? 0 : random.nextGaussian())
                .toArray();
        return new Scenario(
                new PlanewaveSpace(dispersion, IndexSet.of(rows, dispersion.paired())),
                new FourierTerms(keys, random.doubles(keys.length, -2, 2).toArray(), im),
                random);
    }

    private static long key(int dimension, int reach, Random random) {
        int[] g = random.ints(3, -reach, reach + 1).toArray();
        return Keys.of(g[0], dimension > 1 ? g[1] : 0, dimension > 2 ? g[2] : 0);
    }

    private static long[] cloud(int dimension, long[] directions, int count, Random random) {
        int reach = directions.length > 0 ? 1 : dimension == 1 ? 2 * count : 2 + random.nextInt(8);
        return LongStream.generate(() -> key(dimension, reach, random)
                        + Arrays.stream(directions)
                                .map(d -> d * random.nextInt(-9, 10))
                                .sum())
                .limit(count)
                .toArray();
    }

    /** Random vectors whose coefficients fall like a power of the kinetic energy. */
    public double[][] vectors(int count, double power) {
        return Stream.generate(() -> space.random(random, 1, power))
                .limit(count)
                .toArray(double[][]::new);
    }

    /** The coefficient of every planewave of a vector, as re and im. */
    public static Map<Long, double[]> coefficients(IndexSet set, double[] vector) {
        Map<Long, double[]> all = new HashMap<>();
        for (int row = 0; row < set.rows(); row++) {
            double scale = 1 / Math.sqrt(set.sizeOf(row));
            all.put(set.keys()[row], new double[] {scale * vector[2 * row], scale * vector[2 * row + 1]});
            if (set.sizeOf(row) == 2) {
                all.put(-set.keys()[row], new double[] {scale * vector[2 * row], -scale * vector[2 * row + 1]});
            }
        }
        return all;
    }

    private Map<Long, double[]> potential() {
        Map<Long, double[]> all = new HashMap<>();
        for (int i = 0; i < terms.keys().length; i++) {
            all.put(-terms.keys()[i], new double[] {terms.re()[i], -terms.im()[i]});
            all.put(terms.keys()[i], new double[] {terms.re()[i], terms.im()[i]});
        }
        return all;
    }

    /** The coefficients of V times a vector. */
    public Map<Long, double[]> product(double[] vector) {
        Map<Long, double[]> product = new HashMap<>();
        Map<Long, double[]> potential = potential();
        coefficients(space.set(), vector)
                .forEach((g, u) -> potential.forEach((h, v) -> {
                    double[] sum = product.computeIfAbsent(g + h, unused -> new double[2]);
                    sum[0] += v[0] * u[0] - v[1] * u[1];
                    sum[1] += v[0] * u[1] + v[1] * u[0];
                }));
        return product;
    }

    /** All Galerkin eigenvalues, from the real symmetric matrix of twice the order, which has each of them twice. */
    public double[] eigenvalues() {
        Long[] keys =
                coefficients(space.set(), new double[space.length()]).keySet().toArray(Long[]::new);
        Map<Long, double[]> potential = potential();
        int n = keys.length;
        DMatrixRMaj matrix = new DMatrixRMaj(2 * n, 2 * n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double[] v = potential.getOrDefault(keys[i] - keys[j], new double[2]);
                double re = v[0] + (i == j ? space.dispersion().energy(keys[i]) : 0);
                matrix.set(i, j, re);
                matrix.set(n + i, n + j, re);
                matrix.set(n + i, j, v[1]);
                matrix.set(i, n + j, -v[1]);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(2 * n, false, true);
        solver.decompose(matrix);
        double[] twice = new double[2 * n];
        Arrays.setAll(twice, j -> solver.getEigenvalue(j).real);
        Arrays.sort(twice);
        double[] values = new double[n];
        Arrays.setAll(values, j -> twice[2 * j]);
        return values;
    }
}
