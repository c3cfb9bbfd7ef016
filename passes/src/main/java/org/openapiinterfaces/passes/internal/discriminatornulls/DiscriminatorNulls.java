package org.openapiinterfaces.passes.internal.discriminatornulls;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.language.VariantTargets;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.patch.Patches;
import org.openapiinterfaces.passes.internal.patch.Switches;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;

/** A patch that switches a choice to another branch must clear the old one's keys. This lets it. */
public final class DiscriminatorNulls implements Pass<DiscriminatorNulls.Options> {
    static final Problem NO_PROPERTY =
            Problem.error("missing-discriminator", "keep the discriminator member; a pass before this one removed it");

    private static final List<String> OF_A_CHOICE =
            List.of(WorkingKeys.DISCRIMINATOR, "oneOf", "anyOf", "discriminator", "unevaluatedProperties");

    public enum Mode {
        ANY_KEY,
        SIBLING_KEYS
    }

    public record Options(
            @Option(
                    "Which other keys a patch with a discriminator may set to null: any, or only the members of the other alternatives.")
            Mode mode,

            @Option("Whether the null schemas get a description that explains them.")
            boolean describe) {}

    @Override
    public String name() {
        return "discriminator-nulls";
    }

    @Override
    public String description() {
        return "Lets the patch of one branch of a choice clear the keys of the other branches.";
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
        SchemaTargets targets = new VariantTargets(document);
        Switches switches = new Switches(targets);
        // All are found before any is changed.
        for (Site schema : Patches.schemasWith(document, OF_A_CHOICE)) {
            JsonNode tag = schema.node().get(WorkingKeys.DISCRIMINATOR);
            if (tag != null
                    && schema.node().has(WorkingKeys.VARIANT)
                    && !schema.node().path("properties").has(tag.asText())) {
                context.report(NO_PROPERTY.at(
                        schema.node(), "the patch schema lacks its discriminator `" + tag.asText() + "`"));
                continue;
            }
            if (tag != null) {
                switches.of(schema);
            }
            if (Patches.isPartial(schema) || listsAlternatives(schema, targets)) {
                switches.add(schema);
            }
        }
        switches.all().stream()
                .filter(rivals -> Patches.isPartial(rivals.schema()))
                .forEach(rivals -> new Switching(rivals, options).allow(context));
    }

    /** An author may list patches in a choice of their own. It stays as it is, so only a discriminator keeps them apart. */
    private static boolean listsAlternatives(Site schema, SchemaTargets targets) {
        return targets.objectParts(schema).stream()
                .anyMatch(part -> part.value().has(WorkingKeys.DISCRIMINATOR));
    }
}
