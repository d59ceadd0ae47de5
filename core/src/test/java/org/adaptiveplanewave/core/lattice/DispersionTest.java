package org.adaptiveplanewave.core.lattice;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.operator.Scenario;

class DispersionTest {
    @Property(seed = "15", tries = 50)
    void aBallHoldsExactlyThePlanewavesBelowItsEnergy(@ForAll long seed, @ForAll @IntRange(max = 20) int energy) {
        Dispersion dispersion = Scenario.of(seed, 1).space().dispersion();
        int dimension = dispersion.cell().dimension();
        long[] box = IntStream.range(0, 31 * 31 * 31)
                .mapToLong(i ->
                        Keys.of(i % 31 - 15, dimension > 1 ? i / 31 % 31 - 15 : 0, dimension > 2 ? i / 961 - 15 : 0))
                .filter(key -> dispersion.energy(key) <= energy)
                .distinct()
                .toArray();

        assertArrayEquals(
                IndexSet.of(box, dispersion.paired()).keys(),
                dispersion.ball(energy).keys());
        double weights = Arrays.stream(box)
                .mapToDouble(key -> 1 / (0.5 + dispersion.energy(key)))
                .sum();
        assertTrue(weights <= dispersion.weightSum(dispersion.wave(energy), 0.5));
    }

    @Example
    void theLowestPlanewavesComeInWholeShells() {
        Dispersion cubic = new Dispersion(Cell.standard(3), 1);

        assertArrayEquals(
                new int[] {1, 7, 7, 19},
                IntStream.of(1, 2, 7, 8)
                        .map(count -> cubic.lowest(count).size())
                        .toArray());
        assertEquals(2, cubic.energy(cubic.firstMissing(cubic.lowest(7))), 1e-12);
    }

    @Example
    void aBallPastTheLimitIsRefusedAtOnce() {
        assertThrows(LimitException.class, () -> new Dispersion(Cell.standard(3), 1).ball(1e6));
        assertThrows(LimitException.class, () -> new Dispersion(Cell.standard(1), 1).ball(1e300));
    }

    @Property(seed = "16", tries = 200)
    void keysAddAsTheirIndicesDo(
            @ForAll @IntRange(min = -Limits.INDEX, max = Limits.INDEX) int a,
            @ForAll @IntRange(min = -Limits.INDEX, max = Limits.INDEX) int b) {
        long key = Keys.of(a, b, a) - Keys.of(b, -b, -a);

        assertArrayEquals(
                new int[] {a - b, 2 * b, 2 * a},
                IntStream.range(0, 3).map(axis -> Keys.component(key, axis)).toArray());
    }
}
