package org.adaptiveplanewave.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Core's messages reach both front ends. So they name an option in the dialog's words, and give the command line's flag
 * only in the form " (--flag)", which the nodes leave out.
 */
class MessagesTest {
    private static final Pattern TEXT = Pattern.compile("\"((?:\\\\.|[^\"\\\\\\n])*+)\"");
    private static final Pattern FLAG_OR_SYNTAX =
            Pattern.compile("--[a-z]|max-basis|\\((tol|count|skip|theta|zeta)\\)|\\bM0\\b|\\w = [\\d.]+; \\w");

    @Test
    void noMessageShowsAFlagOrTextSyntaxToANode() throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String code =
                        Files.readString(file).replaceAll("(?s)/\\*.*?\\*/", "").replaceAll("\"\\s*\\+ \"", "");
                TEXT.matcher(code)
                        .results()
                        .map(text -> text.group(1).replaceAll(" \\(--[^()]*\\)", ""))
                        .filter(text -> FLAG_OR_SYNTAX.matcher(text).find())
                        .forEach(found::add);
            }
        }
        assertEquals(List.of(), found);
    }
}
