package org.openapiinterfaces.passes.internal.builtin.splitvariants;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.OpenMarks;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterface;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterfaces;
import org.openapiinterfaces.passes.internal.shared.language.ParsedMember;
import org.openapiinterfaces.passes.internal.shared.language.Variants;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.patch.DeferredOverrides;
import org.openapiinterfaces.passes.internal.shared.patch.NotClauses;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.MergePatches;
import org.openapiinterfaces.tree.Nodes;

/** Builds the schema of one variant of one interface. */
final class VariantBuilder {
    private final ParsedInterfaces declarations;
    private final SplitVariants.Options options;
    private final UnionAlternatives unions;

    private final MemberSchemas memberSchemas;

    VariantBuilder(Document document, ParsedInterfaces declarations, SplitVariants.Options options, Reporter reporter) {
        this.declarations = declarations;
        this.options = options;
        this.unions = new UnionAlternatives(
                declarations, document.components("schemas").value(), reporter);

        this.memberSchemas = new MemberSchemas(declarations, options.names(), this::isEmpty, reporter);
    }

    /** Whether a variant has no members. */
    boolean isEmpty(ParsedInterface declaration, Variant variant) {
        if (!(declaration instanceof ParsedInterface.Data data)
                || (data.additional() != null && isListed(data.additional(), variant))) {
            return false;
        }
        for (ParsedMember member : data.byName().values()) {
            if (isListed(member, variant)) {
                return false;
            }
        }
        return true;
    }

    /** {@code reached} is called for each variant that a {@code #SameAsInterface} comes to mean. */
    ObjectNode build(ParsedInterface declaration, Variant variant, Consumer<InterfaceReference> reached) {
        ObjectNode written = declaration.node();
        ObjectNode schema = Nodes.object(written);
        Variants.mark(schema, declaration.name(), variant);
        schema.put("type", "object");
        copy(written, "title", schema);
        if (written.path("description").isTextual()) {
            String lead = declaration instanceof ParsedInterface.Data ? purpose(declaration.name(), variant) : "";
            schema.set(
                    "description",
                    Nodes.text(lead + written.get("description").textValue(), written.get("description")));
        }
        copy(written, "deprecated", schema);
        copy(written, "externalDocs", schema);
        if (declaration instanceof ParsedInterface.Data data) {
            addMembers(data, variant, schema, reached);
        } else if (declaration instanceof ParsedInterface.Union union) {
            addAlternatives(union, variant, schema, reached);
        }
        if (variant.isFrom(Variant.POST)) {
            copy(written, "example", schema);
        }
        if (schema.get("example") instanceof ObjectNode example) {
            declaration.members().stream()
                    .filter(member -> member.isIn(Variant.POST) && !member.isIn(variant))
                    .forEach(omitted -> example.remove(omitted.name()));
        }
        if (written.path("examples").isArray()) {
            setUnlessEmpty(schema, "examples", written.get("examples").deepCopy());
        }
        for (String key : MemberSchemas.extensions(written)) {
            copy(written, key, schema);
        }
        return withOwnKeys(schema, written, variant, reached);
    }

    /** Applies what the interface's `variants` says of this one. */
    private ObjectNode withOwnKeys(
            ObjectNode generated, ObjectNode written, Variant variant, Consumer<InterfaceReference> reached) {
        ObjectNode schema = generated;
        for (ObjectNode patch : Variants.patchesOn(written, variant)) {
            memberSchemas.resolveSameIn(patch, variant, reached);
            if (schema.has(WorkingKeys.PARTIAL)) {
                DeferredOverrides.setAside(patch, schema);
            }
            // An open object rejects its omitted members under `not` too, and that must stay.
            JsonNode rejected = patch.hasNonNull("not") && schema.has("not") ? patch.remove("not") : null;
            schema = MergePatches.extend(schema, patch);
            if (rejected != null) {
                NotClauses.add(schema, rejected);
            }
        }
        if (schema != generated && Schemas.closingKeyword(schema).isEmpty()) {
            for (String name : Nodes.textsIn(schema.path(WorkingKeys.LEFT_OUT))) {
                NotClauses.rejectKey(schema, name);
            }
        }
        return schema;
    }

    private static String purpose(String name, Variant variant) {
        return switch (variant.from()) {
            case "Post" -> "(What a POST sends to create the `" + name + "`.)\n\n";
            case "Put" -> "(What a PUT sends to replace the `" + name + "`.)\n\n";
            case "MergePatch" -> "(What a PATCH sends to change the `" + name + "`, as a JSON Merge Patch.)\n\n";
            default -> "";
        };
    }

    boolean isListed(ParsedMember member, Variant variant) {
        return member.isIn(variant)
                || (variant.equals(Variant.PUT) && options.roundTripPut() && member.isIn(Variant.GET));
    }

