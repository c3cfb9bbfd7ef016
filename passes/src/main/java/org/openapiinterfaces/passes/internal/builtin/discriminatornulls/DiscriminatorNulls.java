package org.openapiinterfaces.passes.internal.builtin.discriminatornulls;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.Patches;
import org.openapiinterfaces.passes.internal.shared.patch.SwitchAnalysis;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * Lets a patch switch a value from one branch of a union to another, by accepting null for the keys of the other branches.
 *
 * <p>{@link SwitchAnalysis} finds those keys, and {@link NullKeyWriter} writes them.
 */
public final class DiscriminatorNulls implements Pass<DiscriminatorNulls.Options> {

    /** A pass has removed the discriminator from the patch of an alternative. */
    static final Problem NO_PROPERTY =
            Problem.error("missing-discriminator", "change the overlay or pass that removes the discriminator");

    /** A union has so many alternatives that its patch is very large with {@code --for-generators}. */
    static final Problem LARGE_UNION =
            Problem.advice("large-union", "set `mode: any-key` for `discriminator-nulls` in the pipeline file");

    private static final int LARGE = 100;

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
        return "Lets a patch switch to another branch of a `oneOf` or `anyOf`, by accepting `null` for the keys of the other branches.";
    }

    @Override
    public Options defaults() {
        return new Options(Mode.ANY_KEY, false);
    }

    @Override
    public List<Order> order() {
        return List.of(
                Order.after("split-variants", "it works on the MergePatch schemas that `split-variants` writes"),
                Order.after("merge-patch", "the null schemas that it adds must not be made partial"));
    }

    @Override
    public boolean runsAfterErrors() {
        return true;
    }

    @Override
    public void run(Document document, Options options, PassContext context) {
        SchemaIndex index = new SchemaIndex(document);
        SwitchAnalysis switches = new SwitchAnalysis(index);
        // All are found before any is changed.
        for (Site schema :
                Patches.find(document, each -> each.has(WorkingKeys.DISCRIMINATOR) || SwitchAnalysis.isUnion(each))) {
            JsonNode discriminator = schema.node().get(WorkingKeys.DISCRIMINATOR);
            if (discriminator != null
                    && schema.node().has(WorkingKeys.VARIANT)
                    && !schema.node().path("properties").has(discriminator.asText())) {
                context.report(NO_PROPERTY.at(
                        schema.node(), "the patch schema lacks its discriminator `" + discriminator.asText() + "`"));
                continue;
            }
            if (discriminator != null) {
                switches.of(schema);
            }
            if (Patches.isPartial(schema) || listsAlternatives(schema, index)) {
                switches.add(schema);
                if (options.mode() == Mode.SIBLING_KEYS && schema.value().has("discriminator")) {
                    adviseIfLarge(schema, index, context);
                }
            }
        }
        switches.all().stream()
                .filter(keys -> Patches.isPartial(keys.schema()))
                .forEach(keys -> new NullKeyWriter(keys, options).write(context));
    }

    /** Each alternative lists the keys of all the others, so the output grows with the square of their number. */
    private static void adviseIfLarge(Site union, SchemaIndex index, Reporter reporter) {
        int size = Math.max(
                Schemas.branches(union).size(),
                index.discriminators().byValue(union).size());
        if (size >= LARGE) {
            reporter.report(
                    LARGE_UNION.at(
                            union.position(),
                            "this union has " + size
                                    + " alternatives, and with `mode: sibling-keys` each one's patch lists the properties of all the others, so the output can be very large"));
        }
    }

    /** An author may list patches in a `oneOf` of their own. It stays as it is, so only a discriminator keeps them apart. */
    private static boolean listsAlternatives(Site schema, SchemaIndex index) {
        return index.objectParts(schema).stream().anyMatch(part -> part.value().has(WorkingKeys.DISCRIMINATOR));
    }
}
