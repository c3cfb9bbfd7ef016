package org.openapiinterfaces.passes.internal.splitvariants;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.passes.internal.language.Declaration;
import org.openapiinterfaces.passes.internal.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.language.Member;
import org.openapiinterfaces.passes.internal.language.Variant;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.patch.Refusals;
import org.openapiinterfaces.tree.Nodes;

/** Builds the schema of one variant of one interface. */
final class VariantBuilder {
    private final Map<String, Declaration> declarations;
    private final SplitVariants.Options options;
    private final Unions unions;
    private final Examples examples;
    private final MemberSchemas memberSchemas;

    VariantBuilder(
            Document document,
            Map<String, Declaration> declarations,
            SplitVariants.Options options,
            Reporter reporter) {
        this.declarations = declarations;
        this.options = options;
        this.unions = new Unions(declarations, document.components("schemas").value(), reporter);
        this.examples = new Examples(document, declarations, unions, this::isListed, reporter);
        this.memberSchemas = new MemberSchemas(options.names(), this::isEmpty, reporter);
    }

    /** Whether a variant has no members. */
    boolean isEmpty(Declaration declaration, Variant variant) {
        if (!(declaration instanceof Declaration.Data data)
                || (data.additional() != null && isListed(data.additional(), variant))) {
            return false;
        }
        for (Member member : data.members().values()) {
            if (isListed(member, variant)) {
                return false;
            }
        }
        return true;
    }

    /** {@code reached} hears of each variant that a {@code #SameAsInterface} comes to mean. */
    ObjectNode build(Declaration declaration, Variant variant, Consumer<InterfaceReference> reached) {
        ObjectNode written = declaration.node();
        ObjectNode schema = Nodes.object(written)
                .put(WorkingKeys.VARIANT, declaration.name() + "#" + variant)
                .put("type", "object");
        copy(written, "title", schema);
        if (written.path("description").isTextual()) {
            String lead = declaration instanceof Declaration.Data ? purpose(declaration.name(), variant) : "";
            schema.set(
                    "description",
                    Nodes.text(lead + written.get("description").textValue(), written.get("description")));
        }
        copy(written, "deprecated", schema);
        copy(written, "externalDocs", schema);
        if (declaration instanceof Declaration.Data data) {
            addMembers(data, variant, schema, reached);
        } else if (declaration instanceof Declaration.Union union) {
            addAlternatives(union, variant, schema, reached);
        }
        if (variant == Variant.POST) {
            copy(written, "example", schema);
        }
        setUnlessEmpty(schema, "examples", examples.of(declaration, variant));
        for (String key : MemberSchemas.extensions(written)) {
            copy(written, key, schema);
        }
        return schema;
    }

    private static String purpose(String name, Variant variant) {
        return switch (variant) {
            case GET -> "";
            case POST -> "(What a POST sends to create a `" + name + "`.)\n\n";
            case PUT -> "(What a PUT sends to replace a `" + name + "`.)\n\n";
            case MERGE_PATCH -> "(What a PATCH sends to change a `" + name + "`, as a JSON Merge Patch.)\n\n";
        };
    }

    private boolean isListed(Member member, Variant variant) {
        return member.isIn(variant) || (variant == Variant.PUT && options.roundTripPut() && member.isIn(Variant.GET));
    }

    private void addMembers(
            Declaration.Data data, Variant variant, ObjectNode schema, Consumer<InterfaceReference> reached) {
        boolean sorted = options.memberOrder() == SplitVariants.MemberOrder.ALPHABETICAL;
        ObjectNode properties = Nodes.object(schema);
        ArrayNode required = Nodes.array(schema);
        List<String> leftOut = new ArrayList<>();
        for (Member member : (sorted ? new TreeMap<>(data.members()) : data.members()).values()) {
            if (isListed(member, variant)) {
                properties.set(member.name(), memberSchemas.property(member, variant, reached));
            } else {
                leftOut.add(member.name());
            }
            if (member.isRequiredIn(variant)) {
                required.add(member.name());
            }
        }
        setUnlessEmpty(schema, "required", required);
        setUnlessEmpty(schema, "properties", properties);
        if (data.additional() != null && isListed(data.additional(), variant)) {
            schema.set("additionalProperties", memberSchemas.property(data.additional(), variant, reached));
            leftOut.forEach(name -> Refusals.refuseKey(schema, name));
        } else if (!isOpen(data, variant)) {
            schema.put("additionalProperties", false);
        } else if (variant == Variant.MERGE_PATCH) {
            leftOut.forEach(name -> Refusals.refuseKey(schema, name));
        }
        if (data.node().hasNonNull("memberNames")) {
            schema.set("propertyNames", data.node().get("memberNames").deepCopy());
        }
        if (variant == Variant.MERGE_PATCH) {
            schema.put(WorkingKeys.PARTIAL, true);
            if (data.discriminator() != null) {
                schema.put(WorkingKeys.DISCRIMINATOR, data.discriminator().name());
            }
            setUnlessEmpty(schema, WorkingKeys.LEFT_OUT, Nodes.textArray(leftOut, schema));
        }
    }

    /** An open patch refuses the members that it leaves out, and where those are all other keys, that closes it. */
    private boolean isOpen(Declaration.Data data, Variant variant) {
        return data.open()
                        .map(open -> open.contains(variant))
                        .orElse(options.open().includes(variant.toString()))
                && !(variant == Variant.MERGE_PATCH && data.additional() != null);
    }

    private boolean isEmpty(InterfaceReference reference) {
        Declaration declaration = declarations.get(reference.name());
        return declaration != null
                && !declaration.emit().isEmpty()
                && reference
                        .variant()
                        .filter(variant -> isEmpty(declaration, variant)
                                && !(declaration instanceof Declaration.Data data && isOpen(data, variant)))
                        .isPresent();
    }

    private void addAlternatives(
            Declaration.Union union, Variant variant, ObjectNode schema, Consumer<InterfaceReference> reached) {
        ArrayNode branches = Nodes.array(union.node().get("oneOf"));
        ObjectNode mapping = Nodes.object(schema);
        ObjectNode discriminator = Nodes.object(schema);
        for (Unions.Alternative alternative : unions.alternatives(union)) {
            InterfaceReference concrete = alternative.reference().within(variant);
            ObjectNode branch = alternative.node().deepCopy();
            concrete.writeTo(branch);
            branches.add(branch);
            if (alternative.reference().isSameAsInterface()) {
                reached.accept(concrete);
            }
            Member tag = alternative.discriminator();
            if (tag != null && concrete.variant().isPresent()) {
                String target = Pointers.component(
                        "schemas",
                        options.names().of(concrete.name(), concrete.variant().get()));
                discriminator.put("propertyName", tag.name());
                tag.constantText().ifPresent(value -> mapping.set(value, Nodes.text(target, branch)));
            }
        }
        schema.set("oneOf", branches);
        schema.set("discriminator", discriminator.set("mapping", mapping));
    }

    /** An optional key with no value counts as absent, but an extension is the author's own. */
    private static void copy(ObjectNode from, String key, ObjectNode to) {
        if (from.hasNonNull(key) || key.startsWith("x-")) {
            to.set(key, from.get(key).deepCopy());
        }
    }

    private static void setUnlessEmpty(ObjectNode schema, String key, JsonNode value) {
        if (!value.isEmpty()) {
            schema.set(key, value);
        }
    }
}
