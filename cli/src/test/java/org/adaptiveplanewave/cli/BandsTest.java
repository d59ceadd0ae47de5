package org.adaptiveplanewave.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandsTest {
    private static final double HARTREE = 27.211386245988;

    private static JsonObject gapAbove(JsonObject result, int band) {
        return result.getAsJsonArray("gaps").asList().stream()
                .map(gap -> gap.getAsJsonObject())
                .filter(gap -> gap.get("bandBelow").getAsInt() == band)
                .findFirst()
                .orElseThrow();
    }

    /** The figures come from dense planewave solves with Cohen and Bergstresser's form factors. */
    @Test
    void siliconHasItsKnownLevelsAndAnIndirectGap() {
        JsonObject result = Run.words(
                        "bands --material si --units ev-angstrom --path L-G-X --points 3 --tol 1e-4 --json")
                .json(0);
        JsonArray bands = result.getAsJsonArray("eigenvalues");
        double top = Run.numbers(bands.get(1))[3];
        assertEquals(1.8760, Run.numbers(bands.get(0))[4] - top, 5e-5);
        assertEquals(3.4244, Run.numbers(bands.get(1))[4] - top, 5e-5);
        assertEquals(0.9487, Run.numbers(bands.get(2))[4] - top, 5e-5);
        JsonObject gap = gapAbove(result, 4);
        assertEquals(
                List.of("indirect", "Γ", "X", "eV"),
                List.of(
                        gap.get("kind").getAsString(),
                        gap.get("fromK").getAsString(),
                        gap.get("toK").getAsString(),
                        result.get("unit").getAsString()));
        double exact = HARTREE * (0.4191617852592149 - 0.38429927273070486);
        assertTrue(gap.get("lowerBound").getAsDouble() - 1e-9 <= exact
                && exact <= gap.get("upperBound").getAsDouble() + 1e-9);
    }

    @Test
    void galliumArsenideHasADirectGap() {
        JsonObject gap = gapAbove(
                Run.words("bands --material GAAS --path L-G-X --points 5 --count 5 --tol 1e-3 --json")
                        .json(0),
                4);
        assertEquals("direct", gap.get("kind").getAsString());
        assertEquals("Γ", gap.get("toK").getAsString());
    }

    /** Bands 4 and 5 in Hartree, confirmed by dense planewave solves in NumPy. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ge | G | 0.3465369862 | 0.3914850129",
                "SN | L | 0.2212795785 | 0.2710367454",
                "GaAs | 0.1,-0.27,0.6 | 0.2460899222 | 0.4273484506"
            })
    void otherMaterialsMatchDenseSolves(String material, String k, double valence, double conduction) {
        double[] found = Run.words("solve --skip 3 --count 2 --json --material", material, "--k", k)
                .eigenvalues();
        assertArrayEquals(new double[] {valence, conduction}, found, 1e-9);
    }

    @Test
    void oneCrystalHasTheSameLevelsInEveryUnit() {
        String command = "solve --material GaAs --k L --count 2 --tol 1e-5 --json --units";
        double[] hartree = Run.words(command, "hartree").eigenvalues();
        for (String units : List.of("rydberg", "eV-Angstrom", "ev-nm")) {
            double factor = units.equals("rydberg") ? 2 : HARTREE;
            assertArrayEquals(
                    hartree,
                    Arrays.stream(Run.words(command, units).eigenvalues())
                            .map(e -> e / factor)
                            .toArray(),
                    1e-9);
        }
    }

    @Test
    void aTableOfPointsGivesTablesAndPicturesWithoutFormulas(@TempDir Path folder) throws IOException {
        Path points = Files.writeString(folder.resolve("k.csv"), "Label;K1\n=1+1;0,3\n;0,5\n");
        JsonObject result = Run.words("bands --preset mathieu --count 2 --json --out", folder, "--k-points", points)
                .json(0);
        assertArrayEquals(
                new double[] {-5.7979997790386255, -5.792142284394793},
                Run.numbers(result.getAsJsonArray("eigenvalues").get(0)),
                1e-10);
        Run.assertMatches("\n1,0.3,0.0,'=1\\+1,", Files.readString(folder.resolve("bands.csv")));
        assertTrue(Files.exists(folder.resolve("bands.png")) && Files.exists(folder.resolve("gaps.csv")));
    }

    @Test
    void aPointThatDoesNotConvergeSetsTheStatus() {
        JsonObject result = Run.words(
                        "bands --preset kronig-penney --points 3 --count 2 --max-basis 30 --tol 1e-6 --json")
                .json(Main.NOT_CONVERGED);
        Run.assertMatches(
                "3 k-points did not converge.*basis", result.get("stopReason").getAsString());
    }
}
