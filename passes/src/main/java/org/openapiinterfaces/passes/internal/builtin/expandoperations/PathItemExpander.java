package org.openapiinterfaces.passes.internal.builtin.expandoperations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.language.Overrides;
import org.openapiinterfaces.passes.internal.shared.language.Template;
import org.openapiinterfaces.passes.internal.shared.operations.Inlining;
import org.openapiinterfaces.passes.internal.shared.schema.RepeatCounter;
import org.openapiinterfaces.tree.Nodes;

/** Expands the path items that implement an interface, and remembers which did. */
final class PathItemExpander {

    /** An operation interface uses itself, for example in a callback. */
    static final Problem ENDLESS = Problem.error(
            "endless-expansion", "put the path item in `components.pathItems`, and refer to that with `$ref`");

    /** Operation interfaces use each other in callbacks, and would need too many copies. */
    static final Problem TOO_MANY = Problem.error("too-many-callbacks", ENDLESS.remedy());

    /** Callbacks that implement interfaces with more such callbacks can multiply exponentially. */
    private static final int MOST_NESTED_REPEATS = 10_000;

    private final References references;
    private final OperationInterfaces interfaces;
    private final Reporter reporter;
    private final Overrides overrides;
    private final List<Site> sites = new ArrayList<>();
    private final IdentityHashMap<JsonNode, JsonNode> referenceByItem = new IdentityHashMap<>();
    private RepeatCounter repeats = new RepeatCounter();

    PathItemExpander(Document document, OperationInterfaces interfaces, Overrides overrides, Reporter reporter) {
        this.references = new References(document);
        this.interfaces = interfaces;
        this.reporter = reporter;
        this.overrides = overrides;
    }

    List<Site> sites() {
        return sites;
    }

    /** The reference that a path item had, if it was expanded. */
    Optional<JsonNode> referenceOf(Site item) {
        return Optional.ofNullable(referenceByItem.get(item.value()));
    }

    /** The reference of the nearest expanded path item above a site. */
    Optional<JsonNode> referenceAbove(Site site) {
        return site.parent().flatMap(parent -> referenceOf(parent).or(() -> referenceAbove(parent)));
    }

    void expand(Site item) {
        ObjectNode own = item.node();
        Optional<String> key = OperationInterfaces.referenceKey(own);
        if (key.isEmpty()) {
            Template.rejectStrayWith(own, InterfaceReference.KEY, reporter);
            return;
        }
        JsonNode reference = own.remove(key.get());
        if (isInsideItself(item, reference)) {
            reporter.report(ENDLESS.at(
                    reference,
                    "`" + OperationInterfaces.nameIn(reference)
                            + "` is used inside its own operations, so copying it would never end"));
            return;
        }
        interfaces
                .takeForCopy(reference)
                .filter(declaration -> tryCopy(declaration, item, reference))
                .ifPresent(declaration -> {
                    Template template = Template.takeArguments(own, reference, List.of(declaration), reporter);
                    ObjectNode inherited = template.instantiate(declaration);
                    template.fillOwn(own);
                    mergeParameters(item, inherited, own);
                    for (String method : Nodes.keys(own)) {
                        if (Interfaces.OPERATION_KEYS.contains(method)) {
                            mergeOperation(item, method, inherited);
                        } else {
                            adviseIfNothingToRemove(method, own.get(method), inherited);
                        }
                    }
                    ObjectNode merged = overrides.extend(inherited, own);
                    own.removeAll().setAll(merged);
                    referenceByItem.put(own, reference);
                    sites.add(item);
                    item.each(
                            Kind.OPERATION,
                            operation -> Template.adviseIfUnfilled(operation.node(), Set.of(), Set.of(), reporter));
                });
    }

    private boolean tryCopy(JsonNode declaration, Site item, JsonNode reference) {
        if (referenceAbove(item).isEmpty()) {
            repeats = new RepeatCounter();
        }
        boolean isAllowed = repeats.tryCopy(declaration, MOST_NESTED_REPEATS);
        if (!isAllowed) {
            reporter.report(TOO_MANY.at(
                    reference, "the callbacks of one path would need more than 10,000 copies of interfaces"));
        }
        return isAllowed;
    }

    private void mergeOperation(Site item, String method, ObjectNode inherited) {
        JsonNode own = item.node().get(method);
        if (own.isNull() && !inherited.has(method)) {
            reporter.report(Interfaces.NOTHING_TO_REMOVE.atKey(own, "the interface has no `" + method + "` to remove"));
        } else if (own instanceof ObjectNode operation) {
            mergeParameters(item, inherited.path(method), operation);
        }
    }

    private void adviseIfNothingToRemove(String key, JsonNode value, ObjectNode inherited) {
        if (value.isNull() && !inherited.has(key) && !key.startsWith("x-")) {
            reporter.report(Interfaces.NEAR_MISS
                    .atKey(value, "the interface has no `" + key + "`, so this `null` removes nothing")
                    .withRemedy("remove this line")
                    .suggesting(key, Nodes.keys(inherited)));
        }
    }

    private boolean isInsideItself(Site site, JsonNode reference) {
        return site.parent()
                .filter(parent -> referenceOf(parent)
                                .map(OperationInterfaces::nameIn)
                                .equals(Optional.of(OperationInterfaces.nameIn(reference)))
                        || isInsideItself(parent, reference))
                .isPresent();
    }

    /** A merge patch replaces a list whole, so the path's own list first takes in the interface's other parameters. */
    private void mergeParameters(Site item, JsonNode inherited, ObjectNode own) {
        if (own.get("parameters") instanceof ArrayNode written
                && inherited.get("parameters") instanceof ArrayNode base) {
            Inlining.joinParameters(
                    base,
                    written,
                    parameter -> parameter.get("$ref") instanceof TextNode reference
                            ? references
                                    .resolve(item, reference.textValue())
                                    .map(references::follow)
                                    .map(Site::value)
                                    .orElse(parameter)
                            : parameter);
        }
    }
}
