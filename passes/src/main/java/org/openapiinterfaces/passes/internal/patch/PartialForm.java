package org.openapiinterfaces.passes.internal.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.schema.NullAcceptance;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.passes.internal.schema.Widening;
import org.openapiinterfaces.tree.Nodes;

/** Turns schemas in Put's shape into the schemas of their JSON Merge Patches. It changes no target of a reference. */
public final class PartialForm {
    private final SchemaTargets targets;
    private final Overlaps overlaps;
    private final NullAcceptance wholeNulls;

    public PartialForm(SchemaTargets targets) {
        this.targets = targets;
        this.overlaps = new Overlaps(targets);
        this.wholeNulls = new NullAcceptance(targets);
    }

    /** Patches refer to each other, so each step is done for all of them before the next. */
    public void apply(List<Site> patches) {
        patches.forEach(PartialForm::removeDefaults);
        List<Site> parts = new ArrayList<>();
        patches.forEach(patch -> Patches.eachPart(patch, parts::add));
        List<Site> choices = parts.stream()
                .filter(part -> overlaps.hasRivals(part, Patches::isPartial))
                .toList();
        List<Obligations> objects = new Survey(targets).of(patches);
        objects.forEach(PartialForm::requireOnlyWhatIsNamed);
        Widening.loosen(targets, parts, choices.stream().filter(overlaps::arise).toList());
        // An `anyOf` can accept null where its `oneOf` did not, so what was known of null is stale.
        NullAcceptance nulls = new NullAcceptance(targets);
        for (Obligations object : objects) {
            for (Site value : values(object.schema())) {
                if (!(value.keyword().equals("properties") && object.fixed().contains(value.name()))
                        && !value.value().has(WorkingKeys.UNCLEARABLE)) {
                    Clearing.allow(value, nulls);
                }
            }
        }
        objects.forEach(object -> refuseNulls(object, nulls));
    }

    /** Whether {@link #apply} would change this schema's own keys, or how its properties treat null. */
    public boolean changes(Site site) {
        JsonNode schema = site.value();
        if (schema.has("default") || !Schemas.mayBe("object", schema)) {
            return schema.has("default");
        }
        return !schema.path("required").isEmpty()
                || WholeObjectRules.areIn(schema)
                || values(site).stream()
                        .anyMatch(
                                value -> value.value().isObject() && wholeNulls.of(value) != NullAcceptance.Answer.YES)
                || overlaps.hasRivals(site, part -> true)
                || Schemas.discriminatorOf(schema)
                        .filter(tag -> targets.mayDeclare(site, tag))
                        .isPresent();
    }

    /** The schemas of the properties, and of the values under other keys. */
    private static List<Site> values(Site schema) {
        List<Site> values = schema.owned(Kind.SCHEMA);
        values.removeIf(value -> !Schemas.VALUE_KEYWORDS.contains(value.keyword()));
        return values;
    }

    /** Generated clients send defaults, which would reset members that the caller never touched. */
    private static void removeDefaults(Site top) {
        top.walk(site -> {
            boolean outsideArrays = site.kind() == Kind.SCHEMA
                    && site.mayHold("default")
                    && (site == top || !Schemas.ARRAY_KEYWORDS.contains(site.keyword()));
            if (outsideArrays && site.is(Kind.SCHEMA)) {
                site.node().remove("default");
            }
            return outsideArrays;
        });
    }

    private static void requireOnlyWhatIsNamed(Obligations object) {
        ObjectNode schema = object.schema().node();
        if (object.required().isEmpty()) {
            schema.remove("required");
        } else {
            schema.set("required", Nodes.textArray(object.required(), schema));
        }
    }

    private void refuseNulls(Obligations object, NullAcceptance nulls) {
        List<Site> parts = object.neverNull().isEmpty() ? List.of() : targets.parts(object.schema());
        for (String name : object.neverNull()) {
            if (parts.stream().noneMatch(part -> refusesNull(part, name, nulls))
                    && !isRefusedInEachBranch(object.schema(), name, nulls)) {
                Refusals.refuseNull(object.schema().node(), name);
            }
        }
    }

    private boolean isRefusedInEachBranch(Site schema, String name, NullAcceptance nulls) {
        List<Site> branches = Schemas.choices(schema);
        return !branches.isEmpty()
                && branches.stream()
                        .allMatch(branch ->
                                targets.parts(branch).stream().anyMatch(part -> refusesNull(part, name, nulls)));
    }

    private static boolean refusesNull(Site schema, String name, NullAcceptance nulls) {
        return nulls.of(schema.child("properties").child(name)) == NullAcceptance.Answer.NO
                || Refusals.refusesNull(schema.value(), name);
    }
}
