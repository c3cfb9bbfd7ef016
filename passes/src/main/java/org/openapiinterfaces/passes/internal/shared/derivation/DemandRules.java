package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.PatchOnlySchemas;
import org.openapiinterfaces.passes.internal.shared.patch.RequiredInPatch;
import org.openapiinterfaces.passes.internal.shared.patch.SwitchAnalysis;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** Says what is demanded of the properties of the one schema at a {@link PatchPlace}. */
record DemandRules(SchemaIndex index, PatchOnlySchemas patchOnly) {
    Demands.Own at(PatchPlace place) {
        Site schema = place.schema();
        if (!Keywords.anyIn(schema.value(), Keywords.ABOUT_OBJECTS)
                && !Keywords.anyIn(schema.value(), Keywords.COMPOSITIONS)) {
            return Demands.Own.NOTHING;
        }
        List<String> stillRequired = patchOnly.contains(schema) ? stillRequired(place) : List.of();
        Set<String> mustNotBeNull = mustNotBeNull(place, stillRequired);
        // A closed schema in a union is later opened for the nulls of a switch. It must still reject a null for these.
        boolean mayBeOpened = Schemas.closingKeyword(schema.value()).isPresent()
                && (place.isInUnion() || SwitchAnalysis.isUnion(schema.value()));
        return new Demands.Own(
                stillRequired,
                mustNotBeNull.stream()
                        .filter(name -> wouldGainNull(name, schema) || gainsNullInParent(name, place))
                        .toList(),
                mustNotBeNull.stream()
                        .filter(name -> mayBeOpened && !index.mayDeclare(schema, name))
                        .toList());
    }

    /** The identifiers and arguments that the schema requires, and the properties that the resource marks with {@code x-patch-required}. */
    private List<String> stillRequired(PatchPlace place) {
        JsonNode schema = place.schema().value();
        CombinedSchema whole = new CombinedSchema(index, List.of(place.top()));
        return Stream.concat(
                        Schemas.required(schema).stream()
                                .filter(name -> RequiredInPatch.isIdentifierOrArgument(
                                        name, whole.property(name), place.stored(), place.pathParameters())),
                        Nodes.keys(schema.path("properties")).stream()
                                .filter(name -> RequiredInPatch.isMarkedIn(place.stored(), name)))
                .distinct()
                .toList();
    }

    /** The names that a patch must not clear. Those that the body itself requires are left out, since they never gain null. */
    private Set<String> mustNotBeNull(PatchPlace place, List<String> stillRequired) {
        Set<String> names =
                new LinkedHashSet<>(Nodes.keys(place.schema().value().path("properties")));
        names.addAll(place.stored().possiblyRequiredNames());
        names.removeAll(index.requiredNames(place.top()));
        names.removeIf(name -> !stillRequired.contains(name) && !place.stored().forbidsNull(name));
        return names;
    }

    /** Whether making the schema partial would let it accept null for a property. In a union, the patch of one branch can come to accept the null that another branch rejected. */
    private boolean wouldGainNull(String name, Site schema) {
        List<Site> owners = Schemas.nonNullBranches(schema).size() > 1 ? index.objectParts(schema) : List.of(schema);
        return owners.stream()
                .flatMap(owner -> index.schemasForProperty(name, owner).stream())
                .anyMatch(property ->
                        property.value().isObject() && !index.acceptsNull(property) && !index.isReadOnly(property));
    }

    /** The parent is shared by all its children, so a child that needs one of its properties has to reject the null itself. */
    private boolean gainsNullInParent(String name, PatchPlace place) {
        return place.schema() == place.top()
                && place.union()
                        .filter(parent -> index.parts(place.top()).stream()
                                .anyMatch(
                                        part -> part.value() == parent.schema().value()))
                        .filter(parent -> !parent.stored().forbidsNull(name)
                                && index.parts(parent.schema()).stream().anyMatch(part -> wouldGainNull(name, part)))
                        .isPresent();
    }
}
