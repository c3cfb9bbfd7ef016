package org.openapiinterfaces.passes.internal.shared.model;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.openapi.Addresses;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.VariantTargets;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.RootPointers;

/** Follows the references of schemas for {@link SchemaIndex}. It keeps each target, and looks for it again if that has left its place. */
final class Targets {
    private static final Set<String> DYNAMIC_REFERENCES = Keywords.where(
            each -> each.holds() == Keyword.Holds.REFERENCE && !each.name().equals("$ref"));

    private final Document document;
    private final Map<String, Site> byReference = new HashMap<>();
    private final Map<String, Site> byInterface = new HashMap<>();
    private References references;
    private @Nullable VariantTargets variants;
    private @Nullable List<Site> dynamicAnchors;

    Targets(Document document) {
        this.document = document;
        this.references = new References(document);
    }

    References references() {
        return references;
    }

    Optional<Site> of(Site schema) {
        if (schema.value().get(InterfaceReference.KEY) instanceof TextNode name) {
            return variant(name.textValue());
        }
        if (!(schema.value().get("$ref") instanceof TextNode reference)) {
            return Optional.empty();
        }
        // Outside an `$id`, a reference means the same everywhere, even in a copy that is not in the document yet.
        String text = reference.textValue();
        return RootPointers.isBelowId(schema)
                ? resolve(schema, text)
                : kept(byReference, text, () -> resolve(document.site(), text));
    }

    Optional<Site> variant(String reference) {
        return kept(byInterface, reference, () -> {
            variants = variants == null ? new VariantTargets(document) : variants;
            return variants.of(InterfaceReference.parse(reference));
        });
    }

    /** For a dynamic reference: the target as it is written, and every schema whose anchor could take its place. */
    List<Site> dynamic(Site schema) {
        List<Site> found = new ArrayList<>(0);
        for (String keyword : DYNAMIC_REFERENCES) {
            if (schema.value().has(keyword)) {
                String reference = schema.value().get(keyword).asText();
                resolve(schema, reference).ifPresent(found::add);
                for (Site anchor : dynamicAnchors()) {
                    if (anchor.value().path("$dynamicAnchor").asText().equals(Addresses.fragment(reference))) {
                        found.add(anchor);
                    }
                }
            }
        }
        return found;
    }

    // A pass moves and removes anchors, but makes none.
    private List<Site> dynamicAnchors() {
        if (dynamicAnchors == null || !dynamicAnchors.stream().allMatch(Targets::isInPlace)) {
            dynamicAnchors = Output.schemas(
                    document, site -> false, each -> each.has("$dynamicAnchor") || each.has("$recursiveAnchor"));
        }
        return dynamicAnchors;
    }

    private static Optional<Site> kept(Map<String, Site> known, String text, Supplier<Optional<Site>> find) {
        Site target = known.get(text);
        if (target != null && isInPlace(target)) {
            return Optional.of(target);
        }
        Optional<Site> found = find.get();
        found.ifPresent(site -> known.put(text, site));
        return found;
    }

    private Optional<Site> resolve(Site from, String reference) {
        Optional<Site> target = references.resolve(from, reference);
        // `References` notes once where each `$id` and anchor is.
        if (target.isPresent() && !isInPlace(target.get())) {
            references = new References(document);
            target = references.resolve(from, reference);
        }
        return target.map(site -> site.as(Kind.SCHEMA));
    }

    private static boolean isInPlace(Site site) {
        Site parent = site.parent().orElse(null);
        return parent == null
                || ((parent.value().isArray()
                                        ? parent.child(site.name()).value()
                                        : parent.value().get(site.name()))
                                == site.value()
                        && isInPlace(parent));
    }
}
