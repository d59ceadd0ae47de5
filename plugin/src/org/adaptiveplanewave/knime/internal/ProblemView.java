package org.adaptiveplanewave.knime.internal;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.picture.Pictures;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.knime.ports.Models;
import org.adaptiveplanewave.knime.ports.ProblemPort;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.port.PortView;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.port.PortViewManager.PortViewDescriptor;
import org.knime.core.webui.page.Page;

/** What the editor shows when a problem port is selected: the problem as it was understood, and a picture of V. */
public record ProblemView(Problem problem) implements PortView {
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><title>Problem</title><style>
            body { display: flex; flex-wrap: wrap; align-items: flex-start; gap: 16px; margin: 16px; font: 14px sans-serif; }
            table { flex: 1 1 300px; }
            th { text-align: left; vertical-align: top; white-space: nowrap; padding: 3px 16px 3px 0; }
            td { overflow-wrap: anywhere; }
            img { max-width: 100%%; max-height: max(240px, 100vh - 32px); }
            </style></head><body><table>%s</table>%s</body></html>
            """;

    /** Makes this the view of an executed port. Before that, the editor offers to execute the node. */
    public static void register() {
        PortViewFactory<ProblemPort> views = port -> new ProblemView(port.problem());
        PortViewManager.registerPortViews(
                ProblemPort.class, List.of(new PortViewDescriptor("Problem", views)), List.of(), List.of(0));
    }

    @Override
    public Page getPage() {
        return Page.create().fromString(this::html, StandardCharsets.UTF_8).relativePath("problem.html");
    }

    private String html() {
        String rows = problem.summary()
                .lines()
                .map(line -> escaped(line).replaceFirst("^([^:]*): |^", "<tr><th>$1</th><td>") + "</td></tr>")
                .collect(Collectors.joining());
        return PAGE.formatted(rows, picture());
    }

    private String picture() {
        try {
            byte[] png = Pictures.potential(problem, Work.silent().serial()).png();
            return "<img alt=\"The potential\" src=\"data:image/png;base64,"
                    + Base64.getEncoder().encodeToString(png) + "\">";
        } catch (InputException e) {
            return "<p>" + escaped(Models.forNodes(e.getMessage())) + "</p>";
        }
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }

    @Override
    public <D> Optional<InitialDataService<D>> createInitialDataService() {
        return Optional.empty();
    }

    @Override
    public Optional<RpcDataService> createRpcDataService() {
        return Optional.empty();
    }
}
