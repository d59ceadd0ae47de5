package org.adaptiveplanewave.knime.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.picture.Picture;
import org.adaptiveplanewave.core.picture.Pictures;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.step.DefinePotential;
import org.adaptiveplanewave.core.step.EstimateError;
import org.adaptiveplanewave.core.step.InitialBasis;
import org.adaptiveplanewave.core.step.Mark;
import org.adaptiveplanewave.core.step.Refine;
import org.adaptiveplanewave.core.step.SolveCluster;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.Test;

/** The six steps converge and draw through the core bundle's exports and embedded libraries alone. */
class StepsTest {
    private static final Work WORK = Work.silent();

    /** Mathieu's characteristic values a0, b1 and a1 at q = 5. */
    private static final double[] MATHIEU = {-5.80004602, -5.79008060, 1.85818754};

    @Test
    void theLoopFindsMathieusValuesAndDrawsThem() {
        Problem problem = DefinePotential.run(
                        DefinePotential.Options.of(new DefinePotential.FromFormula("10*cos(2*x)")),
                        Optional.empty(),
                        Optional.empty(),
                        WORK)
                .problem();
        Table basis = InitialBasis.run(problem, InitialBasis.Options.DEFAULT, WORK);
        Table coefficients;
        EstimateError.Result estimate;
        int iterations = 0;
        do {
            coefficients = SolveCluster.run(problem, basis, new SolveCluster.Options(3, 0), WORK)
                    .coefficients();
            estimate = EstimateError.run(problem, coefficients, EstimateError.Options.DEFAULT, WORK);
            Table marked = Mark.run(estimate.indicators(), Optional.empty(), Mark.Options.DEFAULT, WORK)
                    .marked();
            basis = Refine.run(coefficients, marked, Refine.Options.DEFAULT, WORK)
                    .basis();
            assertTrue(++iterations < 100, "the loop does not stop");
        } while (basis.rowCount() > 0);

        assertEquals(1, estimate.summary().column(Columns.CONVERGED).number(0));
        assertArrayEquals(MATHIEU, estimate.results().column(Columns.EIGENVALUE).numbers(), 1e-8);
        Picture picture = Pictures.functions(problem, estimate.results(), coefficients, WORK);
        assertEquals(List.of(), picture.warnings());
        assertEquals("PNG", new String(picture.png(), 1, 3, StandardCharsets.US_ASCII));
    }
}
