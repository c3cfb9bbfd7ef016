package org.openapiinterfaces.passes.internal.builtin.runtimecontract;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.language.Declaration;
import org.openapiinterfaces.language.Declarations;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.contract.DocumentSchemas;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.language.OpenMarks;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterface;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterfaces;
import org.openapiinterfaces.passes.internal.shared.language.ParsedMember;
import org.openapiinterfaces.passes.internal.shared.language.Variants;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * Records the {@link Facts} of a document. It runs before each pass, because no one place in the chain knows everything: {@code hide} and
 * {@code derive-variants} remove members, and an overlay or a plugin can add some. Facts are only ever added.
 */
final class FactRecorder {
    /** A schema under {@code if} or {@code not} describes no member, and passes recognise some of them by their exact keys. */
    private static final Set<Edge> DESCRIBING =
            Edge.allExcept(Edge.TEST, Edge.ALTERNATIVE, Edge.DYNAMIC_REFERENCE, Edge.PROPERTY_NAME, Edge.CONTENT);

    private static final Set<Edge> PARTS = Edge.only(Edge.REFERENCE, Edge.ALL_OF, Edge.CONSEQUENCE);

    private final Document document;
    private final SchemaIndex index;
    private final ParsedInterfaces declarations;

    FactRecorder(Document document) {
        this.document = document;
        this.index = new SchemaIndex(document);
        // `split-variants` reports the mistakes.
        this.declarations = ParsedInterfaces.read(document, mistake -> {});
    }

    /** The schemas of members, before {@code split-variants} copies them into each variant and drops the alternatives that are empty there. */
    void recordMembers() {
        List<Site> written = new ArrayList<>();
        for (ParsedInterface declaration : declarations.values()) {
            (declaration instanceof ParsedInterface.Data data ? data.allMembers() : Stream.<ParsedMember>empty())
                    .forEach(member -> {
                        written.add(Site.root(Kind.SCHEMA, member.schema()));
                        member.node()
                                .path(Variants.KEY)
                                .forEach(override -> written.add(Site.root(Kind.SCHEMA, override.path("schema"))));
                    });
        }
        for (Site schema : SchemaGraph.depthFirst(written, each -> Edge.nested(each, DESCRIBING))) {
            if (needsFacts(schema)) {
                Map<String, Facts.Branch> alternatives = new LinkedHashMap<>();
                Schemas.branches(schema).stream()
                        .flatMap(branch -> InterfaceReference.in(branch.value()).stream())
                        .forEach(reference -> {
                            if (declarations.withSchemas(reference.name()) instanceof ParsedInterface.Data data) {
                                alternatives.put(idOf(data), branchOf(data));
                            }
                        });
                add(schema, alternatives);
            }
        }
    }

    /** Every schema of the output. */
    void recordSchemas() {
        List<Site> tops = Output.schemas(document, site -> Edge.to(site).isPresent(), schema -> true);
        List<Site> schemas = SchemaGraph.depthFirst(tops, index.edges(DESCRIBING)).stream()
                .filter(this::needsFacts)
                .toList();
        schemas.forEach(schema -> add(schema, Map.of()));
        // The alternatives of a union need their own facts first.
        for (Site union : schemas) {
            Map<String, Facts.Branch> alternatives = new LinkedHashMap<>();
            for (Site alternative : alternativesOf(union, index)) {
                Facts.idOf(alternative, index).ifPresent(id -> alternatives.put(id, branchOf(alternative, union)));
            }
            if (!alternatives.isEmpty()) {
                add(union, alternatives);
            }
        }
    }

    /** The branches of a union, or the subtypes of a base that has a discriminator. */
    static List<Site> alternativesOf(Site schema, SchemaIndex index) {
        return Schemas.branches(schema).isEmpty()
                ? index.next(schema, Edge.only(Edge.ALTERNATIVE))
                : Schemas.nonNullBranches(schema);
    }

    /** An object, a union, or an alternative of one. A schema that only wraps another has the facts of that one. */
    private boolean needsFacts(Site schema) {
        JsonNode node = schema.value();
        if (!node.isObject()
                || Schemas.isOnlyNull(node)
                || !(Schemas.mayBe("object", node) || Schemas.mayBe("array", node))) {
            return false;
        }
        int branches = Schemas.nonNullBranches(schema).size();
        if (node.has(WorkingKeys.VARIANT)
                || Keywords.anyIn(node, Keywords.CONSEQUENCES)
                || branches > 1
                || node.has("discriminator")
                || Keywords.anyIn(node, Keywords.FOR_PROPERTY_VALUES)) {
            return true;
        }
        int wrapped = branches + node.path("allOf").size() + (InterfaceReference.isReference(node) ? 1 : 0);
        boolean isAlternative =
                Components.isComponent(schema) || Edge.to(schema).equals(Optional.of(Edge.BRANCH));
        return wrapped > 1 || (isAlternative && (wrapped == 0 || Keywords.anyIn(node, Keywords.ABOUT_OBJECTS)));
    }

