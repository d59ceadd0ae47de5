package org.adaptiveplanewave.knime.ports;

import java.io.IOException;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;

/** What is known of a problem before Define Potential has run. The columns of most tables depend on it. */
public record ProblemPortSpec(int dimension) implements PortObjectSpec {
    private static final String ENTRY = "dimension";

    @Override
    public JComponent[] getViews() {
        return ProblemPort.view("A problem in " + dimension + "D");
    }

    /** Named in plugin.xml. */
    public static final class Serializer extends PortObjectSpecSerializer<ProblemPortSpec> {
        @Override
        public void savePortObjectSpec(ProblemPortSpec spec, PortObjectSpecZipOutputStream out) throws IOException {
            out.putNextEntry(new ZipEntry(ENTRY));
            out.write(spec.dimension);
            out.closeEntry();
        }

        @Override
        public ProblemPortSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
            ProblemPort.expect(ENTRY, in.getNextEntry());
            int dimension = in.read();
            if (dimension < 1 || dimension > 3) {
                throw new IOException("The saved problem is damaged. Reset Define Potential and execute it again.");
            }
            return new ProblemPortSpec(dimension);
        }
    }
}
