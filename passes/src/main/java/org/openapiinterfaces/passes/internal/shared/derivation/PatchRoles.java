package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.JsonBody;
import org.openapiinterfaces.passes.internal.shared.patch.PatchBody;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * Follows every patch body through the hand-written schemas, and notes the {@link PatchRole}s in which each is used.
 *
 * <p>If {@code Cat} is patched both alone and as an alternative of {@code Pet}, it has two roles, and only in the second must
 * a patch send the discriminator. A union that no patch reaches gives its alternatives no role.
 */
final class PatchRoles {
    private final SourceSchemas source;
    private final SchemaIndex index;
    private final PatchOperations operations;
    private final DiscriminatorValues discriminatorValues;
    private final IdentityHashMap<JsonNode, Set<PatchRole>> bySchema = new IdentityHashMap<>();
    private final List<Site> reached = new ArrayList<>();

    PatchRoles(
            SourceSchemas source,
            List<SchemaUse> uses,
            PatchOperations operations,
            DiscriminatorValues discriminatorValues) {
        this.operations = operations;
        this.source = source;
        this.index = source.index();
        this.discriminatorValues = discriminatorValues;
        uses.stream().filter(use -> use.purpose() == Purpose.PATCH).forEach(use -> visit(use.schema(), of(use)));
    }

    private void visit(Site schema, PatchRole role) {
        if (bySchema.putIfAbsent(schema.value(), new HashSet<>(2)) == null) {
            reached.add(schema);
        }
        if (!schema.value().isObject() || !rolesOf(schema).add(role)) {
            return;
        }
        Schemas.under(Keywords.PARTIAL_IN_PATCH, schema).forEach(child -> visit(child, ofChild(schema, child, role)));
        source.target(schema).ifPresent(target -> visit(target, adjustedFor(target, ofTarget(schema, role))));
        source.alternatives(schema)
                .forEach(target -> visit(target, adjustedFor(target, ofAlternative(schema, target))));
    }

    /** The schemas that patches reach outside arrays. */
    List<Site> reached() {
        return reached;
    }

    /** The role of a body. Unless {@code x-envelope} says so, only plain JSON can be an envelope, since a real merge patch has the shape of the resource. */
    PatchRole of(SchemaUse use) {
        JsonBody body = operations.bodyOf(use.schema()).map(PatchBody::json).orElse(null);
        if (body != null && body.statesEnvelope()) {
            return body.statedKey(index).<PatchRole>map(PatchRole.Envelope::new).orElse(PatchRole.PLAIN);
        }
        if (!use.isPlainJson() || use.purpose() != Purpose.PATCH) {
            return PatchRole.PLAIN;
        }
        Set<String> names = index.propertyNames(use.schema());
        if (names.size() != 1
                || !names.equals(index.requiredNames(use.schema()))
                || index.parts(use.schema()).stream()
                        .anyMatch(part -> !Schemas.branches(part).isEmpty())) {
            return PatchRole.PLAIN;
        }
        String key = names.iterator().next();
        List<Site> declarations = index.declarations(use.schema(), key);
        boolean holdsObject = declarations.stream()
                .flatMap(property -> index.objectParts(property).stream())
                .anyMatch(held -> Schemas.types(held.value()).contains("object")
                        || held.value().has("properties"));
        return holdsObject && declarations.stream().noneMatch(index::isReadOnly)
                ? new PatchRole.Envelope(key)
                : PatchRole.PLAIN;
    }

    /** The role of a schema that is directly inside {@code owner}, which has {@code role}. */
    PatchRole ofChild(Site owner, Site child, PatchRole role) {
        if (child.keyword().equals("allOf")) {
            // Authors wrap a single reference like this to give it a description.
            return owner.value().get("allOf").size() == 1 ? ofTarget(owner, role) : PatchRole.PLAIN;
        }
        if (!Keywords.ALTERNATIVES.contains(child.keyword())) {
            return PatchRole.PLAIN;
        }
        return owner.value().has("discriminator")
                ? ofAlternative(owner, index.target(child).orElse(child))
                : role;
    }

    /** An inline reference passes its role on to its target. A component has the role itself, and its target is only a base. */
    PatchRole ofTarget(Site referrer, PatchRole role) {
        return role.equals(PatchRole.PLAIN) || Components.isComponent(referrer) ? PatchRole.PLAIN : role;
    }

    /** The role of one alternative of a union. The default alternative is chosen without the discriminator. */
    PatchRole ofAlternative(Site union, Site alternative) {
        boolean isFallback = index.discriminators()
                .fallback(union)
                .filter(other -> other.value() == alternative.value())
                .isPresent();
        return Schemas.discriminatorOf(union.value())
                .filter(name -> !isFallback)
                .<PatchRole>map(PatchRole.Alternative::new)
                .orElse(PatchRole.PLAIN);
    }

    /** The role to make a patch schema for. If the target has one other role that gives the same schema, a plain use shares it. */
    PatchRole roleOfCopy(Site target, PatchRole asked) {
        PatchRole role = adjustedFor(target, asked);
        Set<PatchRole> all = rolesOf(target);
        return role.equals(PatchRole.PLAIN) && all.size() == 2
                ? all.stream()
                        .filter(other -> isSameAsPlain(target, other))
                        .findFirst()
                        .orElse(role)
                : role;
    }

    /** Whether this patch schema gets the usual name: it is the schema's only one, or the one for a plain reference. */
    boolean getsUsualName(Site target, PatchRole role) {
        return role.equals(PatchRole.PLAIN)
                || rolesOf(target).stream()
                        .allMatch(other -> roleOfCopy(target, other).equals(role));
    }

    private Set<PatchRole> rolesOf(Site schema) {
        return bySchema.getOrDefault(schema.value(), Set.of());
    }

    /** Where every value names its alternative anyway, the patch schema for the union serves a plain reference too. */
    private boolean isSameAsPlain(Site target, PatchRole role) {
        return role instanceof PatchRole.Alternative alternative
                && Schemas.branches(target).isEmpty()
                && index.requiredNames(target).contains(alternative.discriminator())
                && discriminatorValues
                        .missingFrom(target, alternative.discriminator())
                        .isEmpty();
    }

    /** A schema that has or inherits a discriminator is an alternative, unless it is the default. One that lacks the property is not. */
    private PatchRole adjustedFor(Site target, PatchRole asked) {
        PatchRole role = asked;
        for (Site part : index.parts(target)) {
            boolean isOptional = part.value() == target.value()
                    && part.value().path("discriminator").has("defaultMapping");
            if (role.equals(PatchRole.PLAIN) && part.value().has("discriminator") && !isOptional) {
                role = ofAlternative(part, target);
            }
        }
        return role instanceof PatchRole.Alternative alternative
                        && !index.mayDeclare(target, alternative.discriminator())
                ? PatchRole.PLAIN
                : role;
    }
}
