package org.adaptiveplanewave.core.potential.assembly;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Monitor;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.fft.PeriodicGrid;
import org.adaptiveplanewave.core.formula.ParsedFormula;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.potential.Expansion;
import org.adaptiveplanewave.core.potential.Potential;
import org.junit.jupiter.api.Test;

class PotentialsTest {
    private static final Work WORK = Work.silent();

    private static Potential of(String formula) {
        return Potentials.ofFormula(
                formula,
                Map.of(),
                Cell.standard(Math.max(1, ParsedFormula.parse(formula, Map.of()).highestVariable())));
    }

    private static void refuses(String words, String... formulas) {
        for (String formula : formulas) {
            String message = assertThrows(
                            InputException.class, () -> of(formula).expand(0, WORK), formula)
                    .getMessage();
            assertTrue(message.contains(words), formula + ": " + message);
        }
    }

    @Test
    void refusesWhatIsUndefinedOrUnbounded() {
        refuses(
                "undefined near x",
                "log(cos(x))",
                "sqrt(x-1e-6)",
                "sqrt(abs(x-2)-1e-6)",
                "asin(1.001*cos(x))",
                "0*log(cos(x))",
                "cos(x)^1.5",
                "sqrt((x-2)^2+(y-2)^2+(z-2)^2-1e-4)",
                "(x-x)/(x-x)+x",
                "sin(exp(1000*cos(x)))",
                "sqrt(-1)*x");
        refuses("not finite near x = 0:", "1/x", "log(x)", "x^-0.1", "1e-9/x+1", "1/sqrt(x)+sin(x)/x");
        refuses("not finite near x = 1.571", "tan(x)");
        refuses("not finite near x = 2, y = 3, z = 1", "-1/sqrt((x-2)^2+(y-3)^2+(z-1)^2)");
        refuses(
                "not finite",
                "1/0",
                "1/(x^2-2x+1)",
                "exp(1000*cos(x))",
                "1/(cos(x)+cos(y))",
                "1/(1-cos(x))",
                "log(abs(x-y))",
                "1/(2pi-x)",
                "1/floor(x)");
        assertThrows(InputException.class, () -> Potentials.ofFormula("y", Map.of(), Cell.standard(1)));
    }

    @Test
    void takesWhatIsGuardedOrRemovable() {
        for (String formula : List.of(
                "sqrt(1-cos(x)^2)",
                "if(x>1,log(x-1+1e-3),0)",
                "if(x<1,1,1/x)",
                "if(cos(x)>0,sqrt(cos(x)),0)",
                "exp(-1/x^2)",
                "sin(x)/x+cos(y)",
                "sin(x-y)/(x-y)",
                "atan(tan(x))",
                "min(1/x,5)",
                "sin(x)/abs(sin(x))",
                "x^x/1e4",
                "sqrt(3+2cos(x)+2cos(y)+2cos(x+y))",
                "acos(cos(x))",
                "(-1)^floor(x)",
                "cos(3*atan2(y-pi,x-pi))",
                "1/(1e-8+(x-1)^2)",
                "if((x-pi)^2+(y-pi)^2<1,sqrt(1-(x-pi)^2-(y-pi)^2),0)",
                "max(-5,-1/hypot(x-pi,y-pi))",
                "sqrt(x*(2pi-x))")) {
            Potential potential = of(formula);
            Expansion e = potential.expand(0, WORK);
            double[] values = potential.onGrid(
                    potential.cell().dimension() == 1 ? new int[] {64} : new int[] {16, 16}, new double[2], WORK);
            assertTrue(Double.isFinite(e.noise() + e.aliasing() + e.tail()), formula);
            assertTrue(
                    Arrays.stream(values)
                            .allMatch(v -> v >= potential.lowerBound(WORK) && v <= potential.upperBound(WORK)),
                    formula);
        }
        assertEquals(1, of("sin(x)/x").valueAt(0), 1e-12);
        assertEquals(Math.PI / 2, of("x").valueAt(-1.75), 1e-15);
    }

