package org.openapiinterfaces.passes.internal.shared.contract;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.tree.Nodes;

/** Writes places as the nodes of a contract. A field that has its usual value is left out. */
final class NodeWriter {
    private static final List<String> SCALARS = List.of("string", "number", "boolean");

    private final DocumentSchemas document;
    private final SchemaWriter schemas;
    private final boolean fillsIn;
    private final List<Site> ignored = new ArrayList<>();
    private final Names names = new Names(name -> false);
    private final Map<Place, String> nameByPlace = new HashMap<>();
    private final Map<String, String> nameByContent = new HashMap<>();
    private final Set<Place> unfinished = new HashSet<>();
    private final ObjectNode written = JsonNodeFactory.instance.objectNode();

    NodeWriter(DocumentSchemas document, SchemaWriter schemas, boolean fillsIn) {
        this.fillsIn = fillsIn;
        this.document = document;
        this.schemas = schemas;
    }

    /** The properties of requests that are never written, because Get marks them as read-only. */
    List<Site> ignored() {
        return ignored;
    }

    ObjectNode written() {
        return written;
    }

    /** Writes a place and all that it leads to, unless that has been done. Places that are written alike share one node. */
    String nameOf(Place place) {
        if (unfinished.contains(place)) {
            return nameByPlace.computeIfAbsent(place, unused -> names.take(place.hint()));
        }
        if (!nameByPlace.containsKey(place)) {
            unfinished.add(place);
            ObjectNode node = node(place);
            unfinished.remove(place);
            // One that leads back to itself has its name already.
            String name = nameByPlace.computeIfAbsent(
                    place,
                    unused -> nameByContent.computeIfAbsent(
                            node.toString(), content -> names.take(wantedName(place, node))));
            written.set(name, node);
        }
        return requireNonNull(nameByPlace.get(place));
    }

    private static String wantedName(Place place, JsonNode node) {
        return node.size() > 1
                ? place.hint()
                : node.get("types").isEmpty() ? "nothing" : String.join("-or-", Nodes.textsIn(node.get("types")));
    }

    private ObjectNode node(Place place) {
        List<Site> stored = place.describing().map(place::sureSchemas).orElse(List.of());
        List<String> types = typesOf(place, stored);
        ObjectNode node = written.objectNode().set("types", texts(types));
        if (place.isInUnion() && !Collections.disjoint(types, SCALARS)) {
            schemas.nameIfMoreThanType(stored, place.hint()).ifPresent(name -> node.put("scalars", name));
        }
        for (String type : List.of("object", "array")) {
            List<Place.Shape> shapes = place.alternatives(type);
            shapes.forEach(shape -> node.withArray(type + "s").add(alternative(shape, place, shapes.size() > 1)));
            flag(
                    node,
                    "overlaps",
                    shapes.size() > 1
                            && requireNonNull(place.byType().get(type)).overlaps());
        }
        return node;
    }

    private List<String> typesOf(Place place, List<Site> stored) {
        Stream<String> containers = Stream.of("object", "array")
                .filter(type -> place.alternatives(type).stream()
                        .anyMatch(shape -> place.describing()
                                .map(shape.row().variants()::get)
                                .filter(own -> !place.sources().containsKey(Method.GET)
                                        || own.branch().isMeantFor(type))
                                .isPresent()));
        Stream<String> scalars = SCALARS.stream()
                .filter(type -> stored.stream()
                        .allMatch(schema ->
                                document.possibleValues(schema).types().contains(type)));
        return Stream.of(
                        containers,
                        scalars,
                        Stream.of("null").filter(type -> stored.stream().allMatch(document::acceptsNull)))
                .flatMap(each -> each)
                .toList();
    }

    private ObjectNode alternative(Place.Shape shape, Place place, boolean isUnion) {
        Knowledge.Row row = shape.row();
        ObjectNode out = written.objectNode();
        row.tags().forEach((name, values) -> Nodes.objectAt(out, "tags").set(name, texts(new TreeSet<>(values))));
        if (isUnion) {
            row.variants()
                    .forEach((method, own) -> Nodes.objectAt(out, "schemas")
                            .put(
                                    method.key(),
                                    schemas.nameOf("anyOf", own.branch().chosen(), place.hint() + "." + method.key())));
        }
        if (isUnion || place.isInUnion()) {
            if (!row.required().isEmpty()) {
                out.set("required", texts(row.required()));
            }
            Method complete = row.variants().containsKey(Method.PUT) ? Method.PUT : Method.PATCH;
            flag(
                    out,
                    "closed",
                    row.variants().containsKey(complete) && row.omissions().isClosed(complete));
            flag(
                    out,
                    "incomplete",
                    row.omissions()
                            .isIncomplete(
                                    !isUnion,
                                    !row.tags().isEmpty(),
                                    place.sources().containsKey(Method.GET)));
        }
        shape.members().forEach((name, rights) -> Nodes.objectAt(out, "members").set(name, member(rights)));
        Map<String, JsonNode> defaults = fillsIn ? new Defaults(document).of(shape) : Map.of();
        defaults.forEach((name, value) -> {
            Nodes.objectAt(out, "whenOmitted").set(name, value);
            if (requireNonNull(shape.members().get(name)).allow().contains(Method.PATCH)) {
                Nodes.objectAt(Nodes.objectAt(out, "members"), name).set("whenCleared", value);
            }
        });
        Optional.ofNullable(row.variants().get(Method.PATCH))
                .map(Declared::alwaysSent)
                .filter(names -> !names.isEmpty())
                .ifPresent(names -> out.set("alwaysSent", texts(names)));
        shape.patterns()
                .forEach((pattern, rights) -> Nodes.objectAt(out, "patterns").set(pattern, member(rights)));
        if (shape.others().isDeclared() || !shape.others().allow().isEmpty()) {
            out.set("others", member(shape.others()));
        }
        row.variants().forEach((method, own) -> {
            if (!own.keyRules().isEmpty()) {
                Nodes.objectAt(out, "names")
                        .put(
                                method.key(),
                                schemas.nameOf(
                                        "allOf",
                                        own.keyRules().stream()
                                                .map(Source::schema)
                                                .toList(),
                                        place.hint() + ".names"));
            }
        });
        return out;
    }

    private ObjectNode member(Place.Rights rights) {
        ObjectNode out = written.objectNode()
                .set("allow", texts(rights.allow().stream().map(Method::key).toList()));
        if (!rights.inside().sources().isEmpty()) {
            out.put("node", nameOf(rights.inside()));
        }
        flag(out, "undeclared", !rights.isDeclared());
        ignored.addAll(rights.ignored());
        flag(out, "changesType", rights.traits().contains(Place.Trait.CHANGES_TYPE));
        flag(out, "key", rights.traits().contains(Place.Trait.KEY));
        flag(out, "setOnce", rights.traits().contains(Place.Trait.SET_ONCE));
        return rights.traits().contains(Place.Trait.CLEARS_TO_NULL) ? out.putNull("whenCleared") : out;
    }

    private static void flag(ObjectNode out, String key, boolean isOn) {
        if (isOn) {
            out.put(key, true);
        }
    }

    private ArrayNode texts(Collection<String> texts) {
        return Nodes.textArray(texts, written);
    }
}
