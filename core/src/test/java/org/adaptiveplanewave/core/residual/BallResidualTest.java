package org.adaptiveplanewave.core.residual;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.eigen.RitzPairs;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.operator.FourierSeries;
import org.adaptiveplanewave.core.operator.FourierTerms;
import org.adaptiveplanewave.core.operator.GalerkinOperator;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.operator.Omission;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;
import org.adaptiveplanewave.core.operator.ProductPlanner;
import org.adaptiveplanewave.core.potential.assembly.Potentials;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BallResidualTest {
    private static final Work WORK = Work.silent();

    /** The reference is the residual on a ball ten times as wide as the basis, which holds nearly all of it. */
    @ParameterizedTest
    @ValueSource(strings = {"if(cos(x)+cos(y)>1,-5,0)", "40-9/sqrt(0.1+(x-3)^2+(y-pi)^2)", "(x-pi)^4+(x-y)^2"})
    void theFarFieldBoundsWhatLiesBeyondTheBall(String formula) {
        Cell cell = Cell.standard(2);
        Dispersion dispersion = new Dispersion(cell, 1);
        FourierSeries potential = new FourierSeries(Potentials.ofFormula(formula, Map.of(), cell));
        PlanewaveSpace space = new PlanewaveSpace(dispersion, dispersion.ball(9));
        FourierTerms terms = potential.upTo(34, Omission::noise, 0, 0, WORK).terms();
        double[][] vectors =
                RitzPairs.dense(GalerkinOperator.of(space, terms, 30, WORK), 2).vectors();
        Residual.Subject subject =
                new Residual.Subject(new Hamiltonian(dispersion, potential), List.of(), space, vectors);

        Residual residual = BallResidual.enclosing(subject, new double[] {1, 1}, 1e-4, 1e-4, 0, WORK);

        double[][] images = ProductPlanner.widened(space, dispersion.ball(900), terms, 2)
                .cheapest(ProductPlanner.Leeway.NONE, WORK)
                .apply(vectors, WORK);
        assertTrue(residual.reached().highestEnergy() < 200 && residual.farSquare() > 0);
        for (int j = 0; j < 2; j++) {
            double outside = Arrays.stream(images[j], space.length(), images[j].length)
                    .map(x -> x * x)
                    .sum();
            double bound = residual.outsideSpread(j).dualSquare(energy -> 1);
            assertTrue(outside <= bound && bound <= 1.2 * outside, outside + " against " + bound);
        }
    }
}
