package org.openapiinterfaces.passes.internal.shared.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * What one object schema must still demand once it is a patch schema. This is read before any {@code required} is removed,
 * because one schema can require a property that another declares.
 *
 * @param selectedBy the discriminator of the union in which this schema is an inline branch
 * @param required the properties that every patch must send, such as a discriminator
 * @param notClearable the properties that must not gain null, because the complete value needs them
 * @param mustRejectNull the properties for which this schema has to reject null, if no schema of the property does
 */
record PatchRequirements(
        Site schema,
        Optional<String> selectedBy,
        List<String> required,
        Set<String> notClearable,
        List<String> mustRejectNull) {

    /**
     * What the enclosing schemas say about the same value.
     *
     * @param discriminator that of the union in which the schema is a branch
     * @param isComposed whether another schema may be the one that gives a property its type
     */
    private record Outer(
            Set<String> notClearable, Set<String> declared, Optional<String> discriminator, boolean isComposed) {
        static Outer ofNewValue(boolean isComposed) {
            return new Outer(Set.of(), Set.of(), Optional.empty(), isComposed);
        }
    }

    /** The requirements of every object schema in some patches, inner ones first. */
    static List<PatchRequirements> collect(List<Site> patches, SchemaIndex index) {
        List<PatchRequirements> found = new ArrayList<>();
        try (var unused = index.freeze()) {
            patches.forEach(patch -> collect(patch, Outer.ofNewValue(false), index, found));
        }
        return found;
    }

    private static void collect(Site site, Outer outer, SchemaIndex index, List<PatchRequirements> found) {
        if (!site.value().isObject() || !Schemas.mayBe("object", site.value())) {
            return;
        }
        Set<String> declared = new HashSet<>(outer.declared());
        declared.addAll(index.propertyNames(site));
        Optional<String> selectedBy = outer.discriminator().filter(name -> isInlineAlternative(site, name, index));
        List<String> required = stillRequired(site, selectedBy, declared, index);

        Set<String> notClearable = new LinkedHashSet<>(index.requiredNames(site));
        notClearable.addAll(required);
        List<String> neverCleared = Nodes.textsIn(site.value().path(WorkingKeys.NEVER_CLEARED));
        notClearable.addAll(neverCleared);
        // An argument is not merged into the resource, so it keeps a null that its own schema accepts.
        List<String> mayBeNull = new ArrayList<>(Nodes.textsIn(site.value().path(WorkingKeys.STILL_REQUIRED)));
        mayBeNull.removeIf(name -> isMarkedRequired(site, name, index)
                || outer.discriminator().equals(Optional.of(name))
                || name.equals(site.value().path(WorkingKeys.DISCRIMINATOR).textValue()));
        boolean isComposed = outer.isComposed() || index.parts(site).size() > 1;
        List<String> mustRejectNull = notClearable.stream()
                .filter(name -> (required.contains(name) && !mayBeNull.contains(name))
                        || neverCleared.contains(name)
                        || mustRejectNull(site, name, isComposed, index))
                .toList();
        notClearable.addAll(outer.notClearable());

        Optional<String> discriminator = Schemas.discriminatorOf(site.value()).or(outer::discriminator);
        for (Site child : Schemas.under(Keywords.PARTIAL_IN_PATCH, site)) {
            boolean isBranch = Keywords.ALTERNATIVES.contains(child.keyword());
            Outer around = Keywords.COMPOSITIONS.contains(child.keyword())
                    ? new Outer(notClearable, declared, isBranch ? discriminator : Optional.empty(), isComposed)
                    : Outer.ofNewValue(isComposed);
            collect(child, around, index, found);
        }
        found.add(new PatchRequirements(site, selectedBy, required, notClearable, mustRejectNull));
    }

    /** An alternative that is a reference has a patch schema of its own, which was marked when it was made. */
    private static boolean isInlineAlternative(Site branch, String discriminator, SchemaIndex index) {
        return !InterfaceReference.isReference(branch.value())
                && index.parts(branch).stream().noneMatch(part -> part.value().has(WorkingKeys.DISCRIMINATOR))
                && !index.declarations(branch, discriminator).isEmpty();
    }

    private static List<String> stillRequired(
            Site site, Optional<String> selectedBy, Set<String> declared, SchemaIndex index) {
        JsonNode schema = site.value();
        Set<String> required = new LinkedHashSet<>();
        selectedBy.ifPresent(required::add);
        if (schema.get(WorkingKeys.DISCRIMINATOR) instanceof TextNode name) {
            required.add(name.textValue());
        }
        required.addAll(Nodes.textsIn(schema.path(WorkingKeys.STILL_REQUIRED)));
        Set<String> names = new LinkedHashSet<>(index.requiredNames(site));
        names.addAll(index.propertyNames(site));
        for (String name : names) {
            if (isMarkedRequired(site, name, index)
                    && index.directParts(site).stream().noneMatch(part -> isMarkedRequired(part, name, index))) {
                required.add(name);
            }
        }
        // With a default alternative, a value need not name any.
        Schemas.discriminatorOf(schema)
                .filter(name -> !schema.get("discriminator").has("defaultMapping"))
                .filter(name -> declared.contains(name)
                        || (Schemas.required(schema).contains(name) && index.mayDeclare(site, name)))
                .ifPresent(required::add);
        return List.copyOf(required);
    }

    /** A target that requires the property sees to it in its own patch schema. */
    private static boolean mustRejectNull(Site site, String name, boolean isComposed, SchemaIndex index) {
        Site own = site.child("properties").child(name);
        boolean isTypedElsewhere = own.value().isMissingNode() || (isComposed && isUntyped(own, index));
        return (isTypedElsewhere && Schemas.required(site.value()).contains(name))
                || (rejectsNull(site, name, index)
                        && index.target(site)
                                .filter(target -> rejectsNull(target, name, index)
                                        && index.requiredNames(target).contains(name))
                                .isEmpty());
    }

    private static boolean rejectsNull(Site schema, String name, SchemaIndex index) {
        return index.declarations(schema, name).stream().anyMatch(index::rejectsNull);
    }

    private static boolean isUntyped(Site property, SchemaIndex index) {
        return index.parts(property).stream()
                .noneMatch(part -> Schemas.hasType(part.value())
                        || !Schemas.values(part.value()).isEmpty()
                        || !Schemas.branches(part).isEmpty());
    }

    private static boolean isMarkedRequired(Site schema, String name, SchemaIndex index) {
        for (Site property : index.declarations(schema, name)) {
            if (RequiredInPatch.isMarked(property, index)) {
                return true;
            }
        }
        return false;
    }
}
