package org.adaptiveplanewave.knime.tests.real.gallery;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Project;
import org.adaptiveplanewave.knime.tests.real.engine.Rows;
import org.knime.core.node.port.image.ImagePortObject;

/**
 * One workflow of the gallery.
 *
 * @param name the archive's name, without .knwf
 * @param about what it shows
 * @param tryThis what to change first
 * @param result the picture that stands for it in the manual: a node's name or label, a slash, and the name of its port
 * @param builder adds and wires its nodes, below the note at the top of the canvas
 * @param check asserts its results
 */
public record Example(
        String name, String about, String tryThis, String result, Consumer<Canvas> builder, Consumer<Canvas> check) {
    public static final String AUTHOR = "The Adaptive Planewave authors";

    public static final String NEEDS =
            "This workflow needs the extension <em>Adaptive Planewave for KNIME</em>. Its README says how to install it.";

    /** The eigenvalues of Mathieu's equation at q = 5: a0, b1, a1, b2 and a2, from scipy.special. */
    public static double[] mathieu() {
        return new double[] {
            -5.800046020851508, -5.790080598637771, 1.8581875415477507, 2.0994604454866654, 7.449109739529177
        };
    }

    public static List<Example> all() {
        return Stream.of(LoopExamples.all(), SolveExamples.all(), CrystalExamples.all(), jobs())
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Example::name))
                .toList();
    }

    /** The examples that go from the terms of a field to the number that is wanted there. */
    public static List<Example> jobs() {
        return List.of(
                DoubleWell.example(),
                Transmon.example(),
                HinderedRotor.example(),
                OpticalLattice.example(),
                Moire.example());
    }

    /** The result's PNG, from an executed copy. */
    public byte[] picture(Canvas canvas) {
        int slash = result.lastIndexOf('/');
        Node node = canvas.node(result.substring(0, slash));
        return node.png(node.output(result.substring(slash + 1)));
    }

    public String title() {
        return name.substring(3).replace('_', ' ');
    }

    public Path archive() {
        return Project.ROOT.resolve("workflows/" + name + ".knwf");
    }

    /** Builds the workflow and has KNIME export it. KNIME signs it with the user's name, which is ours meanwhile. */
    public void save(Path file, boolean withResults) {
        String user = System.setProperty("user.name", AUTHOR);
        try (Canvas canvas = Canvas.create(name)) {
            canvas.describe(about + "\n\n" + tryThis, AUTHOR);
            canvas.annotate(
                    "<h4>%s</h4><p>%s</p><p><strong>Try this.</strong> %s</p><p>%s</p>"
                            .formatted(title(), about, tryThis, NEEDS),
                    20,
                    -100,
                    900,
                    280);
            builder.accept(canvas);
            if (withResults) {
                canvas.run();
            }
            canvas.export(file);
            if (!withResults) {
                Archives.prepareForSharing(file);
            }
        } finally {
            System.setProperty("user.name", user);
        }
    }

    /** Checks an executed copy: its values, its pictures, and that no node warns. */
    public void verify(Canvas canvas) {
        verify(canvas, Map.of());
    }

    /** The same, where the nodes with these labels must have a warning that starts so. */
    public void verify(Canvas canvas, Map<String, String> warnings) {
        for (Node node : canvas.nodes()) {
            assertTrue(node.isExecuted(), node::toString);
            String expected = warnings.getOrDefault(node.label(), "");
            assertTrue(
                    expected.isEmpty()
                            ? node.message().isEmpty()
                            : node.message().startsWith(expected),
                    node::toString);
            for (int port = 0; port < node.container().getNrOutPorts(); port++) {
                if (node.data(port) instanceof ImagePortObject) {
                    assertTrue(colours(node.png(port)) > 50, node + " drew next to nothing");
                }
            }
        }
        check.accept(canvas);
    }

    private static long colours(byte[] png) {
        try {
            BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
            int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
            return IntStream.of(pixels).distinct().limit(100).count();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The values agree with the exact ones, which lie within their bounds up to their own rounding. */
    public static void assertEncloses(Rows results, String column, double within, double... exact) {
        assertArrayEquals(exact, results.numbers(column), within);
        for (int i = 0; i < exact.length; i++) {
            assertTrue(results.numbers(Columns.LOWER_BOUND)[i] <= exact[i] + 1e-10, results::toString);
            assertTrue(results.numbers(Columns.UPPER_BOUND)[i] >= exact[i] - 1e-10, results::toString);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
