package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.model.ValueWalk;
import org.openapiinterfaces.passes.internal.shared.operations.Inlining;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.passes.internal.shared.schema.WordSearch;
import org.openapiinterfaces.tree.Nodes;

/**
 * Removes from examples the properties that a {@link Purpose} leaves out. With a read-only {@code id}, in a request:
 *
 * <pre>
 * example: {id: 7, name: Ada}   becomes   example: {name: Ada}
 * </pre>
 */
final class ExampleFilter {
    private final OmittedProperties omitted;
    private final SchemaIndex index;
    private final ValueWalk walk;

    /** For each reference to a shared example, that example as its place needs it. It is empty if nothing is left of it. */
    private final IdentityHashMap<JsonNode, Optional<ObjectNode>> wanted = new IdentityHashMap<>();

    ExampleFilter(OmittedProperties omitted) {
        this.omitted = omitted;
        this.index = omitted.source().index();
        this.walk = new ValueWalk(index);
    }

    /** Filters the values that the copy of a schema holds itself. */
    void filterIn(ObjectNode copy, Site original, ApplicableSchemas applicable) {
        for (String keyword : Keywords.TESTS) {
            if (copy.has(keyword)
                    && omitted.source().leadsToFlag(original.value().path(keyword))) {
                removeAllFrom(copy.get(keyword));
            }
        }
        if (!applicable.isEmpty() && hasValues(copy)) {
            List<Site> schemas = new ArrayList<>(List.of(original));
            schemas.addAll(applicable.always());
            schemas.addAll(applicable.fromOuterBranches());
            values(schemas, applicable.purpose(), false, this::noteUse).filterIn(copy, original);
        }
    }

    /** Whether a schema's own values would lose something. That can be so although the schema loses no property. */
    boolean wouldChange(Site schema, Purpose purpose) {
        if (!hasValues(schema.value())) {
            return false;
        }
        ObjectNode own = Nodes.object(schema.value());
        Nodes.keys(schema.value()).stream()
                .filter(ExampleValues.KEYS::contains)
                .forEach(key -> own.set(key, schema.value().get(key)));
        ObjectNode copy = own.deepCopy();
        values(List.of(schema), purpose, false, (referrer, example, filter) -> {})
                .filterIn(copy, schema);
        return !copy.equals(own);
    }

    /** For a schema that keeps its flagged properties because it is a condition. Its examples could show their values, and it needs none. */
    static void removeAllFrom(JsonNode condition) {
        Site.root(Kind.SCHEMA, condition)
                .each(
                        Kind.SCHEMA,
                        schema -> schema.node().remove(List.of("example", "examples", "x-example", "x-examples")));
    }

    private static boolean hasValues(JsonNode schema) {
        return Keywords.anyIn(schema, ExampleValues.KEYS);
    }

    /** Filters the examples that a body or a parameter has beside its schema. */
    void filterBeside(SchemaUse use) {
        Site holder = use.schema().owner().orElseThrow();
        boolean isStream = use.schema().name().equals("itemSchema");
        ExampleValues values = values(List.of(use.schema()), use.purpose(), isStream, this::noteUse);
        values.filterIn(holder.node(), holder);
        // The examples of a parameter or a header can be beside its `content`.
        holder.owner()
                .filter(owner -> owner.is(Kind.PARAMETER) || owner.is(Kind.HEADER))
                .ifPresent(owner -> values.filterIn(owner.node(), owner));
    }

    private ExampleValues values(
            List<Site> schemas, Purpose purpose, boolean isStream, ExampleValues.SharedExamples shared) {
        Function<JsonNode, Optional<JsonNode>> filter =
                value -> walk.filter(value, schemas, place -> verdictOn(place, purpose));
        return new ExampleValues(
                index,
                schemas,
                isStream ? ExampleValues.ofStream(filter) : filter,
                () -> new WordSearch(omitted.namesBelow(schemas.get(0), purpose)),
                shared);
    }

    private ValueWalk.Verdict verdictOn(ValueWalk.Place place, Purpose asked) {
        ValueWalk.Place holder = place.holder().orElse(null);
        if (holder == null) {
            return ValueWalk.Verdict.KEEP;
        }
        Purpose purpose = asked == Purpose.PATCH && place.isInArray() ? Purpose.REQUEST : asked;
        String key = place.key().orElse("");
        boolean isOmitted = holder.possible().stream()
                        .anyMatch(schema -> omitted.of(schema, purpose).contains(key))
                || (place.declared().stream().anyMatch(schema -> omitted.isUnnamedValue(schema, purpose))
                        && holder.likely().stream()
                                .noneMatch(
                                        schema -> Schemas.isFalse(schema.value().path(purpose.flag()))));
        // Hiding has removed what the hidden properties describe. What is left may belong to a branch that keeps the
        // name.
        if (purpose == Purpose.PUBLIC
                && holder.possible().stream()
                        .anyMatch(schema -> schema.value().path("properties").has(key)
                                && !omitted.of(schema, purpose).contains(key))) {
            return ValueWalk.Verdict.KEEP;
        }
        boolean isDiscriminator = isOmitted
                && holder.likely().stream()
                        .anyMatch(schema -> omitted.kept(schema, purpose).contains(key));
        return isOmitted && !isDiscriminator ? ValueWalk.Verdict.REMOVE_PROPERTY : ValueWalk.Verdict.KEEP;
    }

    private void noteUse(ObjectNode referrer, Site example, Predicate<ObjectNode> filter) {
        wanted.put(
                referrer,
                wanted.getOrDefault(referrer, Optional.of(example.node().deepCopy()))
                        .filter(filter));
    }

    /** An Example Object is filtered in place if all its users agree. If not, each that needs a change gets a copy. */
    void filterExampleObjects() {
        if (wanted.isEmpty()) {
            return;
        }
        Map<Identity, List<Site>> users = new LinkedHashMap<>();
        index.document().site().walk(site -> {
            Stream.concat(
                            Stream.of(site).filter(each -> each.is(Kind.EXAMPLE) && !Components.isComponent(each)),
                            References.at(site).stream()
                                    .filter(each -> each.role() == Reference.Role.EXAMPLE)
                                    .map(Reference::site))
                    .forEach(user -> users.computeIfAbsent(
                                    Identity.of(ExampleValues.exampleAt(
                                            index.references().follow(user))),
                                    unused -> new ArrayList<>())
                            .add(user));
            return true;
        });
        users.forEach((example, sites) -> {
            if (example.node() instanceof ObjectNode written) {
                giveEachItsVersion(sites, written);
            }
        });
    }

    private void giveEachItsVersion(List<Site> users, ObjectNode example) {
        Optional<ObjectNode> unchanged = Optional.of(example.deepCopy());
        Function<Site, Optional<ObjectNode>> versionOf = user -> wanted.getOrDefault(user.value(), unchanged);
        boolean allAgree = users.stream().map(versionOf).distinct().count() == 1;
        for (Site user : users) {
            ObjectNode version = versionOf.apply(user).orElse(null);
            if (version == null
                    || (!allAgree && !user.is(Kind.EXAMPLE) && !version.has("value") && !version.has("dataValue"))) {
                user.remove();
            } else if (allAgree || user.value() == example) {
                example.removeAll().setAll(version);
            } else if (!Optional.of(version).equals(unchanged)
                    || users.stream()
                            .anyMatch(other -> other.value() == example
                                    && !versionOf.apply(other).equals(unchanged))) {
                user.replace(
                        user.is(Kind.EXAMPLE)
                                ? Inlining.fill(user.node(), version.deepCopy())
                                : version.path(version.has("value") ? "value" : "dataValue"));
            }
        }
    }
}
