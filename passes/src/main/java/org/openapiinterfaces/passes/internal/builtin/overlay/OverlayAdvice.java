package org.openapiinterfaces.passes.internal.builtin.overlay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Addresses;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.query.Schema;
import org.openapiinterfaces.tree.Nodes;

/**
 * Gives advice on edits that an overlay made as it was told, but that leave the document wrong. Make one before the overlay
 * is applied.
 */
final class OverlayAdvice {

    /** An overlay adds a keyword of OpenAPI 3.1 to a 3.0 document. */
    static final Problem NOT_LOWERED = Problem.advice(
            "overlay-not-lowered",
            "write it in OpenAPI 3.0; or, if the input is in 3.1, add the overlay to the pipeline file with `before: target-version`");

    /** An overlay runs after a pass that should have seen its change. */
    static final Problem TOO_LATE =
            Problem.advice("overlay-too-late", "add the overlay to the pipeline file with `before: resolve-includes`");

    /** An overlay adds a parameter, tag or required name that is there already. */
    static final Problem REPEATS = Problem.advice(
            "overlay-repeats",
            "`update` adds to a list; to change an item, select the item itself, or remove it first");

    /** An overlay removes a property, and leaves its name in {@code required}. */
    static final Problem STILL_REQUIRED = Problem.advice(
            "removed-but-required", "remove the name from `required` too, or use `--hide`, which does both");

    private final Document document;
    private final String overlayFile;
    private final PassContext context;
    private final Map<String, JsonNode> copiedInterfaces = new LinkedHashMap<>();
    private final Set<JsonNode> extendedLists = Nodes.identitySet();
    private final IdentityHashMap<JsonNode, Map<String, Target>> removedKeys = new IdentityHashMap<>();

    OverlayAdvice(Document document, JsonNode overlay, PassContext context) {
        this.document = document;
        this.overlayFile = Nodes.position(overlay).file();
        this.context = context;
        Interfaces.of(document).forEachEntry((name, declaration) -> {
            if (document.root().path(WorkingKeys.COPIED).has(name) || context.hasRun("split-variants")) {
                copiedInterfaces.put(name, declaration.deepCopy());
            }
        });
    }

    void noteExtended(JsonNode list) {
        extendedLists.add(list);
    }

    void noteRemoved(JsonNode holder, String key, Target by) {
        removedKeys.computeIfAbsent(holder, unused -> new HashMap<>()).put(key, by);
    }

    void advise(List<Action> actions) {
        checkCopiedInterfaces(actions);
        References references = new References(document);
        boolean isConvertedTo30 = document.version() == OpenApiVersion.V3_0
                && Interfaces.of(document).isMissingNode();
        boolean isBundled = context.hasRun("bundle");
        Output.each(document, site -> {
            if (site.is(Kind.SCHEMA)) {
                checkRepeats(site.child("required"), "the required name", JsonNode::asText);
                checkRequired(site);
            } else if (site.is(Kind.OPERATION) || site.is(Kind.PATH_ITEM) || site.is(Kind.DOCUMENT)) {
                checkRepeats(
                        site.child("tags"), "the tag", tag -> tag.path("name").asText(tag.asText()));
                checkRepeats(
                        site.child("parameters"), "the parameter", parameter -> nameOf(parameter, site, references));
            }
            if (isConvertedTo30 && site.is(Kind.SCHEMA)) {
                checkKeywords(site.node());
            }
            if (isBundled) {
                References.at(site).forEach(reference -> checkBundled(reference, references));
            }
        });
    }

    private boolean isFromOverlay(JsonNode node) {
        return Nodes.position(node).file().equals(overlayFile);
    }

    private void checkCopiedInterfaces(List<Action> actions) {
        copiedInterfaces.entrySet().stream()
                .filter(before ->
                        !before.getValue().equals(Interfaces.of(document).get(before.getKey())))
                .map(Map.Entry::getKey)
                .findFirst()
                .ifPresent(name -> {
                    JsonNode cited = actions.stream()
                            .map(action -> action.target().written())
                            .min(Comparator.comparing(query -> !query.asText().contains(name)))
                            .orElseThrow();
                    context.report(TOO_LATE.at(
                            cited,
                            "the overlay edits the interface `" + name
                                    + "` after it has been copied, so the copies may lack the change"));
                });
    }

    private void checkRepeats(Site list, String what, Function<JsonNode, String> nameOf) {
        Set<String> seen = new HashSet<>();
        for (JsonNode item : list.value().isArray() && list.value().size() > 1 ? list.value() : List.<JsonNode>of()) {
            String name = nameOf.apply(item);
            if (!name.isEmpty() && !seen.add(name) && (extendedLists.contains(list.value()) || isFromOverlay(item))) {
                context.report(REPEATS.at(item, what + " `" + name + "` is now listed twice"));
            }
        }
    }

    /** Reads like "page` in `query", to go between backquotes. */
    private static String nameOf(JsonNode parameter, Site owner, References references) {
        JsonNode target = parameter.get("$ref") instanceof TextNode reference
                ? references
                        .resolve(owner, reference.textValue())
                        .map(references::follow)
                        .map(Site::value)
                        .orElse(parameter)
                : parameter;
        return target.has("name")
                ? target.get("name").asText() + "` in `" + target.path("in").asText()
                : target.path("$ref").asText();
    }

    private void checkRequired(Site schema) {
        JsonNode node = schema.value();
        boolean mayHaveLost = removedKeys.containsKey(node.path("properties"))
                || node.has("$ref")
                || node.has(InterfaceReference.KEY);
        if (removedKeys.isEmpty() || !(node.has("allOf") || (node.has("required") && mayHaveLost))) {
            return;
        }
        Schema whole = Schema.at(document, schema);
        for (Site part : whole.parts()) {
            removedKeys.getOrDefault(part.value().path("properties"), Map.of()).forEach((name, by) -> {
                if (whole.requires(name) && whole.property(name).isEmpty()) {
                    context.report(STILL_REQUIRED
                            .at(by.written(), "this removes the property `" + name + "`, which is still required")
                            .withNote(schema.value(), "in this schema"));
                }
            });
        }
    }

    /** An overlay usually runs after the conversion to 3.0, so nothing else would notice these. */
    private void checkKeywords(ObjectNode schema) {
        schema.forEachEntry((key, value) -> {
            if (Keywords.isNewerThan30(key, value) && isFromOverlay(value)) {
                context.report(
                        NOT_LOWERED.atKey(value, "the result is OpenAPI 3.0, which does not allow this `" + key + "`"));
            }
        });
    }

    private void checkBundled(Reference reference, References references) {
        if (!references.isInternal(reference)
                && isFromOverlay(reference.value())
                && references
                        .address(reference.site(), reference.text())
                        .flatMap(Addresses::file)
                        .isPresent()) {
            context.report(TOO_LATE.at(
                            reference.value(),
                            "the overlay adds this reference after `bundle` has run, so its target is not brought in")
                    .withRemedy("add the overlay to the pipeline file with `before: bundle`"));
        }
    }
}
