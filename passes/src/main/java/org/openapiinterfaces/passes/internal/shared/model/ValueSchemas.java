package org.openapiinterfaces.passes.internal.shared.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Says which schemas can describe a value, and which of their subschemas describe the things inside it. It follows every keyword that
 * holds a schema, except {@code not}, which says what a value is not.
 *
 * <p>The value need not be valid, since real examples often are not. So a branch counts unless the value clearly belongs elsewhere: its
 * discriminator selects another branch, or a {@code type}, {@code const} or {@code enum} rejects the value or one of its own properties.
 * If that leaves no branch, they all count. Here both branches can describe <code>{}</code>, and only the first <code>{kind: cat}</code>:
 *
 * <pre>
 * oneOf: [{required: [lives], properties: {kind: {const: cat}}}, {properties: {kind: {const: dog}}}]
 * </pre>
 */
public final class ValueSchemas {
    private static final Set<Edge> UNCONDITIONAL = Edge.only(Edge.REFERENCE, Edge.DYNAMIC_REFERENCE, Edge.ALL_OF);
    private static final Set<String> EASY_TO_TEST = Set.of("type", "const", "enum", "required", "properties");
    private static final JsonNode ANY_VALUE = MissingNode.getInstance();

    private final SchemaIndex index;

    public ValueSchemas(SchemaIndex index) {
        this.index = index;
    }

    /** Some schemas that are known to describe a value, and all that can describe it through them. */
    public List<Site> describing(JsonNode value, List<Site> declared) {
        Set<JsonNode> known = SchemaGraph.reachedFrom(declared, index::directParts);
        return SchemaGraph.depthFirst(declared, schema -> {
            List<Site> next = index.next(schema, UNCONDITIONAL);
            next.addAll(branches(value, schema, known));
            next.addAll(conditionals(value, schema, known));
            return next;
        });
    }

    /** The subschemas that some schemas of an object have for the value under a key. */
    public List<Site> forProperty(String key, JsonNode object, List<Site> schemas) {
        List<Site> found = new ArrayList<>();
        for (Site schema : schemas) {
            found.addAll(index.schemasForProperty(key, schema));
            if (isLeftTo(
                    "unevaluatedProperties",
                    schema,
                    object,
                    part -> !index.schemasForProperty(key, part).isEmpty())) {
                found.add(schema.child("unevaluatedProperties"));
            }
        }
        return found;
    }

    /** The subschemas that some schemas of an array have for one item. */
    public List<Site> forItem(int position, JsonNode array, List<Site> schemas) {
        Predicate<Site> hasSchema =
                part -> !Schemas.schemaForItem(position, part).value().isMissingNode();
        List<Site> found = new ArrayList<>();
        for (Site schema : schemas) {
            if (hasSchema.test(schema)) {
                found.add(Schemas.schemaForItem(position, schema));
            }
            if (schema.value().has("contains") && !excludes(schema.child("contains"), array.path(position))) {
                found.add(schema.child("contains"));
            }
            if (isLeftTo("unevaluatedItems", schema, array, hasSchema)) {
                found.add(schema.child("unevaluatedItems"));
            }
        }
        return found;
    }

    /**
     * A schema, and the others that describe the same value because of where it is written. An example in one {@code allOf} branch
     * is also an example of the other branches.
     */
    public List<Site> withSurrounding(Site schema) {
        Edge edge = Edge.to(schema).orElse(Edge.DEFINITION);
        List<Site> found = new ArrayList<>(List.of(schema));
        if (Edge.SAME_VALUE.contains(edge) && edge != Edge.TEST) {
            found.addAll(withSurrounding(schema.owner().orElseThrow()));
        } else if (edge == Edge.PROPERTY || edge == Edge.ITEM) {
            Site owner = schema.owner().orElseThrow();
            List<Site> outer = describing(ANY_VALUE, withSurrounding(owner));
            if (schema.keyword().equals("properties")) {
                found.addAll(forProperty(schema.name(), ANY_VALUE, outer));
            } else {
                outer.stream()
                        .map(other -> Schemas.samePlaceAs(schema, other))
                        .filter(other -> other.is(Kind.SCHEMA))
                        .forEach(found::add);
            }
        }
        return found;
    }

    /** The alternative that a schema's discriminator selects for a value. */
    Optional<Site> selectedBy(JsonNode value, Site schema) {
        return Schemas.discriminatorOf(schema.value())
                .filter(value::hasNonNull)
                .map(name -> index.discriminators()
                        .byValue(schema)
                        .get(value.get(name).asText()));
    }

