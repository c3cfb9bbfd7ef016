package org.openapiinterfaces.passes.internal.builtin.splitvariants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.language.Declaration;
import org.openapiinterfaces.language.Declarations;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterface;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterfaces;
import org.openapiinterfaces.passes.internal.shared.language.ParsedMember;
import org.openapiinterfaces.passes.internal.shared.language.Variants;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.Misfits;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.model.ValueWalk;
import org.openapiinterfaces.passes.internal.shared.patch.Patches;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/**
 * Makes the examples of each variant from the {@code examples} of its interface, which show whole resources. It removes the members that the
 * variant lacks, and the values that do not fit it, at any depth. It does the same for the examples in a member's schema. It runs when all the variants are in the document, each with a complete copy of the examples.
 */
final class VariantExamples {
    /** An interface's example has a key that is not a member. */
    static final Problem UNKNOWN_MEMBER = Problem.warning(
            "example-unknown-member", "correct the key, or remove it; it is left out of the generated examples");

    /** An example of an interface, or a value in it, does not fit the schema of a variant. */
    static final Problem MISFIT = Problem.advice(
            "example-does-not-fit", "correct the example, or give the variant its own `examples` under `variants`");

    /** One variant of an interface that has members. */
    private record DataVariant(ParsedInterface.Data data, Variant variant) {}

    /** Changes an example of a schema, which is a variant or is inside one, and says whether it can stay. */
    private interface Filter {
        boolean keeps(JsonNode example, Site schema, Site variant);
    }

    private final SchemaIndex index;
    private final ParsedInterfaces declarations;
    private final BiPredicate<ParsedMember, Variant> isListed;
    private final Reporter reporter;
    private final ValueWalk walk;
    private final List<Site> withExamples;

    /** A variant can lack a whole alternative. So a key is reported only if no variant has known it. */
    private final Map<Position, Diagnostic> unknown = new LinkedHashMap<>();

    private final Set<Position> known = new HashSet<>();

    /** {@code inner} are the schemas that are written inside the variants. */
    VariantExamples(
            List<WrittenVariant> variants,
            List<Site> inner,
            SchemaIndex index,
            ParsedInterfaces declarations,
            BiPredicate<ParsedMember, Variant> isListed,
            Reporter reporter) {
        this.index = index;
        this.declarations = declarations;
        this.isListed = isListed;
        this.reporter = reporter;
        this.walk = new ValueWalk(index);
        this.withExamples = Stream.concat(
                        variants.stream()
                                .filter(VariantExamples::hasExamplesOfInterface)
                                .map(WrittenVariant::schema),
                        inner.stream()
                                .filter(schema -> schema.value().has("example")
                                        || schema.value().has("examples")))
                .toList();
    }

    /** Call it while the variants still have all their rules, since a {@code contains} can be what leads to a member. */
    void removeOmittedMembers() {
        filterAll((example, schema, variant) -> (schema != variant || isObject(example))
                && walk.filter(
                                example,
                                List.of(schema),
                                place -> isUnwanted(place, schema == variant)
                                        ? ValueWalk.Verdict.REMOVE_PROPERTY
                                        : ValueWalk.Verdict.KEEP)
                        .isPresent());
        unknown.forEach((position, diagnostic) -> {
            if (!known.contains(position)) {
                reporter.report(diagnostic);
            }
        });
    }

    void removeMisfits() {
        filterAll(this::fits);
    }

    private void filterAll(Filter filter) {
        for (Site schema : withExamples) {
            Site variant = Components.enclosing(schema).orElseThrow();
            // In a member's schema, an example can be a reference to one.
            Predicate<JsonNode> canStay = example -> (schema != variant && example.size() == 1 && example.has("$ref"))
                    || filter.keeps(example, schema, variant);
            filterList(schema, canStay);
            // The `example` of an interface is copied to Post as it is.
            if (schema != variant
                    && schema.value().has("example")
                    && !canStay.test(schema.value().get("example"))) {
                schema.node().remove("example");
            }
        }
    }

    /** Examples that an interface gives for one variant, under {@code variants}, stay as they are. */
    private static boolean hasExamplesOfInterface(WrittenVariant written) {
        return written.schema().value().has("examples")
                && Variants.patchesOn(written.declaration().node(), written.variant()).stream()
                        .noneMatch(own -> own.has("examples"));
    }

    private static void filterList(Site schema, Predicate<JsonNode> canStay) {
        if (Nodes.removeItems(schema.value().path("examples"), canStay.negate())
                && schema.value().get("examples").isEmpty()) {
            schema.node().remove("examples");
        }
    }

