package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.server.internal.pattern.EcmaPattern;
import org.openapiinterfaces.tree.Nodes;

/**
 * Works out the {@link Place} of a resource, and every place inside it, from the schemas of its variants.
 *
 * <p>At each place it lists the branches of each variant, pairs them up into alternatives, and asks {@link MemberRules} about each member.
 * Two places that have the same schemas are one, so recursive schemas give a finite model.
 */
final class AccessModel {
    /** Recursive schemas inside {@code allOf} can combine in exponentially many ways. */
    private static final int MOST_PLACES = 100_000;

    private static final Set<String> SCALARS = Set.of("string", "number", "boolean");

    private final SchemaCompiler compiler;
    private final RelatedSchemas relatedSchemas;
    private final boolean isByPath;
    private final Map<Map<Role, List<?>>, Place> places = new HashMap<>();
    private final Deque<Runnable> undefined = new ArrayDeque<>();

    private AccessModel(SchemaCompiler compiler, boolean isByPath) {
        this.compiler = compiler;
        this.relatedSchemas = new RelatedSchemas(compiler.index());
        this.isByPath = isByPath;
    }

    /** {@code schemas} has an entry for each method that the resource has. {@link UnknownKeys} explains {@code isByPath}. */
    static Place of(Map<Role, List<Site>> schemas, boolean isByPath, SchemaCompiler compiler) {
        AccessModel model = new AccessModel(compiler, isByPath);
        Map<Role, List<Source>> sources = new EnumMap<>(Role.class);
        schemas.forEach((role, own) -> sources.put(
                role, own.stream().map(schema -> new Source(schema, false)).toList()));
        Place top = model.placeOf(sources);
        while (!model.undefined.isEmpty()) {
            model.undefined.remove().run();
        }
        return top;
    }

    /** A variant with no entry has no access to the value. One with an empty list says nothing about it. */
    private Place placeOf(Map<Role, List<Source>> written) {
        Map<Role, List<Source>> schemas = new EnumMap<>(Role.class);
        Map<Role, List<?>> key = new EnumMap<>(Role.class);
        written.forEach((role, own) -> {
            Map<List<?>, Source> distinct = new LinkedHashMap<>();
            own.stream().map(this::withoutBareReferences).forEach(source -> distinct.putIfAbsent(source.key(), source));
            schemas.put(role, List.copyOf(distinct.values()));
            key.put(role, List.copyOf(distinct.keySet()));
        });
        if (places.size() > MOST_PLACES) {
            throw new IllegalArgumentException(
                    "The schemas of this resource combine in too many ways. Use fewer recursive schemas inside `allOf`.");
        }
        return places.computeIfAbsent(key, unused -> {
            Place place = new Place();
            undefined.add(() -> place.define(
                    alternatives(schemas, "object"),
                    alternatives(schemas, "array"),
                    allowScalars(schemas.get(Role.GET))));
            return place;
        });
    }

    private Source withoutBareReferences(Source source) {
        boolean isBare = !Components.isComponent(source.schema())
                && Nodes.keys(source.node()).stream().allMatch(key -> key.equals("$ref") || key.equals("description"));
        return isBare ? compiler.index().target(source.schema()).map(source::to).orElse(source) : source;
    }

    private boolean allowScalars(@Nullable List<Source> schemas) {
        return schemas != null
                && schemas.stream()
                        .allMatch(source -> source.isConditional()
                                || !Collections.disjoint(
                                        compiler.possibleValues(source.schema()).types(), SCALARS));
    }

    private List<Alternative> alternatives(Map<Role, List<Source>> schemas, String type) {
        Map<Role, List<Branch>> branches = new EnumMap<>(Role.class);
        schemas.forEach((role, own) -> branches.put(
                role,
                BranchFinder.find(own, type, compiler).stream()
                        .filter(branch -> role != Role.GET || branch.isMeantFor(type))
                        .map(this::withListedValues)
                        .toList()));
        BranchPairing pairing = new BranchPairing(branches, compiler);
        Set<String> namesInUnion = new HashSet<>();
        List<Alternative> alternatives = pairing.rows().stream()
                .map(row -> alternative(row.branches(), type, namesInUnion, pairing.isCertain()))
                .toList();
        alternatives.forEach(alternative -> alternative.named().forEach((name, member) -> {
            if (member.isKnown()) {
                namesInUnion.add(name);
            }
        }));
        // A map also fits an old object that no longer fits its own alternative, and must not show its secrets.
        for (Alternative map : alternatives.stream()
                .filter(each -> each.others().isKnown() && each.tags().isEmpty() && type.equals("object"))
                .toList()) {
            alternatives.forEach(other -> other.named().forEach((name, member) -> {
                if (other != map && member.accessOf(Role.GET) == Access.DENIED) {
                    map.named().putIfAbsent(name, map.others().hidden());
                }
            }));
        }
        return alternatives;
    }

