package org.adaptiveplanewave.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Matrix elements and thermodynamics, from the flags to JSON and files. */
class AnswersTest {
    private static double entry(JsonObject operator, String matrix, int i, int j) {
        return Run.numbers(operator.getAsJsonArray(matrix).get(i))[j];
    }

    /** The values are those of a dense planewave solve in NumPy. */
    @Test
    void aTransmonHasItsChargeMatrixElements(@TempDir Path folder) {
        JsonObject json = Run.words(
                        "solve --potential -30.02*cos(x) --count 3 --kinetic 4.8 --k 0.3 --operator cos(x) --operator px --json"
                                + " --draw 1,3 --draw-cells 2 --out",
                        folder)
                .json(0);
        JsonObject charge = json.getAsJsonArray("matrixElements").get(1).getAsJsonObject();
        assertEquals("px", charge.get("operator").getAsString());
        assertEquals(
                0.9028672756445526,
                Math.hypot(entry(charge, "re", 0, 1), entry(charge, "im", 0, 1)),
                entry(charge, "errorBounds", 0, 1));
        assertEquals(0.03758901340248834, Math.abs(entry(charge, "re", 2, 2)), 1e-7);
        assertEquals(0, json.getAsJsonArray("warnings").size());
        List.of("matrix-elements.csv", "matrix-elements.png")
                .forEach(name -> assertTrue(Files.exists(folder.resolve(name)), name));
    }

    /** Pitzer and Gwinn's tables give 2.396 and 1.344 cal/(mol K) at 1/Qf = 0.25 and V/RT = 5. Here RT is 1000 K. */
    @Test
    void aHinderedRotorMatchesPitzerAndGwinn(@TempDir Path folder) {
        JsonObject json = Run.words(
                        "thermo --potential 2500*(1-cos(3*x)) --units K,angle --kinetic 21.8166156 --symmetry 3"
                                + " --temperatures 1000 --json --out",
                        folder)
                .json(0);
        assertEquals(2.396 * 4.184, Run.numbers(json.get("molarEntropy"))[0], 0.005);
        assertEquals(1.344 * 4.184, Run.numbers(json.get("molarThermalEnergy"))[0], 0.005);
        assertEquals(
                8.314462618,
                Run.numbers(json.get("molarHeatCapacity"))[0] / Run.numbers(json.get("heatCapacity"))[0],
                1e-8);
        List.of("thermodynamics.csv", "thermodynamics.png")
                .forEach(name -> assertTrue(Files.exists(folder.resolve(name)), name));
    }

    @Test
    void bothArePrintedForPeople() {
        Run.assertMatches(
                "px +1 +2 +1\\.0+ .* 0\\.70710678",
                Run.words("solve --potential x^2/2 --kinetic 0.5 --box -9..9 --count 2 --operator px")
                        .out());
        Run.assertMatches(
                "Zero-point energy.*: 1\\.0+\\s",
                Run.words("thermo --potential x^2 --box -9..9 --temperatures 1").out());
    }

    @Test
    void mistakesAreRefusedBeforeTheSolve(@TempDir Path folder) {
        Run.words("thermo --potential cos(x)").assertRefused("temperatures.*missing");
        Run.words("thermo --potential cos(x) --temperatures 1 --symmetry 0").assertRefused("symmetry number");
        Run.words("solve --potential cos(x) --operator q").assertRefused("In the operator");
        Run.words("solve --potential cos(x) --count 2 --draw 3 --out", folder).assertRefused("from 1 to 2");
        Run.words("solve --potential cos(x) --draw-cells 0 --out", folder).assertRefused("cells to draw");
    }
}
