package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.adaptiveplanewave.core.problem.Material;
import org.adaptiveplanewave.core.problem.Preset;
import org.adaptiveplanewave.core.problem.Units;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Dialog;
import org.adaptiveplanewave.knime.tests.real.engine.Knime;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.extension.NodeSpec;
import org.knime.core.node.extension.NodeSpecCollectionProvider;

/** Each node as KNIME's node repository and dialogs present it. */
class NodesWorkflowTest {
    private final Canvas canvas = Canvas.create("Nodes");

    @AfterEach
    void close() {
        canvas.close();
    }

    static List<String> factories() {
        return Knime.ourFactories();
    }

    static List<String> factoriesWithDialogs() {
        return factories().stream()
                .filter(factory -> !factory.contains(".Plot"))
                .toList();
    }

    @Test
    void usageStatisticsAreOff() {
        assertFalse(Knime.countsUsage());
    }

    @ParameterizedTest
    @MethodSource("factories")
    void theRepositoryListsItInOurCategory(String factory) throws IOException {
        NodeSpecCollectionProvider repository = NodeSpecCollectionProvider.getInstance();
        NodeSpec node = repository.getActiveNodes().get(factory);
        assertEquals(
                "Adaptive Planewave",
                repository
                        .getCategoryExtensions()
                        .get(node.metadata().categoryPath())
                        .getName());
        assertTrue(node.icon().getPath().contains("adaptiveplanewave"), node.icon()::toString);
        assertEquals(16, ImageIO.read(node.icon()).getWidth());
        Stream.concat(node.ports().inputPorts().stream(), node.ports().outputPorts().stream())
                .forEach(port -> assertTrue(port.description().length() > 15, port::toString));
    }

    @ParameterizedTest
    @CsvSource({
        "Schrödinger,Define Potential",
        "Schrodinger,Adaptive Solve",
        "band structure,Band Structure",
        "Dorfler,Dörfler Mark"
    })
    void theSearchHasAKeyword(String keyword, String node) {
        assertTrue(List.of(Knime.factory(node).getKeywords()).contains(keyword));
    }

    @ParameterizedTest
    @MethodSource("factoriesWithDialogs")
    void theDialogOpensDescribesEveryOptionAndAppliesUnchanged(String factory) {
        Node node = canvas.add(factory);
        NodeSettings before = node.settings();
        Dialog dialog = Dialog.open(node);
        assertFalse(dialog.controls().isEmpty());
        for (Dialog.Control control : dialog.controls()) {
            assertFalse(control.title().isEmpty(), control::toString);
            assertTrue(control.schema().getString("description").length() > 15, control::toString);
        }
        assertTrue(dialog.apply(node).getBoolean("isApplied"));
        assertEquals(before, node.settings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Define Potential | source   | FORMULA  | source formula constants dimension cell units
            Define Potential | source   | PRESET   | source preset parameters/mathieuQ constants units
            Define Potential | source   | MATERIAL | source material constants units effectiveMass
            Define Potential | source   | SAMPLES  | source valueColumn endPoints constants cell units
            Dörfler Mark     | strategy | DORFLER  | strategy theta
            Dörfler Mark     | strategy | UNIFORM  | strategy growth
            Adaptive Solve   | equation | EIGENVALUES | equation cluster/count cluster/skip estimate/tolerance
            Adaptive Solve   | equation | SOURCE   | equation source/rightHandSides estimate/tolerance
            Band Structure   | points   | GRID     | points gridSize cluster/count cluster/skip estimate/tolerance
            """)
    void onlyTheOptionsThatApplyAreShown(String name, String key, String value, String shown) {
        Dialog dialog = Dialog.open(canvas.add(name).set(key, value));
        assertEquals(
                shown,
                dialog.controls().stream()
                        .filter(control -> !control.advanced() && dialog.shows(control))
                        .map(Dialog.Control::key)
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void aFormulaErrorIsShownInTheDialogAndOnTheNode() {
        Node define = canvas.add("Define Potential");
        assertFalse(Dialog.open(define).messages().contains("ERROR"));
        define.set("formula", "10*coss(x)");
        for (String message : List.of(define.message(), Dialog.open(define).messages())) {
            assertTrue(message.matches("(?s).*character 4.*cos\\b.*"), message);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Solve Cluster,count,0",
        "Solve Cluster,skip,-1",
        "Adaptive Solve,cluster/count,999999",
        "Band Structure,estimate/maxBasis,0"
    })
    void aValueOutOfRangeIsRefused(String name, String key, int value) {
        Node node = canvas.add(name);
        String message = assertThrows(IllegalArgumentException.class, () -> node.set(key, value))
                .getMessage();
        assertTrue(message.contains(Integer.toString(value)), message);
    }

    @Test
    void everyPresetMaterialAndUnitOfCoreCanBeChosen() {
        for (Preset preset : Preset.values()) {
            assertChosen(
                    canvas.add("Define Potential").set("source", "PRESET", "preset", preset.name()), preset.label());
        }
        for (Material material : Material.values()) {
            Node define = canvas.add("Define Potential").set("source", "MATERIAL", "material", material.name());
            assertTrue(Dialog.open(define)
                    .messages()
                    .contains("a = " + material.parameters().get(0).value()));
            assertChosen(define, material.label());
        }
        for (Units units : Units.values()) {
            assertChosen(canvas.add("Define Potential").set("units", units.name()), units.energyName());
        }
    }

    private void assertChosen(Node define, String reported) {
        canvas.run();
        assertTrue(define.table("Report").toString().contains(reported), reported);
    }
}
