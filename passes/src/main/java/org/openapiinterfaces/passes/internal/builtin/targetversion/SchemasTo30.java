package org.openapiinterfaces.passes.internal.builtin.targetversion;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Hoisting;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.MovedTargets;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.RootPointers;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Converts schemas from JSON Schema 2020-12 to the subset that OpenAPI 3.0 has. A schema may come to accept more, but never less.
 */
final class SchemasTo30 {

    /** The keywords whose schemas stay where they are, unless another keyword beside them moves them. */
    private static final Set<String> STAYING = Keywords.where(each ->
            each.holdsSchemas() && each.since() == OpenApiVersion.V3_0 && each.applies() == Keyword.Applies.ALWAYS);

    private final Document document;
    private final TargetVersion.NullableRef nullableRef;
    private final ConversionLosses losses;

    SchemasTo30(Document document, TargetVersion.NullableRef nullableRef, ConversionLosses losses) {
        this.document = document;
        this.nullableRef = nullableRef;
        this.losses = losses;
    }

    void convertAll() {
        MovedTargets movedTargets = MovedTargets.ofDataInSchemas(document);
        new RootPointers(document, new References(document)).rewriteAllAsPointers();
        // The pointers start from the root now, so no identifier may be in force any longer.
        Output.allSchemas(document)
                .forEach(
                        schema -> Keywords.IDENTIFIERS.forEach(key -> losses.keepAsExtension(schema.node(), key, key)));
        hoistMovingTargets(schema -> true);
        convert(schema -> true, schema -> true);
        movedTargets.repair();
    }

    /** For a 3.0 input, whose author's schemas are in 3.0 already. */
    void convertGenerated() {
        if (Output.allSchemas(document).stream().anyMatch(WorkingKeys::isMadeByTool)) {
            hoistMovingTargets(WorkingKeys::isMadeByTool);
            convert(WorkingKeys::isMadeByTool, WorkingKeys::isMadeByTool);
        }
    }

    /** For a 3.0 input that must come out valid, though it may have taken in a 3.1 file. What is 3.0 already stays. */
    void convertGeneratedAndNewer() {
        Predicate<Site> inScope = schema -> WorkingKeys.isMadeByTool(schema) || isNewer(schema.value());
        hoistMovingTargets(target -> WorkingKeys.isMadeByTool(target)
                || Components.isInUnknownKey(target)
                || target.owner().filter(inScope).isPresent());
        convert(inScope, schema -> true);
    }

    /** Converts some schemas of a 3.0 input, and those that the rules make of them. */
    void convertOnly(Predicate<Site> isDue) {
        hoistMovingTargets(target -> target.owner().filter(isDue).isPresent());
        Set<JsonNode> others = SchemaGraph.valuesOf(
                Output.allSchemas(document).stream().filter(isDue.negate()).toList());
        convert(
                schema -> !others.contains(schema.value())
                        && (schema.value().isObject()
                                || schema.owner().filter(isDue).isPresent()),
                schema -> true);
    }

    static boolean isNewer(JsonNode schema) {
        return schema.isBoolean()
                || schema.propertyStream()
                        .anyMatch(entry -> !UnsupportedKeywords.isUnsupported(entry.getKey())
                                && Keywords.isNewerThan30(entry.getKey(), entry.getValue()))
                || (schema.path("type").asText().equals("array") && !schema.has("items"))
                || (!schema.has("$ref") && Nodes.keys(schema).stream().anyMatch(UnsupportedKeywords::isUnsupported));
    }

    private void hoistMovingTargets(Predicate<Site> inScope) {
        List<Site> hoisted = Hoisting.hoist(
                document,
                target -> inScope.test(target)
                        && (Components.isInUnknownKey(target) ? needsConverting(target) : mayMove(target)));
        for (Site target : hoisted) {
            if (Keywords.DEFINITIONS.contains(target.keyword())) {
                target.remove();
                target.parent()
                        .filter(definitions -> definitions.value().isEmpty())
                        .ifPresent(Site::remove);
            }
        }
    }

    /** No walk reaches a stray schema, so it becomes a component if it is not 3.0 already, or if its keyword will be renamed. */
    private static boolean needsConverting(Site stray) {
        List<Site> inside = new ArrayList<>();
        stray.each(Kind.SCHEMA, inside::add);
        return stray.parent().flatMap(parent -> parent.enclosing(Kind.SCHEMA)).isPresent()
                || inside.stream()
                        .anyMatch(schema -> isNewer(schema.value())
                                || (schema.node().has("$ref") && schema.node().size() > 1)
                                || schema.owned(Kind.SCHEMA).stream()
                                        .anyMatch(inner -> inner.value().isBoolean()
                                                && !inner.keyword().equals("additionalProperties")));
    }

    private static boolean mayMove(Site schema) {
        Site owner = schema.owner().filter(above -> above.is(Kind.SCHEMA)).orElse(null);
        if (owner == null) {
            return false;
        }
        boolean movedByNeighbour = Schemas.types(owner.node()).size() > 1
                || UnsupportedKeywords.dependsOnUnsupported(owner.node(), schema.keyword());
        return !STAYING.contains(schema.keyword())
                || movedByNeighbour
                || schema.value().isBoolean()
                || mayMove(owner);
    }

    /** {@code mayLoosen} holds where a {@code oneOf} or {@code not} can be changed for the sake of a schema in scope. */
    private void convert(Predicate<Site> inScope, Predicate<Site> mayLoosen) {
        List<Site> all = Output.allSchemas(document);
        List<Site> schemas = all.stream().filter(inScope).toList();
        SchemaIndex index = new SchemaIndex(document);
        new WidenedSchemas(index, losses, document.version())
                .protect(all.stream().filter(mayLoosen).toList());
        schemas.forEach(schema -> SchemaEdits.nullableToType(schema.node()));
        // In 3.0 a default must fit its type.
        schemas.stream()
                .filter(schema -> schema.value().path("default").isNull() && index.rejectsNull(schema))
                .forEach(schema -> schema.node().remove("default"));
        new NullableUnionsTo30(index, nullableRef).simplify(schemas);
        // A fresh walk, which also meets the schemas that each rule makes.
        convertKeywords(document.site(), inScope);
        // What was moved under an extension is converted too, now that no walk would take it for a schema.
        for (Optional<Site> moved = losses.nextMovedSchemas(); moved.isPresent(); moved = losses.nextMovedSchemas()) {
            convertKeywords(moved.get(), schema -> true);
            moved.get().each(Kind.SCHEMA, schema -> schema.node().remove(WorkingKeys.ALL));
        }
    }

    private void convertKeywords(Site top, Predicate<Site> inScope) {
        top.walk(site -> {
            if (site.kind() == Kind.SCHEMA && !site.isCollection() && inScope.test(site)) {
                convertKeywords(
                        site, site == top || site.owner().flatMap(Site::parent).isEmpty());
            }
            return site.kind() != Kind.INTERFACE && site.kind() != Kind.OTHER;
        });
    }

    private void convertKeywords(Site site, boolean isInExtension) {
        if (site.value() instanceof ObjectNode schema) {
            KeywordsTo30.apply(schema);
            UnsupportedKeywords.moveAside(schema, losses);
            TypesTo30.convert(schema);
            KeywordsTo30.wrapReference(schema);
        } else if (site.value().isBoolean() && !site.keyword().equals("additionalProperties") && !isInExtension) {
            site.replace(SchemaEdits.asObject(site.value()));
        }
    }
}
