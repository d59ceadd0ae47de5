package org.adaptiveplanewave.core.step;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.adaptiveplanewave.core.base.Insistence;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.assembly.Potentials;
import org.adaptiveplanewave.core.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A stop reason names the true cause, and its advice works. */
class StopAdviceTest {
    private static AdaptiveSolve.Result solve(String formula, EstimateError.Options stop) {
        return AdaptiveSolve.eigenvalues(
                Problem.of(Potentials.ofFormula(formula, Map.of(), Cell.standard(1)), 1),
                new SolveCluster.Options(1, 0),
                new AdaptiveSolve.Options(InitialBasis.Options.DEFAULT, stop, Mark.Options.DEFAULT),
                Work.silent());
    }

    @ParameterizedTest
    @CsvSource({
        "cos(600000x), 1e-8, 1000, not resolved",
        "cos(x), 1e-17, 1000, rounding",
        "10sign(sin(x)), 1e-6, 41, basis limit"
    })
    void theAccuracyThatIsAdvisedIsReached(String formula, double tolerance, int maxBasis, String cause) {
        String reason = solve(formula, new EstimateError.Options(tolerance, 0.2, maxBasis, true))
                .stopReason();
        assertTrue(reason.startsWith(cause), reason);
        double advised = Double.parseDouble(reason.replaceFirst(".*\\(--accuracy\\) of (\\S+) in place.*", "$1"));
        AdaptiveSolve.Result again =
                solve(formula, new EstimateError.Options(1, 0.2, 1000, true, advised, Insistence.NONE));
        assertTrue(again.converged(), again.stopReason());
    }

    @Test
    void noAccuracyIsAdvisedThatWouldLeaveNoDigit() {
        String reason = solve("1e6*abs(sin(x))", new EstimateError.Options(1e-6, 0.2, 5, true))
                .stopReason();
        assertTrue(reason.contains("--max-basis") && reason.contains("too wide"), reason);
        assertFalse(reason.contains("ask for"), reason);
    }

    @ParameterizedTest
    @CsvSource({
        "(1e20+cos(x))-1e20, true",
        "1e15+cos(x), true",
        "1e9+cos(x), false",
        "1e20*cos(x), false",
        "sin(x)^2+cos(x)^2+cos(x), false"
    })
    void lostDigitsAreWarnedOfBeforeTheSolve(String formula, boolean warns) {
        List<String> warnings = DefinePotential.run(
                        DefinePotential.Options.of(new DefinePotential.FromFormula(formula)),
                        Optional.empty(),
                        Optional.empty(),
                        Work.silent())
                .warnings();
        assertEquals(warns, warnings.toString().contains("to rounding"), warnings::toString);
    }

    @Test
    void termsThatCancelAreNamed() {
        String reason = solve("1e16*(sin(x)^2+cos(x)^2)-1e16+cos(x)", new EstimateError.Options(1e-6, 0.2, 1000, true))
                .stopReason();
        assertTrue(reason.contains("terms that cancel"), reason);
    }
}
