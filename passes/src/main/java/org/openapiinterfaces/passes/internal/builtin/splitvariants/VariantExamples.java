package org.openapiinterfaces.passes.internal.builtin.splitvariants;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterface;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterfaces;
import org.openapiinterfaces.passes.internal.shared.language.ParsedMember;
import org.openapiinterfaces.passes.internal.shared.language.Variants;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.ExampleMatcher;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.model.ValueCheck;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.tree.Nodes;

/**
 * Makes the examples of one variant from the {@code examples} of its interface, which show whole resources. It removes the
 * members that the variant lacks, also in nested interfaces, arrays, maps and unions.
 */
final class VariantExamples {

    /** An interface's example has a key that is not a member. */
    static final Problem UNKNOWN_MEMBER = Problem.warning(
            "example-unknown-member", "correct the key, or remove it; it is left out of the generated examples");

    private record Filtered(Identity value, InterfaceReference variant) {}

    private final SchemaIndex index;
    private final ParsedInterfaces declarations;
    private final UnionAlternatives unions;
    private final BiPredicate<ParsedMember, Variant> isListed;
    private final Reporter reporter;
    private final ExampleMatcher matcher;
    private final Set<Filtered> filtered = new HashSet<>();

    VariantExamples(
            Document document,
            ParsedInterfaces declarations,
            UnionAlternatives unions,
            BiPredicate<ParsedMember, Variant> isListed,
            Reporter reporter) {
        this.index = new SchemaIndex(document);
        this.declarations = declarations;
        this.unions = unions;
        this.isListed = isListed;
        this.reporter = reporter;
        this.matcher = new ExampleMatcher(
                index, (value, schema) -> InterfaceReference.in(schema).map(reference -> faults(value, reference)));
    }

    /** An example is left out if the variant requires a member, and rejects the value that the example has for it. */
    ArrayNode of(ParsedInterface declaration, Variant variant) {
        JsonNode written = declaration.node().path("examples");
        ArrayNode examples = Nodes.array(written);
        if (!written.isArray()) {
            return examples;
        }
        for (JsonNode example : written) {
            if (example.deepCopy() instanceof ObjectNode copy) {
                List<String> missing = new ArrayList<>();
                filter(copy, declaration, variant, missing);
                if (missing.isEmpty()) {
                    examples.add(copy);
                }
            } else {
                reporter.report(Fields.wrongType(example, "an example of an interface", "an object"));
            }
        }
        filtered.clear();
        return examples;
    }

    /** The required members whose values had to be removed are added to {@code missing}. */
    private void filter(ObjectNode value, ParsedInterface declaration, Variant variant, List<String> missing) {
        if (declaration instanceof ParsedInterface.Data data) {
            filterMembers(value, data, variant, missing);
        } else if (declaration instanceof ParsedInterface.Union union) {
            alternativeOf(value, union)
                    .ifPresentOrElse(
                            alternative -> filter(
                                    value, declarations.resolveSame(alternative.reference(), variant, false), missing),
                            () -> reporter.report(
                                    UNKNOWN_MEMBER
                                            .at(
                                                    value,
                                                    "this example has no valid discriminator for `" + union.name()
                                                            + "`")
                                            .withRemedy(
                                                    "give it the discriminator of one alternative; until then every variant gets the example unchanged")));
        }
    }

    private void filter(ObjectNode value, InterfaceReference reference, List<String> missing) {
        if (filtered.add(new Filtered(new Identity(value), reference))) {
            declarations
                    .target(reference)
                    .ifPresent(
                            target -> filter(value, (ParsedInterface) target.declaration(), target.variant(), missing));
        }
    }

    private void filterMembers(ObjectNode value, ParsedInterface.Data data, Variant variant, List<String> missing) {
        for (String key : Nodes.keys(value)) {
            ParsedMember member = data.byName().getOrDefault(key, data.additional());
            if (member == null && !data.node().has(WorkingKeys.INCOMPLETE)) {
                reporter.report(UNKNOWN_MEMBER
                        .atKey(value.get(key), "this example has the key `" + key + "`, which is not a member")
                        .suggesting(key, data.byName().keySet()));
            }
            if (member == null || !isListed.test(member, variant)) {
                value.remove(key);
                continue;
            }
            Variant meant = member.isIn(variant) ? variant : Variant.GET;
            Site schema = Site.root(Kind.SCHEMA, member.schemaIn(meant));
            // One example cannot suit a member that has other values in each variant.
            if (member.node().has(Variants.KEY) && !fits(value.get(key), schema)) {
                value.remove(key);
                if (member.isRequiredIn(variant)) {
                    missing.add(key);
                }
                continue;
            }
            matcher.match(
                    value.get(key),
                    schema,
                    (inner, part, isInArray) -> InterfaceReference.in(part.value())
                            .ifPresent(reference ->
                                    filter(inner, declarations.resolveSame(reference, meant, isInArray), missing)));
        }
    }

    private boolean fits(JsonNode value, Site schema) {
        return schema.value().has(InterfaceReference.KEY) ? value.isObject() : ValueCheck.allows(value, schema, index);
    }

    /** How badly a value fits an interface, whose schemas do not exist yet. */
    private ExampleMatcher.Faults faults(JsonNode value, InterfaceReference reference) {
        ParsedInterface target = declarations.withSchemas(reference.name());
        if (value.isObject()
                && target instanceof ParsedInterface.Data data
                && hasDiscriminatorValue(value, data.discriminator())) {
            long unknown = Nodes.keys(value).stream()
                    .filter(key -> data.additional() == null && !data.byName().containsKey(key))
                    .count();
            return new ExampleMatcher.Faults(0, (double) unknown, 0);
        }
        return target instanceof ParsedInterface.Union union
                        && alternativeOf(value, union).isPresent()
                ? ExampleMatcher.Faults.NONE
                : ExampleMatcher.Faults.REJECTED;
    }

    private Optional<UnionAlternatives.Alternative> alternativeOf(JsonNode value, ParsedInterface.Union union) {
        return unions.alternatives(union).stream()
                .filter(alternative -> hasDiscriminatorValue(value, alternative.discriminator()))
                .findFirst();
    }

    private static boolean hasDiscriminatorValue(JsonNode value, @Nullable ParsedMember discriminator) {
        return discriminator == null
                || discriminator
                        .constantText()
                        .filter(value.path(discriminator.name()).asText()::equals)
                        .isPresent();
    }
}