    private boolean isObject(JsonNode example) {
        if (!example.isObject()) {
            reporter.report(Fields.wrongType(example, "an example of an interface", "an object"));
        }
        return example.isObject();
    }

    private boolean fits(JsonNode example, Site schema, Site variant) {
        boolean isPatch = Patches.isVariant(variant.value()) && !Schemas.isInsideArray(schema);
        return (isPatch && example.isNull())
                || Misfits.remove(example, schema, isPatch, index, (value, fault) -> {
                    // One example cannot suit a member that has other values in each variant, so a request loses single
                    // values in silence.
                    if (Variants.isFrom(variant.value(), Variant.GET) || value == example) {
                        String what = value == example ? "this example " : "this value of an example ";
                        reporter.report(MISFIT.at(value, what + fault + ", so `" + variant.name() + "` leaves it out"));
                    }
                });
    }

    private boolean isUnwanted(ValueWalk.Place place, boolean isOfInterface) {
        unionWithoutAlternative(place)
                .ifPresent(union -> reporter.report(unknownMember(isOfInterface)
                        .at(place.value(), "this example has no valid discriminator for `" + union.name() + "`")
                        .withRemedy("give it the discriminator of one alternative")));
        String key = place.key().orElse(null);
        ValueWalk.Place holder = place.holder().orElse(null);
        if (key == null || holder == null) {
            return false;
        }
        List<DataVariant> knowing = dataVariantsIn(holder.possible())
                .filter(each -> each.data().memberFor(key).isPresent())
                .toList();
        if (knowing.isEmpty()) {
            return isUnknownMember(key, place, holder, isOfInterface);
        }
        known.add(Nodes.keyPosition(place.value()));
        return knowing.stream()
                .anyMatch(each -> !isListed.test(each.data().memberFor(key).orElseThrow(), each.variant()));
    }

    private boolean isUnknownMember(String key, ValueWalk.Place place, ValueWalk.Place holder, boolean isOfInterface) {
        if (place.declared().stream().anyMatch(schema -> schema.value().isObject())
                || unionWithoutAlternative(holder).isPresent()) {
            return false;
        }
        Optional<ParsedInterface.Data> owner =
                dataVariantsIn(holder.likely()).map(DataVariant::data).findFirst();
        owner.filter(data -> !data.node().has(WorkingKeys.INCOMPLETE)).ifPresent(data -> {
            // Below a `then` or the like, the interface may not apply at all.
            unknown.putIfAbsent(
                    Nodes.keyPosition(place.value()),
                    unknownMember(isOfInterface && isUnconditional(holder))
                            .atKey(place.value(), "this example has the key `" + key + "`, which is not a member")
                            .suggesting(key, data.byName().keySet()));
        });
        return owner.isPresent();
    }

    private static Problem unknownMember(boolean isWarning) {
        return isWarning ? UNKNOWN_MEMBER : Problem.advice(UNKNOWN_MEMBER.code(), UNKNOWN_MEMBER.remedy());
    }

    /** Whether the likely schemas of each holder lead to a place. */
    private static boolean isUnconditional(ValueWalk.Place place) {
        return place.holder()
                .map(holder -> isUnconditional(holder)
                        && place.declared().stream()
                                .allMatch(schema -> !schema.keyword().equals("contains")
                                        && holder.likely().stream()
                                                .anyMatch(likely -> likely.value()
                                                        == schema.owner()
                                                                .orElseThrow()
                                                                .value())))
                .orElse(true);
    }

    private Optional<Declaration> unionWithoutAlternative(ValueWalk.Place place) {
        return place.likely().stream()
                .filter(schema -> place.value().isObject()
                        && Schemas.discriminatorOf(schema.value())
                                .filter(name -> !index.discriminators()
                                        .byValue(schema)
                                        .containsKey(place.value().path(name).asText()))
                                .isPresent())
                .flatMap(schema -> declarations.sourceOf(schema.value()).stream())
                .map(Declarations.Source::declaration)
                .findFirst();
    }

    private Stream<DataVariant> dataVariantsIn(List<Site> schemas) {
        return schemas.stream()
                .flatMap(schema -> declarations.sourceOf(schema.value()).stream()
                        .flatMap(source -> source.declaration() instanceof ParsedInterface.Data data
                                ? Stream.of(new DataVariant(data, source.variant()))
                                : Stream.empty()));
    }
}