    private void add(Site schema, Map<String, Facts.Branch> alternatives) {
        Facts known = Facts.of(schema.value()).orElseGet(() -> firstFacts(schema));
        Map<String, Facts.Branch> all = new LinkedHashMap<>(known.alternatives());
        alternatives.forEach((id, now) -> all.merge(
                id,
                now,
                (before, unused) -> new Facts.Branch(
                        before.type(), before.members().and(now.members()), before.tags(), before.required())));
        new Facts(
                        known.id(),
                        known.members().and(membersIn(schema)).and(membersOfParts(schema)),
                        known.omitsUnknownMembers(),
                        all,
                        known.generated())
                .writeTo(schema.node());
    }

    private Facts firstFacts(Site schema) {
        Optional<Declarations.Source> source = declarations.sourceOf(schema.value());
        if (source.isPresent()) {
            Declaration declaration = source.get().declaration();
            return new Facts(
                    idOf(declaration),
                    declaration instanceof ParsedInterface.Data data ? membersOf(data) : Facts.Members.NONE,
                    false,
                    Map.of(),
                    Optional.of(
                            new Facts.Generated(declaration.name(), source.get().variant(), schema.name())));
        }
        // Two schemas that have no name are the same if they are written alike.
        String id = Components.isComponent(schema)
                ? schema.pointer()
                : schema.value().toString();
        return new Facts(
                id, Facts.Members.NONE, schema.value().has(OpenMarks.OMITS_MEMBERS), Map.of(), Optional.empty());
    }

    private static String idOf(Declaration declaration) {
        return Pointers.component(Interfaces.SECTION, declaration.name());
    }

    private static Facts.Members membersOf(ParsedInterface.Data data) {
        return new Facts.Members(data.byName().keySet(), Set.of(), data.additional() != null);
    }

    /** A pass can remove a whole {@code allOf} branch or a {@code then}, so the schema that holds it knows its names too. */
    private Facts.Members membersOfParts(Site schema) {
        Facts.Members all = SchemaGraph.depthFirst(Edge.nested(schema, PARTS), index.edges(PARTS)).stream()
                .map(this::membersIn)
                .reduce(Facts.Members.NONE, Facts.Members::and);
        return new Facts.Members(all.names(), all.patterns(), false);
    }

    /** In a patch, a key that can only be null is a member of another alternative. */
    private Facts.Members membersIn(Site schema) {
        Predicate<Site> isMember =
                inner -> !inner.value().isMissingNode() && !Set.of("null").containsAll(index.possibleTypes(inner));
        Function<String, Set<String>> keys = keyword -> schema.child(keyword).children().stream()
                .filter(isMember)
                .map(Site::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return new Facts.Members(
                keys.apply("properties"),
                keys.apply("patternProperties"),
                Stream.of("additionalProperties", "unevaluatedProperties")
                        .map(schema::child)
                        .anyMatch(others -> others.value().isObject() && isMember.test(others)));
    }

    private static Facts.Branch branchOf(ParsedInterface.Data data) {
        return new Facts.Branch(
                "object",
                membersOf(data),
                Map.of(),
                data.byName().values().stream()
                        .filter(member -> member.isNeededIn(Variant.GET))
                        .map(ParsedMember::name)
                        .collect(Collectors.toCollection(LinkedHashSet::new)));
    }

    private Facts.Branch branchOf(Site alternative, Site union) {
        Facts.Members members = index.objectParts(alternative).stream()
                .filter(part -> part.value() != union.value())
                .flatMap(part -> Facts.of(part.value()).stream())
                .map(Facts::members)
                .reduce(Facts.Members.NONE, Facts.Members::and);
        Map<String, Set<String>> tags = DocumentSchemas.tagsIn(index.parts(alternative), index);
        Set<String> required = new LinkedHashSet<>(index.requiredNames(alternative));
        Schemas.discriminatorOf(union.value()).ifPresent(name -> {
            Set<JsonNode> own =
                    SchemaGraph.valuesOf(Stream.concat(Stream.of(alternative), index.target(alternative).stream())
                            .toList());
            tags.computeIfAbsent(
                    name,
                    unused -> index.discriminators().byValue(union).entrySet().stream()
                            .filter(entry -> own.contains(entry.getValue().value()))
                            .map(Map.Entry::getKey)
                            .collect(Collectors.toSet()));
            required.add(name);
        });
        return new Facts.Branch(
                index.possibleTypes(alternative).contains("object") ? "object" : "array", members, tags, required);
    }
}
