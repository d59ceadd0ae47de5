package org.adaptiveplanewave.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class CommandLineTest {
    @Test
    void aWellIsSolvedAsTyped() {
        Run box = Run.words("solve --potential r^2 --box -7..7,-6..6 --count 3 --json --quiet");
        assertArrayEquals(new double[] {2, 4, 4}, box.eigenvalues(), 1e-9);
        assertEquals("", box.err());
        Run centred = Run.words("solve --potential x^2 --cell 14 --centred --count 2 --json");
        assertArrayEquals(new double[] {1, 3}, centred.eigenvalues(), 1e-9);
    }

    /** This box moves the lowest level by 7e-9. */
    @Test
    void aBoxIsTooSmallOnlyForTheAccuracyThatIsAsked() {
        String command = "solve --potential x^2 --box -4.6..4.6 --count 1 --quiet --accuracy";
        assertEquals("", Run.words(command, "1e-7").err());
        Run.assertMatches("box is too small", Run.words(command, "1e-10").err());
    }

    @Test
    void halfAWellIsWarnedOfOnceAndBeforeTheSolve() {
        Run run = Run.words("solve --potential x^2 --count 1 --tol 1e-3 --json");
        Run.assertMatches("^Warning: .*--box.*--centred.*\\RIteration 0", run.err());
        assertEquals(
                1, run.err().lines().filter(line -> line.startsWith("Warning")).count());
        assertEquals(1, run.json(Main.CONVERGED).getAsJsonArray("warnings").size());
    }

    private static final String MATHIEU = "solve --potential 10*cos(2*x) --count 2";
    private static final double[] LOWEST = {-5.800046020851508, -5.790080598637771};

    @Test
    void printsATableAndShowsProgressApart() {
        Run run = Run.words(MATHIEU);
        assertEquals(0, run.status());
        Run.assertMatches(
                "Lower bound +Upper bound +Digits +Multiplicity +Unit\\s+1 +-5.800046020\\d+ .* dimensionless",
                run.out());
        Run.assertMatches("(?s)Converged after.*bounds are guaranteed.*For information", run.out());
        assertFalse(run.err().isEmpty());
        assertEquals("", Run.words(MATHIEU + " --quiet").err());
    }

    @Test
    void jsonHasTheKeysOfTheContractAndRepeatsExactly() {
        JsonObject once = Run.words(MATHIEU + " --json").json(0);
        assertTrue(once.keySet()
                .containsAll(List.of(
                        "converged stopReason eigenvalues lowerBounds upperBounds eta basisSize history warnings seconds"
                                .split(" "))));
        assertEquals(
                Set.of("iteration", "basisSize", "eta"),
                once.getAsJsonArray("history").get(0).getAsJsonObject().keySet());
        JsonObject again = Run.words(MATHIEU + " --json --repeat 3 --threads 1").json(0);
        assertTrue(once.remove("seconds").getAsDouble() > 0
                && again.remove("seconds").getAsDouble() > 0);
        assertEquals(once, again);
    }

    @Test
    void jsonHoldsNoNanOrInfinity() throws IOException {
        StringWriter text = new StringWriter();
        Json json = new Json(text);
        json.put("bounds", List.of(Double.NaN, Double.NEGATIVE_INFINITY, 1.5));
        json.end();
        assertEquals("{\"bounds\":[null,null,1.5]}", text.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--potential -10*cos(2*x) --k -1",
                "--potential=--10*cos(2*x) --tol 10^-7",
                "--potential -h*cos(2*x) --set q=5 --set h=-2*q",
                "--preset MATHIEU --marking uniform",
                "--preset mathieu --no-check --m0 6",
                "--preset kagome --preset math --end-points AUTO",
                "--potential 10*cos(2*x) --units Hartree --mass 0.5"
            })
    void statesOneProblemInManyWays(String options) {
        assertArrayEquals(LOWEST, Run.words("solve --count 2 --json " + options).eigenvalues(), 1e-10);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve | potential is missing",
                "--json | unknown option",
                "solv --potential x | solve",
                "solve --potential x --material Si | exactly one",
                "solve --potential x + 1 | quotes",
                "solve --potential @nothing | @",
                "solve --samples @nothing | @nothing: it does not exist",
                "solve --samples . | directory",
                "solve --material Xx | material.*unknown.*GaAs",
                "solve --material Si --dim 2 | dimension",
                "solve --material Si --cell 1 | own cell",
                "solve --preset k | ambiguous",
                "solve --potential x --count 0 | count",
                "solve --potential x --count 1.5 | count",
                "solve --potential x --count 99999999999 | count",
                "solve --potential x --skip -1 | skip",
                "solve --potential x --tol nan | tol.*finite",
                "solve --potential x --tol -1 | tol",
                "solve --potential x --zeta 2 | zeta",
                "solve --potential x --m0 -1 | m0",
                "solve --potential x --dim 0 | dimension",
                "solve --potential x --kinetic 0 | kinetic",
                "solve --potential x --threads 0 | threads",
                "solve --potential x --repeat 0 | repeat",
                "solve --potential x --cell= | empty",
                "solve --potential x --cube real | --cube works only together with --out",
                "solve --potential x --end-points repeated | together with --samples",
                "solve --potential x --value-column V | together with --samples",
                "solve --potential x --add-mirrors | together with --coefficients",
                "solve --material GaA | unknown",
                "bands --potential x --k-grid 4 --points 9 | more than once",
                "solve --potential x --data-set 2 | cube, XSF or LOCPOT",
                "source --potential 1 | right-hand side",
                "bands --potential x --k-grid 4 --path G-X | more than once",
                "bands --potential cos(x) --path G-L | L is unknown"
            })
    void refuses(String arguments, String cause) {
        Run.words(arguments).assertRefused(cause);
    }

    @Test
    void aSourceStartsEmptyAndTakesItsDimensionFromAllFormulas() {
        JsonObject result = Run.words("source --potential 1 --rhs -2*cos(y) --rhs a --set a=3 --json")
                .json(0);
        assertArrayEquals(new double[] {Math.PI * Math.sqrt(2), 6 * Math.PI}, Run.numbers(result.get("norms")), 1e-12);
        assertEquals(
                0,
                result.getAsJsonArray("history")
                        .get(0)
                        .getAsJsonObject()
                        .get("basisSize")
                        .getAsInt());
    }

    @Test
    void writesTablesPicturesAndCubes(@TempDir Path scratch) throws IOException {
        Path folder = scratch.resolve("new").resolve("folder");
        double[] printed =
                Run.words(MATHIEU + " --json --cube density --out", folder).eigenvalues();
        assertEquals(
                printed[1],
                Double.parseDouble(Files.readAllLines(folder.resolve("eigenvalues.csv"))
                        .get(2)
                        .split(",")[1]));
        for (String name : List.of("history.csv", "basis.csv", "coefficients.csv", "u1.cube", "u2.cube")) {
            assertTrue(Files.readAllLines(folder.resolve(name)).size() > 1, name);
        }
        for (String name : List.of("potential", "eigenfunctions", "basis", "convergence")) {
            assertNotNull(ImageIO.read(folder.resolve(name + ".png").toFile()), name);
        }
    }

    @Test
    void aFileThatCannotBeWrittenDoesNotLoseTheResult(@TempDir Path folder) throws IOException {
        Files.createDirectories(folder.resolve("basis.png").resolve("in the way"));
        Run.assertMatches(
                "Could not write basis.png",
                Run.words(MATHIEU + " --json --out", folder).json(0).toString());
        Files.delete(folder.resolve("basis.csv"));
        Files.createDirectories(folder.resolve("basis.csv").resolve("in the way"));
        JsonObject result = Run.words(MATHIEU + " --json --out", folder).json(Main.FAILED);
        assertArrayEquals(LOWEST, Run.numbers(result.get("eigenvalues")), 1e-10);
    }

    @Test
    void checksTheFolderBeforeSolving(@TempDir Path folder) throws IOException {
        Path input = Files.writeString(folder.resolve("coefficients.csv"), "g1,re,im\n0,1,0\n");
        Run.words(MATHIEU + " --out", input).assertRefused("^Error: Cannot write");
        Run.words("solve --coefficients", input, "--out", folder).assertRefused("overwrite the input");
    }

    @Test
    void knowsAGridFileByItsContentAndATableOfFourColumnsToo(@TempDir Path folder) throws IOException {
        for (String name : List.of("skew.cube", "skew.xsf")) {
            Path copy =
                    Files.copy(ReferenceCasesTest.FOLDER.resolve("files").resolve(name), folder.resolve(name + ".txt"));
            JsonObject result = Run.words("solve --count 1 --kinetic 0.5 --json --samples", copy)
                    .json(0);
            assertEquals(-0.19296830488051597, Run.numbers(result.get("eigenvalues"))[0], 1e-7);
            assertEquals("Hartree", result.get("unit").getAsString());
        }
        StringBuilder table = new StringBuilder("A title\nx y z V\n");
        for (int at = 0; at < 8; at++) {
            table.append(1 + at / 4)
                    .append(' ')
                    .append(at / 2 % 2)
                    .append(' ')
                    .append(at % 2)
                    .append(" 7\n");
        }
        Path file = Files.writeString(folder.resolve("table.txt"), table);
        assertArrayEquals(
                new double[] {7},
                Run.words("solve --count 1 --json --samples", file).eigenvalues(),
                1e-12);
    }

    @Test
    void theManualNamesEveryOption() throws IOException {
        String manual = Files.readString(Path.of("..", "docs", "command-line.md"));
        for (var command : Main.COMMANDS) {
            new CommandLine(command.getValue().get())
                    .getCommandSpec()
                    .options()
                    .forEach(option -> Run.assertMatches("`" + option.longestName() + "[ `]", manual));
        }
        assertEquals(0, Run.words("bands --help").status());
    }

    @Test
    void theHelpTakesChoicesAndDefaultsFromTheDeclarations() {
        String help = Run.words("bands --help").out().replaceAll("\\s+", " ");
        Run.assertMatches("One of dorfler \\(the default\\), uniform\\.", help);
        Run.assertMatches("One of Si, Ge, Sn, GaP, GaAs,", help);
        Run.assertMatches("eigenvalues or bands. Default: 8\\.", help);
        Run.assertMatches(
                "eigenvalues or bands. Default: 5\\.",
                Run.words("solve -h").out().replaceAll("\\s+", " "));
    }
}
