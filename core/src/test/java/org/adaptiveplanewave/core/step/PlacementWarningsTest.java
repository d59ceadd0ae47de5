package org.adaptiveplanewave.core.step;

import static org.adaptiveplanewave.core.io.Inputs.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.problem.Preset;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which problems are warned of their cell, and when. A cell with ".." in it is a box. */
class PlacementWarningsTest {
    private static final Work WORK = Work.silent();

    private static DefinePotential.Result define(String formula, @Nullable String given) {
        String cell = Objects.requireNonNullElse(given, "");
        boolean box = cell.contains("..");
        DefinePotential.Options options = new DefinePotential.Options(
                new DefinePotential.FromFormula(formula),
                0,
                box ? "" : cell,
                "",
                Units.AUTOMATIC,
                1,
                "",
                "",
                box ? cell : "",
                false);
        return DefinePotential.run(options, Optional.empty(), Optional.empty(), WORK);
    }

    private static AdaptiveSolve.Result solve(Problem problem, int skip, double tolerance) {
        return AdaptiveSolve.eigenvalues(problem, new SolveCluster.Options(1, skip), SixSteps.options(tolerance), WORK);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            x^2                                   #              # along x the cell starts there
            x^2                                   # 0..10        # such as -10..10
            exp(-x^2)                             #              # (--centred)
            (x^2-9)^2                             #              # half of a well
            10*(1-exp(-x/2))^2                    #              # half of a well
            x^2+x                                 #              # half of a well
            -exp(-9*(x-2)^2)-exp(-9*(x+2)^2)      #              # half of a well
            (x-pi)^2+y^2                          #              # along y
            -exp(-400*r^2)                        # 6,0;3,5      # half of a well
            if(r<1e-9,-1e-20,0)                   # 2e-8         # half of a well
            3*(-1<x<0)                            # 6            # constant on the cell: it is 0 everywhere from 0 to 6.
            5-exp(-(x+10)^2)                      #              # constant on the cell: it is 5
            if(x>20 and y<0,1,2)                  # -3..3        # from (-3, -3) to (3, 3)
            """)
    void aMisplacedFormulaIsWarnedOfBeforeTheSolve(String formula, @Nullable String cell, String words) {
        assertSays(define(formula, cell).warnings(), words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0*y",
                "0*cos(y)",
                "1e-15*cos(x)",
                "abs(sin(x))",
                "sin(x/2)",
                "x",
                "if(x<1,0,10)",
                "(x-pi)^2",
                "min(x,2*pi-x)^2",
                "sqrt(x)",
                "-exp(-((x-3.01)/3e-4)^2)",
                "mod(floor(x)+floor(y),2)"
            })
    void anyOtherFormulaIsNot(String formula) {
        assertEquals(List.of(), define(formula, "").warnings());
    }

    @Test
    void halfAWellIsNotWarnedOfTwice() {
        assertEquals(List.of(), solve(define("x^2", "").problem(), 0, 1e-3).warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            x^2                    # -2..2          # 0 # too small along x: function 1
            x^2                    # -3..3          # 1 # too small along x: function 2
            x^2                    # -2..7          # 0 # too small
            (x-2)^2                # 4              # 0 # too small
            r^2                    # -6..6, -2..2   # 0 # too small along y
            -1/cosh(4*x)^2         # -5..5          # 0 # too small
            x                      #                # 0 # jumps by 6.283 across the cell's edge near x = 0,
            x                      # -1..2          # 0 # jumps by 3 across the cell's edge near x = -1,
            cos(x)+y               #                # 0 # y = 0,
            """)
    void aFunctionThatReachesTheEdgeIsWarnedOf(String formula, @Nullable String cell, int skip, String words) {
        DefinePotential.Result defined = define(formula, cell);
        assertEquals(List.of(), defined.warnings());
        assertSays(solve(defined.problem(), skip, 1e-3).warnings(), words);
    }

    /** The oscillator's levels are 1 and 3. The second function has a node on the edge. */
    @ParameterizedTest
    @CsvSource({"-2..2, 0", "-3..3, 0", "-3..3, 1", "-4..4, 1"})
    void theShiftThatIsQuotedIsAboutTheTrueOne(String box, int skip) {
        AdaptiveSolve.Result result = solve(define("x^2", box).problem(), skip, 1e-6);
        double shift = Math.abs(result.results().column(Columns.EIGENVALUE).number(0) - (2 * skip + 1));
        Matcher quoted =
                Pattern.compile("by about (\\S+),").matcher(result.warnings().toString());
        assertTrue(quoted.find(), result.warnings()::toString);
        assertEquals(0, Math.log(Double.parseDouble(quoted.group(1)) / shift), Math.log(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            x^2                    # -7..7            # 1e-8
            x^2                    # -6..9            # 1e-1
            x^2                    # -6..9            # 1e-4
            x^2                    # -4..4            # 1e-3
            (x-7)^2                # 17               # 1e-3
            -30*exp(-4*x^2)        # -2..12           # 1e-6
            10*(1-exp(-x/2))^2     # -4..16           # 1e-2
            x^2+cos(y)             # -6..6, -pi..pi   # 1e-4
            cos(x)                 # 1..1+2*pi        # 1e-8
            cos(x)                 # 6.28319          # 1e-3
            mod(x,4)*(4-mod(x,4))  # -2..2            # 1e-4
            sin(x/2)               #                  # 1e-3
            """)
    void anEdgeThatChangesNothingIsNot(String formula, @Nullable String cell, double tolerance) {
        DefinePotential.Result defined = define(formula, cell);
        assertEquals(List.of(), defined.warnings());
        assertEquals(List.of(), solve(defined.problem(), 0, tolerance).warnings());
    }

    @Test
    void aBlochVectorShowsThatTheCellIsMeantToRepeat() {
        assertEquals(
                List.of(),
                solve(define("x^2", "-2..2").problem().at(0.25), 0, 1e-4).warnings());
    }

    @Test
    void aPresetsOwnJumpsAreNot() {
        DefinePotential.Options options =
                DefinePotential.Options.of(new DefinePotential.FromPreset(Preset.KRONIG_PENNEY, Map.of()));
        Problem problem = DefinePotential.run(options, Optional.empty(), Optional.empty(), WORK)
                .problem();
        assertEquals(List.of(), solve(problem, 0, 1e-3).warnings());
    }

    @Test
    void theSingleStepsWarnAsTheWholeLoopDoes() {
        Problem problem = define("x^2", "-2..2").problem();
        SixSteps steps = SixSteps.run(
                problem,
                basis -> SolveCluster.run(problem, basis, new SolveCluster.Options(1, 0), WORK)
                        .coefficients(),
                SixSteps.options(1e-4),
                table -> table);
        assertSays(steps.warnings(), "too small");
        assertEquals(solve(problem, 0, 1e-4).warnings(), steps.warnings());
    }

    private static List<String> source(String cell, String rightHandSide) {
        SolveSource.Options source = new SolveSource.Options(List.of(rightHandSide));
        return AdaptiveSolve.source(define("1", cell).problem(), source, SixSteps.options(1e-4), WORK)
                .warnings();
    }

    @Test
    void theSolutionForALocalSourceShouldDecay() {
        assertSays(source("-4..4", "exp(-x^2)"), "too small");
        assertSays(source("", "exp(-x^2)"), "The right-hand side \"exp(-x^2)\" is written around the origin");
        assertEquals(List.of(), source("-20..20", "exp(-x^2)"));
        assertEquals(List.of(), source("", "sin(x)"));
    }
}
