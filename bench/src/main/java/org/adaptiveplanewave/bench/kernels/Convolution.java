package org.adaptiveplanewave.bench.kernels;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.operator.FourierTerms;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;
import org.adaptiveplanewave.core.operator.Product;
import org.adaptiveplanewave.core.operator.ProductPlanner;
import org.jtransforms.fft.DoubleFFT_3D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** V times four real functions on the ball of radius 25 in 3D, on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class Convolution {
    /** The box that the ball needs with a V of radius 19. */
    private static final int SIDE = 72;

    private final Random random = new Random(1);
    private final Work work = Work.silent().serial();
    private final Dispersion dispersion = new Dispersion(Cell.standard(3), 1);
    private final PlanewaveSpace space = new PlanewaveSpace(dispersion, dispersion.ball(25 * 25));
    private final double[][] vectors =
            Stream.generate(() -> space.random(random, 1, 0)).limit(4).toArray(double[][]::new);
    private final Product fft = ways(19 * 19).fft(work);
    private final ProductPlanner fewTerms = ways(3);
    private final Product sparse = fewTerms.sparse(ProductPlanner.Leeway.NONE, work);
    private final Product fftOfFewTerms = fewTerms.fft(work);
    private final DoubleFFT_3D library = new DoubleFFT_3D(SIDE, SIDE, SIDE);
    private final double[] grid = random.doubles(2L * SIDE * SIDE * SIDE).toArray();

    private ProductPlanner ways(double energy) {
        long[] keys = dispersion.ball(energy).keys();
        return ProductPlanner.projected(
                space, new FourierTerms(keys, random.doubles(keys.length).toArray(), new double[keys.length]), 4);
    }

    @Setup
    public void useOneThread() {
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    @Benchmark
    public double[][] wideOurs() {
        return fft.apply(vectors, work);
    }

    /** The four transforms alone, with two real functions in each: no filling of the grid and no product. */
    @Benchmark
    public double[] wideJTransforms() {
        for (int pair = 0; pair < 2; pair++) {
            library.complexForward(grid);
            library.complexInverse(grid, true);
        }
        return grid;
    }

    @Benchmark
    public double[][] fewTermsSparse() {
        return sparse.apply(vectors, work);
    }

    @Benchmark
    public Product fewTermsSparseTable() {
        return fewTerms.sparse(ProductPlanner.Leeway.NONE, work);
    }

    @Benchmark
    public double[][] fewTermsFft() {
        return fftOfFewTerms.apply(vectors, work);
    }
}
