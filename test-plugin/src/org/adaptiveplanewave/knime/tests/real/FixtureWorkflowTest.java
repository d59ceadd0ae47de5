package org.adaptiveplanewave.knime.tests.real;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.adaptiveplanewave.knime.tests.real.engine.Project;
import org.adaptiveplanewave.knime.tests.real.gallery.Example;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The gallery as format 1 saved it, with its results. Every later release must open it whole. */
class FixtureWorkflowTest {
    static List<Example> examples() {
        return Example.all();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theFixtureOpensWithItsResultsAndRunsAgain(Example example) throws IOException {
        if (Project.regenerates("fixture") && !Files.exists(example.fixture())) {
            example.save(example.fixture(), true);
        }
        GalleryWorkflowTest.assertAnonymous(example.fixture());
        try (Canvas canvas = Canvas.open(example.fixture())) {
            example.verify(canvas);
            // First from the stored problems and tables, then from nothing.
            canvas.nodes().stream()
                    .filter(node -> node.name().matches("Plot .*|Adaptive Solve"))
                    .forEach(node -> node.container()
                            .getParent()
                            .resetAndConfigureNode(node.container().getID()));
            example.verify(canvas.run());
            canvas.reset();
            assertFalse(canvas.nodes().stream().anyMatch(Node::isExecuted));
            example.verify(canvas.run());
        }
    }
}
