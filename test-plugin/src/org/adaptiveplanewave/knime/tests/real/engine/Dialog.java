package org.adaptiveplanewave.knime.tests.real.engine;

import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonValue;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.knime.core.util.JsonUtil;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** A node's dialog, as the JSON that KNIME hands to its web front end. */
public record Dialog(JsonObject json) {
    public static Dialog open(Node node) {
        JsonObject answer = parse(NodeDialogManager.getInstance()
                .getDataServiceManager()
                .callInitialDataService(NodeWrapper.of(node.container())));
        if (!answer.containsKey("result")) {
            throw new AssertionError("The dialog of " + node.name() + " does not open: " + answer);
        }
        return new Dialog(answer.getJsonObject("result"));
    }

    public static boolean exists(Node node) {
        return NodeDialogManager.hasNodeDialog(node.container());
    }

    /** What a field holds as the dialog opens. */
    public JsonValue value(Control control) {
        return json.getValue("/data/model/" + control.key());
    }

    public static JsonObject parse(String text) {
        try (JsonReader reader = JsonUtil.getProvider().createReader(new StringReader(text))) {
            return reader.readObject();
        }
    }

    /** The dialog after a field, given by its key, has been filled with a text or a choice. */
    public Dialog with(String key, String text) {
        return with(key, JsonUtil.getProvider().createValue(text));
    }

    public Dialog with(String key, JsonValue value) {
        return new Dialog(
                JsonUtil.getProvider().createPointer("/data/model/" + key).replace(json, value));
    }

    /** The dialog after its switches have been set so that a field is shown. */
    public Dialog showing(Control control) {
        JsonObject rule = control.layout().getJsonObject("rule");
        return shows(control)
                ? this
                : meeting(
                        rule.getJsonObject("condition"),
                        rule.getString("effect").equals("SHOW"));
    }

    private Dialog meeting(JsonObject condition, boolean wanted) {
        Dialog dialog = this;
        if (condition.containsKey("conditions")) {
            for (JsonObject part : condition.getJsonArray("conditions").getValuesAs(JsonObject.class)) {
                dialog = dialog.holds(condition) == wanted ? dialog : dialog.meeting(part, wanted);
            }
            return dialog;
        }
        String scope = condition.getString("scope").substring(1);
        return json.getValue("/schema" + scope + "/oneOf").asJsonArray().stream()
                .map(choice -> with(key(scope), choice.asJsonObject().get("const")))
                .filter(changed -> changed.holds(condition) == wanted)
                .findFirst()
                .orElseThrow();
    }

    private static String key(String scope) {
        return scope.replace("/properties", "").replaceFirst("/model/", "");
    }

    public Control control(String key) {
        return controls().stream()
                .filter(control -> control.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    /** Presses OK. The result is the message with which the dialog refuses, or "". */
    public String refusal(Node node) {
        JsonObject answer = apply(node);
        return answer.getBoolean("isApplied") ? "" : answer.getString("error");
    }

    /** Presses OK, and returns KNIME's answer. */
    public JsonObject apply(Node node) {
        JsonObject request = JsonUtil.getProvider()
                .createObjectBuilder()
                .add("data", json.get("data"))
                .add("flowVariableSettings", json.get("flowVariableSettings"))
                .build();
        return parse(NodeDialogManager.getInstance()
                .getDataServiceManager()
                .callApplyDataService(NodeWrapper.of(node.container()), request.toString()));
    }

    /** The titles and texts of the messages that the dialog shows as it opens. */
    public String messages() {
        return String.valueOf(json.get("initialUpdates"));
    }

    /** The dialog's fields from top to bottom, without its messages. */
    public List<Control> controls() {
        List<Control> controls = new ArrayList<>();
        collect(json.getJsonObject("ui_schema"), "", false, controls);
        return controls;
    }

    private void collect(JsonObject element, String section, boolean inAdvanced, List<Control> controls) {
        JsonObject options = element.getJsonObject("options");
        boolean advanced = inAdvanced || (options != null && options.getBoolean("isAdvanced", false));
        if (element.containsKey("scope")) {
            String scope = element.getString("scope").substring(1);

            JsonObject schema = json.getJsonObject("schema").getValue(scope).asJsonObject();
            controls.add(new Control(key(scope), section, advanced, schema, element));
        } else if (element.containsKey("elements")) {
            for (JsonObject child : element.getJsonArray("elements").getValuesAs(JsonObject.class)) {
                collect(child, element.getString("label", section), advanced, controls);
            }
        }
    }

    /** Whether a field's own rule shows it, by the JSON Forms conditions that KNIME makes of our effects. */
    public boolean shows(Control control) {
        JsonObject rule = control.layout().getJsonObject("rule");
        return rule == null
                || holds(rule.getJsonObject("condition"))
                        == rule.getString("effect").equals("SHOW");
    }

    private boolean holds(JsonObject condition) {
        if (condition.containsKey("conditions")) {
            List<JsonObject> parts = condition.getJsonArray("conditions").getValuesAs(JsonObject.class);
            return condition.getString("type").equals("AND")
                    ? parts.stream().allMatch(this::holds)
                    : parts.stream().anyMatch(this::holds);
        }
        String path = condition.getString("scope").substring(1).replace("/properties", "");
        JsonValue value = json.getJsonObject("data").getValue(path);
        return condition.getJsonObject("schema").getJsonArray("oneOf").stream()
                .anyMatch(choice -> value.equals(choice.asJsonObject().get("const")));
    }

    /** One field: its settings key, where it stands, and its entries in the schema and in the layout. */
    public record Control(String key, String section, boolean advanced, JsonObject schema, JsonObject layout) {
        /** Whether a number is typed here. */
        public boolean takesNumber() {
            return layout.toString().contains("Type a number");
        }

        /** The key under which the field is stored. A switch between Automatic and Manual shares one with its number. */
        public String settingsKey() {
            return key.replaceFirst("/(choice|number|selection|energy|length)$", "");
        }

        public String title() {
            return schema.getString("title", "");
        }
    }
}
