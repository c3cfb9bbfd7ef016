package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.language.Member;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.MergePatches;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/**
 * A member, read and checked.
 *
 * @param presentIn the variants that have it, views included
 * @param neededIn those of the four in which it cannot be absent; for MergePatch, that means it cannot be cleared
 * @param isPlain whether its schema is the same in every variant, and has no subschema, reference, identifier, {@code readOnly} or
 *     {@code writeOnly}. Most members are plain, and need only be copied
 */
public record ParsedMember(
        String name,
        ObjectNode node,
        JsonNode schema,
        Set<Variant> presentIn,
        Set<Variant> neededIn,
        boolean isDiscriminator,
        boolean isPlain)
        implements Member {
    private static final Set<String> PLAIN_KEYWORDS = Keywords.where(each -> !each.holdsSchemas()
            && each.holds() != Keyword.Holds.REFERENCE
            && each.holds() != Keyword.Holds.IDENTIFIER
            && !Set.of("readOnly", "writeOnly").contains(each.name()));

    ParsedMember(String name, ObjectNode node, JsonNode schema, Set<Variant> presentIn, Set<Variant> neededIn) {
        this(
                name,
                node,
                schema,
                presentIn,
                neededIn,
                false,
                !node.has(Variants.KEY) && PLAIN_KEYWORDS.containsAll(Nodes.keys(schema)));
    }

    @Override
    public Position position() {
        return Nodes.keyPosition(node);
    }

    @Override
    public boolean isIn(Variant variant) {
        return presentIn.contains(variant);
    }

    public boolean isNeededIn(Variant variant) {
        return isIn(variant) && neededIn.contains(variant.base());
    }

    @Override
    public boolean isRequiredIn(Variant variant) {
        return isNeededIn(variant)
                && (isDiscriminator || !variant.isFrom(Variant.MERGE_PATCH) || listsMergePatch(node));
    }

    /** Whether a member's {@code required} names MergePatch, so that every patch must send it. */
    static boolean listsMergePatch(JsonNode member) {
        return Nodes.textsIn(member.path("required")).contains(Variant.MERGE_PATCH.name());
    }

    @Override
    public JsonNode schemaIn(Variant variant) {
        JsonNode result = schema;
        for (ObjectNode layer : Variants.layers(node, variant, true)) {
            ObjectNode patch = Nodes.object(layer).setAll(layer);
            JsonNode replacement = patch.remove("schema");
            result = replacement != null && MemberReader.isSchema(replacement) ? replacement : result;
            result = patch.isEmpty() ? result : MergePatches.extend(SchemaEdits.asObject(result), patch);
        }
        return result;
    }

    /** The one text that the schema allows, as a discriminator needs. */
    public Optional<String> constantText() {
        return constantText(schema);
    }

    static Optional<String> constantText(JsonNode schema) {
        List<JsonNode> values = Schemas.values(schema);
        return values.size() == 1 ? Optional.ofNullable(values.get(0).textValue()) : Optional.empty();
    }

    ParsedMember asDiscriminator() {
        Set<Variant> all = Set.copyOf(Variant.STANDARD);
        return new ParsedMember(name, node, schema, all, all, true, isPlain);
    }

    /** Whether it names the items of an array. */
    public boolean isKey() {
        return node.path("key").booleanValue();
    }

    /** Put lists a key, and never requires it, because a new item has none. */
    ParsedMember asKey() {
        Set<Variant> needed = neededIn.contains(Variant.GET) ? Set.of(Variant.GET) : Set.of();
        return new ParsedMember(name, node, schema, Set.of(Variant.GET, Variant.PUT), needed, false, isPlain);
    }

    ParsedMember inViews(List<View> views) {
        Set<Variant> more = new HashSet<>(presentIn);
        views.stream()
                .filter(view -> isIn(view.variant().base()) && (isDiscriminator || view.keeps(name)))
                .forEach(view -> more.add(view.variant()));
        return new ParsedMember(name, node, schema, more, neededIn, isDiscriminator, isPlain);
    }
}
