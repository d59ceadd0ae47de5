package org.adaptiveplanewave.bench.kernels;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.linear.Matrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The solver's two products on 60,000 planewaves, 24 vectors by 12, on one thread. EJML gets vectors as rows. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class TallBlocks {
    private final Random random = new Random(1);
    private final Blocks blocks = new Blocks(true, Work.silent().serial());
    private final double[][] wide = block(24);
    private final double[][] narrow = block(12);
    private final Matrix weights = blocks.gram(wide, narrow);
    private final DMatrixRMaj wideRows = new DMatrixRMaj(wide);
    private final DMatrixRMaj narrowRows = new DMatrixRMaj(narrow);
    private final DMatrixRMaj weightRows = CommonOps_DDRM.multTransB(narrowRows, wideRows, null);

    private double[][] block(int count) {
        return Stream.generate(() -> random.doubles(60_000).toArray())
                .limit(count)
                .toArray(double[][]::new);
    }

    @Benchmark
    public Matrix gramOurs() {
        return blocks.gram(wide, narrow);
    }

    @Benchmark
    public DMatrixRMaj gramEjml() {
        return CommonOps_DDRM.multTransB(narrowRows, wideRows, null);
    }

    @Benchmark
    public double[][] updateOurs() {
        return blocks.combine(wide, weights);
    }

    @Benchmark
    public DMatrixRMaj updateEjml() {
        return CommonOps_DDRM.mult(weightRows, wideRows, null);
    }
}
