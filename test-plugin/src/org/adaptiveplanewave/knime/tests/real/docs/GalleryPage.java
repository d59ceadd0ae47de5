package org.adaptiveplanewave.knime.tests.real.docs;

import java.util.stream.Collectors;
import org.adaptiveplanewave.knime.tests.real.gallery.Example;

/** Writes docs/gallery.md from the examples' own notes. */
public final class GalleryPage {
    private GalleryPage() {}

    /** The diagram of an example, relative to docs/. */
    public static String diagram(Example example) {
        return "workflows/" + example.name() + ".svg";
    }

    public static String generate() {
        return """
                # Gallery

                Each example is a KNIME workflow in [`workflows/`](../workflows). Install the extension, choose **Import workflow**
                in KNIME's space explorer, pick the `.knwf` file, open it, and press **Execute all**. The tests run every archive in
                KNIME and check its numbers. The diagrams are drawn from the archives; they are not screenshots.
                """ + Example.all().stream().map(GalleryPage::section).collect(Collectors.joining());
    }

    private static String section(Example example) {
        return """

                ## %s

                [`%s.knwf`](../workflows/%2$s.knwf). %s

                **Try this.** %s

                ![Diagram of the workflow](%s)
                """.formatted(
                        example.title(),
                        example.name(),
                        example.about(),
                        example.tryThis().replace("*", "\\*"),
                        diagram(example));
    }
}
