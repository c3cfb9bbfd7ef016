package org.openapiinterfaces.query;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Position;

/**
 * What a document says about one value. Each answer looks through {@code $ref}, {@code $interface} and {@code allOf}, and
 * through a {@code oneOf} or {@code anyOf} of one schema and null. Here {@code Cat} has the properties {@code id} and
 * {@code lives}, and {@code id} is required:
 *
 * <pre>
 * Pet: {required: [id], properties: {id: {type: string}}}
 * Cat: {allOf: [{$ref: "#/components/schemas/Pet"}, {properties: {lives: {type: integer}}}]}
 * </pre>
 *
 * <p>Every call reads the document as it is at that moment, so a pass can edit and ask in any order. No call changes it,
 * and none loops on a recursive schema. If you go down through schemas yourself, keep a set of those that you have seen:
 * two are equal if they were found at the same place.
 */
public final class Schema {
    private final Document document;

    /** Finds the schema objects again, so that an answer sees one that was added or replaced since. */
    private final Function<SchemaIndex, List<Site>> finder;

    private final List<Site> whenFound;

    Schema(Document document, List<Site> whenFound, Function<SchemaIndex, List<Site>> finder) {
        this.document = document;
        this.whenFound = whenFound;
        this.finder = finder;
    }

    /**
     * The schema at a site of a document, such as {@code document.components("schemas").child("Pet")}. At a parameter, a
     * header or a media type, it is the schema of that.
     */
    public static Schema at(Document document, Site site) {
        return new Schema(
                document,
                List.of(Sites.schemaOf(site, new References(document))),
                index -> List.of(Sites.schemaOf(Sites.now(site), index.references())));
    }

    /** The schema of a value that is described in several places. */
    static Schema of(Document document, List<Site> sites) {
        return new Schema(
                document,
                sites,
                index -> sites.stream()
                        .map(site -> Sites.now(site).as(Kind.SCHEMA))
                        .toList());
    }

    /** An index caches its answers, so each question gets a new one. */
    private <T> T ask(BiFunction<CombinedSchema, SchemaIndex, T> question) {
        SchemaIndex index = new SchemaIndex(document);
        return question.apply(new CombinedSchema(index, finder.apply(index)), index);
    }

    /** Where it is written, before any reference is followed. Of several declarations of a property, this is the first. It is no object if the schema is {@code true} or absent, so test {@link Site#is} before you edit it. */
    public Site site() {
        List<Site> sites = finder.apply(new SchemaIndex(document));
        return (sites.isEmpty() ? whenFound : sites).get(0);
    }

    /** The position of {@link #site}, for a diagnostic. */
    public Position position() {
        return site().position();
    }

    /** The schema objects that the answers come from: the one at {@link #site}, and all that it leads to as described above. */
    public List<Site> parts() {
        return ask((combined, index) -> List.copyOf(combined.parts()));
    }

    /** The name of the entry of {@code components.schemas} that it is, or only refers to. */
    public Optional<String> name() {
        return ask((combined, index) -> combined.parts().stream()
                .filter(Components::isComponent)
                .findFirst()
                // A schema that adds properties to a component extends it, and is not that component.
                .filter(component -> new CombinedSchema(index, List.of(component))
                        .objectRules()
                        .equals(combined.objectRules()))
                .map(Site::name));
    }

    /** False if a part is behind a reference that cannot be followed, such as one to a file that was not bundled. The answers then leave that part out. */
    public boolean isFullyKnown() {
        return ask((combined, index) -> !combined.anyPart(part -> leadsToUnknown(part, index)));
    }

    private static boolean leadsToUnknown(Site part, SchemaIndex index) {
        return (InterfaceReference.isReference(part.value())
                        && index.target(part).isEmpty())
                || index.discriminators().hasUnknownAlternative(part);
    }

