package org.adaptiveplanewave.core.potential.assembly;

import static java.lang.Math.PI;
import static org.adaptiveplanewave.core.potential.assembly.ClosedForms.ball;
import static org.adaptiveplanewave.core.potential.assembly.ClosedForms.box;
import static org.adaptiveplanewave.core.potential.assembly.ClosedForms.disc;
import static org.adaptiveplanewave.core.potential.assembly.ClosedForms.kink;
import static org.adaptiveplanewave.core.potential.assembly.ClosedForms.parabola;
import static org.adaptiveplanewave.core.potential.assembly.ClosedForms.well;
import static org.adaptiveplanewave.core.potential.assembly.KnownCoefficients.moved;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.potential.Expansion;
import org.adaptiveplanewave.core.potential.ExpansionSum;
import org.adaptiveplanewave.core.potential.Potential;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expansions of formulas against closed forms: the measures hold at each level. */
class ExpansionTest {
    private static final Work WORK = Work.silent();
    private static final Cell LINE = Cell.standard(1);
    private static final Cell SQUARE = Cell.standard(2);
    private static final Cell CUBE = Cell.standard(3);
    private static final Cell HEXAGONAL = Cell.of(new double[] {6, 0}, new double[] {3, 3 * Math.sqrt(3)});

    /** A factor of 1 that keeps a formula from coming apart, so that it takes the general methods. */
    private static final String ENTANGLED = "*(2-cos(0*tanh(sin(x)*sin(y))))";

    private static Expansion expand(String formula, Cell cell, int level) {
        return Potentials.ofFormula(formula, Map.of(), cell).expand(level, WORK);
    }

    /** Checks the levels up to this one, which must be as accurate as given, and returns it. */
    private static Expansion check(String formula, KnownCoefficients truth, int level, double accuracy) {
        Potential potential = Potentials.ofFormula(formula, Map.of(), truth.cell());
        double error = 0;
        for (int l = 0; l <= level; l++) {
            error = truth.check(potential.expand(l, WORK), formula + " at level " + l);
        }
        assertTrue(error <= accuracy, formula + ": error " + error);
        return potential.expand(level, WORK);
    }

    private static void assertProven(Expansion e) {
        assertTrue(e.guaranteed() && e.aliasing() < 1e-12);
    }

    private static void assertComplete(Expansion e, double noise) {
        assertTrue(e.finest() && e.tail() == 0 && e.aliasing() == 0 && e.noise() < noise, "noise " + e.noise());
    }

    @Test
    void polynomialsAreExact() {
        Expansion e = expand("cos(x)+900*sin(256*x)^2+cos(x/2)^2+sin(400000x)+cos(3x+pi)/4", LINE, 0);
        assertArrayEquals(
                new long[] {0, Keys.of(1, 0, 0), Keys.of(3, 0, 0), Keys.of(512, 0, 0), Keys.of(400_000, 0, 0)},
                e.keys());
        assertArrayEquals(new double[] {450.5, 0.75, -0.125, -225, 0}, e.re(), 0);
        assertArrayEquals(new double[] {0, 0, 0, 0, -0.5}, e.im(), 0);
        assertTrue(e.guaranteed() && e.finest() && e.noise() == 0 && e.tail() == 0);
        assertArrayEquals(
                new long[] {0}, expand("sin(x+y+1)^2+cos(x+y+1)^2", SQUARE, 0).keys());
        assertEquals(0, expand("0*x", LINE, 3).keys().length);
        Expansion honeycomb = expand("2cos(pi*x/3)cos(pi*y/(3*sqrt(3)))+cos(2pi*y/(3*sqrt(3)))", HEXAGONAL, 0);
        assertArrayEquals(new long[] {Keys.of(0, 1, 0), Keys.of(1, 0, 0), Keys.of(1, 1, 0)}, honeycomb.keys());
        assertArrayEquals(new double[] {0.5, 0.5, 0.5}, honeycomb.re(), 0);
    }

    @Test
    void smoothLinesAreCompleteToRounding() {
        for (double a : new double[] {0.5, 120, 1e6}) {
            KnownCoefficients truth =
                    new KnownCoefficients(LINE, (n, b, c) -> moved(well(a, n), 3.2 * n), well(2 * a, 0));
            Expansion e = check("exp(-" + 2 * a + "*sin((x-3.2)/2)^2)", truth, a < 1e3 ? 0 : 10, 1e-14);
            assertProven(e);
            assertComplete(e, 2e-14 * (1 + Math.sqrt(a)));
        }
        Expansion ridge = check(
                "exp(120*(cos(x-y)-1))",
                new KnownCoefficients(SQUARE, (a, b, c) -> moved(a == -b ? well(120, a) : 0, 0), well(240, 0)),
                0,
                1e-15);
        assertTrue(ridge.keys().length < 100);
        assertTrue(
                Arrays.stream(expand("exp(3*cos(x))+abs(sin(x))", LINE, 0).im()).allMatch(im -> im == 0));
    }

