package org.openapiinterfaces.passes.internal.shared.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Makes an example fit its schema, by removing each property whose value does not. An array fits only if all its items do.
 *
 * <pre>
 * schema: {properties: {age: {type: integer}, name: {type: string}}}
 * {age: old, name: Ada}   becomes   {name: Ada}
 * </pre>
 */
public final class Misfits {

    private final ValueSchemas schemas;
    private final BiConsumer<JsonNode, String> onMisfit;

    /** {@link BestFit} remembers its answers. So one is asked about values before they lose anything, and one afterwards. */
    private final BestFit before;

    private final BestFit after;

    private Misfits(SchemaIndex index, BiConsumer<JsonNode, String> onMisfit) {

        this.schemas = new ValueSchemas(index);
        this.onMisfit = onMisfit;
        this.before = new BestFit(index, schemas, branch -> false);
        this.after = new BestFit(index, schemas, branch -> false);
    }

    /**
     * Returns whether what is left fits.
     *
     * @param isPatch whether the schema is about to become a patch schema, in which little is required and null clears
     * @param onMisfit gets each value that is wrong in itself, with words such as "does not fit its schema"
     */
    public static boolean remove(
            JsonNode value, Site schema, boolean isPatch, SchemaIndex index, BiConsumer<JsonNode, String> onMisfit) {
        return new Misfits(index, onMisfit).remove(value, List.of(schema), isPatch);
    }

    private boolean remove(JsonNode value, List<Site> declared, boolean inPatch) {
        boolean isPatch = inPatch && value.isObject();
        List<Site> parts = isPatch ? before.of(value, declared) : withConsequences(value, declared);
        List<String> keys = Nodes.keys(value);
        for (String key : keys) {
            if (!keepsProperty(key, value, parts, isPatch)) {
                ((ObjectNode) value).remove(key);
            }
        }
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            List<Site> forItem = schemas.forItem(i, value, parts);
            forItem.removeIf(item -> item.keyword().equals("contains"));
            if (!remove(value.get(i), forItem, false)) {
                return false;
            }
        }
        Optional<String> fault = isRejected(value, declared, parts, isPatch)
                ? Optional.of("does not fit its schema")
                : parts.stream()
                        .flatMap(part -> isPatch ? requiredInPatch(part.value()) : required(value, part.value(), parts))
                        .filter(name -> value.isObject() && !value.has(name))
                        .findFirst()
                        .map(name -> keys.contains(name)
                                ? "has a required `" + name + "` that does not fit"
                                : "lacks the required `" + name + "`");
        fault.ifPresent(words -> onMisfit.accept(value, words));
        return fault.isEmpty();
    }

    /** The likely schemas of a value, with the {@code then}, {@code else} and {@code dependentSchemas} that apply to it. */
    private List<Site> withConsequences(JsonNode value, List<Site> declared) {
        return SchemaGraph.depthFirst(before.of(value, declared), part -> {
            List<Site> applying = Schemas.under(Keywords.CONSEQUENCES, part);
            applying.removeIf(each -> switch (each.keyword()) {
                case "then", "else" ->
                    !part.value().has("if")
                            || before.accepts(value, part.child("if"))
                                    != each.keyword().equals("then");
                default -> !value.has(each.name());
            });
            return before.of(value, applying);
        });
    }

    private boolean keepsProperty(String key, JsonNode object, List<Site> parts, boolean isPatch) {
        JsonNode held = object.get(key);
        if (parts.stream()
                .anyMatch(part -> part.value().has("propertyNames")
                        && !after.accepts(TextNode.valueOf(key), part.child("propertyNames")))) {
            onMisfit.accept(held, "has a key that its schema does not allow");
            return false;
        }
        boolean clears = isPatch
                && held.isNull()
                && parts.stream()
                        .noneMatch(part -> Schemas.required(part.value()).contains(key));
        return clears || remove(held, schemas.forProperty(key, object, parts), isPatch);
    }

    private boolean isRejected(JsonNode value, List<Site> declared, List<Site> parts, boolean isPatch) {
        if (isPatch) {
            return parts.stream()
                    .anyMatch(part -> !Schemas.fitsType(value, part.value()) || Schemas.isFalse(part.value()));
        }
        return (value.isNull() && !declared.stream().allMatch(schema -> after.accepts(value, schema)))
                || parts.stream().anyMatch(part -> after.rejects(value, part.value()) || breaksCondition(value, part));
    }

    private boolean breaksCondition(JsonNode value, Site schema) {
        JsonNode node = schema.value();
        if (value.isArray() && node.has("contains")) {
            long count = value.valueStream()
                    .filter(item -> after.accepts(item, schema.child("contains")))
                    .count();
            if (count < node.path("minContains").asLong(1)
                    || count > node.path("maxContains").asLong(count)) {
                return true;
            }
        }
        boolean repeats = value.isArray()
                && node.path("uniqueItems").booleanValue()
                && value.valueStream().distinct().count() < value.size();
        return repeats || (node.has("not") && after.accepts(value, schema.child("not")));
    }

    private Stream<String> required(JsonNode value, JsonNode schema, List<Site> parts) {
        Stream<String> dependent = Nodes.keys(value).stream()
                .flatMap(key -> Nodes.textsIn(schema.path("dependentRequired").path(key)).stream());
        return Stream.concat(Schemas.required(schema).stream(), dependent).filter(name -> !after.isOneWay(name, parts));
    }

    private static Stream<String> requiredInPatch(JsonNode schema) {
        return Stream.of(
                        Nodes.textsIn(schema.path(WorkingKeys.STILL_REQUIRED)).stream(),
                        Stream.ofNullable(schema.path(WorkingKeys.DISCRIMINATOR).textValue()),
                        Schemas.discriminatorOf(schema).stream())
                .flatMap(names -> names);
    }
}
