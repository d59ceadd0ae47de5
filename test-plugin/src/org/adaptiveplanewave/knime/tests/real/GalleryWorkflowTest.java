package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.FreshKnime;
import org.adaptiveplanewave.knime.tests.real.engine.Knime;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Project;
import org.adaptiveplanewave.knime.tests.real.gallery.Archives;
import org.adaptiveplanewave.knime.tests.real.gallery.Example;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.workflow.NativeNodeContainer;

/** The archives in workflows/. */
class GalleryWorkflowTest {
    @BeforeAll
    static void regenerateIfAsked() {
        for (Example example : Example.all()) {
            if (Project.regenerates("gallery")) {
                example.save(example.archive(), false);
            }
        }
    }

    static List<Example> examples() {
        return Example.all();
    }

    @Test
    void everyArchiveRunsWithThePluginFromTheUpdateSite(@TempDir Path scratch) {
        assertEquals(examples().stream().map(Example::archive).toList(), Project.files("workflows", ".knwf"));
        String log = FreshKnime.run(scratch, RunAll.class, List.of());
        assertTrue(log.contains("Plug-in from " + scratch), log);
        examples().forEach(example -> assertTrue(log.contains("Passed " + example), log));
    }

    /** Runs in the second KNIME. */
    public static final class RunAll implements Consumer<List<String>> {
        @Override
        public void accept(List<String> none) {
            System.out.println("Plug-in from " + FreshKnime.location(Platform.getBundle(Knime.PLUGIN)));
            for (Example example : Example.all()) {
                try (Canvas canvas = Canvas.open(example.archive())) {
                    example.verify(canvas.run());
                }
                System.out.println("Passed " + example);
            }
        }
    }

    @Test
    void everyNodeAppearsInAnExample() {
        Set<String> missing = new TreeSet<>();
        Knime.ourFactories()
                .forEach(factory -> missing.add(Knime.factory(factory).getNodeName()));
        for (Example example : examples()) {
            try (Canvas canvas = Canvas.open(example.archive())) {
                canvas.nodes().forEach(node -> missing.remove(node.name()));
            }
        }
        assertEquals(Set.of(), missing);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void noArchiveNamesTheMachineOrUserThatSavedIt(Example example) throws IOException {
        assertAnonymous(example.archive());
    }

    static void assertAnonymous(Path archive) throws IOException {
        Pattern local = Pattern.compile(
                "[\"'>:]/(tmp|home|root|opt|work|Users|var)/|[A-Z]:\\\\Users|(authored|lastEdited)-by\" type=\"xstring\" value=\"(?!"
                        + Example.AUTHOR + "|\")");
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String text = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
                assertFalse(local.matcher(text).find(), archive + " " + entry);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void itOpensWithoutAPromptAndSaysWhichExtensionItNeeds(Example example) throws IOException {
        assertTrue(Project.read("feature/feature.xml")
                .contains("id=\"" + Archives.FEATURE.replace(".feature.group", "") + "\""));
        assertTrue(Project.read("plugin/META-INF/MANIFEST.MF").contains("[" + Archives.OLDEST_KNIME + ","));
        for (String text : Archives.settings(example.archive())) {
            assertEquals(
                    text.contains("\"created_by\""),
                    text.contains(Archives.entry("created_by", Archives.OLDEST_KNIME)));
            assertEquals(
                    text.contains(Archives.entry("node-bundle-symbolic-name", Knime.PLUGIN)),
                    text.contains(Archives.entry("node-feature-symbolic-name", Archives.FEATURE)));
        }
        try (Canvas canvas = Canvas.open(example.archive())) {
            assertTrue(canvas.workflow().getWorkflowAnnotations().stream()
                    .anyMatch(note -> note.getText().contains(Example.NEEDS)));
            for (Node node : canvas.nodes()) {
                assertFalse(
                        node.container() instanceof NativeNodeContainer plain
                                && plain.getNode().getFactory().isDeprecated(),
                        node::toString);
            }
        }
    }
}
