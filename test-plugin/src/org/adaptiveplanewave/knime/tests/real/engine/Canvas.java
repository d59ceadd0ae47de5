package org.adaptiveplanewave.knime.tests.real.engine;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.context.ports.ExtendablePortGroup;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowExporter;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowMetadata;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.FileUtil;
import org.knime.shared.workflow.def.AnnotationDataDef.ContentTypeEnum;

/** An open workflow in a scratch folder of its own. */
public final class Canvas implements AutoCloseable {
    private final WorkflowManager workflow;
    private final Path folder;

    private Canvas(WorkflowManager workflow, Path folder) {
        this.workflow = workflow;
        this.folder = folder;
    }

    public static Canvas create(String name) {
        Path folder = Knime.call(() -> Files.createDirectory(scratch().resolve(name)));
        return new Canvas(Knime.root().createAndAddProject(name, new WorkflowCreationHelper(context(folder))), folder);
    }

    /** Imports a .knwf archive. Any complaint of KNIME's loader is an error. */
    public static Canvas open(Path archive) {
        return Knime.call(() -> {
            WorkflowManager root = Knime.root();
            Path scratch = scratch();
            FileUtil.unzip(archive.toFile(), scratch.toFile());
            Path folder;
            try (Stream<Path> content = Files.list(scratch)) {
                folder = content.findFirst().orElseThrow();
            }
            WorkflowLoadResult result =
                    root.load(folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context(folder)), false);
            if (result.getType() != LoadResultEntryType.Ok) {
                throw new IllegalStateException(result.getFilteredError("", LoadResultEntryType.Warning));
            }
            return new Canvas(result.getWorkflowManager(), folder);
        });
    }

    private static Path scratch() {
        return Knime.call(() -> Files.createTempDirectory("planewave-workflow"));
    }

    private static WorkflowContextV2 context(Path folder) {
        return WorkflowContextV2.builder()
                .withAnalyticsPlatformExecutor(executor -> executor.withCurrentUserAsUserId()
                        .withLocalWorkflowPath(folder)
                        .withMountpoint(Workspace.ID, folder.getParent()))
                .withLocalLocation()
                .build();
    }

    public Path folder() {
        return folder;
    }

    public WorkflowManager workflow() {
        return workflow;
    }

    /** Adds a node, named as for {@link Knime#factory}. */
    public Node add(String name) {
        return new Node(workflow.getNodeContainer(workflow.createAndAddNode(Knime.factory(name))));
    }

    /** Adds a node with further table ports in one of its groups, as its "+" button does. */
    public Node add(String name, String portGroup, int morePorts) {
        NodeFactory<NodeModel> factory = Knime.factory(name);
        ModifiableNodeCreationConfiguration ports = ((ConfigurableNodeFactory<?>) factory).createNodeCreationConfig();
        for (int i = 0; i < morePorts; i++) {
            ((ExtendablePortGroup) ports.getPortConfig().orElseThrow().getGroup(portGroup))
                    .addPort(BufferedDataTable.TYPE);
        }
        return new Node(workflow.getNodeContainer(workflow.addNodeAndApplyContext(factory, ports, -1)));
    }

    /** All nodes, those inside metanodes too, in the order in which they were added. */
    public List<Node> nodes() {
        return nodesIn(workflow).toList();
    }

    private static Stream<Node> nodesIn(WorkflowManager workflow) {
        return workflow.getNodeContainers().stream()
                .flatMap(node -> node instanceof WorkflowManager inner
                        ? Stream.concat(Stream.of(new Node(node)), nodesIn(inner))
                        : Stream.of(new Node(node)));
    }

    /** The one node with this name or label. */
    public Node node(String nameOrLabel) {
        List<Node> found = nodes().stream()
                .filter(node -> node.name().equals(nameOrLabel) || node.label().equals(nameOrLabel))
                .toList();
        if (found.size() != 1) {
            throw new IllegalArgumentException(found.size() + " nodes are called " + nameOrLabel + " in " + nodes());
        }
        return found.get(0);
    }

    public Node collapse(String name, List<Node> nodes) {
        NodeID[] ids = nodes.stream().map(node -> node.container().getID()).toArray(NodeID[]::new);
        return new Node(workflow.getNodeContainer(workflow.collapseIntoMetaNode(ids, new WorkflowAnnotationID[0], name)
                .getCollapsedMetanodeID()));
    }

    public void variable(FlowVariable variable) {
        workflow.addWorkflowVariables(false, variable);
    }

    /** Puts a framed note on the canvas. */
    public void annotate(String html, int x, int y, int width, int height) {
        AnnotationData note = new AnnotationData();
        note.setContentType(ContentTypeEnum.HTML);
        note.setVersion(AnnotationData.VERSION_20230412);
        note.setText(html);
        note.setDimension(x, y, width, height);
        note.setBgColor(0xFFFFFF);
        note.setBorderColor(0x0072B2);
        note.setBorderSize(2);
        workflow.addWorkflowAnnotation(note, -1);
    }

    /** Sets what KNIME shows in the workflow's description panel. */
    public void describe(String text, String author) {
        workflow.setContainerMetadata(WorkflowMetadata.fluentBuilder()
                .withPlainContent()
                .withLastModifiedNow()
                .withDescription(text)
                .withAuthor(author)
                .build());
    }

    /** Executes everything that can be executed, and tells whether that was all. */
    public boolean tryRun() {
        return workflow.executeAllAndWaitUntilDone();
    }

    public Canvas run() {
        if (!tryRun()) {
            throw new AssertionError("The workflow failed:\n"
                    + nodes().stream().map(Node::toString).collect(Collectors.joining("\n")));
        }
        return this;
    }

    public void reset() {
        workflow.getParent().resetAndConfigureNode(workflow.getID());
    }

    /** Saves the workflow as it stands, results included, and exports it with KNIME's own exporter. */
    public void export(Path archive) {
        Knime.run(() -> {
            workflow.save(folder.toFile(), new ExecutionMonitor(), true);
            WorkflowExporter<RuntimeException> exporter = new WorkflowExporter<>(false);
            WorkflowExporter.ResourcesToCopy files =
                    exporter.collectResourcesToCopy(List.of(folder), folder.getParent());
            files.paths().keySet().removeIf(file -> file.endsWith(".knimeLock"));
            try (OutputStream out = Files.newOutputStream(archive)) {
                exporter.exportInto(files, out, progress -> {});
            }
        });
    }

    @Override
    public void close() {
        workflow.getParent().removeProject(workflow.getID());
        FileUtil.deleteRecursively(folder.getParent().toFile());
    }
}