    @Test
    void kinksAndJumpsHaveCoefficientsToRoundingAndSharpTails() {
        Expansion e =
                check("abs(sin(x-1))", new KnownCoefficients(LINE, (n, b, c) -> moved(kink(n), n), 0.5), 4, 1e-15);
        assertProven(e);
        assertEquals(1, e.tail() / (2 / PI / Math.sqrt(3 * Math.pow(e.reach(), 3))), 0.05);
        assertProven(check(
                "if(1<x<2,1,0)",
                new KnownCoefficients(LINE, (n, b, c) -> moved(box(0.5, n), 1.5 * n), box(0.5, 0)),
                4,
                2e-15));
        assertProven(check(
                "abs(x-2)<5e-4",
                new KnownCoefficients(LINE, (n, b, c) -> moved(box(5e-4, n), 2 * n), box(5e-4, 0)),
                4,
                2e-15));
        assertProven(check(
                "x",
                new KnownCoefficients(
                        LINE, (n, b, c) -> new double[] {n == 0 ? PI : 0, n == 0 ? 0 : 1.0 / n}, 4 * PI * PI / 3),
                2,
                1e-14));
        Expansion smoothed = check(
                "x^2-2pi x+pi^2",
                new KnownCoefficients(LINE, (n, b, c) -> moved(parabola(n), 0), Math.pow(PI, 4) / 5),
                2,
                1e-14);
        assertTrue(smoothed.tail() < 1e-4);
        check("sqrt(1-cos(x)^2)", new KnownCoefficients(LINE, (n, b, c) -> moved(kink(n), 0), 0.5), 2, 1e-13);
        assertProven(check(
                "abs(sin((x+y)/2))",
                new KnownCoefficients(SQUARE, (a, b, c) -> moved(a == b ? kink(2 * a) : 0, 0), 0.5),
                2,
                1e-15));
        assertProven(check(
                "mod(x-y+1,2pi)<2",
                new KnownCoefficients(SQUARE, (a, b, c) -> moved(a == -b ? box(1, a) : 0, 0), 1 / PI),
                2,
                2e-15));
    }

    @Test
    void shortWavesInsideAFunctionAreFound() {
        KnownCoefficients line = new KnownCoefficients(
                LINE,
                (n, b, c) -> moved(well(1, n - 256 * Math.round(n / 256f)) * well(1, Math.round(n / 256f)), 0),
                Math.pow(well(2, 0), 2));
        assertComplete(check("exp(cos(x)+cos(256x)-2)", line, 8, 1e-14), 2e-12);
        Expansion beyond = check(
                "exp(cos(1e6*x)-1)",
                new KnownCoefficients(LINE, (n, b, c) -> moved(n == 0 ? well(1, 0) : 0, 0), well(2, 0)),
                0,
                1e-15);
        assertTrue(beyond.finest() && beyond.tail() > 0.1);
        KnownCoefficients plane = new KnownCoefficients(
                SQUARE,
                (a, b, c) -> moved(a % 256 == 0 ? well(1, a / 256) * well(1, b - a / 256) : 0, 0),
                Math.pow(well(2, 0), 2));
        check("exp(cos(256x+y)+cos(y)-2)" + ENTANGLED, plane, 4, 1e-13);
    }

    @Test
    void productsOfLinesAreProven() {
        KnownCoefficients wells = new KnownCoefficients(
                CUBE, (a, b, c) -> moved(well(3, a) * well(3, b) * well(3, c), 2 * a + 3 * b), Math.pow(well(6, 0), 3));
        Expansion e = check("exp(3*(cos(x-2)+cos(y-3)+cos(z)-3))", wells, 0, 1e-15);
        assertProven(e);
        assertComplete(e, 1e-13);
        KnownCoefficients steep = new KnownCoefficients(
                SQUARE, (a, b, c) -> moved(well(900, a) * well(900, b), 0), Math.pow(well(1800, 0), 2));
        assertProven(check("exp(900*(cos(x)+cos(y)-2))", steep, 2, 1e-15));
        KnownCoefficients square = new KnownCoefficients(
                SQUARE, (a, b, c) -> moved(box(1, a) * box(0.5, b), PI * a + 2 * b), box(1, 0) * box(0.5, 0));
        assertProven(check("if(abs(x-pi)<1 and 1.5<y<2.5,1,0)", square, 1, 2e-15));
        KnownCoefficients oblique =
                new KnownCoefficients(SQUARE, (a, b, c) -> moved(parabola(a + b) * kink(b), 0), Math.pow(PI, 4) / 10);
        assertProven(check("(x-pi)^2*abs(sin(x-y))", oblique, 1, 1e-14));
    }

