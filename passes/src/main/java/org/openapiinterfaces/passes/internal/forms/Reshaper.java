package org.openapiinterfaces.passes.internal.forms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.patch.Refusals;
import org.openapiinterfaces.passes.internal.patch.WholeObjectRules;
import org.openapiinterfaces.passes.internal.schema.RootPointers;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Gives the copy of a schema one form: the lost properties go, and references turn to the same form of their targets.
 * It walks the copy beside its original, which stays whole, and about which the analysis knows.
 */
final class Reshaper {
    /** Gives the reference to a schema's form, or nothing if the schema serves as it is. */
    interface Library {
        Optional<String> pointerTo(Site target, Company company, Role role, Site referrer);
    }

    private final Flags flags;
    private final Omissions omissions;
    private final Roles roles;
    private final RootPointers pointers;
    private final Library library;
    private final Ambiguity ambiguity;
    private final ExampleCuts examples;
    private final LostConditions conditions;
    private final boolean ignoresKeysBesideReference;
    private final Set<JsonNode> beingInlined = Nodes.identitySet();

    Reshaper(Flags flags, Omissions omissions, Roles roles, RootPointers pointers, Library library) {
        this.flags = flags;
        this.omissions = omissions;
        this.roles = roles;
        this.pointers = pointers;
        this.library = library;
        this.ambiguity = new Ambiguity(flags);
        this.conditions = new LostConditions(flags.targets(), omissions);
        this.ignoresKeysBesideReference = flags.version() == OpenApiVersion.V3_0;
        this.examples = new ExampleCuts(flags, omissions);
    }

    void reshape(JsonNode copy, Site original, Company around, Role role) {
        if (!(copy instanceof ObjectNode node)) {
            return;
        }
        Company company = around.with(original);
        Form form = company.form();
        if (form == Form.PATCH && Schemas.mayBe("object", node)) {
            // Now, so that no form is made for what only these refer to.
            WholeObjectRules.remove(node);
        }
        if (ignoresKeysBesideReference && form != Form.OUTPUT && node.has("$ref") && !Flags.isGenerated(original)) {
            // A form is lowered, which would put them in force.
            node.remove(Nodes.keys(node).stream()
                    .filter(key -> !key.equals("$ref") && !key.equals("nullable") && !Schemas.isAnnotation(key))
                    .toList());
        }
        ambiguity.consider(node, original, company);
        examples.cutInSchema(node, original, company);
        omit(node, original, company);
        Site site = Site.root(Kind.SCHEMA, node);
        for (Site child : Flags.shaped(original)) {
            Site twin = child.name().equals(child.keyword())
                            && !child.parent().orElseThrow().isCollection()
                    ? site.child(child.keyword())
                    : site.child(child.keyword()).child(child.name());
            reshape(
                    twin.value(),
                    child,
                    company.around(original, child),
                    form == Form.PATCH ? roles.below(original, child, role) : Role.PLAIN);
        }
        if (!company.sure().isEmpty() && conditions.loosen(node, original, company)) {
            ambiguity.noteWidened(node);
        }
        redirectMapping(node, original, company);
        flags.target(original)
                .ifPresent(target -> redirect(node, original, target, company, roles.ofTarget(original, role)));
    }

    private void omit(ObjectNode node, Site original, Company company) {
        Set<String> kept = omissions.kept(original, company.form());
        Set<String> lost = company.lost();
        lost.removeAll(kept);
        List<String> removed = LostProperties.remove(node, lost, company.sometimesLost());
        for (String tag : company.form() == Form.OUTPUT ? Set.<String>of() : kept) {
            if (node.path("properties").get(tag) instanceof ObjectNode property) {
                property.remove("readOnly");
            }
        }
        if (company.form() == Form.PATCH && Schemas.closingKeyword(node).isEmpty()) {
            removed.forEach(name -> Refusals.refuseKey(node, name));
        } else if (company.form() == Form.PATCH && !removed.isEmpty()) {
            node.set(WorkingKeys.LEFT_OUT, Nodes.textArray(removed, node));
        }
    }

    /** A shared target cannot lose what is flagged only beside it, so then this place gets a copy of its own. */
    private void redirect(ObjectNode node, Site referrer, Site target, Company company, Role role) {
        boolean needsName = Schemas.CHOICES.contains(referrer.keyword())
                && referrer.owner().orElseThrow().value().has("discriminator");
        if (!needsName && company.takesMoreFrom(target) && beingInlined.add(target.value())) {
            ObjectNode copy = (ObjectNode) standIn(target);
            node.remove(List.of("$ref", InterfaceReference.KEY));
            if (node.isEmpty()) {
                copy = node.setAll(copy);
            } else {
                Schemas.addToAllOf(node, copy);
            }
            reshape(copy, target, company, role);
            beingInlined.remove(target.value());
        } else {
            String key = node.has("$ref") ? "$ref" : InterfaceReference.KEY;
            library.pointerTo(target, company, role, referrer)
                    .ifPresent(pointer -> Nodes.replaceKey(node, key, "$ref", pointers.text(pointer, node.path(key))));
        }
    }

    /** A copy for another place. What refers to the original's definitions goes on doing so. */
    JsonNode standIn(Site original) {
        JsonNode copy = pointers.copy(original);
        Site.root(Kind.SCHEMA, copy).each(Kind.SCHEMA, schema -> schema.node().remove(Schemas.DEFINITIONS));
        return copy;
    }

    /** An implicit value is a schema's name, which a derived form does not have. So if one is renamed, all are spelt out. */
    private void redirectMapping(ObjectNode node, Site original, Company company) {
        if (!(node.get("discriminator") instanceof ObjectNode discriminator)) {
            return;
        }
        Company inside = company.inBranchOf(original);
        Function<Site, Optional<String>> pointerTo =
                target -> library.pointerTo(target, inside, roles.ofMapped(original, target), original);
        Map<String, Site> alternatives = flags.discriminators().alternatives(original);
        if (alternatives.values().stream()
                .anyMatch(target -> pointerTo.apply(target).isPresent())) {
            alternatives.forEach((value, target) -> Nodes.objectAt(discriminator, "mapping")
                    .set(value, pointers.text(pointerTo.apply(target).orElse(target.pointer()), discriminator)));
        }
        flags.discriminators()
                .fallback(original)
                .flatMap(pointerTo)
                .ifPresent(pointer -> discriminator.set("defaultMapping", pointers.text(pointer, discriminator)));
    }

    Ambiguity ambiguity() {
        return ambiguity;
    }

    ExampleCuts examples() {
        return examples;
    }
}
