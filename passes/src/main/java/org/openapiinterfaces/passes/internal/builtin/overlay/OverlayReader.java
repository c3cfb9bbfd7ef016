package org.openapiinterfaces.passes.internal.builtin.overlay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.tree.Limits;
import org.openapiinterfaces.tree.Nodes;

/** Reads an overlay, and reports all its mistakes in one run. */
final class OverlayReader {
    private static final List<String> ROOT_KEYS =
            List.of("overlay", "$self", "info", "extends", "actions", "components");
    private static final List<String> REUSABLE_KEYS = List.of("description", "update", "copy", "remove");
    private static final List<String> ACTION_KEYS =
            List.of("target", "description", "update", "copy", "remove", "$ref");
    private static final String REUSABLE = "#/components/actions/";

    private final JsonNode root;
    private final JsonNode referrer;
    private final Limits limits;
    private final Reporter reporter;
    private boolean hasMistakes;

    OverlayReader(JsonNode root, JsonNode referrer, PassContext context) {
        this.root = root;
        this.referrer = referrer;
        this.limits = context.limits();
        this.reporter = mistake -> {
            hasMistakes |= mistake.isError();
            context.report(mistake);
        };
    }

    /** None if anything is wrong. */
    List<Action> actions() {
        if (!root.isObject()) {
            reporter.report(Fields.wrongType(root, "an overlay", "an object").orAt(Nodes.position(referrer)));
            return List.of();
        }
        Fields fields = checked(root, "an overlay", ROOT_KEYS, List.of("overlay", "info", "actions"));
        if (root.hasNonNull("overlay") && !root.get("overlay").asText().matches("1[.][012]([.].+)?")) {
            reporter.report(Fields.WRONG_VALUE
                    .at(root.get("overlay"), "this version of the Overlay format is not supported")
                    .withRemedy("write `overlay: 1.1.0`, or another 1.0, 1.1 or 1.2 version"));
        }
        fields.object("info")
                .ifPresent(info -> checked(
                        info, "`info`", List.of("title", "version", "description"), List.of("title", "version")));
        fields.text("extends");
        fields.text("$self");
        fields.object("components")
                .flatMap(components -> checked(components, "`components`", List.of("actions"), List.of())
                        .object("actions"))
                .ifPresent(all -> Nodes.keys(all)
                        .forEach(name -> new Fields(all, reporter).object(name).ifPresent(this::checkReusable)));
        if (root.path("actions").isArray() && root.get("actions").isEmpty()) {
            reporter.report(Fields.WRONG_VALUE
                    .at(root.get("actions"), "an overlay has no actions")
                    .withRemedy("list at least one"));
        }
        List<Action> actions = fields.list("actions").stream()
                .flatMap(written -> action(written).stream())
                .toList();
        return hasMistakes ? List.of() : actions;
    }

    private Fields checked(JsonNode object, String owner, List<String> allowed, List<String> needed) {
        Fields fields = new Fields(object, reporter);
        // A misspelt key is missing too, which is no second mistake.
        for (String key : fields.allowWithExtensions(owner, allowed) ? needed : List.<String>of()) {
            if (!object.hasNonNull(key)) {
                reporter.report(Fields.MISSING_KEY.at(object, owner + " needs the key `" + key + "`"));
            }
        }
        return fields;
    }

    private void checkReusable(ObjectNode reusable) {
        checked(reusable, "a reusable action", List.of("description", "fields"), List.of())
                .object("fields")
                .ifPresent(fields -> checked(fields, "`fields`", REUSABLE_KEYS, List.of())
                        .text("copy")
                        .ifPresent(copy -> Target.parse(copy, limits, reporter)));
    }

    private Optional<Action> action(JsonNode written) {
        if (!(written instanceof ObjectNode own)) {
            reporter.report(Fields.wrongType(written, "an action", "an object"));
            return Optional.empty();
        }
        Optional<JsonNode> reference =
                checked(own, "an action", ACTION_KEYS, List.of("target")).text("$ref");
        ObjectNode whole = Nodes.object(own);
        reference.flatMap(this::reusable).ifPresent(whole::setAll);
        Fields fields = new Fields(whole.setAll(own), reporter);
        Optional<Target> source = fields.text("copy").flatMap(copy -> Target.parse(copy, limits, reporter));
        boolean removes = fields.flag("remove", false);
        if (!removes && whole.hasNonNull("update") && whole.hasNonNull("copy")) {
            reporter.report(Fields.WRONG_VALUE
                    .atKey(whole.get("copy"), "an action cannot have both `update` and `copy`")
                    .withRemedy("split it into two actions"));
        }
        return fields.text("target")
                .flatMap(text -> Target.parse(text, limits, reporter))
                .map(target -> {
                    if (removes) {
                        return new Action.Remove(target);
                    }
                    if (source.isPresent()) {
                        return new Action.Copy(target, source.get());
                    }
                    return whole.has("update")
                            ? new Action.Update(target, whole.get("update"))
                            : new Action.Idle(target);
                });
    }

    private Optional<ObjectNode> reusable(JsonNode reference) {
        JsonNode all = root.path("components").path("actions");
        List<String> keys = Pointers.keys(reference.textValue());
        String name = reference.textValue().startsWith(REUSABLE) && keys.size() == 3 ? keys.get(2) : null;
        if (name == null || !all.has(name)) {
            Diagnostic unknown = Fields.WRONG_VALUE
                    .at(reference, "no reusable action is at `" + reference.textValue() + "`")
                    .withRemedy("write `" + REUSABLE + "` and the name of one in this file");
            reporter.report(name == null ? unknown : unknown.suggesting(name, Nodes.keys(all)));
            return Optional.empty();
        }
        return Optional.of(all.get(name).path("fields"))
                .filter(JsonNode::isObject)
                .map(ObjectNode.class::cast);
    }
}
