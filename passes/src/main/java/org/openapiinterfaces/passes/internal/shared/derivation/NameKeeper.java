package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.PatchOnlySchemas;
import org.openapiinterfaces.passes.internal.shared.patch.Patches;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.RootPointers;
import org.openapiinterfaces.passes.internal.shared.usage.Usage;

/**
 * Carries out the option {@code keepNames}: a derived schema takes the place and the name of its original, so that
 * {@code AppPatchMergePatch} becomes {@code AppPatch} again.
 *
 * <p>That is done only if nothing but PATCH used the original, and nothing uses it any longer. It can still be in use if, for
 * example, the same PATCH also takes it as a form, which is not a merge patch.
 */
final class NameKeeper {
    private NameKeeper() {}

    static void keep(
            Collection<DerivedComponents.Copy> copies,
            PatchOnlySchemas patchOnly,
            SchemaIndex index,
            RootPointers pointers) {
        Set<JsonNode> used = new Usage(index)
                .reachedWithout(
                        site -> site.kind() == Kind.SCHEMA && Components.isComponent(site) && patchOnly.contains(site));
        Map<String, String> newPointers = new HashMap<>();
        for (DerivedComponents.Copy copy : copies) {
            Site original = copy.original();
            if (patchOnly.contains(original)
                    && !used.contains(original.value())
                    && copy.derived().value() instanceof ObjectNode derived) {
                // The copy was made without these, since it was going to be beside the original.
                Stream.concat(Keywords.IDENTIFIERS.stream(), Keywords.DEFINITIONS.stream())
                        .filter(original.value()::has)
                        .forEach(key -> derived.set(key, original.value().get(key)));
                if (derived.has(WorkingKeys.PARTIAL)) {
                    derived.put(Patches.IS_PATCH, true);
                }
                copy.derived().remove();
                original.replace(derived);
                newPointers.put(copy.derived().pointer(), original.pointer());
            }
        }
        for (Reference reference : index.references().all()) {
            String pointer = newPointers.get(reference.text());
            if (pointer != null) {
                pointers.redirect(reference, pointer);
            }
        }
    }
}
