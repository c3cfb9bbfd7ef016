package org.openapiinterfaces.passes.internal.shared.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.server.internal.pattern.EcmaPattern;
import org.openapiinterfaces.tree.Nodes;

/**
 * Answers the questions that passes ask about the schemas of one document, following {@code $ref}, {@code $interface} and
 * {@code allOf}. For example, these schemas give {@code Cat} the properties {@code id} and {@code lives}, and {@code id} is
 * required and read-only:
 *
 * <pre>
 * Pet: {required: [id], properties: {id: {readOnly: true}}}
 * Cat: {allOf: [{$ref: "#/components/schemas/Pet"}, {properties: {lives: {type: integer}}}]}
 * </pre>
 *
 * <p>Every answer is about the document as it is now, so a pass can edit and ask in any order. Within one question each schema is looked at
 * once, however many paths lead to it. To keep answers from one question to the next, use {@link #freeze}. No method changes the document, and
 * callers must not change the collections that they get.
 */
public final class SchemaIndex {
    private final Document document;
    private final Patterns patterns = new Patterns();
    private final Targets targets;
    private final List<Memo<?>> memos = new ArrayList<>();
    private final Discriminators discriminators = new Discriminators(this);
    private final NullAcceptance nulls;
    private final FlagFinder readOnly = new FlagFinder(this, "readOnly");
    private final FlagFinder writeOnly = new FlagFinder(this, "writeOnly");
    private final Memo<PossibleValues> possible = newMemo();
    private final Memo<List<Site>> parts = newMemo();
    private final Memo<List<Site>> objectParts = newMemo();
    private final Memo<Set<String>> required = newMemo();
    private boolean isFrozen;

    /** The time for which an index keeps its answers. */
    public interface Freeze extends AutoCloseable {
        @Override
        void close();
    }

    public SchemaIndex(Document document) {
        this.document = document;
        this.targets = new Targets(document);
        this.nulls = new NullAcceptance(this, document);
    }

    /**
     * Keeps every answer until the result is closed. That is faster for a step that asks much, and changes no schema that it asks about.
     */
    public Freeze freeze() {
        if (isFrozen) {
            return () -> {};
        }
        setFrozen(true);
        return () -> setFrozen(false);
    }

    private void setFrozen(boolean frozen) {
        isFrozen = frozen;
        memos.forEach(memo -> memo.keep(frozen));
    }

    <T> Memo<T> newMemo() {
        Memo<T> memo = new Memo<>();
        memos.add(memo);
        return memo;
    }

    public Document document() {
        return document;
    }

    public References references() {
        return targets.references();
    }

    /** The schemas that each discriminator can select. */
    public Discriminators discriminators() {
        return discriminators;
    }

    /** The schemas that one leads to along some edges, in a new list. Those that are written inside it come first. */
    public List<Site> next(Site schema, Set<Edge> edges) {
        List<Site> next = Edge.nested(schema, edges);
        Optional<Site> target = edges.contains(Edge.REFERENCE) ? target(schema) : Optional.empty();
        if (target.isPresent()) {
            next.add(target.get());
        }
        if (edges.contains(Edge.DYNAMIC_REFERENCE)) {
            next.addAll(targets.dynamic(schema));
        }
        if (edges.contains(Edge.ALTERNATIVE) && schema.value().has("discriminator")) {
            next.addAll(discriminators().alternatives(schema));
        }
        return next;
    }

    /** {@link #next} as a function, for {@link SchemaGraph}. */
    public Function<Site, List<Site>> edges(Set<Edge> edges) {
        return schema -> next(schema, edges);
    }

    Patterns patterns() {
        return patterns;
    }

    /**
     * The schemas that one schema object has for the value under a key: by its name and by each pattern that it matches, or else as an
     * additional property. A pattern that cannot be tried may match or not, so both count.
     */
    public List<Site> schemasForProperty(String key, Site schema) {
        List<Site> found = new ArrayList<>(1);
        boolean isAdditional = !schema.value().path("properties").has(key);
        if (!isAdditional) {
            found.add(schema.child("properties").child(key));
        }
        for (String pattern : Nodes.keys(schema.value().path("patternProperties"))) {
            EcmaPattern.Result result = patterns.find(pattern, key);
            isAdditional &= result != EcmaPattern.Result.FOUND;
            if (result != EcmaPattern.Result.NOT_FOUND) {
                found.add(schema.child("patternProperties").child(pattern));
            }
        }
        if (isAdditional && schema.value().has("additionalProperties")) {
            found.add(schema.child("additionalProperties"));
        }
        return found;
    }

    /** The target of a schema's {@code $ref} or {@code $interface}; empty if it has none that can be followed. */
    public Optional<Site> target(Site schema) {
        return targets.of(schema);
    }

    /** The schema for a reference such as {@code Ticket#Post}. */
    public Optional<Site> variant(String reference) {
        return targets.variant(reference);
    }

    /** A schema, followed by all that always apply with it: its target and its {@code allOf} branches, to any depth. */
    public List<Site> parts(Site schema) {
        if (!schema.value().has("allOf") && !InterfaceReference.isReference(schema.value())) {
            return List.of(schema);
        }
        return parts.get(schema, () -> SchemaGraph.depthFirst(schema, this::directParts));
    }

    /** Whether a schema, or one of its parts, has {@code true} under a key. */
    public boolean isTrueInAPart(String key, Site schema) {
        for (Site part : parts(schema)) {
            if (part.value().path(key).booleanValue()) {
                return true;
            }
        }
        return false;
    }

