package org.adaptiveplanewave.knime.tests.real.docs;

import java.util.List;
import java.util.stream.Collectors;
import org.adaptiveplanewave.knime.tests.real.gallery.Example;

/** Writes docs/gallery.md from the examples' own notes. */
public final class GalleryPage {
    private GalleryPage() {}

    /** The diagram of an example, relative to docs/. */
    public static String diagram(Example example) {
        return "workflows/" + example.name() + ".svg";
    }

    /** The picture of its result, relative to docs/. */
    public static String picture(Example example) {
        return "workflows/" + example.name() + ".png";
    }

    public static String generate() {
        List<String> jobs = Example.jobs().stream().map(Example::name).toList();
        return """
                # Gallery

                Each example is a KNIME workflow in [`workflows/`](../workflows). Install the extension, choose **Import workflow**
                in KNIME's space explorer, pick the `.knwf` file, open it, and press **Execute all**. Notes on the canvas say what to change first.
                The tests run every archive in KNIME and check its numbers. The pictures are from the nodes' ports, at half size.

                ## Real jobs
                %s
                ## The method, crystals and your own data

                | Example | Result |
                |---|---|
                %s""".formatted(
                        Example.jobs().stream().map(GalleryPage::section).collect(Collectors.joining()),
                        Example.all().stream()
                                .filter(example -> !jobs.contains(example.name()))
                                .map(GalleryPage::row)
                                .collect(Collectors.joining()));
    }

    private static String section(Example example) {
        return "\n### %s\n\n%s %s\n\n%s\n"
                .formatted(example.title(), example.about(), links(example), image(example, 600));
    }

    private static String row(Example example) {
        return "| **%s.** %s %s | %s |\n"
                .formatted(example.title(), example.about(), links(example), image(example, 360));
    }

    private static String links(Example example) {
        return "[Workflow](../workflows/%s.knwf), [diagram](%s).".formatted(example.name(), diagram(example));
    }

    private static String image(Example example, int width) {
        return "<img src=\"%s\" width=\"%d\" alt=\"%s: the result\">"
                .formatted(picture(example), width, example.title());
    }
}
