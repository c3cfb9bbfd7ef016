package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.ExampleMatcher;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Inlining;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Removes from examples the properties that were removed from their schemas, so that the examples stay valid.
 *
 * <p>It filters the values inside a schema, such as {@code example}, {@code default} and {@code enum}, and the examples and
 * {@code encoding} beside the schema of a body. With a read-only {@code id}, in a request:
 *
 * <pre>
 * example: {id: 7, name: Ada}   becomes   example: {name: Ada}
 * </pre>
 */
final class ExampleFilter {

    private static final Set<String> HOLDING_VALUE = Keywords.where(each -> each.holds() == Keyword.Holds.VALUE);
    private static final Set<String> HOLDING_VALUES = Keywords.where(each -> each.holds() == Keyword.Holds.VALUE_LIST);

    private final OmittedProperties omitted;
    private final SchemaIndex index;
    private final ExampleMatcher matcher;

    /** For each reference to a shared example, that example as its place needs it. */
    private final IdentityHashMap<JsonNode, ObjectNode> wanted = new IdentityHashMap<>();

    ExampleFilter(OmittedProperties omitted) {
        this.omitted = omitted;
        this.index = omitted.source().index();
        this.matcher = new ExampleMatcher(index);
    }

    /** Filters the values that the copy of a schema holds itself. */
    void filterIn(ObjectNode copy, Site original, ApplicableSchemas applicable) {
        if (applicable.always().isEmpty()) {
            return;
        }
        HOLDING_VALUE.forEach(keyword -> filter(copy.path(keyword), original, applicable));
        HOLDING_VALUES.forEach(keyword -> copy.path(keyword).forEach(value -> filter(value, original, applicable)));
        // Two listed objects may have become equal.
        Set<JsonNode> distinct = new HashSet<>();
        Nodes.removeItems(copy.path("enum"), value -> value.isContainerNode() && !distinct.add(value));
    }

    /** Filters what a body or a parameter has beside its schema: its examples, and the {@code encoding} of its parts. */
    void filterBeside(SchemaUse use) {
        Site holder = use.schema().owner().orElseThrow();
        ApplicableSchemas applicable =
                ApplicableSchemas.none(omitted, use.purpose()).with(use.schema());
        if (applicable.isEmpty()) {
            return;
        }
        boolean isStream = use.schema().name().equals("itemSchema");
        Consumer<JsonNode> filter = value -> (isStream && value.isArray() ? value : List.of(value))
                .forEach(item -> filter(item, use.schema(), applicable));
        filter.accept(holder.value().path("example"));
        for (Site example : holder.child("examples").children()) {
            Site target = index.references().follow(example);
            if (target.value() instanceof ObjectNode written) {
                ObjectNode own = target == example
                        ? written
                        : wanted.computeIfAbsent(example.value(), unused -> written.deepCopy());
                ExampleObjects.filter(
                        own,
                        value -> {
                            filter.accept(value);
                            return false;
                        },
                        () -> omitted.namesBelow(use.schema(), use.purpose()));
            }
        }
        if (isStream) {
            filterItemEncodings(holder, position -> List.of(use.schema()), use.purpose());
        } else {
            filterEncoding(holder, List.of(use.schema()), use.purpose());
        }
    }

    /** {@code holder} is a media type or an Encoding Object, and {@code schemas} describe its value. */
    private void filterEncoding(Site holder, List<Site> schemas, Purpose purpose) {
        CombinedSchema value = new CombinedSchema(index, schemas);
        if (holder.value().get("encoding") instanceof ObjectNode encoding && !encoding.isEmpty()) {
            for (Site part : holder.child("encoding").children()) {
                List<Site> declarations = value.possibleParts().stream()
                        .map(each -> each.child("properties").child(part.name()))
                        .filter(each -> !each.value().isMissingNode())
                        .toList();
                // The encoding of a property that holds an array applies to each of its items.
                filterEncoding(
                        part,
                        Stream.concat(declarations.stream(), itemsOf(declarations, -1).stream())
                                .toList(),
                        purpose);
            }
            if (encoding.remove(removedFromEveryBranch(value, purpose)).isEmpty()) {
                holder.node().remove("encoding");
            }
        }
        filterItemEncodings(holder, position -> itemsOf(schemas, position), purpose);
    }

    /** {@code itemsAt} gives the schemas of the item at an index, or for -1 those of the other items. */
    private void filterItemEncodings(Site holder, IntFunction<List<Site>> itemsAt, Purpose purpose) {
        for (Site prefix : holder.child("prefixEncoding").children()) {
            filterEncoding(prefix, itemsAt.apply(Integer.parseInt(prefix.name())), purpose);
        }
        if (holder.value().has("itemEncoding")) {
            filterEncoding(holder.child("itemEncoding"), itemsAt.apply(-1), purpose);
        }
    }

    private List<Site> itemsOf(List<Site> arrays, int position) {
        return new CombinedSchema(index, arrays)
                .parts().stream()
                        .map(part -> Schemas.schemaForItem(position, part))
                        .toList();
    }

    private Set<String> removedFromEveryBranch(CombinedSchema value, Purpose purpose) {
        ApplicableSchemas applicable = ApplicableSchemas.none(omitted, purpose).withAll(value.declared());
        Set<String> removed = applicable.removed();
        applicable.noLongerRequired().stream()
                .filter(name -> value.possibleParts().stream()
                        .allMatch(part -> !part.value().path("properties").has(name)
                                || omitted.of(part, purpose).contains(name)))
                .forEach(removed::add);
        return removed;
    }

    /** A shared example is filtered in place if all its users agree. If not, each that needs a change gets a copy. */
    void filterShared() {
        if (wanted.isEmpty()) {
            return;
        }
        IdentityHashMap<JsonNode, List<ObjectNode>> users = new IdentityHashMap<>();
        index.document().each(Kind.EXAMPLE, example -> {
            if (example.node().has("$ref") && !Components.isComponent(example)) {
                users.computeIfAbsent(index.references().follow(example).value(), unused -> new ArrayList<>())
                        .add(example.node());
            }
        });
        users.forEach((shared, referrers) -> {
            Set<JsonNode> versions = referrers.stream()
                    .map(referrer -> wanted.containsKey(referrer) ? wanted.get(referrer) : shared)
                    .collect(Collectors.toSet());
            for (ObjectNode referrer : referrers) {
                ObjectNode filtered = wanted.get(referrer);
                if (filtered != null && !filtered.equals(shared)) {
                    if (versions.size() == 1) {
                        ((ObjectNode) shared).removeAll().setAll(filtered);
                    } else {
                        Inlining.fill(referrer, filtered);
                    }
                }
            }
        });
    }

    private void filter(JsonNode value, Site schema, ApplicableSchemas applicable) {
        if (value.isContainerNode() && !applicable.always().isEmpty()) {
            matcher.match(
                    value,
                    schema,
                    (object, inner, isInArray) -> object.remove(ApplicableSchemas.none(omitted, applicable.purpose())
                            .with(inner)
                            .removed()));
            if (value instanceof ObjectNode object) {
                object.remove(applicable.removed());
            }
        }
    }
}
