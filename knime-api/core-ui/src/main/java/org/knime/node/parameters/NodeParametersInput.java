package org.knime.node.parameters;

import java.util.Optional;
import org.knime.core.node.port.PortObjectSpec;

public interface NodeParametersInput {
    Optional<PortObjectSpec> getInPortSpec(int index);
}
