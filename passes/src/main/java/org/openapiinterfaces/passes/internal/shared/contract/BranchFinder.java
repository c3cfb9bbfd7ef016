package org.openapiinterfaces.passes.internal.shared.contract;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.RepeatCounter;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * Lists the {@link Branch}es that one variant has for an object or for an array. Nested unions give one flat list, and a base with a
 * discriminator gives itself and its subtypes. A schema that several branches share is entered again for each of them, but only so often, since that could
 * multiply without end.
 */
public final class BranchFinder {
    private static final int MOST_REPEATS = 256;
    private static final Set<Edge> CONDITIONAL = Edge.only(Edge.REFERENCE, Edge.ALL_OF, Edge.BRANCH, Edge.CONSEQUENCE);

    private final DocumentSchemas document;
    private final SchemaIndex index;
    private final String type;
    private final Function<Site, List<Site>> optionsOf;
    private final Set<List<Identity>> entered = new HashSet<>();
    private final RepeatCounter repeats = new RepeatCounter();
    private final IdentityHashMap<JsonNode, Map<String, Set<String>>> tagsByAlternative = new IdentityHashMap<>();
    private final List<Branch> found = new ArrayList<>();

    private BranchFinder(DocumentSchemas document, String type, Function<Site, List<Site>> optionsOf) {
        this.optionsOf = optionsOf;
        this.document = document;
        this.index = document.index();
        this.type = type;
    }

    /** {@code type} is {@code object} or {@code array}. The list is empty if the schemas do not allow it. */
    public static List<Branch> find(
            List<Source> schemas, String type, DocumentSchemas document, Function<Site, List<Site>> optionsOf) {
        BranchFinder finder = new BranchFinder(document, type, optionsOf);
        if (schemas.stream().allMatch(source -> source.isConditional() || finder.allowsType(source.schema()))) {
            finder.expand(List.of(), schemas, List.of(), Map.of());
        }
        return finder.found;
    }

    private boolean allowsType(Site schema) {
        return document.possibleValues(schema).types().contains(type);
    }

    private void expand(List<Source> outer, List<Source> added, List<Site> chosen, Map<String, Set<String>> tags) {
        List<Source> parts = withParts(outer, added);
        List<Source> own = parts.subList(outer.size(), parts.size());
        own.forEach(part -> noteTags(part.schema()));
        boolean isUnion = false;
        for (Source part : own.stream().filter(each -> !each.isConditional()).toList()) {
            List<Site> options = new ArrayList<>(optionsOf.apply(part.schema()));
            // A subtype can extend the base that lists it, and has then chosen its branch already.
            if (options.stream().noneMatch(option -> isAmong(targetOf(option), parts))) {
                options.removeIf(option -> !allowsType(option));
                isUnion |= !options.isEmpty();
                options.forEach(option -> enter(option, true, parts, tags));
            }
        }
        if (!isUnion) {
            List<Site> subtypes = subtypesOf(parts);
            Map<String, Set<String>> ownTags = new HashMap<>(tags);
            for (Site subtype : subtypes) {
                tagsOf(subtype)
                        .keySet()
                        .forEach(name -> ownTags.computeIfAbsent(name, unused -> tagsOfBase(name, parts)));
            }
            found.add(new Branch(parts, chosen, chosen.isEmpty() ? ownTags : withListedValues(ownTags, parts)));
            subtypes.forEach(subtype -> enter(subtype, false, parts, tags));
        }
    }

    /** A property that lists its values selects a branch as a discriminator does. */
    private Map<String, Set<String>> withListedValues(Map<String, Set<String>> mapped, List<Source> parts) {
        Map<String, Set<String>> tags = new HashMap<>(mapped);
        DocumentSchemas.tagsIn(
                        parts.stream()
                                .filter(part -> !part.isConditional())
                                .map(Source::schema)
                                .toList(),
                        index)
                // A mapping that the branch itself rules out is only an implicit one that nobody meant.
                .forEach((name, listed) -> tags.merge(
                        name,
                        listed,
                        (values, own) -> Collections.disjoint(values, own) && !values.isEmpty() ? own : values));
        return tags;
    }

