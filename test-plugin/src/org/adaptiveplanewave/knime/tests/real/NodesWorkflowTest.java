package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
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
import org.adaptiveplanewave.knime.tests.real.engine.Project;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.extension.NodeSpec;
import org.knime.core.node.extension.NodeSpecCollectionProvider;
import org.knime.core.webui.node.NodePortWrapper;
import org.knime.core.webui.node.port.PortViewManager;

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
                .filter(factory -> !factory.matches(".*(PlotPotential|PlotBands|AdaptiveLoop).*"))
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
                "/adaptiveplanewave/",
                repository
                        .getCategoryExtensions()
                        .get(node.metadata().categoryPath())
                        .getPath());
        assertEquals(
                "Adaptive Planewave",
                repository.getCategoryExtensions().get("/adaptiveplanewave").getName());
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
            Define Potential | source   | FORMULA  | source formula constants dimension box cell centred units/energy units/length
            Define Potential | source   | PRESET   | source preset parameters/mathieuQ constants centred units/energy units/length
            Define Potential | source   | MATERIAL | source material constants centred units/energy units/length effectiveMass massUnit
            Define Potential | source   | SAMPLES  | source valueColumn endPoints folds even valueUnit constants box cell centred units/energy units/length
            Define Potential | lengthUnit | ANGLE  | source formula constants dimension box cell centred units/energy units/length inertia
            Define Potential | energyUnit | EV     | source formula constants dimension box cell centred units/energy units/length effectiveMass massUnit
            Estimate Error   | stop     | AUTOMATIC | stop
            Estimate Error   | stop     | ACCURACY | stop accuracy
            Estimate Error   | stop     | BOTH     | stop accuracy tolerance
            Dörfler Mark     | strategy | DORFLER  | strategy theta
            Dörfler Mark     | strategy | UNIFORM  | strategy growth
            Adaptive Solve   | equation | EIGENVALUES | equation cluster/count cluster/skip estimate/stop
            Adaptive Solve   | equation | SOURCE   | equation source/rightHandSides estimate/stop
            Band Structure   | points   | GRID     | points gridSize cluster/count cluster/skip estimate/stop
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

    @Test
    void selectingDefinePotentialShowsTheProblem() throws IOException {
        Node define = canvas.add("Define Potential").set("formula", "if(x<y, 3, 0)", "blochVector", "1/4, 0");
        canvas.run();
        PortViewManager.PortViews views =
                PortViewManager.getPortViews(define.container().getOutPort(1).getPortType());
        assertEquals(List.of(0), views.executedIndices());

        String page;
        try (InputStream in = PortViewManager.getInstance()
                .getPageResourceManager()
                .getPage(NodePortWrapper.of(define.container(), 1, 0))
                .getInputStream()) {
            page = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
        Files.writeString(Project.ROOT.resolve("test-plugin/target/problem-view.html"), page);
        for (String part :
                List.of("<th>Potential</th><td>if(x&lt;y, 3, 0)", "Cell (2D)", "0.25", "data:image/png;base64,iVBOR")) {
            assertTrue(page.contains(part), part);
        }
    }

    @Test
    void theListOfConstantsHasAVisibleTitle() {
        assertEquals(
                "Named constants",
                Dialog.open(canvas.add("Define Potential")).control("constants").section());
    }

    @Test
    void workKeepsToKnimesThreadLimit() throws InterruptedException {
        int limit = KNIMEConstants.GLOBAL_THREAD_POOL.getMaxThreads();
        Node solve = canvas.add("Adaptive Solve")
                .set("cluster/count", 30, "estimate/stop", "TOLERANCE", "estimate/tolerance", 1e-9);
        canvas.add("Define Potential")
                .set("formula", "-400*exp(12*(cos(x)+cos(y)+cos(z)-3))")
                .wire("Problem", solve);
        try {
            KNIMEConstants.GLOBAL_THREAD_POOL.setMaxThreads(1);
            canvas.workflow().executeAll();
            long most = 0;
            for (int look = 0; look < 100 || most == 0; look++) {
                assertFalse(canvas.workflow().waitWhileInExecution(10, TimeUnit.MILLISECONDS));
                most = Math.max(most, threadsAtWork());
            }
            assertEquals(1, most);
        } finally {
            KNIMEConstants.GLOBAL_THREAD_POOL.setMaxThreads(limit);
            canvas.workflow().cancelExecution();
            canvas.workflow().waitWhileInExecution(20, TimeUnit.SECONDS);
        }
    }

    /** A thread that only waits for a library call on another thread does not count. */
    private static long threadsAtWork() {
        return Thread.getAllStackTraces().values().stream()
                .map(Arrays::toString)
                .filter(stack -> stack.matches(".*(adaptiveplanewave\\.core|jtransforms).*")
                        && !stack.contains("Work.abandonable"))
                .count();
    }
}
