package org.adaptiveplanewave.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command's three forms. The values are from dense solves in NumPy, with parallel transport for the function. */
class WannierCommandTest {
    private static final String LATTICE = "wannier --quiet --potential 10*cos(x)^2 --cell pi";

    private static double hopping(JsonObject result, double... cell) {
        return result.getAsJsonArray("hoppings").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(hopping -> Arrays.equals(cell, Run.numbers(hopping.get("cell"))))
                .mapToDouble(hopping -> hopping.get("energy").getAsDouble())
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anOpticalLatticeAsJson() {
        JsonObject result = Run.words(LATTICE + " --json").json(0);
        assertEquals(-0.019182452147234588, hopping(result, 1), 1e-12);
        assertEquals(0.0002272378121136375, hopping(result, -2), 1e-12);
        assertEquals(0.07674683621296463, result.get("bandWidth").getAsDouble(), 1e-12);
        assertArrayEquals(new double[] {5.533557}, Run.numbers(result.get("effectiveMasses")), 1e-6);
        assertArrayEquals(new double[] {Math.PI / 2}, Run.numbers(result.get("centre")), 1e-8);
        assertEquals(0.647880771371178, result.get("quarticIntegral").getAsDouble(), 1e-8);
        assertEquals("converged", result.get("stopReason").getAsString());
    }

    @Test
    void theTextSaysWhatIsNotProvenAndTheFolderHoldsTheRest(@TempDir Path folder) throws IOException {
        Run run = Run.words("wannier --quiet --potential -5*cos(2*x)-2*cos(x+pi/4) --out", folder);
        assertEquals("", run.err());
        Run.assertMatches("(?s)Centre +6.194599.*0.6640843.*not proven", run.out());
        for (String file : List.of("wannier.csv", "hoppings.csv", "wannier-function.csv", "wannier-function.png")) {
            assertTrue(Files.size(folder.resolve(file)) > 0, file);
        }
    }

    /** Holes in the model of Wu, Lovorn, Tutuc and MacDonald, on 18 by 18 k-points. */
    @Test
    void aMoireBandInMillielectronvolts(@TempDir Path folder) {
        JsonObject result = Run.words(
                        "wannier --json --quiet --units meV,nm --mass 0.35 --cell sqrt(3)*a/2,a/2;0,a --cells 1 --points 1 --set",
                        "p=-94°; a=0.332/2°; b=4*pi/(sqrt(3)*a)",
                        "--potential",
                        "-13.2*(cos(b*x+p)+cos(b*(-x/2+sqrt(3)*y/2)+p)+cos(b*(-x/2-sqrt(3)*y/2)+p))",
                        "--out",
                        folder)
                .json(0);
        assertEquals(-1.24716949, hopping(result, 1, 0), 1e-6);
        assertEquals(0.17682268, hopping(result, 1, 1), 1e-6);
        assertEquals(0.09541599, hopping(result, 2, 0), 1e-6);
        assertEquals(0, result.getAsJsonArray("warnings").size());
    }

    /** This is the square lattice of two equal chains, sheared together with its kinetic matrix. */
    @Test
    void massesAreRelativeToTheKineticMatrix() {
        JsonObject chain = Run.words(LATTICE + " --json").json(0);
        JsonObject plane = Run.words("wannier --json --quiet --potential 10*cos(x)^2+10*cos(y-x/2)^2"
                        + " --cell pi,pi/2;0,pi --kinetic 1,0.5;0.5,1.25 --points 2")
                .json(0);
        double mass = Run.numbers(chain.get("effectiveMasses"))[0];
        assertArrayEquals(new double[] {mass, mass}, Run.numbers(plane.get("effectiveMasses")), 1e-6);
        assertEquals(hopping(chain, 1), hopping(plane, 1, 0), 1e-10);
        assertEquals(
                2.25 * chain.get("spread").getAsDouble(), plane.get("spread").getAsDouble(), 1e-7);
    }

    @Test
    void whatCannotBeDoneIsSaid() {
        Run.words("wannier --quiet --preset honeycomb").assertRefused("not isolated.*k = K");
        Run.words(LATTICE + " --k 0.2").assertRefused("--k has no meaning");
        JsonObject cut =
                Run.words(LATTICE + " --band 3 --max-k-points 20 --json").json(Main.NOT_CONVERGED);
        Run.assertMatches("--max-k-points", cut.get("stopReason").getAsString());
    }
}
