package org.openapiinterfaces.passes.internal.shared.derivation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.RootPointers;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * Keeps the meaning of {@code not} and {@code if} when they refer to a schema that is about to lose its write-only
 * properties. The condition gets an unchanged copy to refer to:
 *
 * <pre>
 * not: {$ref: "#/components/schemas/Login"}   becomes   not: {$ref: "#/components/schemas/LoginWhole"}
 * </pre>
 */
final class ConditionTargets {
    private final SourceSchemas source;
    private final RootPointers pointers;
    private final Set<JsonNode> changing;
    private final IdentityHashMap<JsonNode, String> pointerToCopy = new IdentityHashMap<>();
    private final List<Site> notCopied = new ArrayList<>();

    private ConditionTargets(SourceSchemas source, RootPointers pointers, Set<JsonNode> changing) {
        this.source = source;
        this.pointers = pointers;
        this.changing = changing;
    }

    /** Copies the targets that are {@code changing}. Returns the other targets, which the caller must leave as they are. */
    static List<Site> protect(SourceSchemas source, RootPointers pointers, Set<JsonNode> changing) {
        ConditionTargets targets = new ConditionTargets(source, pointers, changing);
        if (source.hasFlags()) {
            Output.schemas(source.index().document(), site -> false, schema -> schema.has("not") || schema.has("if"))
                    .stream()
                    .flatMap(schema -> Schemas.under(Keywords.TESTS, schema).stream())
                    .forEach(targets::redirectReferencesIn);
        }
        return targets.notCopied;
    }

    private void redirectReferencesIn(Site top) {
        top.each(Kind.SCHEMA, schema -> {
            Site target = schema.node().has("$ref") ? source.target(schema).orElse(null) : null;
            if (target != null && changing.contains(target.value())) {
                schema.node()
                        .set(
                                "$ref",
                                pointers.text(copyOnce(target), schema.node().get("$ref")));
            } else if (target != null) {
                notCopied.add(target);
            }
        });
    }

    private String copyOnce(Site original) {
        if (!pointerToCopy.containsKey(original.value())) {
            ObjectNode copy = ((ObjectNode) pointers.copy(original)).put(WorkingKeys.DERIVED, true);
            ExampleFilter.removeAllFrom(copy);
            Site added = Components.addSchema(
                    source.index().document(), Components.nameAfter(Pointers.keys(original.pointer())) + "Whole", copy);
            pointerToCopy.put(original.value(), added.pointer());
            redirectReferencesIn(added);
        }
        return requireNonNull(pointerToCopy.get(original.value()));
    }
}