    /** A property that lists its values selects a branch as a discriminator does. */
    private Branch withListedValues(Branch branch) {
        Map<String, Set<String>> tags = new HashMap<>(branch.tags());
        if (branch.chosen().isPresent()) {
            compiler.tagsIn(branch.parts().stream()
                            .filter(part -> !part.isConditional())
                            .map(Source::schema)
                            .toList())
                    .forEach((name, possible) -> {
                        Set<String> listed = possible.listed().orElseThrow().stream()
                                .filter(value -> !value.isNull())
                                .map(JsonNode::asText)
                                .collect(Collectors.toSet());
                        // A mapping that the branch itself rules out is only an implicit one that nobody meant.
                        tags.merge(
                                name,
                                listed,
                                (mapped, own) -> Collections.disjoint(mapped, own) && !mapped.isEmpty() ? own : mapped);
                    });
        }
        return new Branch(branch.parts(), branch.chosen(), tags);
    }

    private Alternative alternative(Map<Role, Branch> row, String type, Set<String> namesInUnion, boolean isDistinct) {
        Map<Role, Declared> variants = new EnumMap<>(Role.class);
        row.forEach((role, branch) -> variants.put(role, new Declared(branch, role == Role.PATCH, compiler)));
        List<Declared> related = type.equals("array")
                ? List.of()
                : relatedSchemas.of(row.values()).stream()
                        .flatMap(schema ->
                                BranchFinder.find(List.of(new Source(schema, false)), type, compiler).stream()
                                        .limit(1)
                                        .filter(branch -> branch.chosen().isEmpty()))
                        .map(branch -> new Declared(branch, true, compiler))
                        .toList();
        UnknownKeys unknownKeys = new UnknownKeys(variants, related, relatedSchemas, isByPath, isDistinct);
        MemberRules rules = new MemberRules(variants, unknownKeys, compiler, this::placeOf);
        Map<String, Member> named = new LinkedHashMap<>();
        Map<EcmaPattern, Member> byPattern = new LinkedHashMap<>();
        Member others;
        if (type.equals("array")) {
            int size = row.values().stream()
                    .flatMap(branch -> branch.parts().stream())
                    .mapToInt(part -> Schemas.tupleSize(part.node()))
                    .max()
                    .orElse(0);
            IntStream.range(0, size).forEach(position -> named.put(Integer.toString(position), rules.item(position)));
            others = rules.item(size);
        } else {
            List<Declared> all =
                    Stream.concat(variants.values().stream(), related.stream()).toList();
            all.forEach(own -> own.named().forEach(name -> named.computeIfAbsent(name, rules::named)));
            all.forEach(own -> own.rejected().forEach(name -> named.putIfAbsent(name, Member.BLOCKED)));
            variants.values().stream()
                    .flatMap(own -> own.patterns().stream())
                    .distinct()
                    .forEach(pattern -> byPattern.put(compiler.pattern(pattern), rules.matching(pattern)));
            others = rules.others();
        }
        Map<Role, List<CompiledSchema>> keyRules = new EnumMap<>(Role.class);
        Map<Role, List<CompiledSchema>> branches = new EnumMap<>(Role.class);
        Map<String, Set<String>> tags = new HashMap<>();
        variants.forEach((role, own) -> {
            own.keyRules()
                    .forEach(rule -> keyRules.computeIfAbsent(role, unused -> new ArrayList<>())
                            .add(compiler.compile(rule.schema())));
            branches.put(
                    role, own.branch().chosen().stream().map(compiler::compile).toList());
            own.branch()
                    .tags()
                    .forEach((name, values) -> tags.computeIfAbsent(name, unused -> new HashSet<>())
                            .addAll(values));
        });
        Set<String> required = Stream.of(Role.GET, Role.PUT)
                .filter(variants::containsKey)
                .map(variants::get)
                .limit(1)
                .flatMap(own -> own.named().stream().filter(own::requires))
                .collect(Collectors.toSet());
        Set<Role> closedIn =
                variants.keySet().stream().filter(unknownKeys::areRejectedIn).collect(Collectors.toSet());
        boolean isPartlyKnown = related.isEmpty() && (!variants.containsKey(Role.GET) || variants.size() == 1);
        return new Alternative(
                named,
                byPattern,
                others,
                namesInUnion,
                keyRules,
                tags,
                required,
                branches,
                closedIn,
                unknownKeys.mayBeSecret(),
                isPartlyKnown,
                isDistinct);
    }
}
