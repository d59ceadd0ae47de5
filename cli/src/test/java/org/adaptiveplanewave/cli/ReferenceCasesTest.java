package org.adaptiveplanewave.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The acceptance cases. Each names the origin of its values. */
class ReferenceCasesTest {
    static final Path FOLDER = Path.of("src", "test", "resources", "reference");

    @TestFactory
    Stream<DynamicTest> cases() throws IOException {
        return JsonParser.parseString(Files.readString(FOLDER.resolve("cases.json"))).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(one -> DynamicTest.dynamicTest(one.get("name").getAsString(), () -> check(one)));
    }

    private static void check(JsonObject expected) {
        String name = expected.get("name").getAsString();
        Run run = Run.of(Stream.concat(
                        expected.getAsJsonArray("args").asList().stream()
                                .map(arg -> arg.getAsString().replace("{dir}", FOLDER.toString())),
                        Stream.of("--json"))
                .toArray(String[]::new));
        if (expected.has("refused")) {
            run.assertRefused(expected.get("refused").getAsString());
            return;
        }
        boolean unconverged = expected.has("unconverged");
        JsonObject result = run.json(unconverged ? Main.NOT_CONVERGED : Main.CONVERGED);
        assertEquals(!unconverged, result.get("converged").getAsBoolean(), name);
        if (unconverged) {
            Run.assertMatches(
                    expected.get("unconverged").getAsString(),
                    result.get("stopReason").getAsString());
        }
        for (String key : List.of("eigenvalues", "norms")) {
            if (expected.has(key)) {
                assertArrayEquals(
                        Run.numbers(expected.get(key)),
                        Run.numbers(result.get(key)),
                        expected.get("within").getAsDouble(),
                        name);
            }
        }
        if (expected.has("maxBasis")) {
            int size = result.get("basisSize").getAsInt();
            assertTrue(size <= expected.get("maxBasis").getAsInt(), name + " took " + size + " planewaves");
        }
        if (expected.has("warns")) {
            Run.assertMatches(
                    expected.get("warns").getAsString(), result.get("warnings").toString());
        }
        if (expected.has("enclosed")) {
            double[] exact = Run.numbers(expected.get("eigenvalues"));
            double[] lower = Run.numbers(result.get("lowerBounds"));
            double[] upper = Run.numbers(result.get("upperBounds"));
            for (int i = 0; i < exact.length; i++) {
                double ownRounding = 1e-10 * (1 + Math.abs(exact[i]));
                assertTrue(lower[i] - ownRounding <= exact[i] && exact[i] <= upper[i] + ownRounding, name);
                assertTrue(upper[i] - lower[i] <= expected.get("enclosed").getAsDouble(), name);
            }
        }
    }
}
