package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Knime;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Project;
import org.adaptiveplanewave.knime.tests.real.engine.Settings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.AbstractConfigEntry;
import org.knime.core.node.workflow.NodeContainer;

/** Every node id, port and settings key of every format version keeps working. */
class SavedSettingsWorkflowTest {

    private static Path snapshot(String factory) {
        return Project.ROOT.resolve(
                FixtureWorkflowTest.PRESENT + "/settings/" + factory.substring(Knime.PLUGIN.length() + 1) + ".xml");
    }

    @BeforeAll
    static void addWhatIsMissingIfAsked() throws IOException {
        for (String factory : Knime.ourFactories()) {
            if (Project.regenerates("fixture") && !Files.exists(snapshot(factory))) {
                Files.createDirectories(snapshot(factory).getParent());
                try (Canvas canvas = Canvas.create("Settings")) {
                    write(canvas.add(factory), snapshot(factory));
                }
            }
        }
    }

    static Stream<Path> snapshots() {
        return Project.files("test-plugin/fixtures", "").stream()
                .flatMap(format -> Project.files(format.resolve("settings").toString(), ".xml").stream());
    }

    @Test
    void everyNodeHasASnapshot() {
        Knime.ourFactories().forEach(factory -> assertTrue(Files.exists(snapshot(factory)), factory));
    }

    @ParameterizedTest
    @MethodSource("snapshots")
    void theSnapshotLoadsAndNothingInItIsLost(Path snapshot) throws IOException, InvalidSettingsException {
        String factory = Knime.PLUGIN + "." + snapshot.getFileName().toString().replace(".xml", "");
        try (Canvas canvas = Canvas.create("Settings")) {
            NodeSettings saved = (NodeSettings) NodeSettings.loadFromXML(Files.newInputStream(snapshot));
            NodeSettings model = saved.getNodeSettings("model");
            Node node = canvas.add(factory).replace(model);

            assertArrayEquals(saved.getStringArray("ports"), ports(node.container()));
            assertHolds(node.settings(), model);
        }
    }

    @Test
    void settingsFromBeforeAnOptionExistedTakeItsDefaultButStopAtTheirTolerance() {
        try (Canvas canvas = Canvas.create("Settings")) {
            Node node = canvas.add("Adaptive Solve");
            assertEquals(
                    "AUTOMATIC", Settings.child(node.settings(), "estimate").getString("stop", ""));
            NodeSettings defaults = node.set("estimate/stop", "TOLERANCE").settings();
            assertEquals(
                    defaults,
                    node.edit(settings -> settings.addNodeSettings("estimate")).settings());
        }
    }

    private static void assertHolds(NodeSettings present, NodeSettings saved) throws InvalidSettingsException {
        for (String key : saved.keySet()) {
            AbstractConfigEntry entry = saved.getEntry(key);
            if (entry instanceof NodeSettings branch) {
                assertHolds(present.getNodeSettings(key), branch);
            } else {
                assertTrue(entry.isIdentical(present.getEntry(key)), key);
            }
        }
    }

    private static String[] ports(NodeContainer node) {
        return Stream.concat(
                        IntStream.range(1, node.getNrInPorts())
                                .mapToObj(i -> "in " + node.getInPort(i).getPortName() + ": "
                                        + node.getInPort(i).getPortType().getName()),
                        IntStream.range(1, node.getNrOutPorts())
                                .mapToObj(i -> "out " + node.getOutPort(i).getPortName() + ": "
                                        + node.getOutPort(i).getPortType().getName()))
                .toArray(String[]::new);
    }

    private static void write(Node node, Path file) throws IOException {
        if (node.name().equals("Define Potential")) {
            node.edit(settings -> Map.of("name", "depth", "value", "pi/2")
                    .forEach(Settings.child(settings, "constants/0")::addString));
        }
        NodeSettings saved = new NodeSettings("snapshot");
        saved.addStringArray("ports", ports(node.container()));
        node.settings().copyTo(saved.addNodeSettings("model"));
        saved.saveToXML(Files.newOutputStream(file));
    }
}
