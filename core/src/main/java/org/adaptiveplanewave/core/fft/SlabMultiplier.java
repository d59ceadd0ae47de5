package org.adaptiveplanewave.core.fft;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ObjIntConsumer;
import org.adaptiveplanewave.core.base.Work;

/**
 * Multiplication in a plane or a box. The occupied lines are transformed along A. Then each {@link Slab} of a few
 * planes goes to real space, is multiplied and comes back while it is in the cache, so the function's values in the
 * whole box are never stored.
 */
final class SlabMultiplier implements Multiplier {
    /** Lines along C that a slab aims to hold. */
    private static final int SLAB_LINES = 160;

    /** Points below which a second thread costs more than it gives. */
    private static final int SHARED_FROM = 30_000;

    private final int[] lengths;
    private final RowFft alongA;
    private final RowFft alongB;
    private final RowFft alongC;
    private final int slabs;
    private final int thickness;
    private final boolean small;
    /** The factor's values in each slab, divided by the number of points. */
    private final double[][][] values;

    private final Queue<Slab> idle = new ConcurrentLinkedQueue<>();

    SlabMultiplier(int[] lengths, CoefficientLines factor, Work work) {
        this.lengths = lengths.clone();
        alongA = new RowFft(lengths[0]);
        alongB = new RowFft(lengths[1]);
        alongC = new RowFft(lengths[2]);
        int aimed = Math.max(1, SLAB_LINES / lengths[1]);
        slabs = (lengths[0] + aimed - 1) / aimed;
        thickness = (lengths[0] + slabs - 1) / slabs;
        double points = (double) lengths[0] * lengths[1] * lengths[2];
        small = points < SHARED_FROM;
        values = new double[slabs][][];
        inSpace(factor, work, (slab, number) -> values[number] = slab.realValues(1 / points));
    }

    @Override
    public void multiply(CoefficientLines in, CoefficientLines out, Work work) {
        inSpace(in, work, (slab, number) -> {
            slab.multiply(values[number]);
            slab.store(out);
        });
        shared(work)
                .forEach(
                        out.layout.chunks,
                        chunk -> alongA.backward(out.re, out.im, chunk * lengths[0], out.layout.width));
    }

    private Work shared(Work work) {
        return small ? work.serial() : work;
    }

    private void inSpace(CoefficientLines grid, Work work, ObjIntConsumer<Slab> action) {
        shared(work)
                .forEach(
                        grid.layout.chunks,
                        chunk -> alongA.forward(grid.re, grid.im, chunk * lengths[0], grid.layout.width));
        shared(work).forEach(slabs, number -> {
            Slab slab = idle.poll();
            if (slab == null) {
                slab = new Slab(alongB, alongC, thickness);
            }
            int first = number * thickness;
            slab.load(grid, first, Math.max(0, Math.min(thickness, lengths[0] - first)));
            action.accept(slab, number);
            idle.add(slab);
        });
    }
}
