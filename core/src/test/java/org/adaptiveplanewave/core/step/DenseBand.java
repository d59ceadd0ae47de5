package org.adaptiveplanewave.core.step;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.linear.Eigensystem;
import org.adaptiveplanewave.core.linear.Matrix;

/**
 * One band of a sum of cosines, by dense solves and by perturbation theory in k. It needs no grid, gauge or symmetry.
 *
 * @param terms each the index (g1, g2), the amplitude and the phase of a cosine
 * @param reach the largest index of a planewave
 */
record DenseBand(Cell cell, List<double[]> terms, int band, int reach) {
    /** V as a user would type it. */
    String formula() {
        return terms.stream()
                .map(term -> {
                    double[] wave = wave(term[0], term[1]);
                    return "(%s)*cos((%s)*x%s+(%s))"
                            .formatted(term[2], wave[0], wave.length == 1 ? "" : "+(" + wave[1] + ")*y", term[3]);
                })
                .collect(Collectors.joining("+"));
    }

    private double[] wave(double g1, double g2) {
        double[] first = Vectors.scale(g1, cell.reciprocal(0));
        return cell.dimension() == 1 ? first : Vectors.add(first, g2, cell.reciprocal(1));
    }

    private int index(int row, int axis) {
        int side = 2 * reach + 1;
        return axis >= cell.dimension() ? 0 : (axis == 0 ? row % side : row / side) - reach;
    }

    private double[] wave(int row, double[] k) {
        return wave(index(row, 0) + k[0], index(row, 1) + k[k.length - 1]);
    }

    private Eigensystem solve(double... k) {
        int size = (int) Math.pow(2 * reach + 1, cell.dimension());
        Matrix h = new Matrix(size, size, false);
        for (int i = 0; i < size; i++) {
            h.set(i, i, Vectors.dot(wave(i, k), wave(i, k)), 0);
            for (int j = 0; j < size; j++) {
                for (double[] term : terms) {
                    if (index(i, 0) - index(j, 0) == term[0] && index(i, 1) - index(j, 1) == term[1]) {
                        h.set(i, j, term[2] / 2 * Math.cos(term[3]), term[2] / 2 * Math.sin(term[3]));
                        h.set(j, i, h.re(i, j), -h.im(i, j));
                    }
                }
            }
        }
        return Eigensystem.of(h, Work.silent());
    }

    double energy(double... k) {
        return solve(k).values()[band - 1];
    }

    /** The sum over the other bands m of |<m| dH/dk |n>|^2 / (E_m - E_n)^power, and over the components of k. */
    double sumOverBands(int power, double... k) {
        Eigensystem system = solve(k);
        Matrix u = system.vectors();
        int n = band - 1;
        double sum = 0;
        for (int axis = 0; axis < cell.dimension(); axis++) {
            Matrix moved = new Matrix(u.rows(), 1, false);
            for (int row = 0; row < u.rows(); row++) {
                double speed = 2 * wave(row, k)[axis];
                moved.set(row, 0, speed * u.re(row, n), speed * u.im(row, n));
            }
            Matrix elements = u.adjoint().times(moved);
            for (int m = 0; m < u.rows(); m++) {
                double square = Math.pow(Math.hypot(elements.re(m, 0), elements.im(m, 0)), 2);
                sum += m == n ? 0 : square / Math.pow(system.values()[m] - system.values()[n], power);
            }
        }
        return sum;
    }

    /** In one dimension, the Berry phase of a loop through so many k-points. Its error falls like their number squared. */
    double berryPhase(int points) {
        List<Matrix> states = IntStream.range(0, points)
                .mapToObj(j -> solve((double) j / points).vectors())
                .toList();
        int n = band - 1;
        double phase = 0;
        for (int j = 0; j < points; j++) {
            Matrix here = states.get(j);
            Matrix next = states.get((j + 1) % points);
            int shift = (j + 1) / points;
            double re = 0;
            double im = 0;
            for (int row = 0; row + shift < here.rows(); row++) {
                re += here.re(row, n) * next.re(row + shift, n) + here.im(row, n) * next.im(row + shift, n);
                im += here.re(row, n) * next.im(row + shift, n) - here.im(row, n) * next.re(row + shift, n);
            }
            phase -= Math.atan2(im, re);
        }
        return phase;
    }
}
