package org.openapiinterfaces.passes.internal.shared.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.OneOfRelaxer;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Turns the schemas of complete values into the schemas of their JSON Merge Patches, in place.
 *
 * <pre>
 * required: [name]                     properties:
 * properties:                  becomes   name: {type: string}
 *   name: {type: string}                 age: {oneOf: [{type: integer}, {type: "null"}]}
 *   age: {type: integer, default: 0}
 * </pre>
 *
 * <p>Nested objects and branches are converted too. The items of an array are not, because a patch replaces a whole array.
 * The target of a reference is not changed, so the caller first points each reference at a patch schema.
 */
public final class PatchConverter {
    private final SchemaIndex index;

    public PatchConverter(SchemaIndex index) {
        this.index = index;
    }

    /** Converts some schemas. They can refer to each other, so each step is done for all of them before the next. */
    public void convert(List<Site> patches) {
        patches.forEach(PatchConverter::removeDefaults);
        List<Site> parts = new ArrayList<>();
        patches.forEach(patch -> Patches.eachPart(patch, parts::add));
        List<Site> withChangedBranches = parts.stream()
                .filter(part -> hasObjectBranches(part, Patches::isPartial))
                .toList();
        patches.forEach(this::removeCompleteObjectRules);

        List<PatchRequirements> objects = PatchRequirements.collect(patches, index);
        objects.forEach(PatchConverter::replaceRequired);

        OneOfRelaxer relaxer = new OneOfRelaxer(index, parts);
        withChangedBranches.forEach(schema -> relaxer.noteWidenedBranches(schema.value(), OneOfRelaxer.Gain.OBJECTS));
        relaxer.relax();

        objects.forEach(this::allowNulls);
        objects.forEach(this::rejectNulls);
    }

    /** Whether {@link #convert} would change this schema's own keywords, or how its properties treat null. Those in {@code neverCleared} gain no null. */
    public boolean wouldChange(Site site, List<String> neverCleared) {
        JsonNode schema = site.value();
        if (schema.has("default") || !Schemas.mayBe("object", schema)) {
            return schema.has("default");
        }
        return !schema.path("required").isEmpty()
                || CompleteObjectRules.areIn(schema)
                || site.child("properties").children().stream()
                        .anyMatch(property -> RequiredInPatch.isMarked(property, index))
                || Schemas.under(Keywords.FOR_PROPERTY_VALUES, site).stream()
                        .filter(value -> !value.keyword().equals("properties") || !neverCleared.contains(value.name()))
                        .anyMatch(value -> value.value().isObject() && !index.acceptsNull(value))
                || !Nodes.keys(schema.path("properties")).containsAll(neverCleared)
                || hasObjectBranches(site, part -> true)
                || Schemas.discriminatorOf(schema)
                        .filter(name -> index.mayDeclare(site, name))
                        .isPresent();
    }

    /** Whether two branches of a {@code oneOf} can be objects, and at least one of them {@code isConverted}. */
    private boolean hasObjectBranches(Site schema, Predicate<Site> isConverted) {
        if (!schema.value().has("oneOf") || !Schemas.mayBe("object", schema.value())) {
            return false;
        }
        List<Site> objects = schema.child("oneOf").children();
        objects.removeIf(branch -> !index.possibleValues(branch).types().contains("object"));
        return objects.size() > 1
                && objects.stream()
                        .flatMap(branch -> index.objectParts(branch).stream())
                        .anyMatch(part -> describesObject(part.value()) && isConverted.test(part));
    }

    private static boolean describesObject(JsonNode schema) {
        return Schemas.types(schema).contains("object")
                || Keywords.anyIn(schema, Keywords.ABOUT_OBJECTS)
                || CompleteObjectRules.areIn(schema)
                || !NotClauses.rejectedKeys(schema).isEmpty();
    }

    /** Generated clients send defaults, which would reset properties that the caller never touched. */
    private static void removeDefaults(Site patch) {
        patch.walk(site -> {
            boolean isOutsideArrays =
                    site.kind() == Kind.SCHEMA && (site == patch || !Keywords.FOR_ITEMS.contains(site.keyword()));
            if (isOutsideArrays && site.is(Kind.SCHEMA)) {
                site.node().remove("default");
            }
            return isOutsideArrays;
        });
    }

    private void removeCompleteObjectRules(Site patch) {
        Patches.walkParts(patch, part -> {
            boolean mayBeObject = Schemas.mayBe("object", part.value());
            if (mayBeObject) {
                CompleteObjectRules.remove(part.node(), part, index);
            }
            return mayBeObject;
        });
    }

    private static void replaceRequired(PatchRequirements object) {
        ObjectNode schema = object.schema().node();
        object.selectedBy().ifPresent(name -> schema.put(WorkingKeys.DISCRIMINATOR, name));
        if (object.required().isEmpty()) {
            schema.remove("required");
        } else {
            schema.set("required", Nodes.textArray(object.required(), schema));
        }
    }

    private void allowNulls(PatchRequirements object) {
        for (Site value : Schemas.under(Keywords.FOR_PROPERTY_VALUES, object.schema())) {
            boolean isRequired = value.keyword().equals("properties")
                    && object.notClearable().contains(value.name());
            if (!isRequired && !value.value().has(WorkingKeys.UNCLEARABLE)) {
                NullableProperties.allowNull(value, index);
            }
        }
    }

    private void rejectNulls(PatchRequirements object) {
        for (String name : object.mustRejectNull()) {
            List<Site> branches = Schemas.branches(object.schema());
            boolean isRejectedAlready = rejectsNull(object.schema(), name)
                    || (!branches.isEmpty() && branches.stream().allMatch(branch -> rejectsNull(branch, name)));
            if (!isRejectedAlready) {
                NotClauses.rejectNull(object.schema().node(), name);
            }
        }
    }

    private boolean rejectsNull(Site schema, String name) {
        return index.declarations(schema, name).stream().anyMatch(index::rejectsNull)
                || index.parts(schema).stream().anyMatch(part -> NotClauses.rejectsNull(part.value(), name));
    }
}
