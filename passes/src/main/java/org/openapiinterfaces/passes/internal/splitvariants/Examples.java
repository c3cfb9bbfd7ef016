package org.openapiinterfaces.passes.internal.splitvariants;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.passes.internal.language.Declaration;
import org.openapiinterfaces.passes.internal.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.language.Member;
import org.openapiinterfaces.passes.internal.language.Schemas;
import org.openapiinterfaces.passes.internal.language.Variant;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.tree.Nodes;

/** Cuts a whole resource down to what one variant has, through nested interfaces, arrays, maps and unions. */
final class Examples {
    static final Problem UNKNOWN_MEMBER =
            Problem.warning("example-unknown-member", "correct the key or remove it; no variant's example has it");

    private final Map<String, Declaration> declarations;
    private final Unions unions;
    private final BiPredicate<Member, Variant> isListed;
    private final Reporter reporter;

    Examples(
            Map<String, Declaration> declarations,
            Unions unions,
            BiPredicate<Member, Variant> isListed,
            Reporter reporter) {
        this.declarations = declarations;
        this.unions = unions;
        this.isListed = isListed;
        this.reporter = reporter;
    }

    ArrayNode of(Declaration declaration, Variant variant) {
        JsonNode written = declaration.node().path("examples");
        ArrayNode examples = Nodes.array(written);
        for (JsonNode example : written.isArray() ? written : List.<JsonNode>of()) {
            if (example.isObject()) {
                ObjectNode copy = example.deepCopy();
                cut(copy, declaration, variant);
                examples.add(copy);
            } else {
                reporter.report(Fields.wrongType(example, "an example of an interface", "an object"));
            }
        }
        return examples;
    }

    private void cut(ObjectNode value, Declaration declaration, Variant variant) {
        if (declaration instanceof Declaration.Data data) {
            cutMembers(value, data, variant);
        } else if (declaration instanceof Declaration.Union union) {
            unions.alternatives(union).stream()
                    .filter(alternative ->
                            alternative.discriminator() == null || hasTag(value, alternative.discriminator()))
                    .findFirst()
                    .ifPresentOrElse(
                            alternative -> cut(value, alternative.reference(), variant),
                            () -> reporter.report(UNKNOWN_MEMBER
                                    .at(value, "this example names no alternative of `" + union.name() + "`")
                                    .withRemedy(
                                            "give its discriminator the value of one; until then it is not cut down")));
        }
    }

    private void cut(ObjectNode value, InterfaceReference reference, Variant variant) {
        Declaration target = declarations.get(reference.name());
        if (target != null) {
            reference.within(variant).variant().ifPresent(meant -> cut(value, target, meant));
        }
    }

    private void cutMembers(ObjectNode value, Declaration.Data data, Variant variant) {
        for (String key : Nodes.keys(value)) {
            Member member = data.members().getOrDefault(key, data.additional());
            if (member == null && !data.node().has(WorkingKeys.INCOMPLETE)) {
                reporter.report(UNKNOWN_MEMBER
                        .atKey(value.get(key), "this example has the key `" + key + "`, which is no member")
                        .suggesting(key, data.members().keySet()));
            }
            if (member != null && isListed.test(member, variant)) {
                cutBySchema(value.get(key), member.schema(), member.isIn(variant) ? variant : Variant.GET);
            } else {
                value.remove(key);
            }
        }
    }

    private void cutBySchema(JsonNode value, JsonNode schema, Variant variant) {
        if (!value.isContainerNode() || !schema.isObject()) {
            return;
        }
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            cutBySchema(
                    value.get(i),
                    schema.path("prefixItems").has(i)
                            ? schema.get("prefixItems").get(i)
                            : schema.path("items"),
                    variant.inArray());
        }
        value.forEachEntry((key, held) -> cutBySchema(
                held,
                schema.path("properties").has(key)
                        ? schema.get("properties").get(key)
                        : schema.path("additionalProperties"),
                variant));
        schema.path("allOf").forEach(branch -> cutBySchema(value, branch, variant));
        for (String keyword : Schemas.CHOICES) {
            schema.path(keyword)
                    .valueStream()
                    .filter(branch -> fits(value, branch))
                    .findFirst()
                    .ifPresent(branch -> cutBySchema(value, branch, variant));
        }
        if (value instanceof ObjectNode object) {
            InterfaceReference.in(schema).ifPresent(reference -> cut(object, reference, variant));
        }
    }

    /** Whether a branch of a member's own {@code oneOf} or {@code anyOf} is the one that a value follows. */
    private boolean fits(JsonNode value, JsonNode branch) {
        Declaration target = InterfaceReference.in(branch)
                .map(reference -> declarations.get(reference.name()))
                .orElse(null);
        if (target instanceof Declaration.Data data) {
            boolean knowsKeys =
                    data.additional() != null || data.members().keySet().containsAll(Nodes.keys(value));
            return value.isObject() && (data.discriminator() == null ? knowsKeys : hasTag(value, data.discriminator()));
        }
        if (target instanceof Declaration.Union union) {
            return unions.alternatives(union).stream().anyMatch(alternative -> fits(value, alternative.node()));
        }
        return Schemas.types(branch).contains(value.isArray() ? "array" : "object");
    }

    private static boolean hasTag(JsonNode value, Member discriminator) {
        return discriminator
                .constantText()
                .filter(value.path(discriminator.name()).asText()::equals)
                .isPresent();
    }
}
