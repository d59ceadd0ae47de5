package org.adaptiveplanewave.knime.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The tests that need KNIME are not even compiled without one. This reports each of them as skipped, by name. */
class WithoutKnimeTest {
    private static final String PACKAGE = WithoutKnimeTest.class.getPackageName() + ".real";

    @TestFactory
    Stream<DynamicTest> needsKnime() throws IOException {
        Path sources = Path.of(System.getProperty("project.root"), "test-plugin/src", PACKAGE.replace('.', '/'));
        List<String> tests;
        try (Stream<Path> files = Files.list(sources)) {
            tests = files.map(file -> file.getFileName().toString().replace(".java", ""))
                    .filter(name -> name.endsWith("Test"))
                    .sorted()
                    .toList();
        }
        assertFalse(tests.isEmpty());
        boolean declarationsOnly =
                Platform.getBundle("org.knime.core").getVersion().getQualifier().equals("declarations");
        return tests.stream()
                .filter(name -> declarationsOnly)
                .map(name -> dynamicTest(name, () -> {
                    System.out.println("SKIPPED " + name + ": it needs -Dknime.home=<a KNIME 5.8 installation>");
                    abort(name + " needs -Dknime.home");
                }));
    }
}
