package org.openapiinterfaces.passes.internal.shared.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;

/** The ways in which one schema leads to another. {@link SchemaIndex#next} follows those that its caller chooses. */
public enum Edge {
    /** To the target of {@code $ref} or {@code $interface}. */
    REFERENCE,
    /** To each schema that {@code $dynamicRef} or {@code $recursiveRef} may come to mean. */
    DYNAMIC_REFERENCE,
    /** To a branch of {@code allOf}. */
    ALL_OF,
    /** To a branch of {@code oneOf} or {@code anyOf}. */
    BRANCH,
    /** To a schema that applies on a condition: {@code then}, {@code else} and those of {@code dependentSchemas}. */
    CONSEQUENCE,
    /** To {@code if} or {@code not}. */
    TEST,
    /** To the schema of some of an object's values. */
    PROPERTY,
    /** To {@code propertyNames}. */
    PROPERTY_NAME,
    /** To the schema of some of an array's items. */
    ITEM,
    /** To {@code contentSchema}, which describes the JSON in a string. */
    CONTENT,
    /** To an entry of {@code $defs}. */
    DEFINITION,
    /** To a schema that the discriminator can select. */
    ALTERNATIVE;

    /** Those to the schemas that are written inside a schema. */
    public static final Set<Edge> NESTED = allExcept(REFERENCE, DYNAMIC_REFERENCE, ALTERNATIVE);

    /** Those to the schemas that a validator applies to the same value. */
    public static final Set<Edge> SAME_VALUE = only(REFERENCE, DYNAMIC_REFERENCE, ALL_OF, BRANCH, CONSEQUENCE, TEST);

    /** Those that lead from a patch schema to another patch schema. An array in a patch holds complete values. */
    public static final Set<Edge> IN_PATCH = only(REFERENCE, ALL_OF, BRANCH, PROPERTY);

    private static final Map<String, Edge> BY_KEYWORD = Keyword.all().stream()
            .filter(Keyword::holdsSchemas)
            .collect(Collectors.toMap(Keyword::name, Edge::through));

    public static Set<Edge> only(Edge first, Edge... others) {
        return Collections.unmodifiableSet(EnumSet.of(first, others));
    }

    public static Set<Edge> allExcept(Edge... unwanted) {
        Set<Edge> edges = EnumSet.allOf(Edge.class);
        edges.removeAll(List.of(unwanted));
        return Collections.unmodifiableSet(edges);
    }

    /** The edge to a schema from the one that it is written in; empty if it is in none. */
    public static Optional<Edge> to(Site schema) {
        return schema.owner().filter(owner -> owner.is(Kind.SCHEMA)).map(owner -> BY_KEYWORD.get(schema.keyword()));
    }

    private static Edge through(Keyword keyword) {
        return switch (keyword.subject()) {
            case PROPERTY_VALUES -> PROPERTY;
            case PROPERTY_NAMES -> PROPERTY_NAME;
            case ITEMS -> ITEM;
            case STRING -> CONTENT;
            case THE_SCHEMA -> DEFINITION;
            case ANY_VALUE, OBJECT ->
                switch (keyword.applies()) {
                    case ALWAYS -> ALL_OF;
                    case AS_TEST -> TEST;
                    case SOMETIMES, NEVER -> keyword.holds() == Keyword.Holds.SCHEMA_LIST ? BRANCH : CONSEQUENCE;
                };
            case ARRAY, NUMBER, DOCUMENTATION -> throw new IllegalStateException("no edge leads through " + keyword);
        };
    }

    /** The schemas that are written directly inside one, along some edges, in a new list. */
    public static List<Site> nested(Site schema, Set<Edge> edges) {
        List<Site> inner = schema.owned(Kind.SCHEMA);
        if (!inner.isEmpty()) {
            inner.removeIf(child -> !edges.contains(BY_KEYWORD.get(child.keyword())));
        }
        return inner;
    }
}
