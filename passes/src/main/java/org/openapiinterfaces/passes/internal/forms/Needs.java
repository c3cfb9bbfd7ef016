package org.openapiinterfaces.passes.internal.forms;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.patch.PartialForm;
import org.openapiinterfaces.passes.internal.patch.Patches;
import org.openapiinterfaces.passes.internal.patch.Rivals;
import org.openapiinterfaces.passes.internal.patch.Switches;
import org.openapiinterfaces.passes.internal.schema.SchemaGraph;
import org.openapiinterfaces.tree.Nodes;

/** Which schemas need a form of their own. The others are shared as they are, which makes a second run change nothing. */
final class Needs {
    private final Set<JsonNode> strippedAndSent = Nodes.identitySet();
    private final Set<JsonNode> input;
    private final Set<JsonNode> patch;
    private final Predicate<Site> isPatchAlready;

    Needs(Document document, Flags flags, Omissions omissions, Roles roles, List<Use> uses, DerivedNames names) {
        // A schema that only requests use keeps its write-only properties, and so needs no copy for their sake.
        List<Site> outputs = uses.stream()
                .filter(use -> use.form() == Form.OUTPUT)
                .map(Use::schema)
                .toList();
        Set<JsonNode> sent = SchemaGraph.reachedFrom(outputs, flags::next);
        flags.schemas().stream()
                .filter(schema -> sent.contains(schema.value()) && omissions.change(schema, Form.OUTPUT))
                .forEach(schema -> strippedAndSent.add(schema.value()));
        input = SchemaGraph.reaching(
                schema -> omissions.change(schema, Form.INPUT) || strippedAndSent.contains(schema.value()),
                flags.schemas().stream()
                        .filter(schema -> flags.reachingAny().contains(schema.value()))
                        .toList(),
                flags::next);
        isPatchAlready = names.isNamedAs(Form.PATCH);
        PartialForm partial = new PartialForm(flags.targets());
        Set<JsonNode> blocking = blockingASwitch(document, flags, roles);
        patch = SchemaGraph.reaching(
                schema -> !isPatchAlready.test(schema)
                        && (partial.changes(schema)
                                || omissions.change(schema, Form.PATCH)
                                || blocking.contains(schema.value())),
                roles.reached(),
                schema -> isPatchAlready.test(schema) ? List.of() : merged(schema, flags));
    }

    /** Two alternatives of a generated union can hold plain schemas under one name, so those unions count too. */
    private static Set<JsonNode> blockingASwitch(Document document, Flags flags, Roles roles) {
        Switches switches = new Switches(flags.targets());
        roles.reached().forEach(switches::add);
        document.components("schemas").children().stream()
                .filter(schema -> Patches.isVariant(schema.value()))
                .forEach(variant -> Patches.eachPart(variant, switches::add));
        Set<JsonNode> blocking = Nodes.identitySet();
        switches.all().stream()
                .filter(Rivals::blocksASwitch)
                .forEach(rivals -> blocking.add(rivals.schema().value()));
        return blocking;
    }

    private static List<Site> merged(Site schema, Flags flags) {
        List<Site> next = new ArrayList<>(flags.next(schema));
        next.removeIf(child ->
                child.owner().filter(owner -> owner.value() == schema.value()).isPresent()
                        && !Patches.isMerged(child.keyword()));
        return next;
    }

    /** The schemas that must lose a property where they stand, because responses use them. */
    Set<JsonNode> strippedAndSent() {
        return strippedAndSent;
    }

    /** The form that a schema takes where {@code wanted} is needed; empty if it serves as it is. */
    Optional<Form> of(Site schema, Form wanted, Role role) {
        if (wanted == Form.PATCH
                && (patch.contains(schema.value()) || !(role.equals(Role.PLAIN) || isPatchAlready.test(schema)))) {
            return Optional.of(Form.PATCH);
        }
        return wanted != Form.OUTPUT && input.contains(schema.value()) ? Optional.of(Form.INPUT) : Optional.empty();
    }
}
