package org.adaptiveplanewave.core.trust;

import static org.adaptiveplanewave.core.io.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.core.step.AdaptiveSolve;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.step.DefinePotential;
import org.adaptiveplanewave.core.step.EstimateError;
import org.adaptiveplanewave.core.step.InitialBasis;
import org.adaptiveplanewave.core.step.Mark;
import org.adaptiveplanewave.core.step.SolveCluster;
import org.adaptiveplanewave.core.table.Table;
import org.junit.jupiter.api.Test;

/** H = -div A grad + V, against closed forms and a dense solve. */
class KineticMatrixTest {
    private static Problem define(String formula, String box, String k, String kinetic, String mass) {
        DefinePotential.Options options = new DefinePotential.Options(
                new DefinePotential.FromFormula(formula),
                0,
                "",
                k,
                Units.AUTOMATIC,
                1,
                kinetic,
                "",
                box,
                false,
                new DefinePotential.Scales("", mass, "", ""));
        return DefinePotential.run(options, Optional.empty(), Optional.empty(), Work.silent())
                .problem();
    }

    private static void assertEncloses(Problem problem, double tolerance, double slack, double... exact) {
        AdaptiveSolve.Options options = new AdaptiveSolve.Options(
                InitialBasis.Options.DEFAULT,
                new EstimateError.Options(tolerance, 0.2, 1_000_000, true),
                Mark.Options.DEFAULT);
        Table results = AdaptiveSolve.eigenvalues(
                        problem, new SolveCluster.Options(exact.length, 0), options, Work.silent())
                .results();
        for (int i = 0; i < exact.length; i++) {
            double low = results.column(Columns.LOWER_BOUND).number(i);
            double high = results.column(Columns.UPPER_BOUND).number(i);
            assertTrue(
                    low - slack <= exact[i] && exact[i] <= high + slack && high - low <= tolerance,
                    low + " " + exact[i] + " " + high);
            assertEquals("guaranteed", results.column(Columns.BOUNDS).text(i));
        }
    }

    @Test
    void randomMatricesAgreeWithADenseSolve() {
        Random random = new Random(12);
        int reach = 7;
        int side = 2 * reach + 1;
        for (int trial = 0; trial < 6; trial++) {
            double a = random.nextDouble(0.5, 2);
            double d = random.nextDouble(0.5, 20);
            double b = random.nextDouble(-0.7, 0.7) * Math.sqrt(a * d);
            double k = trial % 2 * 0.3;
            // With the factor 2, V has a shorter period than the cell.
            int m = 1 + trial / 4;
            double[][] matrix = new double[side * side][side * side];
            for (int i = 0; i < matrix.length; i++) {
                double g = i / side - reach + k;
                double h = i % side - reach;
                matrix[i][i] = a * g * g + 2 * b * g * h + d * h * h;
                for (int j = 0; j < i; j++) {
                    int[] step = {i / side - j / side, i % side - j % side};
                    matrix[i][j] = step[0] == m && step[1] == 0 ? 0.5 : step[0] == m && step[1] == -1 ? 0.25 : 0;
                }
            }
            Problem problem = define(
                    "cos(%dx) + cos(%dx - y)/2".formatted(m, m), "", k + ",0", a + "," + b + ";" + b + "," + d, "");
            assertEncloses(problem, 1e-6, 1e-8, Hermitian.lowest(matrix, new double[side * side][side * side], 3));
        }
    }

    /** The frequencies of r^2 are twice the roots of A's eigenvalues, here 1 and 1/4. */
    @Test
    void anOscillatorHasTheFrequenciesOfItsMassMatrix() {
        assertEncloses(define("r^2", "-7..7", "", "5/8, 3/8; 3/8, 5/8", ""), 1e-5, 1e-9, 1.5, 2.5);
        assertEncloses(define("r^2", "-7..7", "", "", "2.5, -1.5; -1.5, 2.5"), 1e-5, 1e-9, 1.5, 2.5);
    }

    /** Stretched along x, the ellipse is a disc of radius 1 and depth 50, whose level follows from Bessel functions. */
    @Test
    void aCurvedJumpKeepsItsProof() {
        assertEncloses(define("if(x^2/4+y^2<1,-50,0)", "-6..6, -3..3", "", "4,0; 0,1", ""), 1e-2, 1e-7, -45.5787111158);
    }

    @Test
    void aDiagonalThatReadsAsADecimalIsWarnedOf() {
        for (String kinetic : List.of("1,2", "0,5")) {
            DefinePotential.Options options = new DefinePotential.Options(
                    new DefinePotential.FromFormula("cos(y)"), 0, "", "", Units.AUTOMATIC, 1, kinetic, "");
            List<String> warnings = DefinePotential.run(options, Optional.empty(), Optional.empty(), Work.silent())
                    .warnings();
            assertEquals(kinetic.equals("1,2"), warnings.toString().contains("decimal comma"));
        }
    }

    @Test
    void aMatrixThatIsNoKineticEnergyIsRefused() {
        assertRefused(() -> define("cos(x)", "", "", "1,2;2,1", ""), "positive definite");
        assertRefused(() -> define("cos(x)", "", "", "1,1;1,1", ""), "positive definite");
        assertRefused(() -> define("cos(x)", "", "", "1,0.2;0.3,1", ""), "not symmetric");
        assertRefused(() -> define("cos(x)", "", "", "1;2", ""), "not square");
        assertRefused(() -> define("cos(z)", "", "", "1,0;0,2", ""), "kinetic matrix");
    }
}
