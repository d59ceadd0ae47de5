package org.knime.core.webui.node.port;

import java.util.List;

public final class PortViewManager {
    private PortViewManager() {}

    public static native void registerPortViews(
            Class<?> port, List<PortViewDescriptor> views, List<Integer> whenConfigured, List<Integer> whenExecuted);

    public record PortViewDescriptor(String label, Object viewFactory) {}
}
