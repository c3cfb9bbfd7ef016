package org.openapiinterfaces.passes.internal.derivevariants;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.language.VariantTargets;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.schema.ExampleMatcher;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Gives one schema tree one form: the lost properties go, and references turn to the same form of their targets. It
 * walks a tree beside its original, about which the analysis knows; the two are one for a change in place.
 */
final class Reshaper {
    private static final Set<String> SAME_VALUE =
            Set.of("allOf", "anyOf", "oneOf", "then", "else", "dependentSchemas", "dependencies");

    private final Flags flags;
    private final Needs needs;
    private final BiFunction<Site, Form, Optional<String>> pointerTo;
    private final Ambiguity ambiguity;
    private final ExampleMatcher examples;
    private final Set<JsonNode> beingInlined = Nodes.identitySet();

    /** {@code pointerTo} gives the reference to a schema's form, or nothing if the schema serves as it is. */
    Reshaper(Flags flags, Needs needs, BiFunction<Site, Form, Optional<String>> pointerTo) {
        this.flags = flags;
        this.needs = needs;
        this.pointerTo = pointerTo;
        this.ambiguity = new Ambiguity(flags, needs);
        this.examples = new ExampleMatcher(
                flags.targets().references(),
                (value, schema) -> VariantTargets.isReference(schema) && !schema.has("$ref")
                        ? OptionalInt.of(0)
                        : OptionalInt.empty());
    }

    void reshape(Site schema, Site original, Form form) {
        if (schema.value().isObject()) {
            schema.owner()
                    .filter(owner -> !owner.is(Kind.COMPONENTS))
                    .ifPresent(body -> cutExamples(body.value(), original, form));
            reshape(schema, original, form, Set.of(), true);
            // A body that is only a reference stays the author's, and is not lowered.
            if (form != Form.OUTPUT && (schema != original || !schema.node().has("$ref"))) {
                schema.node().put(WorkingKeys.DERIVED, true);
            }
        }
    }

    /** {@code lostAround} is what the schemas that judge the same value have lost. {@code isWhole} holds for all but properties. */
    private void reshape(Site schema, Site original, Form form, Set<String> lostAround, boolean isWhole) {
        if (!(schema.value() instanceof ObjectNode node)) {
            return;
        }
        Set<String> lost = new LinkedHashSet<>(lostAround);
        lost.addAll(flags.lost(original, form.lostFlag()));
        Optional<String> tag = flags.discriminators().keptProperty(original);
        tag.ifPresent(lost::remove);
        boolean needsAnyOf = ambiguity.arises(original, form, lost);
        cutExamples(node, original, form);
        List<String> removed = LostProperties.remove(node, lost, lostInChoices(original, form));
        if (form != Form.OUTPUT
                && tag.isPresent()
                && node.path("properties").get(tag.get()) instanceof ObjectNode property) {
            property.remove("readOnly");
        }
        if (node != original.value()) {
            node.remove(List.of("$id", "$anchor", "$dynamicAnchor"));
        }
        for (Site child : Flags.shaped(schema)) {
            String keyword = child.keyword();
            boolean sameValue = SAME_VALUE.contains(keyword) && (keyword.equals("allOf") || !node.has("discriminator"));
            Site twin = child.parent().orElseThrow().isCollection()
                    ? original.child(keyword).child(child.name())
                    : original.child(keyword);
            reshape(child, twin, form.below(keyword), sameValue ? lost : Set.of(), Form.isComposition(keyword));
        }
        redirectMapping(node, original, form);
        flags.target(original).ifPresent(target -> redirectOrInline(schema, target, form, lost));
        if (form == Form.PATCH) {
            PatchMarks.mark(node, original, removed, isWhole, flags.discriminators());
        }
        if (needsAnyOf) {
            Schemas.oneOfToAnyOf(node);
        }
    }

    /** A schema lists its examples; a body or a parameter has them by name, each under {@code value}. */
    private void cutExamples(JsonNode holder, Site original, Form form) {
        JsonNode several = holder.path("examples");
        Stream.concat(
                        Stream.of(holder.path("example")),
                        several.valueStream().map(example -> several.isArray() ? example : example.path("value")))
                .forEach(example -> examples.match(
                        example,
                        original,
                        (value, schema, isInArray) -> value.remove(flags.lost(schema, form.lostFlag()))));
    }