    @Test
    void productsAlongDependentDirectionsAreConvolved() {
        KnownCoefficients.Coefficients honeycomb = (a, b, c) -> {
            double[] sum = new double[2];
            for (int n = -30; n <= 30; n++) {
                double[] term = moved(well(3, a - n) * well(3, b - n) * well(3, n), n);
                Arrays.setAll(sum, i -> sum[i] + term[i]);
            }
            return sum;
        };
        double meanSquare = IntStream.rangeClosed(-30, 30)
                .mapToDouble(n -> Math.pow(well(6, n), 3) * Math.cos(n))
                .sum();
        Expansion e = check(
                "exp(3*(cos(x)+cos(y)+cos(x+y-1)-3))", new KnownCoefficients(SQUARE, honeycomb, meanSquare), 0, 1e-15);
        assertProven(e);
        assertComplete(e, 1e-13);
        // These factors never peak together, so their product is tiny beside the rounding in each.
        assertComplete(expand("exp(-8*(cos(x)+cos(y)+cos(x+y)+1.5))", SQUARE, 1), 1e-12);
    }

    @Test
    void whatDoesNotRepeatIsNoLine() {
        KnownCoefficients triangle = new KnownCoefficients(
                SQUARE,
                (a, b, c) -> new double[] {
                    a == 0 && b == 0 ? 0.5 : 0,
                    a == 0 && b == 0
                            ? 0
                            : a == 0 ? 1 / (2 * PI * b) : b == 0 ? -1 / (2 * PI * a) : a == -b ? 1 / (2 * PI * a) : 0
                },
                0.5);
        assertTrue(check("x<y", triangle, 1, 1e-10).guaranteed());
    }

    @Test
    void discsAndSpheresAreProven() {
        for (double r : new double[] {2, 0.003}) {
            KnownCoefficients hole = new KnownCoefficients(
                    HEXAGONAL,
                    (a, b, c) -> moved(
                            disc(r, Math.sqrt(HEXAGONAL.waveSquared(a, b, 0))) / HEXAGONAL.volume(), PI * (a + b)),
                    disc(r, 0) / HEXAGONAL.volume());
            assertProven(check("hypot(x-4.5,y-1.5*sqrt(3))<" + r, hole, 1, 1e-14));
        }
        KnownCoefficients sphere = new KnownCoefficients(
                CUBE,
                (a, b, c) -> moved(ball(1.5, Math.sqrt(a * a + b * b + c * c)) / CUBE.volume(), 2 * a + 3 * b + 4 * c),
                ball(1.5, 0) / CUBE.volume());
        assertProven(check("if((x-2)^2+(y-3)^2+(z-4)^2>2.25,0,1)", sphere, 1, 1e-14));
        KnownCoefficients pair = new KnownCoefficients(
                SQUARE,
                (a, b, c) -> moved(2 * Math.cos(1.5 * a) * disc(1, Math.hypot(a, b)) / SQUARE.volume(), 3 * a + 3 * b),
                2 * PI / SQUARE.volume());
        assertProven(check("if((x-1.5)^2+(y-3)^2<1 or (x-4.5)^2+(y-3)^2<1,1,0)", pair, 0, 1e-14));
    }

    @Test
    void entangledTermsAreProven() {
        KnownCoefficients smooth =
                new KnownCoefficients(SQUARE, (a, b, c) -> moved(well(3, a) * well(3, b), a), Math.pow(well(6, 0), 2));
        Expansion e = check("exp(3*(cos(x-1)+cos(y)-2))" + ENTANGLED, smooth, 0, 1e-15);
        assertComplete(e, 1e-13);
        assertProven(e);
        check(
                "abs(cos(x)+cos(y))",
                new KnownCoefficients(
                        SQUARE,
                        (a, b, c) -> moved((a + b) % 2 == 0 ? 2 * kink(a + b) * kink(a - b) * Math.cos(PI * a) : 0, 0),
                        1),
                2,
                1e-11);
        check(
                "abs(sin(x)*sin(y)*sin(z))" + ENTANGLED,
                new KnownCoefficients(CUBE, (a, b, c) -> moved(kink(a) * kink(b) * kink(c), 0), 0.125),
                1,
                1e-8);
        KnownCoefficients open = new KnownCoefficients(
                SQUARE,
                (a, b, c) -> new double[] {a == 0 ? PI * parabola(b) : 0, a == 0 ? 0 : parabola(b) / a},
                4 * Math.pow(PI, 6) / 15);
        assertTrue(check("x*(y-pi)^2" + ENTANGLED, open, 1, 1e-11).aliasing() < 1e-10);
    }