    private void addMembers(
            ParsedInterface.Data data, Variant variant, ObjectNode schema, Consumer<InterfaceReference> reached) {
        boolean sorted = options.memberOrder() == SplitVariants.MemberOrder.ALPHABETICAL;
        ObjectNode properties = Nodes.object(schema);
        ArrayNode required = Nodes.array(schema);
        List<String> leftOut = new ArrayList<>();
        for (ParsedMember member : (sorted ? new TreeMap<>(data.byName()) : data.byName()).values()) {
            if (isListed(member, variant)) {
                JsonNode property = memberSchemas.property(member, variant, reached);
                properties.set(member.name(), property);
            } else {
                leftOut.add(member.name());
            }
            if (member.isNeededIn(variant)) {
                required.add(member.name());
            }
            if (variant.isFrom(Variant.MERGE_PATCH) && member.isRequiredIn(variant) && !member.isDiscriminator()) {
                WorkingKeys.addNames(schema, WorkingKeys.STILL_REQUIRED, List.of(member.name()));
            }
        }
        setUnlessEmpty(schema, "required", required);
        setUnlessEmpty(schema, "properties", properties);
        if (data.additional() != null && isListed(data.additional(), variant)) {
            JsonNode others = memberSchemas.property(data.additional(), variant, reached);
            schema.set(
                    "additionalProperties",
                    data.additional().isNeededIn(variant)
                            ? SchemaEdits.asObject(others).put(WorkingKeys.UNCLEARABLE, true)
                            : others);
            leftOut.forEach(name -> NotClauses.rejectKey(schema, name));
        } else if (!isOpen(data, variant)) {
            schema.put("additionalProperties", false);
        } else if (variant.isFrom(Variant.MERGE_PATCH)) {
            leftOut.forEach(name -> NotClauses.rejectKey(schema, name));
        } else if (omitsUnnamedMembers(data, variant, leftOut)) {
            schema.put(OpenMarks.OMITS_MEMBERS, true);
        }
        if (data.node().hasNonNull("memberNames")) {
            schema.set("propertyNames", data.node().get("memberNames").deepCopy());
        }
        if (variant.isFrom(Variant.MERGE_PATCH)) {
            schema.put(WorkingKeys.PARTIAL, true);
            if (data.discriminator() != null) {
                schema.put(WorkingKeys.DISCRIMINATOR, data.discriminator().name());
            }
            setUnlessEmpty(schema, WorkingKeys.LEFT_OUT, Nodes.textArray(leftOut, schema));
        }
    }

    /**
     * Whether the server library could take a member that an open variant leaves out for an unknown key. That is so if the variant has no
     * members at all, and so looks like a free-form object, or if none of Get, Post and Put has the member. For a response, a request that
     * is not emitted does not count.
     */
    private boolean omitsUnnamedMembers(ParsedInterface.Data data, Variant variant, List<String> leftOut) {
        boolean isOpenByChoice = data.open().isPresent() || options.open().all();
        Predicate<ParsedMember> isInNoSchema = member -> Stream.of(Variant.GET, Variant.POST, Variant.PUT)
                .filter(other -> other.equals(Variant.GET)
                        || !variant.isFrom(Variant.GET)
                        || data.emit().contains(other))
                .noneMatch(member::isIn);
        return (isEmpty(data, variant) && (!isOpenByChoice || !leftOut.isEmpty() || data.additional() != null))
                || (isOpenByChoice && data.allMembers().anyMatch(isInNoSchema));
    }

    /** An open patch rejects the members that it leaves out, and where those are all other keys, that closes it. */
    private boolean isOpen(ParsedInterface.Data data, Variant variant) {
        return data.open()
                        .map(open -> open.contains(variant))
                        .orElse(options.open().all()
                                || Variants.isListed(variant, options.open().names()))
                && !(variant.isFrom(Variant.MERGE_PATCH) && data.additional() != null);
    }

    private boolean isEmpty(InterfaceReference reference) {
        ParsedInterface declaration = declarations.withSchemas(reference.name());
        return declaration != null
                && !declaration.emit().isEmpty()
                && declaration
                        .variant(reference.suffix())
                        .filter(variant -> isEmpty(declaration, variant)
                                && !(declaration instanceof ParsedInterface.Data data && isOpen(data, variant)))
                        .isPresent();
    }

    private void addAlternatives(
            ParsedInterface.Union union, Variant variant, ObjectNode schema, Consumer<InterfaceReference> reached) {
        ArrayNode branches = Nodes.array(union.node().get("oneOf"));
        ObjectNode mapping = Nodes.object(schema);
        ObjectNode discriminator = Nodes.object(schema);
        for (UnionAlternatives.Alternative alternative : unions.alternatives(union)) {
            InterfaceReference concrete = declarations.resolveSame(alternative.reference(), variant, false);
            ObjectNode branch = alternative.node().deepCopy();
            concrete.writeTo(branch);
            branches.add(branch);
            if (alternative.reference().isSameAsInterface()) {
                reached.accept(concrete);
            }
            ParsedMember tag = alternative.discriminator();
            if (tag != null && declarations.target(concrete).isPresent()) {
                String target = memberSchemas.pointerTo(concrete);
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
