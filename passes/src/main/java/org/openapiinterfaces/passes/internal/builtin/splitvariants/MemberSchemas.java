package org.openapiinterfaces.passes.internal.builtin.splitvariants;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.language.Declaration;
import org.openapiinterfaces.language.Declarations;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterfaces;
import org.openapiinterfaces.passes.internal.shared.language.ParsedMember;
import org.openapiinterfaces.passes.internal.shared.language.VariantNames;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.patch.ItemKeys;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** Makes a member's schema into the property of one variant. */
final class MemberSchemas {
    private final ParsedInterfaces declarations;
    private final VariantNames names;
    private final Predicate<InterfaceReference> isEmpty;
    private final Reporter reporter;

    /** {@code isEmpty} says whether a reference names a variant that matches only {@code {}}. */
    MemberSchemas(
            ParsedInterfaces declarations,
            VariantNames names,
            Predicate<InterfaceReference> isEmpty,
            Reporter reporter) {
        this.declarations = declarations;
        this.names = names;
        this.isEmpty = isEmpty;
        this.reporter = reporter;
    }

    /** {@code reached} is called for each variant that a {@code #SameAsInterface} comes to mean. */
    JsonNode property(ParsedMember member, Variant variant, Consumer<InterfaceReference> reached) {
        boolean onlyForRoundTrip = !member.isIn(variant);
        Variant meant = onlyForRoundTrip ? Variant.GET : variant;
        JsonNode copy = member.schemaIn(meant).deepCopy();
        if (!member.isPlain()) {
            resolveSameIn(copy, meant, reached);
        }
        List<String> extensions = extensions(member.node());
        for (String key : List.of("deprecated", "description")) {
            // What an override gives to one variant comes before the member's.
            if (member.node().hasNonNull(key)
                    && copy.path(key).equals(member.schema().path(key))) {
                extensions.add(0, key);
            }
        }
        boolean isSentKey = member.isKey() && variant.isFrom(Variant.PUT);
        if (extensions.isEmpty() && !onlyForRoundTrip && !isSentKey) {
            return copy;
        }
        ObjectNode property = SchemaEdits.asObject(copy);
        extensions.forEach(key -> property.set(key, member.node().get(key).deepCopy()));
        if (variant.isFrom(Variant.MERGE_PATCH)) {
            property.set(WorkingKeys.MEMBER_KEYS, Nodes.textArray(extensions, property));
        }
        if (isSentKey) {
            // Generated clients do not send a property that is read-only.
            property.put(ItemKeys.MARK, true).remove("readOnly");
        }
        return onlyForRoundTrip ? property.put("readOnly", true) : property;
    }

    /** Gives each {@code #SameAsInterface} in a schema its meaning. */
    void resolveSameIn(JsonNode schema, Variant variant, Consumer<InterfaceReference> reached) {
        Site.root(Kind.SCHEMA, schema).each(Kind.SCHEMA, site -> resolveSameAt(site, variant, reached));
    }

    static List<String> extensions(ObjectNode written) {
        List<String> extensions = new ArrayList<>(0);
        for (String key : Nodes.keys(written)) {
            if (key.startsWith("x-")) {
                extensions.add(key);
            }
        }
        return extensions;
    }

    private void resolveSameAt(Site site, Variant variant, Consumer<InterfaceReference> reached) {
        ObjectNode schema = site.node();
        JsonNode identifier = schema.has("$id") ? schema.get("$id") : schema.get("$anchor");
        if (identifier != null && !variant.equals(Variant.GET)) {
            reporter.report(Interfaces.IDENTIFIER.atKey(
                    identifier, "each variant gets a copy of this identifier, so it no longer names one schema"));
        }
        for (String keyword : Keywords.ALTERNATIVES) {
            if (schema.get(keyword) instanceof ArrayNode alternatives) {
                UnaryOperator<InterfaceReference> meaning =
                        reference -> declarations.resolveSame(reference, variant, Schemas.isInsideArray(site));
                followInMapping(schema, alternatives, meaning);
                dropEmptyAlternatives(alternatives, meaning);
            }
        }
        InterfaceReference reference = InterfaceReference.in(schema).orElse(null);
        if (reference != null && reference.isSameAsInterface()) {
            InterfaceReference concrete = declarations.resolveSame(reference, variant, Schemas.isInsideArray(site));
            adviseIfOtherKind(concrete, variant, schema.get(InterfaceReference.KEY));
            concrete.writeTo(schema);
            reached.accept(concrete);
        }
    }

    String pointerTo(InterfaceReference reference) {
        return Pointers.component("schemas", nameOf(reference));
    }

    private String nameOf(InterfaceReference reference) {
        return names.of(
                reference.name(),
                reference.suffix(),
                declarations
                        .find(reference.name())
                        .<JsonNode>map(Declaration::node)
                        .orElse(MissingNode.getInstance()));
    }

    /** An author's own mapping can only name Get, so it follows its alternatives into each variant. */
    private void followInMapping(ObjectNode schema, ArrayNode alternatives, UnaryOperator<InterfaceReference> meaning) {
        if (!(schema.path("discriminator").get("mapping") instanceof ObjectNode mapping)) {
            return;
        }
        alternatives
                .valueStream()
                .flatMap(each -> InterfaceReference.in(each).stream())
                .filter(InterfaceReference::isSameAsInterface)
                .forEach(reference -> {
                    String get = nameOf(reference.to(Variant.GET));
                    for (String value : Nodes.keys(mapping)) {
                        if (List.of(get, Pointers.component("schemas", get))
                                .contains(mapping.get(value).asText())) {
                            mapping.set(value, Nodes.text(pointerTo(meaning.apply(reference)), mapping.get(value)));
                        }
                    }
                });
    }

    /** An empty variant would match {@code {}} beside every other patch, and so make the {@code oneOf} fail. */
    private void dropEmptyAlternatives(ArrayNode alternatives, UnaryOperator<InterfaceReference> meaning) {
        long left = alternatives
                .valueStream()
                .filter(alternative -> !Schemas.isOnlyNull(alternative))
                .count();
        for (int i = alternatives.size() - 1; i >= 0 && left > 1; i--) {
            if (InterfaceReference.in(alternatives.get(i))
                    .map(meaning)
                    .filter(isEmpty)
                    .isPresent()) {
                alternatives.remove(i);
                left--;
            }
        }
    }

    /** Two views that share only their name could put a request's secrets into a response. */
    private void adviseIfOtherKind(InterfaceReference concrete, Variant variant, JsonNode written) {
        declarations
                .target(concrete)
                .map(Declarations.Source::variant)
                .filter(other -> other.name().equals(variant.name()) && !other.equals(variant))
                .ifPresent(other -> reporter.report(MemberAdvice.FIXED_VARIANT
                        .at(
                                written,
                                "the view `" + variant + "` is from " + variant.from() + " here, but from "
                                        + other.from() + " in `" + concrete.name() + "`")
                        .withRemedy("rename one of the two views")));
    }
}
