package org.openapiinterfaces.passes.internal.builtin.splitvariants;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.openapiinterfaces.language.Declarations;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterface;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterfaces;
import org.openapiinterfaces.passes.internal.shared.language.VariantNames;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.tree.Nodes;

/**
 * Decides which variants appear in the output, and builds them. These are the non-empty ones that {@code emit} lists, and all
 * that those refer to. It is decided this early because only a variant that appears can clash with another name.
 */
final class EmittedVariants {
    private record Candidate(ParsedInterface declaration, Variant variant) {}

    private final ParsedInterfaces declarations;
    private final VariantBuilder builder;
    private final Map<String, Map<Variant, ObjectNode>> emitted = new HashMap<>();
    private final Map<String, Candidate> emptyByName = new HashMap<>();
    private final Deque<Candidate> unbuilt = new ArrayDeque<>();

    private EmittedVariants(ParsedInterfaces declarations, VariantBuilder builder) {
        this.declarations = declarations;
        this.builder = builder;
    }

    static EmittedVariants build(
            Document document, ParsedInterfaces declarations, VariantBuilder builder, VariantNames names) {
        EmittedVariants emitted = new EmittedVariants(declarations, builder);
        emitted.buildAll(document, names);
        return emitted;
    }

    private void buildAll(Document document, VariantNames names) {
        Set<String> taken =
                new HashSet<>(Nodes.keys(document.components("schemas").value()));
        boolean anyEmpty = false;
        for (ParsedInterface declaration : declarations.values()) {
            for (Variant variant : declaration.emit()) {
                Candidate candidate = new Candidate(declaration, variant);
                if (builder.isEmpty(declaration, variant)) {
                    anyEmpty = true;
                    emptyByName.putIfAbsent(names.of(declaration, variant), candidate);
                } else {
                    taken.add(names.of(declaration, variant));
                    unbuilt.add(candidate);
                }
            }
        }
        emptyByName.keySet().removeAll(taken);
        if (anyEmpty) {
            Output.each(document, this::keepTargetsOf);
        }
        while (!unbuilt.isEmpty()) {
            buildOne(unbuilt.remove(), anyEmpty);
        }
    }

    /** The schemas of an interface, in the order of its variants. */
    Map<Variant, ObjectNode> of(ParsedInterface declaration) {
        Map<Variant, ObjectNode> family = emitted.getOrDefault(declaration.name(), Map.of());
        Map<Variant, ObjectNode> ordered = new LinkedHashMap<>();
        declaration.variants().stream()
                .filter(family::containsKey)
                .forEach(variant -> ordered.put(variant, family.get(variant)));
        return ordered;
    }

    private void buildOne(Candidate candidate, boolean anyEmpty) {
        Map<Variant, ObjectNode> family =
                emitted.computeIfAbsent(candidate.declaration().name(), name -> new HashMap<>());
        if (!family.containsKey(candidate.variant())) {
            ObjectNode schema =
                    builder.build(candidate.declaration(), candidate.variant(), reached -> keep(reached, true));
            family.put(candidate.variant(), schema);
            if (anyEmpty) {
                Site.root(Kind.SCHEMA, schema).walk(site -> {
                    keepTargetsOf(site);
                    return site.kind() != Kind.OTHER;
                });
            }
        }
    }

    private void keepTargetsOf(Site site) {
        if (site.is(Kind.SCHEMA)) {
            InterfaceReference.in(site.value()).ifPresent(reference -> keep(reference, false));
        }
        for (Reference reference : References.at(site)) {
            Components.namedBy(reference.text(), "schemas").ifPresent(this::keepNamed);
            if (reference.role() == Reference.Role.MAPPING) {
                keepNamed(reference.text());
            }
        }
    }

    /** {@code #SameAsInterface} reaches even a variant that an {@code emit} list leaves out. */
    private void keep(InterfaceReference reference, boolean bySameAsInterface) {
        ParsedInterface declaration = declarations.withSchemas(reference.name());
        Variant variant =
                declarations.target(reference).map(Declarations.Source::variant).orElse(null);
        if (declaration == null) {
            keepNamed(reference.name());
        } else if (variant != null
                && (bySameAsInterface
                        ? !declaration.emit().isEmpty()
                        : declaration.emit().contains(variant))) {
            unbuilt.add(new Candidate(declaration, variant));
        }
    }

    private void keepNamed(String schemaName) {
        Candidate empty = emptyByName.remove(schemaName);
        if (empty != null) {
            unbuilt.add(empty);
        }
    }
}
