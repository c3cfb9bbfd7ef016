package org.openapiinterfaces.passes.internal.builtin.splitvariants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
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
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.model.ValueWalk;
import org.openapiinterfaces.passes.internal.shared.patch.Patches;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Makes the examples of each variant from the {@code examples} of its interface, which show whole resources. It removes the members that the
 * variant lacks, and the values that do not fit it, at any depth. It runs when all the variants are in the document, each with a complete copy of the examples.
 */
final class VariantExamples {
    /** An interface's example has a key that is not a member. */
    static final Problem UNKNOWN_MEMBER = Problem.warning(
            "example-unknown-member", "correct the key, or remove it; it is left out of the generated examples");

    /** An example of an interface, or a value in it, does not fit the schema of a variant. */
    static final Problem MISFIT = Problem.advice(
            "example-does-not-fit", "correct the example, or give the variant its own `examples` under `variants`");

    /** One variant of an interface that has members. */
    private record DataVariant(ParsedInterface.Data data, Variant variant, Site schema) {
        Optional<ParsedMember> member(String key) {
            return Optional.ofNullable(data.byName().getOrDefault(key, data.additional()));
        }
    }

    private final SchemaIndex index;
    private final ParsedInterfaces declarations;
    private final BiPredicate<ParsedMember, Variant> isListed;
    private final Reporter reporter;
    private final ValueWalk walk;

    VariantExamples(
            SchemaIndex index,
            ParsedInterfaces declarations,
            BiPredicate<ParsedMember, Variant> isListed,
            Reporter reporter) {
        this.index = index;
        this.declarations = declarations;
        this.isListed = isListed;
        this.reporter = reporter;
        this.walk = new ValueWalk(index);
    }

    /** Examples that an interface gives for one variant, under {@code variants}, stay as they are. */
    void filterAll() {
        for (Site schema : index.document().components("schemas").children()) {
            boolean hasExamplesOfInterface = schema.value().has("examples")
                    && declarations
                            .sourceOf(schema.value())
                            .filter(source -> Variants.patchesOn(
                                            source.declaration().node(), source.variant())
                                    .stream()
                                    .noneMatch(own -> own.has("examples")))
                            .isPresent();
            if (hasExamplesOfInterface
                    && Nodes.removeItems(schema.value().get("examples"), example -> !filter(example, schema))
                    && schema.value().get("examples").isEmpty()) {
                schema.node().remove("examples");
            }
        }
    }

    /** Returns whether the example can stay. */
    private boolean filter(JsonNode example, Site schema) {
        if (!example.isObject()) {
            reporter.report(Fields.wrongType(example, "an example of an interface", "an object"));
            return false;
        }

        return walk.filter(
                                example,
                                List.of(schema),
                                place -> isUnwanted(place) ? ValueWalk.Verdict.REMOVE_PROPERTY : ValueWalk.Verdict.KEEP)
                        .isPresent()
                && removeMisfits(example, schema);
    }

    /** One example cannot suit a member that has other values in each variant, so a request loses single values in silence. */
    private boolean removeMisfits(JsonNode example, Site schema) {
        return walk.removeMisfits(example, schema, Patches.isVariant(schema.value()), (value, fault) -> {
            if (Variants.isFrom(schema.value(), Variant.GET) || value == example) {
                reporter.report(
                        MISFIT.at(value, "this example " + fault + ", so `" + schema.name() + "` leaves it out"));
            }
        });
    }

    private boolean isUnwanted(ValueWalk.Place place) {
        unionWithoutAlternative(place)
                .ifPresent(union -> reporter.report(UNKNOWN_MEMBER
                        .at(place.value(), "this example has no valid discriminator for `" + union.name() + "`")
                        .withRemedy("give it the discriminator of one alternative")));
        String key = place.key().orElse(null);
        ValueWalk.Place holder = place.holder().orElse(null);
        if (key == null || holder == null) {
            return false;
        }
        List<DataVariant> knowing = dataVariantsIn(holder.possible())
                .filter(each -> each.member(key).isPresent())
                .toList();
        if (knowing.isEmpty()) {
            return isUnknownMember(key, place, holder);
        }
        return knowing.stream().anyMatch(each -> !isListed.test(each.member(key).orElseThrow(), each.variant()));
    }

    private boolean isUnknownMember(String key, ValueWalk.Place place, ValueWalk.Place holder) {
        if (place.declared().stream().anyMatch(schema -> schema.value().isObject())
                || unionWithoutAlternative(holder).isPresent()) {
            return false;
        }
        Optional<ParsedInterface.Data> owner =
                dataVariantsIn(holder.likely()).map(DataVariant::data).findFirst();
        owner.filter(data -> !data.node().has(WorkingKeys.INCOMPLETE)).ifPresent(data -> {
            // Below a `then` or the like, the interface may not apply at all.
            Problem problem = isUnconditional(holder)
                    ? UNKNOWN_MEMBER
                    : Problem.advice(UNKNOWN_MEMBER.code(), UNKNOWN_MEMBER.remedy());
            reporter.report(
                    problem.atKey(place.value(), "this example has the key `" + key + "`, which is not a member")
                            .suggesting(key, data.byName().keySet()));
        });
        return owner.isPresent();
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
                                ? Stream.of(new DataVariant(data, source.variant(), schema))
                                : Stream.empty()));
    }
}
