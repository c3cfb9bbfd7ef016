package org.openapiinterfaces.passes.internal.discriminatornulls;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.patch.Refusals;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** A patch that switches a union to another alternative must clear the old one's members. This lets it. */
public final class DiscriminatorNulls implements Pass<DiscriminatorNulls.Options> {
    static final Problem NO_PROPERTY =
            Problem.error("missing-discriminator", "keep the discriminator member; a pass before this one removed it");
    static final Problem OPEN_SIBLING = Problem.warning(
            "open-alternative", "use the mode `any-key`, or take `additionalMembers` out of the other alternative");

    private static final String EXPLANATION =
            "To switch from another alternative, send `null` for each of its members.";

    public enum Mode {
        ANY_KEY,
        SIBLING_KEYS
    }

    public record Options(
            @Option("Which other keys a patch may set to null: any, or only the members of the other alternatives.")
            Mode mode,

            @Option("Whether the null schemas get a description that explains them.")
            boolean describe) {}

    @Override
    public String name() {
        return "discriminator-nulls";
    }

    @Override
    public String description() {
        return "Lets the patch of a union's alternative clear the members of the other alternatives.";
    }

    @Override
    public Options defaults() {
        return new Options(Mode.ANY_KEY, false);
    }

    @Override
    public List<Order> order() {
        return List.of(
                Order.after("split-variants", "it works on the MergePatch schemas that splitting writes"),
                Order.after("merge-patch", "the null schemas that it adds must not be made partial"));
    }

    @Override
    public boolean runsAfterErrors() {
        return true;
    }

    @Override
    public void run(Document document, Options options, PassContext context) {
        for (Siblings siblings : Siblings.find(document)) {
            ObjectNode patch = siblings.patch().node();
            String discriminator = patch.get(WorkingKeys.DISCRIMINATOR).asText();
            if (patch.has(WorkingKeys.VARIANT) && !patch.path("properties").has(discriminator)) {
                context.report(
                        NO_PROPERTY.at(patch, "the patch schema lacks its discriminator `" + discriminator + "`"));
            } else {
                allowSwitch(patch, siblings, options, context);
                allowNames(patch, siblings);
            }
        }
    }

    private static void allowSwitch(ObjectNode patch, Siblings siblings, Options options, Reporter reporter) {
        List<String> leftOut = Nodes.textsIn(patch.path(WorkingKeys.LEFT_OUT));
        Optional<String> closing = Schemas.closingKeyword(patch);
        if (closing.isEmpty()) {
            // Other keys accept null here already; only the refused ones need a way to be cleared.
            for (String name : leftOut) {
                if (siblings.mayHave(name) && Refusals.allowKey(patch, name)) {
                    Nodes.objectAt(patch, "properties").set(name, onlyNull(patch, options));
                }
            }
        } else if (options.mode() == Mode.ANY_KEY) {
            patch.set(closing.get(), onlyNull(patch, options));
            leftOut.stream().filter(name -> !siblings.mayHave(name)).forEach(name -> Refusals.refuseKey(patch, name));
        } else {
            for (String name : siblings.names()) {
                Nodes.objectAt(patch, "properties").putIfAbsent(name, onlyNull(patch, options));
            }
            for (JsonNode open : siblings.open()) {
                reporter.report(
                        OPEN_SIBLING.at(
                                open,
                                "under `sibling-keys`, a patch that switches away from this alternative cannot clear its additional members"));
            }
        }
    }

    /** The names that a patch clears come from the other alternatives, whose rules for names may differ. */
    private static void allowNames(ObjectNode patch, Siblings siblings) {
        JsonNode own = patch.get("propertyNames");
        if (own == null) {
            return;
        }
        ArrayNode rules = Nodes.array(own).add(own);
        if (!siblings.names().isEmpty()) {
            rules.add(Nodes.object(own).<ObjectNode>set("enum", Nodes.textArray(siblings.names(), own)));
        }
        for (JsonNode open : siblings.open()) {
            rules.add(open.has("propertyNames") ? open.get("propertyNames").deepCopy() : Nodes.object(own));
        }
        if (rules.size() > 1) {
            patch.set("propertyNames", Nodes.object(own).set("anyOf", rules));
        }
    }

    private static ObjectNode onlyNull(JsonNode origin, Options options) {
        ObjectNode schema = Schemas.onlyNull(origin);
        return options.describe() ? schema.put("description", EXPLANATION) : schema;
    }
}