    /** The transform of exp(-a (u^2 + uv + v^2)) on the whole plane. At the cell's edge it is exp(-7.4 a). */
    private static KnownCoefficients obliqueGaussian(double a) {
        double integral = 2 * PI / (a * Math.sqrt(3)) / SQUARE.volume();
        return new KnownCoefficients(
                SQUARE,
                (m, n, c) -> moved(integral * Math.exp(-(m * m - m * n + n * n) / (3 * a)), PI * (m + n)),
                integral / 2);
    }

    @Test
    void whatHasFadedAtTheEdgesHasLittleTail() {
        String formula = "exp(-a*((x-pi)^2+(x-pi)*(y-pi)+(y-pi)^2))";
        Expansion faded = check(formula.replace("a", "6"), obliqueGaussian(6), 0, 1e-15);
        assertProven(faded);
        assertComplete(faded, 3e-13);
        Expansion nearly = check(formula.replace("a", "4"), obliqueGaussian(4), 2, 1e-14);
        assertProven(nearly);
        assertTrue(nearly.tail() < 1e-12, "tail " + nearly.tail());
    }

    /** The root has a branch point that the square undoes, so no strip is proven. */
    @Test
    void aTailBelowTheRoundingOfParsevalsIdentityIsEstimatedLast() {
        Potential potential = Potentials.ofFormula("exp(-6*sqrt((x-pi)^2+(x-pi)*(y-pi)+(y-pi)^2)^2)", Map.of(), SQUARE);
        int level = 0;
        while (!potential.expand(level, WORK).finest()) {
            assertTrue(potential.expand(level++, WORK).guaranteed());
        }
        Expansion last = potential.expand(level, WORK);
        assertTrue(!last.guaranteed() && last.tail() < 1e-12, "tail " + last.tail());
        assertTrue(obliqueGaussian(6).check(last, "the last level") < 1e-14);
    }

    /** A term far below rounding hides a formula's symmetry and its being a polynomial, so that the whole cell is fitted. */
    @ParameterizedTest
    @CsvSource({
        "'1/sqrt(1+r^2+H)', 3",
        "'1/sqrt(4+(x-y)^2+z^2+H)', 3",
        "'1/sqrt(9+(x+y+z)^2+H)', 3",
        "'1/sqrt(1+(x-y)^2+H)', 2",
        "'sqrt(9+x*y^2+H)', 2",
        "'abs(cos(pi*x/2)+cos(pi*y/2)-1+H)', 2",
        "'(x+2*y+H)^6', 2"
    })
    void symmetriesAndExactPolynomialsChangeNoCoefficient(String formula, int dimension) {
        double[][] vectors = new double[dimension][dimension];
        for (int i = 0; i < dimension; i++) {
            vectors[i][i] = 4;
        }
        Cell cell = Cell.of(vectors).centred();
        Expansion quick = expand(formula.replace("H", "0"), cell, 0);
        Expansion plain = expand(
                formula.replace("H", dimension == 2 ? "1e-30*exp((x+1)*(y+1)/9)" : "1e-30*exp((x+1)*(y+z)/9)"),
                cell,
                0);
        ExpansionSum difference = new ExpansionSum();
        difference.add(quick);
        difference.add(Expansion.exact(plain.keys(), Blocks.scaled(-1, plain.re()), Blocks.scaled(-1, plain.im())));
        Expansion left = difference.toExpansion(true);

        assertTrue(quick.guaranteed() && plain.guaranteed());
        assertEquals(plain.tail(), quick.tail(), 0.05 * plain.tail());
        for (int i = 0; i < left.keys().length; i++) {
            assertTrue(Math.hypot(left.re()[i], left.im()[i]) <= quick.aliasing() + plain.aliasing());
        }
    }

