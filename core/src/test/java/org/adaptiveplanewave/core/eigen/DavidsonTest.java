package org.adaptiveplanewave.core.eigen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.operator.FourierTerms;
import org.adaptiveplanewave.core.operator.GalerkinOperator;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;
import org.adaptiveplanewave.core.operator.ProductPlanner;
import org.adaptiveplanewave.core.operator.Scenario;

class DavidsonTest {
    private static final Work WORK = Work.silent();

    /** A ball that is too large for the dense path, with the scenario's terms or, for multiple eigenvalues, none. */
    private static Scenario ball(long seed, boolean free) {
        Scenario random = Scenario.of(seed, 1);
        PlanewaveSpace space = new PlanewaveSpace(
                random.space().dispersion(), random.space().dispersion().lowest(90));
        return new Scenario(
                space,
                free ? new FourierTerms(new long[0], new double[0], new double[0]) : random.terms(),
                random.random());
    }

    @Property(seed = "10", tries = 60)
    void findsTheDenseEigenpairs(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int wanted, @ForAll boolean fft) {
        Scenario scenario = ball(seed, seed % 5 == 0);
        PlanewaveSpace space = scenario.space();
        ProductPlanner ways = ProductPlanner.projected(space, scenario.terms(), 1);
        GalerkinOperator operator = new GalerkinOperator(
                space,
                fft ? ways.fft(WORK) : ways.sparse(ProductPlanner.Leeway.NONE, WORK),
                scenario.terms().mean(),
                WORK);

        RitzPairs pairs = Davidson.solve(
                operator, scenario.vectors(wanted + 2, -1), new Davidson.Target(wanted + 2, wanted, 1e-10, true));

        double[] exact = scenario.eigenvalues();
        double[][] images = operator.apply(pairs.vectors());
        for (int j = 0; j < wanted; j++) {
            assertEquals(exact[j], pairs.values()[j], 1e-10);
            assertEquals(1, Blocks.dot(pairs.vectors()[j], pairs.vectors()[j]), 1e-12);
            Blocks.add(images[j], -pairs.values()[j], pairs.vectors()[j]);
            assertTrue(Math.sqrt(space.dualSquare(images[j])) <= 1.01e-10);
        }
    }

    @Property(seed = "11", tries = 60)
    void solvesSmallSetsDensely(@ForAll long seed) {
        Scenario scenario = Scenario.of(seed, 30);
        GalerkinOperator operator = GalerkinOperator.of(scenario.space(), scenario.terms(), 60, WORK);

        RitzPairs pairs = Davidson.solve(operator, new double[0][], new Davidson.Target(4, 1, 1e-10, false));

        double[] exact = scenario.eigenvalues();
        assertEquals(Math.min(4, exact.length), pairs.count());
        for (int j = 0; j < pairs.count(); j++) {
            assertEquals(exact[j], pairs.values()[j], 1e-9);
        }
    }

    @Property(seed = "12", tries = 10)
    void endsWithTheBestPairsWhenTheTargetIsBelowRounding(@ForAll long seed) {
        Scenario scenario = ball(seed, false);
        GalerkinOperator operator = GalerkinOperator.of(scenario.space(), scenario.terms(), 100, WORK);

        RitzPairs pairs = Davidson.solve(operator, scenario.vectors(4, -1), new Davidson.Target(4, 2, 1e-30, false));

        assertEquals(scenario.eigenvalues()[1], pairs.values()[1], 1e-10);
    }

    @Property(seed = "13", tries = 40)
    void conjugateGradientsSolveExactlyWhenTheOperatorIsPositive(@ForAll long seed, @ForAll boolean positive) {
        Scenario scenario = ball(seed, false);
        GalerkinOperator operator = GalerkinOperator.of(scenario.space(), scenario.terms(), 100, WORK);
        double shift = (positive ? 1e-3 : -1e-3) - scenario.eigenvalues()[0];
        ConjugateGradient solver = new ConjugateGradient(
                scenario.space(),
                block -> {
                    double[][] images = operator.apply(block);
                    for (int j = 0; j < block.length; j++) {
                        Blocks.add(images[j], shift, block[j]);
                    }
                    return images;
                },
                10);
        double[][] sides = scenario.vectors(2, 0.5);

        ConjugateGradient.Iterates outcome = solver.solve(sides, 1e-7);

        assertEquals(
                positive ? ConjugateGradient.Ending.SOLVED : ConjugateGradient.Ending.INDEFINITE, outcome.ending());
        double[] image = solver.operator().apply(outcome.vectors())[0];
        if (positive) {
            Blocks.add(image, -1, sides[0]);
            assertEquals(0, Math.sqrt(scenario.space().dualSquare(image)), 1e-6);
        } else {
            assertTrue(Blocks.dot(image, outcome.vectors()[0]) <= 0);
        }
    }
}
