package org.adaptiveplanewave.bench.kernels;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.KeyMap;
import org.adaptiveplanewave.core.residual.LargestValues;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Marking 150,000 indices and numbering a product's targets, beside the JDK's sort and hash map. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class Bookkeeping {
    private final long[] keys =
            new Dispersion(Cell.standard(3), 1).lowest(300_000).keys();
    private final double[] indicators =
            new Random(1).doubles(keys.length).map(u -> Math.exp(-40 * u)).toArray();
    /** What a sparse product looks up: each row of a ball plus each term of a V. */
    private final long[] sums = Arrays.stream(
                    new Dispersion(Cell.standard(3), 1).lowest(32_000).keys())
            .flatMap(row -> Arrays.stream(
                            new Dispersion(Cell.standard(3), 1).lowest(160).keys())
                    .map(term -> row + term))
            .toArray();

    private final double rest = 0.02 * Arrays.stream(indicators).sum();

    @Benchmark
    public int[] markOurs() {
        return LargestValues.leaving(indicators, rest);
    }

    /** The sort alone, which does not yet say where each value came from. */
    @Benchmark
    public double[] markSort() {
        double[] sorted = indicators.clone();
        Arrays.sort(sorted);
        return sorted;
    }

    @Benchmark
    public int numberOurs() {
        KeyMap map = new KeyMap(new long[0]);
        for (long key : sums) {
            map.add(key);
        }
        return map.size();
    }

    @Benchmark
    public int numberHashMap() {
        Map<Long, Integer> map = new HashMap<>();
        for (long key : sums) {
            map.putIfAbsent(key, map.size());
        }
        return map.size();
    }
}
