package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;

/** The names of variants, and the mark by which a generated schema says which it is. */
public final class Variants {
    public static final String KEY = "variants";

    /** Stands for all the variants that a client sends. */
    public static final String REQUEST = "Request";

    public static final List<String> STANDARD_NAMES = List.of("Get", "Post", "Put", "MergePatch");

    /** The keys of an interface's variant that say which schema it is, and so are no part of the patch on it. */
    static final List<String> OWN_KEYS = List.of("name", "from", "only", "omit");

    public static final String UNION_VIEWS =
            "a union has the views that all its alternatives declare, with the same `from`";

    private Variants() {}

    /** Suggests the nearest valid name. A misspelt {@code Patch} is too far from MergePatch to be found by spelling. */
    public static Diagnostic suggest(Diagnostic unknown, String written, List<String> valid) {
        String prefix = written.startsWith("#") ? "#" : "";
        return written.equalsIgnoreCase(prefix + "patch")
                ? unknown.withCorrection(written, prefix + Variant.MERGE_PATCH)
                : unknown.suggesting(written, valid);
    }

    public static Optional<Variant> standard(String name) {
        int index = STANDARD_NAMES.indexOf(name);
        return index < 0 ? Optional.empty() : Optional.of(Variant.STANDARD.get(index));
    }

    /** Whether a list of names has a variant, by its own name or by one that stands for it. */
    public static boolean isListed(Variant variant, List<String> names) {
        return names.contains(variant.name())
                || names.contains(variant.from())
                || (names.contains(REQUEST) && !variant.isFrom(Variant.GET));
    }

    /** The patches that an interface or a union has for one of its variants, in the order in which they apply. */
    public static List<ObjectNode> patchesOn(JsonNode declaration, Variant variant) {
        List<ObjectNode> patches = new ArrayList<>(0);
        for (ObjectNode written : layers(declaration, variant, false)) {
            patches.add(written.deepCopy().remove(OWN_KEYS));
        }
        return patches;
    }

    /** What is said of one variant, from the general to the particular. A member's patch starts from its Put. */
    static List<ObjectNode> layers(JsonNode owner, Variant variant, boolean patchTakesPut) {
        if (!(owner.get(KEY) instanceof ObjectNode written)) {
            return List.of();
        }
        Set<String> names = new LinkedHashSet<>(variant.isFrom(Variant.GET) ? List.of() : List.of(REQUEST));
        if (patchTakesPut && variant.isFrom(Variant.MERGE_PATCH)) {
            names.add(Variant.PUT.name());
        }
        names.add(variant.from());
        names.add(variant.name());
        return names.stream()
                .map(written::path)
                .filter(JsonNode::isObject)
                .map(ObjectNode.class::cast)
                .toList();
    }

    public static void mark(ObjectNode schema, String name, Variant variant) {
        schema.put(WorkingKeys.VARIANT, name + "#" + variant);
        if (!variant.equals(variant.base())) {
            schema.put(WorkingKeys.FROM, variant.from());
        }
    }

    /** The variant that a schema was generated as. */
    public static Optional<Variant> of(JsonNode schema) {
        if (!(schema.get(WorkingKeys.VARIANT) instanceof TextNode mark)) {
            return Optional.empty();
        }
        String name = InterfaceReference.parse(mark.textValue()).suffix();
        return Optional.of(new Variant(name, schema.path(WorkingKeys.FROM).asText(name)));
    }

    /** The generated schemas of each interface, by the interface's name. */
    public static Map<String, List<Site>> byInterface(Document document) {
        Map<String, List<Site>> variants = new LinkedHashMap<>();
        for (Site schema : document.components("schemas").children()) {
            if (schema.value().get(WorkingKeys.VARIANT) instanceof TextNode mark) {
                variants.computeIfAbsent(
                                InterfaceReference.parse(mark.textValue()).name(), unused -> new ArrayList<>())
                        .add(schema);
            }
        }
        return variants;
    }

    /** Whether a schema was generated as {@code standard}, or as a view of it. */
    public static boolean isFrom(JsonNode schema, Variant standard) {
        Variant variant = of(schema).orElse(null);
        return variant != null && variant.isFrom(standard);
    }
}