    private void enter(Site option, boolean isBranch, List<Source> outer, Map<String, Set<String>> outerTags) {
        Site target = targetOf(option);
        // Two ways to a schema differ only if the schemas on them say something about members.
        List<Identity> way = Stream.concat(
                        Stream.of(target),
                        outer.stream()
                                .map(Source::schema)
                                .filter(part -> isBranch
                                        && (part.value().has("required")
                                                || Keywords.anyIn(part.value(), Keywords.FOR_PROPERTY_VALUES))))
                .map(Identity::of)
                .toList();
        if (entered.add(way)) {
            Map<String, Set<String>> tags = new HashMap<>(outerTags);
            tags.putAll(tagsOf(target));
            // Past the limit its own unions are not told apart. The flags of all their branches then count.
            boolean isConditional = !repeats.tryCopy(target.value(), MOST_REPEATS);
            expand(outer, List.of(new Source(option, isConditional)), List.of(option), tags);
        }
    }

    /** Some schemas, followed by those that the added ones bring with them. */
    private List<Source> withParts(List<Source> outer, List<Source> added) {
        List<Site> always = added.stream()
                .filter(source -> !source.isConditional())
                .flatMap(source -> index.parts(source.schema()).stream())
                .toList();
        List<Site> sometimes = new ArrayList<>(
                added.stream().filter(Source::isConditional).map(Source::schema).toList());
        always.forEach(part -> sometimes.addAll(Edge.nested(part, Edge.only(Edge.CONSEQUENCE))));
        Map<Identity, Source> parts = new LinkedHashMap<>();
        outer.forEach(part -> parts.put(Identity.of(part.schema()), part));
        always.forEach(part -> parts.putIfAbsent(Identity.of(part), new Source(part, false)));
        // What an `if` declares is evaluated, and its flags count, when the value matches it.
        always.stream()
                .map(part -> part.child("if"))
                .filter(test -> test.is(Kind.SCHEMA))
                .forEach(sometimes::add);
        SchemaGraph.depthFirst(sometimes, index.edges(CONDITIONAL))
                .forEach(part -> parts.putIfAbsent(Identity.of(part), new Source(part, true)));
        return List.copyOf(parts.values());
    }

    /** The subtypes that a discriminator without branches can select. If the value is of one already, only those that extend it count. */
    private List<Site> subtypesOf(List<Source> parts) {
        List<Site> all = parts.stream()
                .filter(part ->
                        !part.isConditional() && Schemas.branches(part.schema()).isEmpty())
                .flatMap(part -> index.next(part.schema(), Edge.only(Edge.ALTERNATIVE)).stream())
                .toList();
        List<Site> known =
                all.stream().filter(subtype -> isAmong(subtype, parts)).toList();
        return SchemaGraph.distinct(all).stream()
                .filter(subtype -> !isAmong(subtype, parts)
                        && known.stream()
                                .allMatch(base ->
                                        index.parts(subtype).stream().anyMatch(part -> part.value() == base.value())))
                .toList();
    }

    private void noteTags(Site union) {
        Schemas.discriminatorOf(union.value())
                .ifPresent(name -> index.discriminators()
                        .byValue(union)
                        .forEach((value, alternative) -> tagsByAlternative
                                .computeIfAbsent(alternative.value(), unused -> new HashMap<>())
                                .computeIfAbsent(name, unused -> new HashSet<>())
                                .add(value)));
    }

    private Map<String, Set<String>> tagsOf(Site alternative) {
        return tagsByAlternative.getOrDefault(alternative.value(), Map.of());
    }

    /** A base can be one of its own alternatives. */
    private Set<String> tagsOfBase(String name, List<Source> parts) {
        return parts.stream()
                .map(part -> tagsOf(part.schema()).get(name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Set.of());
    }

    private Site targetOf(Site option) {
        return option.value().has("$ref") && !Components.isComponent(option)
                ? index.target(option).orElse(option)
                : option;
    }

    private static boolean isAmong(Site schema, List<Source> parts) {
        return parts.stream().anyMatch(part -> !part.isConditional() && part.node() == schema.value());
    }
}
