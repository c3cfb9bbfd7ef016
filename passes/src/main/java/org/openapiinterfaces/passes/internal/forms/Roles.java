package org.openapiinterfaces.passes.internal.forms;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.patch.Patches;
import org.openapiinterfaces.passes.internal.schema.Hoisting;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.passes.internal.schema.Schemas;

/** The roles in which patches use each plain schema. A union that no patch reaches gives none, and so constrains nothing. */
final class Roles {
    private final Flags flags;
    private final SchemaTargets targets;
    private final IdentityHashMap<JsonNode, Set<Role>> bySchema = new IdentityHashMap<>();
    private final List<Site> reached = new ArrayList<>();

    Roles(Flags flags, List<Use> uses) {
        this.flags = flags;
        this.targets = flags.targets();
        uses.stream().filter(use -> use.form() == Form.PATCH).forEach(use -> visit(use.schema(), of(use)));
    }

    private void visit(Site schema, Role role) {
        Set<Role> known = bySchema.computeIfAbsent(schema.value(), unused -> {
            reached.add(schema);
            return new HashSet<>();
        });
        if (!schema.value().isObject() || !known.add(role)) {
            return;
        }
        for (Site child : Flags.shaped(schema)) {
            if (Patches.isMerged(child.keyword())) {
                visit(child, below(schema, child, role));
            }
        }
        flags.target(schema).ifPresent(target -> visit(target, fitted(target, ofTarget(schema, role))));
        flags.discriminators()
                .mapped(schema)
                .forEach(target -> visit(target, fitted(target, ofMapped(schema, target))));
    }

    Role of(Use use) {
        if (!use.mayBeEnvelope() || use.form() != Form.PATCH) {
            return Role.PLAIN;
        }
        List<Site> parts = targets.parts(use.schema());
        Set<String> names = targets.propertyNames(use.schema());
        if (names.size() != 1
                || !names.equals(targets.requiredNames(use.schema()))
                || parts.stream().anyMatch(part -> !Schemas.choices(part).isEmpty())) {
            return Role.PLAIN;
        }
        String key = names.iterator().next();
        boolean holdsObject = parts.stream()
                .flatMap(part -> targets.objectParts(part.child("properties").child(key)).stream())
                .anyMatch(held -> Schemas.types(held.value()).contains("object")
                        || held.value().has("properties"));
        return holdsObject
                        && parts.stream()
                                .allMatch(
                                        part -> flags.flagged(part, "readOnly").isEmpty())
                ? new Role.Envelope(key)
                : Role.PLAIN;
    }

    /** The schemas that patches reach outside arrays. */
    List<Site> reached() {
        return reached;
    }

    /** The role of a schema that stands in {@code owner}. */
    Role below(Site owner, Site child, Role role) {
        if (child.keyword().equals("allOf")) {
            // A lone reference is wrapped like this to get a description.
            return owner.value().get("allOf").size() == 1 ? ofTarget(owner, role) : Role.PLAIN;
        }
        if (!Schemas.CHOICES.contains(child.keyword())) {
            return Role.PLAIN;
        }
        return owner.value().has("discriminator")
                ? ofMapped(owner, targets.of(child).orElse(child))
                : role;
    }

    /** An inline reference stands for its target. A component has the role itself, and its target is only its base. */
    Role ofTarget(Site referrer, Role role) {
        return Hoisting.isComponent(referrer) ? Role.PLAIN : role;
    }

    Role ofMapped(Site owner, Site alternative) {
        boolean isFallback = flags.discriminators()
                .fallback(owner)
                .filter(other -> other.value() == alternative.value())
                .isPresent();
        return Schemas.discriminatorOf(owner.value())
                .filter(tag -> !isFallback)
                .<Role>map(Role.Alternative::new)
                .orElse(Role.PLAIN);
    }

    /** The role in which a target's patch is made, when its place asks for {@code asked}. */
    Role settled(Site target, Role asked) {
        Role role = fitted(target, asked);
        Set<Role> all = usedIn(target);
        if (role.equals(Role.PLAIN) && all.size() == 2) {
            return all.stream()
                    .filter(other -> addsNothing(target, other))
                    .findFirst()
                    .orElse(role);
        }
        return role;
    }

    /** Whether a schema's patch in this role is its only one, or the one for a plain reference, and so gets the usual name. */
    boolean isUsual(Site target, Role role) {
        return role.equals(Role.PLAIN)
                || usedIn(target).stream()
                        .allMatch(other -> settled(target, other).equals(role));
    }

    private Set<Role> usedIn(Site target) {
        return bySchema.getOrDefault(target.value(), Set.of());
    }

    /** Where every value names its alternative anyway, the patch in a union serves a plain reference too. */
    private boolean addsNothing(Site target, Role role) {
        return role instanceof Role.Alternative alternative
                && Schemas.choices(target).isEmpty()
                && targets.requiredNames(target).contains(alternative.tag())
                && flags.discriminators().valuesToPin(target, alternative.tag()).isEmpty();
    }

    /** A schema that lacks the discriminator is no alternative, and one that has or inherits one always is. */
    private Role fitted(Site target, Role asked) {
        Role role = asked;
        for (Site part : asked.equals(Role.PLAIN) ? targets.parts(target) : List.<Site>of()) {
            boolean isOptional = part.value() == target.value()
                    && part.value().path("discriminator").has("defaultMapping");
            if (role.equals(Role.PLAIN) && part.value().has("discriminator") && !isOptional) {
                role = ofMapped(part, target);
            }
        }
        return role instanceof Role.Alternative alternative && !targets.mayDeclare(target, alternative.tag())
                ? Role.PLAIN
                : role;
    }
}
