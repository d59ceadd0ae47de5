package org.adaptiveplanewave.core.step;

import static org.adaptiveplanewave.core.step.SixSteps.WORK;
import static org.adaptiveplanewave.core.step.SixSteps.options;
import static org.adaptiveplanewave.core.step.SixSteps.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTest {
    private static AdaptiveSolve.Result solve(Problem problem, String rightHandSide, double tolerance) {
        InitialBasis.Options empty = new InitialBasis.Options(InitialBasis.Start.EMPTY, 0);
        return AdaptiveSolve.source(
                problem, new SolveSource.Options(List.of(rightHandSide)), options(empty, tolerance, true), WORK);
    }

    /** The exact squared norms are means over the cell, of u = exp(sin x), cos x cos y, 1, 0 and so on. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "2+cos(x); 1; 0; (2+cos(x)+sin(x)-cos(x)^2)*exp(sin(x)); 2.2795853023360673",
                "0.6+cos(x); 1; 0; (1.6+cos(x))*sin(x); 0.5",
                "1+cos(x); 1; 0; 1+cos(x); 1",
                "3+sin(x+y); 2; 0; (5+sin(x+y))*cos(x)*cos(y); 0.25",
                "1+abs(sin(x)); 1; 0; (2+abs(sin(x)))*cos(x); 0.5",
                "1; 3; 0; 4*cos(x+y-z); 0.5",
                "1e-3; 1; 0; 1; 1e6",
                "1; 1; 0; 0; 0",
                "1e-6; 1; 0; 1e-7; 0.01",
                "1; 1; 0; 10001*cos(100*x); 0.5",
                "0; 1; 0.5; cos(x); 4.049382716049383"
            })
    void boundsEncloseTheExactNorm(String potential, int dimension, double k, String rightHandSide, double meanSquare) {
        double exact = Math.sqrt(meanSquare * Math.pow(2 * Math.PI, dimension));
        for (double tolerance : new double[] {1e-2, 1e-7}) {
            AdaptiveSolve.Result result = solve(problem(potential, dimension, k), rightHandSide, tolerance);

            Table norms = result.results();
            assertTrue(result.converged(), result.stopReason());
            assertTrue(norms.column(Columns.LOWER_BOUND).number(0) <= exact
                    && exact <= norms.column(Columns.UPPER_BOUND).number(0));
            assertEquals(exact, norms.column(Columns.NORM).number(0), tolerance / 2);
        }
    }

    @ParameterizedTest
    @CsvSource({"cos(x)", "0", "-1", "0.37+cos(x)", "2-305*exp(3000*(cos(x-3.2)-1))", "sin(x)^2-cos(x)"})
    void anOperatorThatIsNotPositiveIsRefused(String potential) {
        InputException refusal =
                assertThrows(InputException.class, () -> solve(problem(potential, 1), "cos(5*x)", 1e-6));

        assertTrue(refusal.getMessage().contains("not positive"), refusal.getMessage());
    }
}
