package org.openapiinterfaces.passes.internal.splitvariants;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.Declaration;
import org.openapiinterfaces.passes.internal.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.language.Interfaces;
import org.openapiinterfaces.passes.internal.language.Member;
import org.openapiinterfaces.passes.internal.language.Variant;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.schema.ExampleMatcher;
import org.openapiinterfaces.tree.Nodes;

/** Cuts a whole resource down to what one variant has, through nested interfaces, arrays, maps and unions. */
final class Examples {
    static final Problem UNKNOWN_MEMBER =
            Problem.warning("example-unknown-member", "correct the key or remove it; no variant's example has it");

    private static final int OTHER_KIND = 1000;

    private final Map<String, Declaration> declarations;
    private final Unions unions;
    private final BiPredicate<Member, Variant> isListed;
    private final Reporter reporter;
    private final Site declared;
    private final ExampleMatcher matcher;

    Examples(
            Document document,
            Map<String, Declaration> declarations,
            Unions unions,
            BiPredicate<Member, Variant> isListed,
            Reporter reporter) {
        this.declarations = declarations;
        this.unions = unions;
        this.isListed = isListed;
        this.reporter = reporter;
        this.declared = document.components(Interfaces.SECTION);
        this.matcher = new ExampleMatcher(
                new References(document),
                (value, schema) -> schema.has(InterfaceReference.KEY)
                        ? OptionalInt.of(misfit(value, schema))
                        : OptionalInt.empty());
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
            alternativeOf(value, union)
                    .ifPresentOrElse(
                            alternative -> cut(value, alternative.reference(), variant),
                            () -> reporter.report(UNKNOWN_MEMBER
                                    .at(value, "this example names no alternative of `" + union.name() + "`")
                                    .withRemedy(
                                            "give its discriminator the value of one; until then it is not cut down")));
        }
    }

    private Optional<Unions.Alternative> alternativeOf(JsonNode value, Declaration.Union union) {
        return unions.alternatives(union).stream()
                .filter(alternative -> hasTag(value, alternative.discriminator()))
                .findFirst();
    }

    private void cut(ObjectNode value, InterfaceReference reference, Variant variant) {
        Declaration target = declarations.get(reference.name());
        if (target != null) {
            reference.within(variant).variant().ifPresent(meant -> cut(value, target, meant));
        }
    }

    private void cutMembers(ObjectNode value, Declaration.Data data, Variant variant) {
        Site site = declared.child(data.name());
        for (String key : Nodes.keys(value)) {
            Member member = data.members().getOrDefault(key, data.additional());
            if (member == null && !data.node().has(WorkingKeys.INCOMPLETE)) {
                reporter.report(UNKNOWN_MEMBER
                        .atKey(value.get(key), "this example has the key `" + key + "`, which is no member")
                        .suggesting(key, data.members().keySet()));
            }
            if (member == null || !isListed.test(member, variant)) {
                value.remove(key);
                continue;
            }
            Variant meant = member.isIn(variant) ? variant : Variant.GET;
            Site written = member == data.additional()
                    ? site.child("additionalMembers")
                    : site.child("members").child(key);
            matcher.match(
                    value.get(key),
                    written.child("schema"),
                    (inner, schema, isInArray) -> InterfaceReference.in(schema.value())
                            .ifPresent(reference -> cut(inner, reference, isInArray ? meant.inArray() : meant)));
        }
    }

    private int misfit(JsonNode value, JsonNode schema) {
        Declaration target = InterfaceReference.in(schema)
                .map(reference -> declarations.get(reference.name()))
                .orElse(null);
        if (value.isObject() && target instanceof Declaration.Data data && hasTag(value, data.discriminator())) {
            return data.additional() != null
                    ? 0
                    : (int) Nodes.keys(value).stream()
                            .filter(key -> !data.members().containsKey(key))
                            .count();
        }
        return target instanceof Declaration.Union union
                        && alternativeOf(value, union).isPresent()
                ? 0
                : OTHER_KIND;
    }

    private static boolean hasTag(JsonNode value, @Nullable Member discriminator) {
        return discriminator == null
                || discriminator
                        .constantText()
                        .filter(value.path(discriminator.name()).asText()::equals)
                        .isPresent();
    }
}