    /** The branches of a schema, and the alternatives of its discriminator, that can describe a value. */
    private List<Site> branches(JsonNode value, Site schema, Set<JsonNode> known) {
        List<Site> found = new ArrayList<>();
        Optional<Site> selected = selectedBy(value, schema);
        selected.ifPresent(found::add);
        List<Site> alternatives = index.next(schema, Edge.only(Edge.ALTERNATIVE));
        Set<JsonNode> notSelected = Nodes.identitySet();
        selected.ifPresent(one -> alternatives.stream()
                .map(Site::value)
                .filter(each -> each != one.value())
                .forEach(notSelected::add));
        for (String keyword : Keywords.ALTERNATIVES) {
            List<Site> branches = schema.child(keyword).children();
            branches.removeIf(branch ->
                    notSelected.contains(index.target(branch).orElse(branch).value()));
            found.addAll(narrow(branches, value, schema, known));
        }
        if (selected.isEmpty()) {
            found.addAll(narrow(alternatives, value, schema, known));
        }
        return found;
    }

    private List<Site> narrow(List<Site> options, JsonNode value, Site union, Set<JsonNode> known) {
        // We may have come to the union from inside one of its branches, or from a subtype that it lists.
        List<Site> cameFrom = options.stream()
                .filter(option -> known.contains(option.value())
                        || (known.contains(index.target(option).orElse(option).value())
                                && extendsSchema(option, union)))
                .toList();
        List<Site> left = cameFrom.isEmpty()
                ? options.stream().filter(option -> !excludes(option, value)).toList()
                : cameFrom;
        return left.isEmpty() ? options : left;
    }

    private boolean extendsSchema(Site subtype, Site base) {
        return index.parts(subtype).stream().anyMatch(part -> part.value() == base.value());
    }

    private List<Site> conditionals(JsonNode value, Site schema, Set<JsonNode> known) {
        List<Site> found = Schemas.under(Keywords.CONSEQUENCES, schema);
        Site condition = schema.child("if");
        if (condition.value().isMissingNode()) {
            return found;
        }
        if (excludes(condition, value) || known.contains(schema.value().path("else"))) {
            found.removeIf(each -> each.keyword().equals("then"));
        } else {
            found.add(condition);
            found.removeIf(each -> each.keyword().equals("else")
                    && (known.contains(schema.value().path("then")) || surelyMatches(condition.value(), value)));
        }
        return found;
    }

    private boolean excludes(Site schema, JsonNode value) {
        return rejects(schema, value)
                || Nodes.keys(value).stream()
                        .anyMatch(key -> index.declarations(schema, key).stream()
                                .anyMatch(property ->
                                        !Schemas.isFalse(property.value()) && rejects(property, value.get(key))));
    }

    /** Null excludes nothing, because a patch and many examples use it for an absent value. */
    private boolean rejects(Site schema, JsonNode value) {
        return !value.isNull()
                && !value.isMissingNode()
                && !index.possibleValues(schema).allows(value);
    }

    private static boolean surelyMatches(JsonNode schema, JsonNode value) {
        return !value.isMissingNode()
                && EASY_TO_TEST.containsAll(Nodes.keys(schema))
                && ValueCheck.ownKeywordsAllow(value, schema)
                && Schemas.required(schema).stream().allMatch(value::has)
                && Nodes.keys(schema.path("properties")).stream()
                        .allMatch(key -> surelyMatches(schema.get("properties").get(key), value.path(key)));
    }

    /** Whether a schema has one of the two {@code unevaluated} keywords, and nothing else in it is sure to evaluate a key or an item. */
    private boolean isLeftTo(String keyword, Site schema, JsonNode holder, Predicate<Site> evaluates) {
        return schema.value().has(keyword)
                && !surelyApplies(
                        part -> evaluates.test(part)
                                || (part != schema && part.value().has(keyword)),
                        schema,
                        holder,
                        new Memo<>());
    }

    private boolean surelyApplies(Predicate<Site> test, Site schema, JsonNode value, Memo<Boolean> answers) {
        Predicate<Site> below = inner -> surelyApplies(test, inner, value, answers);
        return answers.get(schema, false, () -> {
            List<Site> branches = branches(value, schema, Set.of());
            return test.test(schema)
                    || index.directParts(schema).stream().anyMatch(below)
                    || (!branches.isEmpty() && branches.stream().allMatch(below));
        });
    }
}
