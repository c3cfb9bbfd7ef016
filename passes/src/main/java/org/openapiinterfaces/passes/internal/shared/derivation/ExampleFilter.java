package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.ExampleMatcher;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Inlining;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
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
    private static final List<String> VALUE_KEYS = List.of("value", "dataValue");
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
        filter(holder.value().path("example"), use.schema(), applicable);
        for (Site example : holder.child("examples").children()) {
            Site target = index.references().follow(example);
            if (target.value() instanceof ObjectNode written) {
                ObjectNode own = target == example ? written : written.deepCopy();
                JsonNode whole = own.path("dataValue").deepCopy();
                VALUE_KEYS.forEach(key -> filter(own.path(key), use.schema(), applicable));
                if (!whole.equals(own.path("dataValue"))) {
                    own.remove("serializedValue");
                }
                if (target != example) {
                    wanted.put(example.value(), own);
                }
            }
        }
        if (holder.value().get("encoding") instanceof ObjectNode encoding && !encoding.isEmpty()) {
            Set<String> removed = applicable.removed();
            applicable.noLongerRequired().stream()
                    .filter(name -> isRemovedFromEveryBranch(name, use))
                    .forEach(removed::add);
            if (encoding.remove(removed).isEmpty()) {
                holder.node().remove("encoding");
            }
        }
    }

    private boolean isRemovedFromEveryBranch(String name, SchemaUse use) {
        return index.objectParts(use.schema()).stream()
                .allMatch(part -> !part.value().path("properties").has(name)
                        || omitted.of(part, use.purpose()).contains(name));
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
