package org.adaptiveplanewave.core.trust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.Expansion;
import org.adaptiveplanewave.core.potential.Potential;
import org.adaptiveplanewave.core.potential.assembly.Potentials;
import org.adaptiveplanewave.core.step.AdaptiveSolve;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.step.SolveSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Formulas whose values are easy to get wrong: features between samples, and digits that are lost. The references are
 * from spectral elements on meshes fitted to V, from dense solves at two sizes, or closed forms.
 */
class MisleadingFormulasTest {
    private static final int ROOM = 200_000;

    private static AdaptiveSolve.Result enclosed(
            String formula, String cell, double tolerance, double value, double error) {
        Run run = Run.of(formula, cell, "", 1, tolerance, ROOM);
        AdaptiveSolve.Result result = run.solve(Work.silent());
        assertEquals(List.of(), run.faults(result, new Model.Reference(new double[] {value}, 0, error)), run.command());
        return result;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max(-50*(cos(x)+cos(y)),-98.5)                      | 2*pi,0;0,2*pi | 1e-2 | -89.929151          | 1e-5
            -5.84*min(cos(x)*cos(y),0.9921)                     | 2*pi,0;0,2*pi | 1e-4 | -2.72257495449552   | 2e-7
            if(mod(floor(x)+floor(y),2)<1,0,10)                 | 8,0;0,8       | 2e-2 | 4.1502424551474     | 1e-9
            if(cos(x)+cos(y)>1,-5,0)                            | 2*pi,0;0,2*pi | 2e-2 | -3.5497407698603953 | 2e-5
            0.1/(x^2-6*x+9.1)-1000*exp(-((x-3.01)/3e-4)^2)      | 2*pi          | 1e-2 | 0.05886611000307132 | 1e-9
            1e15*sin(1e-15*x)                                   | 2*pi          | 1e-3 | 1.9062208031976922  | 1e-9
            log(exp(1e15*sin(1e-15*x+0*y))*(1+0*tanh(y)))       | 2*pi,0;0,2*pi | 1e-3 | 1.9062208031976922  | 1e-9
            -sqrt(exp(650+12*exp(-1e6*(x-3.01)^2))/exp(650))    | 2*pi          | 1e-2 | -1.0593932987549648 | 1e-9
            -sqrt(exp(660)/exp(660-12*exp(-1e6*(x-3.01)^2)))    | 2*pi          | 1e-2 | -1.0593932987549648 | 1e-9
            """)
    void areSolvedWithAGuarantee(String formula, String cell, double tolerance, double value, double error) {
        AdaptiveSolve.Result result = enclosed(formula, cell, tolerance, value, error);
        assertTrue(result.converged(), result.stopReason());
        assertEquals("guaranteed", result.results().column(Columns.BOUNDS).text(0));
    }

    /** The reference is an FFT of the right-hand side on 4096^2 points, over 1 + |G|^2. */
    @Test
    void aClippedRightHandSideGivesAnEnclosedNorm() {
        Run run = Run.of("1", "2*pi,0;0,2*pi", "", 1, 1e-4, ROOM);
        AdaptiveSolve.Result result = AdaptiveSolve.source(
                run.problem(Work.silent()),
                new SolveSource.Options(List.of("min(cos(x)+cos(y),1.97)")),
                run.options(),
                Work.silent());
        assertTrue(result.converged(), result.stopReason());
        assertTrue(result.results().column(Columns.LOWER_BOUND).number(0) <= 3.14114386);
        assertTrue(result.results().column(Columns.UPPER_BOUND).number(0) >= 3.14114384);
    }

    /** Each is cos^2 x, by way of terms that cancel. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(1e8+cos(x))^2-1e16-2e8*cos(x)",
                "(1e5+cos(x))^2-1e10-2e5*cos(x)",
                "abs((1e8+cos(x))^2-1e16-2e8*cos(x))",
                "abs((3e6+cos(x))^2-9e12-6e6*cos(x))",
                "1e17*(exp(1e-17*cos(x)^2)-1)",
                "1e13*log(1+1e-13*cos(x)^2)"
            })
    void lostDigitsWidenTheBars(String formula) {
        enclosed(formula, "2*pi", 1e-6, 0.46896060452438165, 1e-12);
    }

    /** The removable point at 0 has no proof. The well beside it has the integral -50e-4 sqrt(pi). */
    @ParameterizedTest
    @ValueSource(strings = {"sin(x)/x-W", "(sin(x)-x*W)/x", "sin(x)/x+0*y*x-W*(1+0*tanh(x*y))"})
    void aRemovablePointHidesNoWell(String formula) {
        Potential potential =
                Potentials.ofFormula(formula.replace("W", "50*exp(-((x-0.03)/1e-4)^2)"), Map.of(), Cell.standard(2));
        Expansion e = potential.expand(0, Work.silent());
        assertEquals(
                (1.4181515761326284 - 50e-4 * Math.sqrt(Math.PI)) / (2 * Math.PI), e.re()[0], 1e-11 + e.aliasing());
        assertTrue(potential.lowerBound(Work.silent()) <= -49);
        assertFalse(e.guaranteed());
    }

    /** The lattice is that of the integers, so the levels are 4 pi^2 |k + g|^2. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,0;1000,1                | 0.25,0   | 0.0625 0.5625 1.0625 1.0625 1.5625
            1,0;1000,1                | 0.3,0    | 0.09 0.49 1.09 1.09 1.49
            89,55;55,34               | 0,0      | 0 1 1 1 1
            1,0,0;40,1,0;-32,48,1     | 0.25,0,0 | 0.0625 0.5625 1.0625 1.0625 1.0625
            """)
    void aBadlyReducedCellLosesNoDigits(String cell, String k, String levels) {
        double[] values = Arrays.stream(levels.split(" "))
                .mapToDouble(level -> 4 * Math.PI * Math.PI * Double.parseDouble(level))
                .toArray();
        Run run = Run.of("0", cell, k, values.length, 1e-8, ROOM);
        AdaptiveSolve.Result result = run.solve(Work.silent());
        assertEquals(List.of(), run.faults(result, new Model.Reference(values, 0, 3e-14)));
        assertTrue(result.converged(), result.stopReason());
    }
}
