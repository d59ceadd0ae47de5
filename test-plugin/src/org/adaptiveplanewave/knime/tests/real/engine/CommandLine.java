package org.adaptiveplanewave.knime.tests.real.engine;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import java.util.ArrayList;
import java.util.List;

/** The command-line jar, which the nodes have to agree with. */
public final class CommandLine {
    private CommandLine() {}

    public static JsonObject run(String... arguments) {
        List<String> command = new ArrayList<>(
                List.of("-jar", Project.ROOT.resolve("cli/target/planewave.jar").toString()));
        command.addAll(List.of(arguments));
        command.add("--json");
        return Dialog.parse(Project.java(command));
    }

    public static double[] numbers(JsonObject result, String key) {
        return result.getJsonArray(key).getValuesAs(JsonNumber.class).stream()
                .mapToDouble(JsonNumber::doubleValue)
                .toArray();
    }
}
