package org.adaptiveplanewave.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run of the command line, inside this JVM. */
record Run(int status, String out, String err) {
    static Run of(String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(args, out, err);
        Run run = new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
        assertFalse(run.err.contains("\tat ") || run.err.contains("Exception"), run.err);
        return run;
    }

    /** Runs words separated by spaces, and then further arguments as they are. */
    static Run words(String words, Object... more) {
        return of(Stream.concat(
                        Arrays.stream(words.split(" ")), Arrays.stream(more).map(Object::toString))
                .toArray(String[]::new));
    }

    /** Standard output, which must be one strict JSON object, after this exit status. */
    JsonObject json(int expectedStatus) {
        assertEquals(expectedStatus, status, err);
        return new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(out, JsonObject.class);
    }

    double[] eigenvalues() {
        return numbers(json(0).get("eigenvalues"));
    }

    void assertRefused(String pattern) {
        assertEquals(Main.BAD_INPUT, status, err);
        assertEquals("", out);
        assertMatches(pattern, err);
    }

    static double[] numbers(JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }

    static void assertMatches(String pattern, String text) {
        assertTrue(
                Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(text).find(),
                () -> pattern + " is not in: " + text);
    }
}