    @Test
    void switchesOnOneCurveCountOnce() {
        String g = "((x-2.1)^2+(y-3.3)^2-1+0*sin(x))";
        KnownCoefficients hole = new KnownCoefficients(
                SQUARE,
                (a, b, c) -> moved(disc(1, Math.hypot(a, b)) / SQUARE.volume(), 2.1 * a + 3.3 * b),
                disc(1, 0) / SQUARE.volume());
        for (String formula : new String[] {"max(0,-sign(G))", "(G<0)*(2*G<=0)", "max(G<0,G<0)"}) {
            assertTrue(check(formula.replace("G", g), hole, 0, 1e-8).aliasing() < 1e-7, formula);
        }
    }

    @Test
    void curvedSurfacesAreProven() {
        KnownCoefficients sphere = new KnownCoefficients(
                CUBE,
                (a, b, c) -> moved(ball(1.5, Math.sqrt(a * a + b * b + c * c)) / CUBE.volume(), 2 * a + 3 * b + 4 * c),
                ball(1.5, 0) / CUBE.volume());
        Expansion e = check("(x-2)^2+(y-3)^2+(z-4)^2+0*sin(x)<2.25", sphere, 0, 1e-6);
        assertTrue(e.guaranteed() && e.aliasing() < 1e-4, "aliasing " + e.aliasing());
    }

    @Test
    void nothingHidesBetweenTheNodes() {
        for (double r : new double[] {1, 0.05, 0.002}) {
            KnownCoefficients hole = new KnownCoefficients(
                    SQUARE,
                    (a, b, c) -> moved(disc(r, Math.hypot(a, b)) / SQUARE.volume(), 2.1 * a + 3.3 * b),
                    disc(r, 0) / SQUARE.volume());
            check("((x-2.1)^2+(y-3.3)^2<" + r * r + ")" + ENTANGLED, hole, 1, 1e-8);
        }
        KnownCoefficients needle = new KnownCoefficients(
                SQUARE, (a, b, c) -> moved(well(1e6, a) * well(1e6, b), a + 2 * b), Math.pow(well(2e6, 0), 2));
        check("exp(1e6*(cos(x-1)+cos(y-2)-2))" + ENTANGLED, needle, 2, 1e-12);
        KnownCoefficients wall = new KnownCoefficients(
                SQUARE, (a, b, c) -> moved(box(1e-3, a) * well(1, b), 2 * a), box(1e-3, 0) * well(2, 0));
        check("(abs(x-2)<1e-3)*exp(cos(y)-1)" + ENTANGLED, wall, 2, 1e-9);
    }

    @Test
    void removablePointsAndOverflowsDoNoHarm() {
        double sineIntegral = 1.4181515761326284;
        for (String formula : new String[] {"sin(x)/x", "if(x>0,sin(x)/x,1)", "sinc(x)", "(1-cos(x))/x^2"}) {
            assertEquals(sineIntegral / (2 * PI), expand(formula, LINE, 0).re()[0], 1e-11, formula);
        }
        assertEquals(PI * Math.log(2 * PI) - PI / 2, expand("x*log(x)", LINE, 0).re()[0], 1e-13);
        assertEquals(PI + 1e-3 / PI, expand("sech(1000(x-3))^2+x", LINE, 0).re()[0], 1e-13);
        assertEquals(PI + 1 / PI, expand("1/(1+exp((x-2)/0.001))+x", LINE, 0).re()[0], 1e-13);
        assertEquals(
                0.5, expand("1/(x-pi)-1/sin(x-pi)*cos((x-pi)/2)+1/2", LINE, 0).re()[0], 1e-9);
    }

    @Test
    void aBranchCountsOnlyWhereItIsTaken() {
        assertEquals(
                Math.sqrt(PI / 1e5) / (2 * PI),
                expand("if(x<2,exp(-1e5(x-1)^2),0)", LINE, 0).re()[0],
                1e-15);
        Expansion cut = expand("if(x>1,0,exp(10x-10)*(1+cos(y)))", SQUARE, 0);
        assertEquals(-Math.expm1(-10) / (20 * PI), cut.re()[0], 1e-15);
        assertProven(cut);
    }

    @Test
    void threadsDoNotChangeTheResult() {
        String formula = "abs(cos(x)+cos(y))+abs(sin(x))+((x-3)^2+(y-3)^2<1)";
        Expansion serial = Potentials.ofFormula(formula, Map.of(), SQUARE).expand(2, WORK.serial());
        Expansion parallel = Potentials.ofFormula(formula, Map.of(), SQUARE).expand(2, new Work(4, WORK.monitor()));
        assertArrayEquals(serial.re(), parallel.re());
        assertEquals(serial.tail(), parallel.tail());
    }
}
