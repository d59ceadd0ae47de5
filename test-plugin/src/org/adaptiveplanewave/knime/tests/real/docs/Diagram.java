package org.adaptiveplanewave.knime.tests.real.docs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.adaptiveplanewave.knime.tests.real.engine.Knime;
import org.adaptiveplanewave.knime.tests.real.engine.Node;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodePort;
import org.knime.core.node.workflow.WorkflowManager;

/** Draws a workflow as SVG, from the positions, icons and wires that KNIME holds for it. */
public final class Diagram {
    private static final int SIZE = 32;
    private static final double PORT_STEP = 10.5;

    private final StringBuilder svg = new StringBuilder();
    private final WorkflowManager workflow;

    private Diagram(WorkflowManager workflow) {
        this.workflow = workflow;
    }

    public static String of(WorkflowManager workflow) {
        Diagram diagram = new Diagram(workflow);
        List<int[]> places =
                workflow.getNodeContainers().stream().map(Diagram::place).toList();
        int top = places.stream().mapToInt(place -> place[1]).min().orElseThrow() - 60;
        int height = places.stream().mapToInt(place -> place[1]).max().orElseThrow() + 120 - top;
        int width = places.stream().mapToInt(place -> place[0]).max().orElseThrow() + 110;
        diagram.add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 %d %d %d' width='%2$d' height='%3$d' font-family='sans-serif' font-size='12' text-anchor='middle' paint-order='stroke' stroke-linejoin='round'>",
                top, width, height);
        diagram.add("<rect y='%d' width='%d' height='%d' fill='white'/>", top, width, height);
        workflow.getConnectionContainers().stream().map(diagram::wire).sorted().forEach(diagram.svg::append);
        diagram.named("(Adaptive|Recursive) Loop Start")
                .ifPresent(start -> diagram.wayBack(
                        diagram.named("(Adaptive|Recursive) Loop End").orElseThrow(), start));
        workflow.getNodeContainers().forEach(diagram::node);
        return diagram.svg + "</svg>\n";
    }

    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private Optional<NodeContainer> named(String pattern) {
        return workflow.getNodeContainers().stream()
                .filter(node -> node.getName().matches(pattern))
                .findFirst();
    }

    /** KNIME draws no wire from a loop's end back to its start. A dashed arrow stands for it. */
    private void wayBack(NodeContainer end, NodeContainer start) {
        int from = place(end)[0] + SIZE / 2;
        int to = place(start)[0] + SIZE / 2;
        int y = place(end)[1] + 104;
        int tip = place(start)[1] + SIZE + 8;
        add(
                "<path d='M%d %dV%dH%dV%d' fill='none' stroke='#d55e00' stroke-width='2' stroke-dasharray='6 4'/>",
                from, y - 20, y, to, tip + 10);
        add("<path d='M%d %dl6 12h-12z' fill='#d55e00'/>", to, tip);
        add(
                "<text x='%d' y='%d' fill='#a84a00' font-size='14'>Again with the larger basis, until the error bars are narrow</text>",
                (from + to) / 2, y - 8);
    }

    private static int[] place(NodeContainer node) {
        return node.getUIInformation().getBounds();
    }

    /** The height of a port. Flow variable ports sit on the upper corners, and metanodes have none. */
    private static double height(NodeContainer node, int port, int ports) {
        int hidden = node instanceof WorkflowManager ? 0 : 1;
        int count = ports - hidden;
        int index = port - hidden;
        double row = index < 0 ? -1 : count == 1 ? 1 : count == 2 ? 2 * index : index;
        return place(node)[1] + 5.5 + row * PORT_STEP;
    }

    private static String colour(NodePort port) {
        return String.format(Locale.ROOT, "#%06x", port.getPortType().getColor() & 0xFFFFFF);
    }

    private String wire(ConnectionContainer wire) {
        NodeContainer from = workflow.getNodeContainer(wire.getSource());
        NodeContainer to = workflow.getNodeContainer(wire.getDest());
        List<double[]> points = new ArrayList<>();
        points.add(new double[] {place(from)[0] + SIZE + 7, height(from, wire.getSourcePort(), from.getNrOutPorts())});
        for (int[] bend :
                wire.getUIInfo() == null ? new int[0][] : wire.getUIInfo().getAllBendpoints()) {
            points.add(new double[] {bend[0], bend[1]});
        }
        points.add(new double[] {place(to)[0] - 7, height(to, wire.getDestPort(), to.getNrInPorts())});
        StringBuilder path = new StringBuilder("M" + points.get(0)[0] + " " + points.get(0)[1]);
        for (int i = 1; i < points.size(); i++) {
            double[] a = points.get(i - 1);
            double[] b = points.get(i);
            double reach = (Math.abs(b[0] - a[0]) + Math.abs(b[1] - a[1])) / 4;
            path.append(String.format(
                    Locale.ROOT, " C%.1f %.1f %.1f %.1f %.1f %4$.1f", a[0] + reach, a[1], b[0] - reach, b[1], b[0]));
        }
        return "<path d='" + path + "' fill='none' stroke='" + colour(from.getOutPort(wire.getSourcePort())) + "'/>\n";
    }

    private void node(NodeContainer node) {
        int x = place(node)[0];
        int y = place(node)[1];
        boolean ours = node instanceof NativeNodeContainer plain
                && plain.getNode().getFactory().getClass().getName().startsWith(Knime.PLUGIN);
        add(
                "<rect x='%d' y='%d' width='%d' height='%3$d' rx='3' fill='%s'/>",
                x, y, SIZE, ours ? "#ffd800" : "#c0c4c6");
        if (ours) {
            try (InputStream icon = node.getIcon().openStream()) {
                add(
                        "<image x='%d' y='%d' width='16' height='16' href='data:image/png;base64,%s'/>",
                        x + 8, y + 8, Base64.getEncoder().encodeToString(icon.readAllBytes()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        int first = node instanceof WorkflowManager ? 0 : 1;
        for (int i = first; i < node.getNrInPorts(); i++) {
            port(x - 7, height(node, i, node.getNrInPorts()), node.getInPort(i));
        }
        for (int i = first; i < node.getNrOutPorts(); i++) {
            port(x + SIZE, height(node, i, node.getNrOutPorts()), node.getOutPort(i));
        }
        add(
                "<text x='%d' y='%d' font-weight='bold' stroke='white' stroke-width='4'>%s</text>",
                x + SIZE / 2, y - 12, node.getName());
        List<String> label = new Node(node).label().lines().toList();
        for (int line = 0; line < label.size(); line++) {
            add(
                    "<text x='%d' y='%d' fill='#555' stroke='white' stroke-width='4'>%s</text>",
                    x + SIZE / 2, y + 62 + 14 * line, label.get(line));
        }
    }

    private void port(int x, double y, NodePort port) {
        String shape =
                BufferedDataTable.class.equals(port.getPortType().getPortObjectClass()) ? "l7 4l-7 4z" : "h7v8h-7z";
        add(
                "<path d='M%d %.1f%s' fill='%s' stroke='%4$s' fill-opacity='%d'/>",
                x, y - 4, shape, colour(port), port.getPortType().isOptional() ? 0 : 1);
    }
}