    /** The target of a schema and its own {@code allOf} branches, in a new list. */
    public List<Site> directParts(Site schema) {
        List<Site> parts = schema.value().has("allOf") ? schema.child("allOf").children() : new ArrayList<>(1);
        Optional<Site> target = target(schema);
        if (target.isPresent()) {
            parts.add(0, target.get());
        }
        return parts;
    }

    /** Like {@link #parts}, with the branches of {@code oneOf} and {@code anyOf} too, and only those that allow an object. */
    public List<Site> objectParts(Site schema) {
        if (!allowsObject(schema)) {
            return List.of();
        }
        return objectParts.get(
                schema,
                () -> SchemaGraph.depthFirst(schema, part -> {
                    List<Site> next = directParts(part);
                    next.addAll(Schemas.branches(part));
                    next.removeIf(each -> !allowsObject(each));
                    return next;
                }));
    }

    private static boolean allowsObject(Site schema) {
        return schema.value().isObject() && Schemas.mayBe("object", schema.value());
    }

    /** The names of the properties that a schema and its parts declare. */
    public Set<String> propertyNames(Site schema) {
        Set<String> names = new LinkedHashSet<>();
        parts(schema).forEach(part -> names.addAll(Nodes.keys(part.value().path("properties"))));
        return names;
    }

    /** The schemas that a schema and its parts have for one property. */
    public List<Site> declarations(Site schema, String name) {
        List<Site> declarations = new ArrayList<>(1);
        for (Site part : parts(schema)) {
            if (part.value().path("properties").has(name)) {
                declarations.add(part.child("properties").child(name));
            }
        }
        return declarations;
    }

    /** Whether a schema, one of its parts or one of its branches declares a property. */
    public boolean mayDeclare(Site schema, String name) {
        return objectParts(schema).stream()
                .anyMatch(part -> part.value().path("properties").has(name));
    }

    /** The names that a schema and its parts require. */
    public Set<String> requiredNames(Site schema) {
        return required.get(schema, () -> {
            Set<String> names = new LinkedHashSet<>();
            parts(schema).forEach(part -> names.addAll(Schemas.required(part.value())));
            return names;
        });
    }

    /**
     * Whether {@code readOnly} is true in a part of a schema, in every branch that is not just null, or for all that
     * a list or a map holds. A schema's own {@code readOnly: false} overrides what those say.
     */
    public boolean isReadOnly(Site schema) {
        return readOnly.isOn(schema);
    }

    /** Like {@link #isReadOnly}, for {@code writeOnly}. */
    public boolean isWriteOnly(Site schema) {
        return writeOnly.isOn(schema);
    }

    /** Whether every value other than null must match some schema that passes a test: this one, a part, or one in each branch. */
    public boolean alwaysApplies(Predicate<Site> test, Site schema) {
        return alwaysApplies(test, schema, new Memo<>());
    }

    private boolean alwaysApplies(Predicate<Site> test, Site schema, Memo<Boolean> known) {
        return known.get(
                schema,
                false,
                () -> test.test(schema) || inAPartOrEveryBranch(schema, inner -> alwaysApplies(test, inner, known)));
    }

    boolean inAPartOrEveryBranch(Site schema, Predicate<Site> test) {
        for (Site part : directParts(schema)) {
            if (test.test(part)) {
                return true;
            }
        }
        List<Site> branches = Schemas.nonNullBranches(schema);
        return !branches.isEmpty() && branches.stream().allMatch(test);
    }

    /** The types and the listed values that a schema allows, through its parts and its branches. */
    public PossibleValues possibleValues(Site schema) {
        return possible.get(schema, PossibleValues.ANY, () -> {
            PossibleValues own = PossibleValues.of(schema.value());
            for (Site part : directParts(schema)) {
                own = own.and(possibleValues(part));
            }
            return Schemas.branches(schema).stream()
                    .map(this::possibleValues)
                    .reduce(PossibleValues::or)
                    .map(own::and)
                    .orElse(own);
        });
    }

    public Set<String> possibleTypes(Site schema) {
        return possibleValues(schema).types();
    }

    /** The one {@code type} that all the values of a schema have, apart from null. */
    public Optional<String> onlyType(Site schema) {
        List<String> types = possibleValues(schema).types().stream()
                .filter(type -> !type.equals("null"))
                .toList();
        if (types.equals(List.of("number")) && alwaysApplies(part -> !Schemas.mayBe("number", part.value()), schema)) {
            return Optional.of("integer");
        }
        return types.size() == 1 ? Optional.of(types.get(0)) : Optional.empty();
    }

    /** Whether a schema is known to accept null. If it refers to another file, this and {@link #rejectsNull} are both false. */
    public boolean acceptsNull(Site schema) {
        return acceptsNullWithout("", schema);
    }

    /** Whether a schema would be known to accept null if it lacked one keyword. */
    public boolean acceptsNullWithout(String keyword, Site schema) {
        return nulls.without(keyword, schema) == NullAcceptance.Answer.YES;
    }

    /** Whether a schema is known to reject null. */
    public boolean rejectsNull(Site schema) {
        return rejectsNullWithout("", schema);
    }

    /** Whether a schema would be known to reject null if it lacked one keyword. */
    public boolean rejectsNullWithout(String keyword, Site schema) {
        return nulls.without(keyword, schema) == NullAcceptance.Answer.NO;
    }

    /** Whether a part or a branch of a schema has a {@code nullable: true} that 3.1 ignores, although a validator such as Ajv honours it. */
    public boolean hasIgnoredNullable(Site schema) {
        return !nulls.nullableCounts()
                && SchemaGraph.depthFirst(schema, edges(Edge.only(Edge.REFERENCE, Edge.ALL_OF, Edge.BRANCH))).stream()
                        .anyMatch(part -> Schemas.saysNullable(part.value()));
    }
}
