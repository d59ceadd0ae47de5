package org.adaptiveplanewave.knime.ports;

import java.io.IOException;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.knime.internal.ProblemView;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;

/** A problem on a wire. Saved workflows name this class, so it keeps its name and package. */
public record ProblemPort(Problem problem) implements PortObject {
    private static final String ENTRY = "problem";

    static {
        try {
            ProblemView.register();
        } catch (LinkageError e) {
            NodeLogger.getLogger(ProblemPort.class)
                    .warn("This version of KNIME cannot show the view of a planewave problem.", e);
        }
    }

    public static PortType type() {
        return PortTypeRegistry.getInstance().getPortType(ProblemPort.class);
    }

    public static PortType optionalType() {
        return PortTypeRegistry.getInstance().getPortType(ProblemPort.class, true);
    }

    @Override
    public String getSummary() {
        return "A problem in " + problem.dimension() + "D";
    }

    @Override
    public ProblemPortSpec getSpec() {
        return new ProblemPortSpec(problem.dimension());
    }

    @Override
    public JComponent[] getViews() {
        return view(problem.summary());
    }

    static JComponent[] view(String text) {
        JTextArea area = new JTextArea(text, 8, 60);
        area.setEditable(false);
        area.setLineWrap(true);
        JScrollPane pane = new JScrollPane(area);
        pane.setName("Problem");
        return new JComponent[] {pane};
    }

    static void expect(String name, @Nullable ZipEntry entry) throws IOException {
        if (entry == null || !entry.getName().equals(name)) {
            throw new IOException("The saved problem is damaged, or a later release wrote it. "
                    + "Reset Define Potential and execute it again.");
        }
    }

    /** Named in plugin.xml. The format, and its version, are core's. */
    public static final class Serializer extends PortObjectSerializer<ProblemPort> {
        @Override
        public void savePortObject(ProblemPort port, PortObjectZipOutputStream out, ExecutionMonitor monitor)
                throws IOException {
            out.putNextEntry(new ZipEntry(ENTRY));
            port.problem.write(out);
            out.closeEntry();
        }

        @Override
        public ProblemPort loadPortObject(PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
                throws IOException {
            expect(ENTRY, in.getNextEntry());
            return new ProblemPort(Problem.read(in));
        }
    }
}
