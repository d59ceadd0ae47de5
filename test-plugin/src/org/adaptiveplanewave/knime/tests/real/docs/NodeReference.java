package org.adaptiveplanewave.knime.tests.real.docs;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.Dialog;
import org.adaptiveplanewave.knime.tests.real.engine.Knime;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;

/** Writes docs/nodes.md from the nodes' descriptions and from the JSON of their dialogs. */
public final class NodeReference {
    private final StringBuilder page = new StringBuilder();

    /** For each option described so far, the node under which it stands. */
    private final Map<String, String> described = new HashMap<>();

    private NodeReference() {}

    public static String generate(Canvas canvas) {
        NodeReference reference = new NodeReference();
        List<NodeFactory<NodeModel>> factories =
                Knime.ourFactories().stream().map(Knime::factory).toList();
        reference.page.append("""
                # Node reference

                The nodes are in the category **Adaptive Planewave**. This page is generated from their descriptions and dialogs;
                [Adding a node](adding-a-node.md) says how. An option's key is the name by which a flow variable sets it. Options marked
                *advanced* appear after **Show advanced settings**, and a dialog hides the options that do not apply.

                | Node | What it does |
                |---|---|
                """);
        factories.forEach(factory -> reference.row(
                link(factory.getNodeName()),
                markdown(canvas.add(factory.getClass().getName())
                        .description()
                        .getShortDescription()
                        .orElseThrow())));
        factories.forEach(factory ->
                reference.describe(factory, canvas.add(factory.getClass().getName())));
        return reference.page.toString();
    }

    private static String link(String node) {
        return "[" + node + "](#"
                + node.toLowerCase(Locale.ROOT).replace("/", "").replace(' ', '-') + ")";
    }

    private void describe(NodeFactory<NodeModel> factory, Node node) {
        NodeDescription description = node.description();
        page.append("\n## ").append(node.name()).append("\n\n");
        for (String paragraph : description.getIntro().orElseThrow().split("</p>", -1)) {
            if (!markdown(paragraph).isEmpty()) {
                page.append(markdown(paragraph)).append("\n\n");
            }
        }
        page.append("| Port | Name | Holds |\n|---|---|---|\n");
        for (int i = 0; i < node.container().getNrInPorts() - 1; i++) {
            row("In " + (i + 1), factory.getInportName(i), markdown(factory.getInportDescription(i)));
        }
        for (int i = 0; i < node.container().getNrOutPorts() - 1; i++) {
            row("Out " + (i + 1), factory.getOutportName(i), markdown(factory.getOutportDescription(i)));
        }
        if (Dialog.exists(node)) {
            page.append("\n| Option | Key | Default | Meaning |\n|---|---|---|---|\n");
            Dialog dialog = Dialog.open(node);
            dialog.controls().forEach(control -> describe(control, dialog.value(control), node.name()));
        }
    }

    private void describe(Dialog.Control control, JsonValue value, String node) {
        String meaning = markdown(control.schema().getString("description"));
        String initial = value instanceof JsonString text ? text.getString() : value.toString();
        if (control.schema().containsKey("oneOf")) {
            List<JsonObject> choices = control.schema().getJsonArray("oneOf").getValuesAs(JsonObject.class);
            meaning += choices.stream()
                    .map(choice -> "`" + choice.getString("const") + "`")
                    .collect(Collectors.joining(", ", "<br>Values: ", "."));
        }
        String first = described.putIfAbsent(control.title() + meaning, node);
        row(
                control.title() + (control.advanced() ? " *(advanced)*" : ""),
                "`" + control.key() + "`",
                initial.isEmpty() || initial.equals("[]") ? "empty" : "`" + initial + "`",
                first == null ? meaning : "As in " + link(first) + ".");
    }

    private void row(String... cells) {
        page.append(Stream.of(cells)
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    private static String markdown(String html) {
        return html.replaceAll("\\s+", " ")
                .replaceAll("</?i( [^>]*)?>", "*")
                .replaceAll("</?b( [^>]*)?>", "**")
                .replaceAll("</?tt( [^>]*)?>", "`")
                .replaceAll(" ?<li>", "\n")
                .replaceAll("<[^>]*>", "")
                .strip()
                .replace("\n", "<br>")
                .replace("&lt;", "<");
    }
}
