package org.adaptiveplanewave.core.operator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.potential.assembly.Potentials;

class FourierSeriesTest {
    private static final Work WORK = Work.silent();

    @Property(seed = "9", tries = 60)
    void theProfileBoundsWhatACutLeavesOut(@ForAll long seed, @ForAll @IntRange(min = -6, max = -1) int exponent) {
        Scenario scenario = Scenario.of(seed, 40);
        PlanewaveSpace space = scenario.space();
        Cell cell = space.dispersion().cell();
        long[] keys = new Dispersion(cell, 1).lowest(1200).keys();
        double[] re = Arrays.stream(keys)
                .mapToDouble(key -> Math.pow(1 + cell.waveSquared(key), -3))
                .toArray();
        FourierSeries series = new FourierSeries(Potentials.ofCoefficients(cell, keys, re, new double[keys.length]));
        double[][] unit =
                new Blocks(space.set().paired(), WORK).orthonormalised(scenario.vectors(1, -2), new double[0][]);
        SpectralProfile profile = new SpectralProfile(space, unit);
        double budget = Math.pow(10, exponent);

        FourierSeries.Cut cut = series.cut(profile::residualError, budget, WORK);

        FourierTerms left = new FourierTerms(keys, re, new double[keys.length])
                .filtered(i -> Arrays.binarySearch(cut.terms().keys(), keys[i]) < 0);
        Map<Long, double[]> own = Scenario.coefficients(space.set(), unit[0]);
        double whole = 0;
        double projected = 0;
        double energy = 0;
        for (Map.Entry<Long, double[]> term :
                new Scenario(space, left, scenario.random()).product(unit[0]).entrySet()) {
            double square = Blocks.dot(term.getValue(), term.getValue())
                    / (1 + space.dispersion().energy(term.getKey()));
            whole += square;
            projected += own.containsKey(term.getKey()) ? square : 0;
            energy += Blocks.dot(term.getValue(), own.getOrDefault(term.getKey(), new double[2]));
        }
        assertTrue(cut.cost() <= budget);
        assertTrue(Math.sqrt(whole) <= cut.cost());
        assertTrue(Math.sqrt(projected) <= profile.projectedError(cut.omitted()));
        assertTrue(Math.abs(energy) <= profile.energyError(cut.omitted()));
    }

    @Example
    void aPolynomialIsNeverCut() {
        FourierSeries series =
                new FourierSeries(Potentials.ofFormula("cos(x) + 1e-7*cos(9*x)", Map.of(), Cell.standard(1)));

        FourierSeries.Cut cut = series.cut(omitted -> omitted.noise() + omitted.tail(), 1, WORK);

        assertEquals(2, cut.terms().keys().length);
        assertEquals(0, cut.cost());
    }
}
