package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.Discriminators;
import org.openapiinterfaces.passes.internal.shared.patch.ItemKeys;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * Says which of a schema's own properties each {@link Purpose} leaves out: the {@code readOnly} ones from requests and
 * patches, and the {@code writeOnly} ones from responses.
 *
 * <p>A discriminator is the exception. Without it nobody could tell the alternatives of a union apart, so it is kept in
 * responses, and in requests if a request uses the union.
 */
final class OmittedProperties {
    private final SourceSchemas source;
    private final IdentityHashMap<JsonNode, Set<String>> keptInRequests;
    private final IdentityHashMap<JsonNode, Set<String>> keptInResponses;
    private final Map<Purpose, Set<JsonNode>> leadingToOmission = new EnumMap<>(Purpose.class);
    private final Map<Purpose, Set<JsonNode>> leadingToUnflaggedUse = new EnumMap<>(Purpose.class);

    OmittedProperties(SourceSchemas source, List<SchemaUse> uses) {
        this.source = source;
        List<Site> unions = source.all().stream()
                .filter(schema -> schema.value().has("discriminator"))
                .toList();
        Set<JsonNode> inRequests = unions.isEmpty() ? Set.of() : source.reachedFrom(uses, Purpose::getsCopy);
        Discriminators discriminators = source.index().discriminators();
        keptInResponses = discriminators.namesByPart(unions);
        keptInRequests = discriminators.namesByPart(unions.stream()
                .filter(union -> inRequests.contains(union.value()))
                .toList());
    }

    SourceSchemas source() {
        return source;
    }

    /** The discriminators and keys that a schema keeps, even if they are flagged. */
    Set<String> kept(Site schema, Purpose purpose) {
        IdentityHashMap<JsonNode, Set<String>> byPart = purpose == Purpose.RESPONSE ? keptInResponses : keptInRequests;
        if (purpose == Purpose.PUBLIC) {
            return Set.of();
        }
        if (source.flagged(schema, purpose).isEmpty()) {
            return byPart.getOrDefault(schema.value(), Set.of());
        }
        // A base that is shared with a union keeps the property, so a schema that extends the base has it too.
        return Stream.concat(
                        keys(schema, purpose).stream(),
                        Stream.of(schema, Schemas.whole(schema))
                                .flatMap(each -> source.index().parts(each).stream())
                                .flatMap(part -> byPart.getOrDefault(part.value(), Set.of()).stream()))
                .collect(Collectors.toSet());
    }

    /** A schema's own read-only properties that stay in a complete request, as optional ones, because they name its items. */
    List<String> keys(Site schema, Purpose purpose) {
        return purpose != Purpose.REQUEST
                ? List.of()
                : source.flagged(schema, purpose).stream()
                        .filter(name ->
                                ItemKeys.isMarked(schema.child("properties").child(name), source.index()))
                        .toList();
    }

    /** The properties that are left out of a schema because of its own flags. */
    List<String> of(Site schema, Purpose purpose) {
        List<String> flagged = source.flagged(schema, purpose);
        if (flagged.isEmpty()) {
            return flagged;
        }
        Set<String> kept = kept(schema, purpose);
        return flagged.stream().filter(name -> !kept.contains(name)).toList();
    }

    /** Whether a schema is for items, or for properties that it does not name, and a purpose leaves those out. */
    boolean isUnnamedValue(Site schema, Purpose purpose) {
        return purpose != Purpose.PUBLIC
                && SourceSchemas.isForUnnamedValues(schema)
                && (purpose == Purpose.RESPONSE
                        ? source.index().isWriteOnly(schema)
                        : source.index().isReadOnly(schema));
    }

    /** Whether a schema's own properties change. In a request, a discriminator that is kept loses its {@code readOnly}. */
    boolean change(Site schema, Purpose purpose) {
        JsonNode properties = schema.value().path("properties");
        return !of(schema, purpose).isEmpty()
                || !keys(schema, purpose).isEmpty()
                || (purpose.getsCopy()
                        && source.flagged(schema, purpose).stream()
                                .anyMatch(name -> properties.get(name).has("readOnly")));
    }

    /** The properties that are left out of a schema, or out of anything that it leads to. */
    Set<String> namesBelow(Site schema, Purpose purpose) {
        return SchemaGraph.depthFirst(schema, source::next).stream()
                .flatMap(each -> of(each, purpose).stream())
                .collect(Collectors.toSet());
    }

    /** Whether a property is left out of a schema, or out of anything that it leads to. */
    boolean occurBelow(Site schema, Purpose purpose) {
        return leadingToOmission
                .computeIfAbsent(
                        purpose,
                        unused -> source.leadingTo(each -> !of(each, purpose).isEmpty()))
                .contains(schema.value());
    }

    /** Whether a schema, or one that it leads to, names a property that is flagged elsewhere but not there. If not, no other schema can remove anything from it. */
    boolean mayLoseMore(Site schema, Purpose purpose) {
        return leadingToUnflaggedUse
                .computeIfAbsent(purpose, this::findUnflaggedUses)
                .contains(schema.value());
    }

    private Set<JsonNode> findUnflaggedUses(Purpose purpose) {
        Set<String> flagged = new HashSet<>();
        source.all().forEach(schema -> flagged.addAll(source.flagged(schema, purpose)));
        return SchemaGraph.reaching(
                schema -> PropertyRemover.wouldChange(
                        schema.value(),
                        name -> flagged.contains(name) && !of(schema, purpose).contains(name),
                        name -> false),
                source.all(),
                source::next);
    }
}
