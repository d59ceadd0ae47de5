package org.adaptiveplanewave.knime.tests.real.engine;

import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.extension.InvalidNodeFactoryExtensionException;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.NodeTimer;
import org.knime.core.node.workflow.WorkflowManager;

/** The way into the engine. Nothing gets past it while KNIME would send usage statistics. */
public final class Knime {
    /** Our plug-in's bundle. */
    public static final String PLUGIN = "org.adaptiveplanewave.knime";

    private static final String BASE = "org.knime.base.node.";
    public static final String RECURSIVE_LOOP_START =
            BASE + "meta.looper.recursive.RecursiveLoopStartDynamicNodeFactory";
    public static final String RECURSIVE_LOOP_END = BASE + "meta.looper.recursive.RecursiveLoopEndDynamicNodeFactory";
    public static final String ROW_TO_VARIABLE_LOOP_START =
            BASE + "meta.looper.variable.start.LoopStartVariable3NodeFactory";
    public static final String CHUNK_LOOP_START = BASE + "meta.looper.chunk.LoopStartChunkNodeFactory";
    public static final String LOOP_END = BASE + "meta.looper.LoopEndDynamicNodeFactory";
    public static final String TABLE_CREATOR = BASE + "io.tablecreator.TableCreator2NodeFactory";
    public static final String CROSS_JOINER = BASE + "preproc.crossjoin.CrossJoinerNodeFactory";
    public static final String ROW_FILTER = BASE + "preproc.filter.row.RowFilterNodeFactory";
    public static final String SORTER = BASE + "preproc.sorter.SorterNodeFactory";
    public static final String CSV_WRITER = BASE + "io.csvwriter.CSVWriterNodeFactory";
    public static final String CSV_READER = BASE + "io.csvreader.CSVReaderNodeFactory";

    static {
        // Either switch is enough: the first stops the counting, the second the sending.
        System.setProperty("knime.globaltimer.disable", "true");
        InstanceScope.INSTANCE
                .getNode("org.knime.workbench.core")
                .putBoolean(NodeTimer.PREF_KEY_SEND_ANONYMOUS_STATISTICS, false);
    }

    private Knime() {}

    /** The parent of all open workflows. */
    static WorkflowManager root() {
        if (countsUsage()) {
            throw new IllegalStateException("KNIME counts usage. Start it with -Dknime.globaltimer.disable=true.");
        }
        return WorkflowManager.ROOT;
    }

    /** The version of the running KNIME, such as "5.8". */
    public static String version() {
        return KNIMEConstants.MAJOR + "." + KNIMEConstants.MINOR;
    }

    public static boolean countsUsage() {
        return NodeTimer.GlobalNodeStats.isEnabled();
    }

    /** The class names of the factories that our plug-in registers, in the order of its plugin.xml. */
    public static List<String> ourFactories() {
        return List.of(Platform.getExtensionRegistry()
                        .getConfigurationElementsFor("org.knime.workbench.repository.nodes"))
                .stream()
                .filter(element -> element.getContributor().getName().equals(PLUGIN))
                .map(element -> element.getAttribute("factory-class"))
                .toList();
    }

    /** Finds a factory in the extension registry: one of ours by its node's name, any other by its class name. */
    public static NodeFactory<NodeModel> factory(String name) {
        if (!name.contains(".")) {
            return ourFactories().stream()
                    .map(Knime::factory)
                    .filter(factory -> factory.getNodeName().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("We have no node named " + name));
        }
        try {
            NodeFactory<NodeModel> factory = NodeFactoryProvider.getInstance()
                    .getNodeFactory(name)
                    .orElseThrow(() -> new IllegalArgumentException("No extension registers " + name));
            factory.init();
            return factory;
        } catch (InstantiationException | IllegalAccessException | InvalidNodeFactoryExtensionException e) {
            throw new IllegalStateException("KNIME cannot create " + name, e);
        }
    }

    /** Makes a call into KNIME, whose checked exceptions can only fail a test. */
    static <T> T call(Call<T> call) {
        try {
            return call.get();
        } catch (InvalidSettingsException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    static void run(Action action) {
        call(() -> {
            action.run();
            return true;
        });
    }

    interface Call<T> {
        T get() throws Exception;
    }

    interface Action {
        void run() throws Exception;
    }
}