    @Test
    void warnsOfJumpsInsideTheCellAndOfNothingElse() {
        Map.of(
                        "if(1<x<7,10,0)*(1+cos(x/2))/(1+cos(0.5))",
                        "jumps by 10 near x = 1.",
                        "(x-2)^2+(y-3)^2<1e-8",
                        "jumps by 1 near x = 2, y = 3.",
                        "sin(x)/abs(sin(x))",
                        "jumps by 2")
                .forEach((formula, words) -> assertTrue(
                        of(formula).warnings(WORK).toString().contains(words),
                        formula + of(formula).warnings(WORK)));
        for (String formula : List.of(
                "cos(x)",
                "abs(sin(x))",
                "(x-pi)^2+(y-pi)^2",
                "if(x<pi,x,2pi-x)",
                "sqrt(abs(sin(x)))",
                "3",
                "x==1",
                "-50*exp(-4*((x-3)^2+(y-pi)^2))",
                "if((x-pi)^2+(y-pi)^2<1,1-(x-pi)^2-(y-pi)^2,0)",
                "abs(mod(x,pi)-pi/2)",
                "cbrt(sin(x))")) {
            assertEquals(List.of(), of(formula).warnings(WORK), formula);
        }
    }

    @Test
    void lowerBoundsAreClose() {
        Map.of(
                        "-150*exp(2*(cos(x)-1))-305*exp(3e7*(cos(x-3.2)-1))",
                        -305 - 150 * Math.exp(2 * (Math.cos(3.2) - 1)),
                        "100*(cos(x)+cos(y)+cos(x+y))",
                        -150.0,
                        "-70*exp(9*(cos(x)+cos(y)+cos(z)-3))-55*exp(9*(cos(x-2)+cos(y-3)+cos(z-2.5)-3))",
                        -70.0,
                        "100*sin(x)*sin(y)*sin(z)+100*cos(x)^2",
                        -100.0,
                        "-100*((x-2)^2+(y-3)^2<1e-8)",
                        -100.0)
                .forEach((formula, least) -> {
                    double bound = of(formula).lowerBound(WORK);
                    assertTrue(bound <= least && bound >= 1.15 * least, formula + ": " + bound);
                });
        long[] keys = {Keys.of(0, 1, 0), Keys.of(1, 0, 0), Keys.of(1, 1, 0)};
        Potential sum = Potentials.ofCoefficients(Cell.standard(2), keys, new double[] {50, 50, 50}, new double[3]);
        assertTrue(
                sum.lowerBound(WORK) <= -150 && sum.lowerBound(WORK) >= -150 - 0.05 * 450, "" + sum.lowerBound(WORK));
        assertEquals(300, sum.upperBound(WORK), 1e-12);
    }

    @Test
    void samplesAreInterpolatedAndBounded() {
        Random random = new Random(4);
        Cell cell = Cell.of(new double[] {2, 0.5, 0}, new double[] {-1, 3, 0}, new double[] {0.3, 0, 1});
        for (int[] shape : new int[][] {{4, 6, 2}, {5, 3, 7}, {8, 1, 5}}) {
            double[] values = random.doubles((long) PeriodicGrid.points(shape)).toArray();
            double[] origin = {0.3, -1.1, 0.25};
            Potential potential = Potentials.ofSamples(cell, shape, origin, values);
            assertArrayEquals(values, potential.onGrid(shape, cell.toFractions(origin), WORK), 1e-13);
            assertEquals(values[0], potential.valueAt(cell.toFractions(origin)), 1e-13);
            double[] fine = potential.onGrid(new int[] {40, 40, 40}, new double[3], WORK);
            assertTrue(Arrays.stream(fine)
                    .allMatch(v -> v >= potential.lowerBound(WORK) && v <= potential.upperBound(WORK)));
        }
        Expansion nyquist = Potentials.ofSamples(
                        Cell.standard(1), new int[] {4}, new double[1], new double[] {1, -1, 1, -1})
                .expand(0, WORK);
        assertArrayEquals(new long[] {Keys.of(2, 0, 0)}, nyquist.keys());
        assertArrayEquals(new double[] {0.5}, nyquist.re());
        assertThrows(
                InputException.class,
                () -> Potentials.ofSamples(
                        Cell.standard(1), new int[] {2}, new double[1], new double[] {1, Double.NaN}));
    }

    @Test
    void cancelsAndCanThenGoOn() {
        Potential potential = of("abs(cos(x)+cos(y))");
        Work cancelled = Work.watchedBy(new Monitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        });
        assertThrows(CancellationException.class, () -> potential.expand(4, cancelled));
        assertEquals(8 / (Math.PI * Math.PI), potential.expand(0, WORK).re()[0], 1e-4);
    }
}
