package org.openapiinterfaces.passes.internal.shared.contract;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.NumericNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.server.internal.json.Field;
import org.openapiinterfaces.server.internal.json.Pointer;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.server.internal.validator.Budget;
import org.openapiinterfaces.server.internal.validator.SchemaReader;
import org.openapiinterfaces.server.internal.validator.Validation;

/** Finds what a member that Get requires gets when a request leaves it out: its valid {@code default}, or else null if Get accepts that. */
final class Defaults {
    private final DocumentSchemas document;

    Defaults(DocumentSchemas document) {
        this.document = document;
    }

    /** The value for each member of an alternative that has one. */
    Map<String, JsonNode> of(Place.Shape shape) {
        Map<String, JsonNode> found = new LinkedHashMap<>();
        Declared get = shape.row().variants().get(Method.GET);
        shape.members().forEach((name, rights) -> {
            if (get != null
                    && get.requires(name)
                    && rights.allow().contains(Method.GET)
                    && rights.allow().size() > 1) {
                valueFor(rights.inside()).ifPresent(value -> found.put(name, value));
            }
        });
        return found;
    }

    private Optional<JsonNode> valueFor(Place member) {
        List<Site> inGet = member.sureSchemas(Method.GET);
        Stream<JsonNode> written = member.sources().keySet().stream()
                .flatMap(method -> new CombinedSchema(document.index(), member.sureSchemas(method)).parts().stream())
                .flatMap(part -> Stream.ofNullable(part.value().get("default")));
        return written.filter(value -> isValid(value, inGet))
                .findFirst()
                .or(() -> Optional.<JsonNode>of(NullNode.instance)
                        .filter(value -> inGet.stream().allMatch(document::acceptsNull)));
    }

    private boolean isValid(JsonNode value, List<Site> schemas) {
        if (value instanceof NumericNode number && number.isNaN()) {
            return false;
        }
        SchemaWriter writer = new SchemaWriter(document);
        String name = writer.nameOf("allOf", schemas, "member");
        SchemaReader reader = new SchemaReader(
                new Field(JsonNodeFactory.instance.objectNode().set("schemas", writer.written()), Pointer.ROOT));
        return new Validation(Budget.unlimited())
                .accepts(requireNonNull(reader.byName().get(name)), value);
    }
}
