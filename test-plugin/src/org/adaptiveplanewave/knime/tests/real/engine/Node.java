package org.adaptiveplanewave.knime.tests.real.engine;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeAnnotationData;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.webui.node.view.table.data.render.DataValueTextRenderer;
import org.knime.core.webui.node.view.table.data.render.SwingBasedRendererFactory;

/**
 * A node on a canvas. Ports go by their names, or by KNIME's numbers: from 1, with 0 the flow variable port, except
 * that a metanode counts from 0.
 */
public record Node(NodeContainer container) {
    public String name() {
        return container.getName();
    }

    public NodeDescription description() {
        return ((NativeNodeContainer) container).getNode().invokeGetNodeDescription();
    }

    /** The text under the node, or "". */
    public String label() {
        NodeAnnotationData label = container.getNodeAnnotation().getData();
        return label.isDefault() ? "" : label.getText();
    }

    public Node label(String text) {
        NodeAnnotationData label = NodeAnnotationData.createFromObsoleteCustomName(text);
        container.getNodeAnnotation().copyFrom(label, false);
        return this;
    }

    public Node at(int x, int y) {
        container.setUIInformation(
                NodeUIInformation.builder().setNodeLocation(x, y, -1, -1).build());
        return this;
    }

    /** Wires an output to the input of the same name. */
    public ConnectionContainer wire(String port, Node to) {
        return wire(output(port), to, to.input(port));
    }

    public ConnectionContainer wire(String output, Node to, String input) {
        return wire(output(output), to, to.input(input));
    }

    public ConnectionContainer wire(String output, Node to, int input) {
        return wire(output(output), to, input);
    }

    public ConnectionContainer wire(int output, Node to, String input) {
        return wire(output, to, to.input(input));
    }

    public ConnectionContainer wire(int output, Node to, int input) {
        return container.getParent().addConnection(container.getID(), output, to.container.getID(), input);
    }

    public int input(String port) {
        return find(port, container.getNrInPorts(), i -> container.getInPort(i).getPortName());
    }

    public int output(String port) {
        return find(
                port, container.getNrOutPorts(), i -> container.getOutPort(i).getPortName());
    }

    private int find(String port, int count, IntFunction<String> nameOf) {
        List<String> names = IntStream.range(0, count).mapToObj(nameOf).toList();
        if (!names.contains(port)) {
            throw new IllegalArgumentException(name() + " has no port " + port + ", only " + names);
        }
        return names.indexOf(port);
    }

    /** The settings that the node's model holds, which are not merely those last given to it. */
    public NodeSettings settings() {
        NodeSettings model = new NodeSettings("model");
        NodeContext.pushContext(container);
        try {
            ((NativeNodeContainer) container).getNode().saveModelSettingsTo(model);
        } finally {
            NodeContext.removeLastContext();
        }
        return model;
    }

    private NodeSettings allSettings() {
        NodeSettings all = new NodeSettings("node");
        container.getParent().saveNodeSettings(container.getID(), all);
        if (!all.containsKey("model")) {
            container.getParent().saveNodeSettingsToDefault(container.getID());
            container.getParent().saveNodeSettings(container.getID(), all);
        }
        return all;
    }

    /** Changes the settings, as a dialog's OK does. Settings that the node refuses are an illegal argument. */
    public Node edit(Consumer<NodeSettings> change) {
        NodeSettings all = allSettings();
        Knime.run(() -> {
            change.accept(all.getNodeSettings("model"));
            container.getParent().loadNodeSettings(container.getID(), all);
        });
        return this;
    }

    /** Loads these settings and no others, as KNIME does when it opens a workflow. */
    public Node replace(NodeSettings model) {
        NodeSettings all = allSettings();
        model.copyTo(all.addNodeSettings("model"));
        Knime.run(() -> container.getParent().loadNodeSettings(container.getID(), all));
        return this;
    }

    /** Sets existing settings, given as key, value, key, value. A key may be a path, such as "marking/theta". */
    public Node set(Object... keysAndValues) {
        return edit(settings -> {
            for (int i = 0; i < keysAndValues.length; i += 2) {
                Settings.replace(settings, (String) keysAndValues[i], keysAndValues[i + 1]);
            }
        });
    }

    /** Fills in the named constants of Define Potential, each given as "name = value". */
    public Node constants(String... assignments) {
        return edit(settings -> {
            for (int i = 0; i < assignments.length; i++) {
                String[] sides = assignments[i].split(" = ", -1);
                NodeSettings constant = Settings.child(settings, "constants/" + i);
                constant.addString("name", sides[0]);
                constant.addString("value", sides[1]);
            }
        });
    }

    /** Lets a flow variable override a setting. */
    public Node bind(String key, String variable) {
        return link(key, "used_variable", variable);
    }

    /** Gives a setting out as a flow variable. */
    public Node expose(String key, String variable) {
        return link(key, "exposed_variable", variable);
    }

    private Node link(String key, String role, String variable) {
        NodeSettings all = allSettings();
        Knime.run(() -> {
            NodeSettings variables = Settings.child(all, "variables");
            variables.addString("version", "V_2019_09_13");
            NodeSettings leaf = Settings.child(variables, "tree/" + key);
            leaf.addString("used_variable", null);
            leaf.addString("exposed_variable", null);
            leaf.addString(role, variable);
            container.getParent().loadNodeSettings(container.getID(), all);
        });
        return this;
    }

    public boolean isExecuted() {
        return container.getNodeContainerState().isExecuted();
    }

    /** The warning or error on the node, or "". */
    public String message() {
        return container.getNodeMessage().getMessage();
    }

    public PortObjectSpec spec(int output) {
        return container.getOutPort(output).getPortObjectSpec();
    }

    public PortObject data(int output) {
        return container.getOutPort(output).getPortObject();
    }

    public Rows table(String output) {
        return table(output(output));
    }

    public Rows table(int output) {
        return Rows.of((BufferedDataTable) data(output));
    }

    /** The text that KNIME's table view shows in each cell of a column. */
    public List<String> shown(int output, String column) {
        DataValueTextRenderer renderer = (DataValueTextRenderer) new SwingBasedRendererFactory()
                .createDataValueRenderer(((DataTableSpec) spec(output)).getColumnSpec(column), null);
        return table(output).cells(column).stream()
                .map(cell -> cell.isMissing() ? "" : renderer.renderText(cell).replaceAll("<[^>]*>", ""))
                .toList();
    }

    public void reset() {
        container.getParent().resetAndConfigureNode(container.getID());
    }

    public byte[] png(int output) {
        return ((PNGImageValue) ((ImagePortObject) data(output)).toDataCell())
                .getImageContent()
                .getByteArray();
    }

    @Override
    public String toString() {
        return container.getNameWithID() + " " + container.getNodeContainerState() + " " + message();
    }
}
