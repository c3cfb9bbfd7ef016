package org.openapiinterfaces.passes.internal.splitvariants;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.language.Interfaces;
import org.openapiinterfaces.passes.internal.language.Member;
import org.openapiinterfaces.passes.internal.language.Variant;
import org.openapiinterfaces.passes.internal.language.VariantNames;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** Makes a member's schema into the property of one variant. */
final class MemberSchemas {
    private final VariantNames names;
    private final Predicate<InterfaceReference> isEmpty;
    private final Reporter reporter;

    /** {@code isEmpty} says whether a reference names a variant that matches only {@code {}}. */
    MemberSchemas(VariantNames names, Predicate<InterfaceReference> isEmpty, Reporter reporter) {
        this.names = names;
        this.isEmpty = isEmpty;
        this.reporter = reporter;
    }

    /** {@code reached} hears of each variant that a {@code #SameAsInterface} comes to mean. */
    JsonNode property(Member member, Variant variant, Consumer<InterfaceReference> reached) {
        boolean onlyForRoundTrip = !member.isIn(variant);
        JsonNode copy = member.schema().deepCopy();
        Site.root(Kind.SCHEMA, copy)
                .each(Kind.SCHEMA, site -> concretise(site, onlyForRoundTrip ? Variant.GET : variant, reached));
        List<String> extensions = extensions(member.node());
        if (extensions.isEmpty() && !onlyForRoundTrip) {
            return copy;
        }
        ObjectNode property = Schemas.asObject(copy);
        extensions.forEach(key -> property.set(key, member.node().get(key).deepCopy()));
        if (variant == Variant.MERGE_PATCH) {
            property.set(WorkingKeys.MEMBER_KEYS, Nodes.textArray(extensions, property));
        }
        return onlyForRoundTrip ? property.put("readOnly", true) : property;
    }

    static List<String> extensions(ObjectNode written) {
        List<String> keys = Nodes.keys(written);
        keys.removeIf(key -> !key.startsWith("x-"));
        return keys;
    }

    private void concretise(Site site, Variant variant, Consumer<InterfaceReference> reached) {
        ObjectNode schema = site.node();
        JsonNode identifier = schema.has("$id") ? schema.get("$id") : schema.get("$anchor");
        if (identifier != null && variant != Variant.GET) {
            reporter.report(Interfaces.IDENTIFIER.atKey(
                    identifier, "each variant gets a copy of this identifier, so it no longer names one schema"));
        }
        for (String keyword : Schemas.CHOICES) {
            if (schema.get(keyword) instanceof ArrayNode alternatives) {
                followInMapping(schema, alternatives, meantAt(site, variant));
                dropEmptyAlternatives(alternatives, meantAt(site, variant));
            }
        }
        InterfaceReference reference = InterfaceReference.in(schema).orElse(null);
        if (reference != null && reference.isSameAsInterface()) {
            InterfaceReference concrete = reference.within(meantAt(site, variant));
            concrete.writeTo(schema);
            reached.accept(concrete);
        }
    }

    private static Variant meantAt(Site site, Variant variant) {
        return Schemas.isInsideArray(site) ? variant.inArray() : variant;
    }

    /** An author's own mapping can only name Get, so it follows its alternatives into each variant. */
    private void followInMapping(ObjectNode schema, ArrayNode alternatives, Variant variant) {
        if (!(schema.path("discriminator").get("mapping") instanceof ObjectNode mapping)) {
            return;
        }
        alternatives
                .valueStream()
                .flatMap(each -> InterfaceReference.in(each).stream())
                .filter(InterfaceReference::isSameAsInterface)
                .forEach(reference -> {
                    String get = names.of(reference.name(), Variant.GET);
                    for (String value : Nodes.keys(mapping)) {
                        if (List.of(get, Pointers.component("schemas", get))
                                .contains(mapping.get(value).asText())) {
                            mapping.set(
                                    value,
                                    Nodes.text(
                                            Pointers.component("schemas", names.of(reference.name(), variant)),
                                            mapping.get(value)));
                        }
                    }
                });
    }

    /** An empty variant would match {@code {}} beside every other patch, and so make the {@code oneOf} fail. */
    private void dropEmptyAlternatives(ArrayNode alternatives, Variant variant) {
        long left = alternatives
                .valueStream()
                .filter(alternative -> !Schemas.isOnlyNull(alternative))
                .count();
        for (int i = alternatives.size() - 1; i >= 0 && left > 1; i--) {
            if (InterfaceReference.in(alternatives.get(i))
                    .map(reference -> reference.within(variant))
                    .filter(isEmpty)
                    .isPresent()) {
                alternatives.remove(i);
                left--;
            }
        }
    }
}
