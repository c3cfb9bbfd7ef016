package org.openapiinterfaces.passes.internal.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.VariantTargets;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.schema.NullAcceptance;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** Lists the object schemas of patches, children first, with their {@link Obligations}. */
final class Survey {
    private final SchemaTargets targets;
    private final NullAcceptance nulls;
    private final List<Obligations> found = new ArrayList<>();

    /**
     * What the schemas above say of the same value.
     *
     * @param tag the discriminator of the choice that this is a branch of
     * @param isComposed whether another schema may be the one that gives a property its type
     */
    private record Around(
            Set<String> fixed,
            Set<String> declared,
            @Nullable String tag,
            boolean isComposed) {}

    Survey(SchemaTargets targets) {
        this.targets = targets;
        this.nulls = new NullAcceptance(targets);
    }

    List<Obligations> of(List<Site> patches) {
        patches.forEach(patch -> visit(patch, new Around(Set.of(), Set.of(), null, false)));
        return found;
    }

    private void visit(Site site, Around around) {
        if (!(site.value() instanceof ObjectNode schema) || !Schemas.mayBe("object", schema)) {
            return;
        }
        WholeObjectRules.remove(schema);
        List<Site> parts = targets.parts(site);
        Set<String> declared = new HashSet<>(around.declared());
        Set<String> fixed = new LinkedHashSet<>();
        for (Site part : parts) {
            declared.addAll(Nodes.keys(part.value().path("properties")));
            fixed.addAll(Nodes.textsIn(part.value().path("required")));
        }
        if (around.tag() != null && isInlineAlternative(parts, around.tag())) {
            schema.put(WorkingKeys.DISCRIMINATOR, around.tag());
        }
        List<String> required = required(site, declared);
        fixed.addAll(required);
        boolean isComposed = around.isComposed() || parts.size() > 1;
        List<String> neverNull = fixed.stream()
                .filter(name -> required.contains(name) || mustRefuseNull(site, parts, name, isComposed))
                .toList();
        fixed.addAll(around.fixed());
        String tag = Schemas.discriminatorOf(schema).orElse(around.tag());
        for (Site child : site.owned(Kind.SCHEMA)) {
            String keyword = child.keyword();
            if (Schemas.isComposition(keyword)) {
                visit(child, new Around(fixed, declared, keyword.equals("allOf") ? null : tag, isComposed));
            } else if (Schemas.VALUE_KEYWORDS.contains(keyword)) {
                visit(child, new Around(Set.of(), Set.of(), null, isComposed));
            }
        }
        found.add(new Obligations(site, required, fixed, neverNull));
    }

    /** An alternative that is a reference has a patch of its own, which is marked where it is made. */
    private static boolean isInlineAlternative(List<Site> parts, String tag) {
        return !VariantTargets.isReference(parts.get(0).value())
                && parts.stream().noneMatch(part -> part.value().has(WorkingKeys.DISCRIMINATOR))
                && parts.stream()
                        .anyMatch(part -> part.value().path("properties").has(tag));
    }

    private List<String> required(Site site, Set<String> declared) {
        JsonNode schema = site.value();
        Set<String> required = new LinkedHashSet<>();
        for (String mark : List.of(WorkingKeys.DISCRIMINATOR, WorkingKeys.ENVELOPE)) {
            if (schema.get(mark) instanceof TextNode key) {
                required.add(key.textValue());
            }
        }
        // With a default alternative, a value need not name any.
        Schemas.discriminatorOf(schema)
                .filter(tag -> !schema.get("discriminator").has("defaultMapping"))
                .filter(tag -> declared.contains(tag) || (requires(schema, tag) && targets.mayDeclare(site, tag)))
                .ifPresent(required::add);
        return List.copyOf(required);
    }

    private boolean mustRefuseNull(Site site, List<Site> parts, String name, boolean isComposed) {
        Site own = site.child("properties").child(name);
        if (requires(site.value(), name) && (own.value().isMissingNode() || (isComposed && isUntyped(own)))) {
            return true;
        }
        return parts.stream()
                .anyMatch(part -> nulls.of(part.child("properties").child(name)) == NullAcceptance.Answer.NO);
    }

    private boolean isUntyped(Site property) {
        return targets.parts(property).stream()
                .map(Site::value)
                .noneMatch(part ->
                        Stream.of("type", "enum", "const", "oneOf", "anyOf").anyMatch(part::has));
    }

    private static boolean requires(JsonNode schema, String name) {
        return Nodes.textsIn(schema.path("required")).contains(name);
    }
}