    /**
     * The value of an extension or a keyword, such as {@code x-personal} or {@code format}, in the first of the {@link #parts}
     * that has it. It is a missing node if none does. To find the strictest of several limits, read the parts.
     */
    public JsonNode get(String key) {
        return ask((combined, index) -> combined.parts().stream()
                .map(part -> part.value().path(key))
                .filter(value -> !value.isMissingNode())
                .findFirst()
                .orElse(MissingNode.getInstance()));
    }

    /** The types that its values can have, apart from null. A schema that says nothing has them all. */
    public Set<String> types() {
        return ask((combined, index) -> {
            boolean isWhole = combined.declared().stream()
                    .anyMatch(part -> index.alwaysApplies(each -> !Schemas.mayBe("number", each.value()), part));
            return Collections.unmodifiableSet(combined.possibleValues().types().stream()
                    .filter(type -> !type.equals("null"))
                    .map(type -> isWhole && type.equals("number") ? "integer" : type)
                    .collect(Collectors.<String, Set<String>>toCollection(TreeSet::new)));
        });
    }

    /** The one type that all its values have, apart from null, such as {@code array} or {@code integer}. It is empty if they can have several. */
    public Optional<String> type() {
        Set<String> types = types();
        return types.size() == 1 ? types.stream().findFirst() : Optional.empty();
    }

    /** Whether it accepts null. A schema that says nothing about its type does. */
    public boolean isNullable() {
        return ask((combined, index) -> combined.acceptsNull());
    }

    /** Whether it has {@code readOnly}: in a part, in every branch, or on all that it holds if it is a list or a map. */
    public boolean isReadOnly() {
        return ask((combined, index) -> combined.isReadOnly());
    }

    /** Like {@link #isReadOnly}, for {@code writeOnly}. */
    public boolean isWriteOnly() {
        return ask((combined, index) -> combined.isWriteOnly());
    }

    /** Whether an object must have a property. */
    public boolean requires(String property) {
        return ask((combined, index) -> combined.requiredNames().contains(property));
    }

    /** The properties that it names. Those of a union's alternatives belong to its {@link #branches}. */
    public List<Property> properties() {
        return ask((combined, index) -> combined.propertyNames().stream()
                .map(name -> new Property(name, property(name, combined)))
                .toList());
    }

    /** The schema of one of the {@link #properties}. */
    public Optional<Schema> property(String name) {
        return ask((combined, index) ->
                combined.propertyNames().contains(name) ? Optional.of(property(name, combined)) : Optional.empty());
    }

    private Schema property(String name, CombinedSchema owner) {
        return new Schema(
                document,
                owner.property(name).declared(),
                index -> new CombinedSchema(index, finder.apply(index))
                        .property(name)
                        .declared());
    }

    /** The schemas of an array's items. Most arrays have one, and a tuple has several. */
    public List<Schema> items() {
        return each(InnerSchemas::items);
    }

    /** The schemas of a map's values, such as that of {@code additionalProperties}. */
    public List<Schema> mapValues() {
        return each(InnerSchemas::mapValues);
    }

    /** The alternatives of a union, apart from null: the branches of {@code oneOf} and {@code anyOf}, and what a discriminator can select. Each has only its own keywords, and not those that stand beside the union. */
    public List<Schema> branches() {
        return each((combined, index) ->
                InnerSchemas.branches(combined, index).stream().map(List::of).toList());
    }

    /** This schema, and that of each value that can be inside it, at any depth. */
    public List<Schema> reachable() {
        return each(
                (combined, index) -> InnerSchemas.reachedFrom(List.of(combined.declared()), index, property -> false));
    }

    private List<Schema> each(BiFunction<CombinedSchema, SchemaIndex, List<List<Site>>> inner) {
        return ask(inner).stream().map(sites -> of(document, sites)).toList();
    }

    private List<Identity> identity() {
        return whenFound.stream().map(Identity::of).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schema schema && identity().equals(schema.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }

    /** Its place, such as {@code #/components/schemas/Pet}. */
    @Override
    public String toString() {
        return site().pointer();
    }
}
