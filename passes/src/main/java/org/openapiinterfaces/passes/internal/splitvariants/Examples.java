package org.openapiinterfaces.passes.internal.splitvariants;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.Declared;
import org.openapiinterfaces.passes.internal.language.DeclaredInterfaces;
import org.openapiinterfaces.passes.internal.language.DeclaredMember;
import org.openapiinterfaces.passes.internal.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.language.Variants;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.schema.ExampleMatcher;
import org.openapiinterfaces.passes.internal.schema.Keywords;
import org.openapiinterfaces.tree.Nodes;

/** Cuts a whole resource down to what one variant has, through nested interfaces, arrays, maps and unions. */
final class Examples {
    static final Problem UNKNOWN_MEMBER =
            Problem.warning("example-unknown-member", "correct the key or remove it; no variant's example has it");

    private static final int OTHER_KIND = 1000;

    private final DeclaredInterfaces declarations;
    private final Unions unions;
    private final BiPredicate<DeclaredMember, Variant> isListed;
    private final Reporter reporter;

    private final ExampleMatcher matcher;

    /** Whether the example in hand has no value that fits a member which its variant requires. */
    private boolean isImpossible;

    Examples(
            Document document,
            DeclaredInterfaces declarations,
            Unions unions,
            BiPredicate<DeclaredMember, Variant> isListed,
            Reporter reporter) {
        this.declarations = declarations;
        this.unions = unions;
        this.isListed = isListed;
        this.reporter = reporter;
        References references = new References(document);
        this.matcher = new ExampleMatcher(
                // A member's schema for one variant stands in no tree, so its references start from the document.
                schema -> references
                        .target(schema)
                        .or(() -> Optional.ofNullable(
                                        schema.value().path("$ref").textValue())
                                .flatMap(text -> references.resolve(document.site(), text))),
                (value, schema) -> schema.has(InterfaceReference.KEY)
                        ? OptionalInt.of(misfit(value, schema))
                        : OptionalInt.empty());
    }

    ArrayNode of(Declared declaration, Variant variant) {
        JsonNode written = declaration.node().path("examples");
        ArrayNode examples = Nodes.array(written);
        for (JsonNode example : written.isArray() ? written : List.<JsonNode>of()) {
            if (example.isObject()) {
                ObjectNode copy = example.deepCopy();
                isImpossible = false;
                cut(copy, declaration, variant);
                if (!isImpossible) {
                    examples.add(copy);
                }
            } else {
                reporter.report(Fields.wrongType(example, "an example of an interface", "an object"));
            }
        }
        return examples;
    }

    private void cut(ObjectNode value, Declared declaration, Variant variant) {
        if (declaration instanceof Declared.Data data) {
            cutMembers(value, data, variant);
        } else if (declaration instanceof Declared.Union union) {
            alternativeOf(value, union)
                    .ifPresentOrElse(
                            alternative -> cut(value, declarations.meant(alternative.reference(), variant, false)),
                            () -> reporter.report(UNKNOWN_MEMBER
                                    .at(value, "this example names no alternative of `" + union.name() + "`")
                                    .withRemedy(
                                            "give its discriminator the value of one; until then it is not cut down")));
        }
    }

    private Optional<Unions.Alternative> alternativeOf(JsonNode value, Declared.Union union) {
        return unions.alternatives(union).stream()
                .filter(alternative -> hasTag(value, alternative.discriminator()))
                .findFirst();
    }

    private void cut(ObjectNode value, InterfaceReference reference) {
        declarations
                .target(reference)
                .ifPresent(target -> cut(value, (Declared) target.declaration(), target.variant()));
    }

    private void cutMembers(ObjectNode value, Declared.Data data, Variant variant) {

        for (String key : Nodes.keys(value)) {
            DeclaredMember member = data.byName().getOrDefault(key, data.additional());
            if (member == null && !data.node().has(WorkingKeys.INCOMPLETE)) {
                reporter.report(UNKNOWN_MEMBER
                        .atKey(value.get(key), "this example has the key `" + key + "`, which is no member")
                        .suggesting(key, data.byName().keySet()));
            }
            if (member == null || !isListed.test(member, variant)) {
                value.remove(key);
                continue;
            }
            Variant meant = member.isIn(variant) ? variant : Variant.GET;
            JsonNode schema = member.schemaIn(meant);
            if (member.node().has(Variants.KEY) && !fits(value.get(key), schema)) {
                isImpossible |= member.isRequiredIn(variant);
                value.remove(key);
                continue;
            }
            matcher.match(
                    value.get(key),
                    Site.root(Kind.SCHEMA, schema),
                    (inner, judge, isInArray) -> InterfaceReference.in(judge.value())
                            .ifPresent(reference -> cut(inner, declarations.meant(reference, meant, isInArray))));
        }
    }

    /** One example cannot suit a member that has other values in each variant. */
    private static boolean fits(JsonNode value, JsonNode schema) {
        return schema.has(InterfaceReference.KEY) ? value.isObject() : Keywords.admit(value, schema);
    }

    private int misfit(JsonNode value, JsonNode schema) {
        Declared target = InterfaceReference.in(schema)
                .map(reference -> declarations.withSchemas(reference.name()))
                .orElse(null);
        if (value.isObject() && target instanceof Declared.Data data && hasTag(value, data.discriminator())) {
            return data.additional() != null
                    ? 0
                    : (int) Nodes.keys(value).stream()
                            .filter(key -> !data.byName().containsKey(key))
                            .count();
        }
        return target instanceof Declared.Union union
                        && alternativeOf(value, union).isPresent()
                ? 0
                : OTHER_KIND;
    }

    private static boolean hasTag(JsonNode value, @Nullable DeclaredMember discriminator) {
        return discriminator == null
                || discriminator
                        .constantText()
                        .filter(value.path(discriminator.name()).asText()::equals)
                        .isPresent();
    }
}