    private Set<String> lostInChoices(Site original, Form form) {
        Set<String> lost = new HashSet<>();
        Schemas.CHOICES.forEach(keyword ->
                original.child(keyword).children().forEach(branch -> lost.addAll(flags.lost(branch, form.lostFlag()))));
        flags.discriminators().keptProperty(original).ifPresent(lost::remove);
        return lost;
    }

    /** A shared target cannot lose what is flagged only beside it, so then this place gets a copy of its own. */
    private void redirectOrInline(Site schema, Site target, Form form, Set<String> lost) {
        Set<String> onlyHere = new HashSet<>(lost);
        onlyHere.removeAll(flags.lost(target, form.lostFlag()));
        boolean mustInline = !onlyHere.isEmpty()
                && flags.targets().parts(target).stream()
                        .anyMatch(part -> LostProperties.mentionsAny(part.value(), onlyHere));
        if (mustInline && beingInlined.add(target.value())) {
            ObjectNode node = schema.node();
            node.remove(List.of("$ref", InterfaceReference.KEY));
            boolean isBare = node.isEmpty();
            if (isBare) {
                node.setAll(target.node().deepCopy());
            } else {
                Schemas.addToAllOf(node, target.value().deepCopy());
            }
            reshape(
                    isBare
                            ? schema
                            : schema.child("allOf")
                                    .child(Integer.toString(node.get("allOf").size() - 1)),
                    target,
                    form,
                    lost,
                    true);
            beingInlined.remove(target.value());
        } else {
            redirect(schema.node(), target, form);
        }
    }

    private boolean redirect(ObjectNode node, Site target, Form form) {
        String key = node.has("$ref") ? "$ref" : InterfaceReference.KEY;
        Optional<String> pointer = pointerTo.apply(target, form);
        pointer.ifPresent(derived -> Nodes.replaceKey(node, key, "$ref", Nodes.text(derived, node.path(key))));
        return pointer.isPresent();
    }

    /** An implicit value is a schema's name, which a derived form does not have. So every value is spelt out. */
    private void redirectMapping(ObjectNode node, Site original, Form form) {
        if (form == Form.OUTPUT
                || !(node.get("discriminator") instanceof ObjectNode discriminator)
                || needs.of(original, form).isEmpty()) {
            return;
        }
        flags.discriminators()
                .alternatives(original)
                .forEach((value, target) -> Nodes.objectAt(discriminator, "mapping")
                        .set(value, Nodes.text(pointerTo.apply(target, form).orElse(target.pointer()), discriminator)));
        for (Reference reference : References.at(original.child("discriminator"))) {
            if (reference.holder() == reference.site().value()) {
                flags.targets()
                        .references()
                        .resolve(reference)
                        .flatMap(target -> pointerTo.apply(target, form))
                        .ifPresent(pointer -> discriminator.put(reference.key(), pointer));
            }
        }
    }

    /** In a member of an interface only the references change. Its inline branches stay whole, as they do without this pass. */
    boolean redirectMember(Site schema, Form form) {
        if (!(schema.value() instanceof ObjectNode node)) {
            return false;
        }
        boolean overlaps = false;
        for (Site child : Flags.shaped(schema)) {
            boolean staysWhole = Form.isComposition(child.keyword()) && !VariantTargets.isReference(child.value());
            overlaps |= redirectMember(child, staysWhole ? Form.INPUT : form.below(child.keyword()))
                    && child.keyword().equals("oneOf");
        }
        if (overlaps && node.get("oneOf").size() > 1) {
            Schemas.oneOfToAnyOf(node);
        }
        for (Reference mapped : References.at(schema.child("discriminator"))) {
            flags.targets()
                    .references()
                    .resolve(mapped)
                    .flatMap(target -> pointerTo.apply(target, form))
                    .ifPresent(mapped::redirect);
        }
        return flags.target(schema)
                .filter(target -> redirect(node, target, form))
                .flatMap(target -> needs.of(target, form))
                .equals(Optional.of(Form.PATCH));
    }
}
