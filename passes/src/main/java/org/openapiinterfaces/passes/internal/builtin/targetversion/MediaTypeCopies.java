package org.openapiinterfaces.passes.internal.builtin.targetversion;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.operations.Inlining;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.RepeatCounter;
import org.openapiinterfaces.tree.Nodes;

/**
 * Writes the two kinds of copy that the media types of 3.1 need. A reference to a media type becomes a copy of its target, and a stream
 * with no {@code schema} becomes an array:
 *
 * <pre>
 * {itemSchema: {type: string}}   gets   schema: {type: array, items: {type: string}}
 * </pre>
 *
 * <p>The entries of {@code components.mediaTypes} that have been copied are removed.
 */
final class MediaTypeCopies {
    /** A reference to a media type cannot be replaced with a copy of its target, as OpenAPI 3.1 and 3.0 need. */
    static final Problem CANNOT_LOWER = Problem.error(
            "cannot-lower",
            "add `--bundle` if the target is in another file, or else write the media type in its place");

    /** A media type can refer to others in the headers of its parts. No real one does that so often. */
    private static final int MOST_REPEATS = 1000;

    private final Document document;
    private final References references;
    private final Reporter reporter;
    private final List<Site> referrers = new ArrayList<>();
    private final Set<JsonNode> targets = Nodes.identitySet();

    /** The targets as they were written, by the text of the reference. Copies of copies could grow exponentially. */
    private final Map<String, Optional<JsonNode>> originals = new HashMap<>();

    /** Where each entry of {@code components.mediaTypes} is first used. */
    private final Map<String, Site> firstUses = new HashMap<>();

    MediaTypeCopies(Document document, Reporter reporter) {
        this.document = document;
        this.references = new References(document);
        this.reporter = reporter;
        Output.each(document, site -> {
            if (isReferrer(site)) {
                referrers.add(site);
                references.target(site).ifPresent(target -> targets.add(target.value()));
            }
        });
    }

    private static boolean isReferrer(Site site) {
        return site.is(Kind.MEDIA_TYPE) && site.node().has("$ref");
    }

    boolean isCopied(Site site) {
        return targets.contains(site.value());
    }

    /** Whether a site is an {@code itemSchema} that the {@code schema} beside it repeats. */
    static boolean isAlsoInSchema(Site site) {
        return site.name().equals("itemSchema")
                && site.value().equals(site.parent().orElseThrow().value().at("/schema/items"));
    }

    void write() {
        referrers.forEach(this::originalFor);
        for (Site referrer : referrers) {
            RepeatCounter repeats = new RepeatCounter();
            boolean isUse = Components.namedBy(referrer.pointer(), "mediaTypes").isEmpty();
            referrer.walk(site -> {
                while (isReferrer(site)) {
                    fill(site, repeats, isUse);
                }
                return site.kind().isStructure();
            });
        }
        removeUsedComponents();
        Output.each(document, site -> {
            if (site.is(Kind.MEDIA_TYPE)
                    && site.node().has("itemSchema")
                    && !site.node().has("schema")) {
                JsonNode item = site.node().get("itemSchema");
                site.node()
                        .set("schema", Nodes.object(item).put("type", "array").set("items", item.deepCopy()));
            }
        });
    }

    private Optional<JsonNode> originalFor(Site referrer) {
        return originals.computeIfAbsent(
                referrer.node().get("$ref").asText(),
                unused -> references
                        .target(referrer)
                        .filter(target -> target.value().isObject())
                        .map(target -> target.value().deepCopy()));
    }

    private void fill(Site referrer, RepeatCounter repeats, boolean isUse) {
        ObjectNode node = referrer.node();
        JsonNode written = node.get("$ref");
        Optional<JsonNode> original = originalFor(referrer);
        if (original.isEmpty() || !repeats.tryCopy(original.get(), MOST_REPEATS)) {
            reporter.report(CANNOT_LOWER.at(
                    written,
                    "only OpenAPI 3.2 can refer to a media type, and `" + written.asText()
                            + "` cannot be copied here: it "
                            + (original.isEmpty()
                                    ? "is not in this document"
                                    : "contains itself, or is repeated too often")));
            node.remove("$ref");
            return;
        }
        if (isUse && Pointers.keys(written.asText()).size() == 3) {
            Components.namedBy(written.asText(), "mediaTypes").ifPresent(name -> firstUses.putIfAbsent(name, referrer));
        }
        // The other keys beside a reference have no effect.
        node.properties().removeIf(entry -> !entry.getKey().matches("description|x-.*"));
        Inlining.fill(node, original.get().deepCopy());
    }

    /** A reference into such a component, for example to one of its examples, now leads into the first copy. */
    private void removeUsedComponents() {
        for (Reference reference : references.all()) {
            Components.namedBy(reference.text(), "mediaTypes")
                    .map(firstUses::get)
                    .ifPresent(use -> reference.redirect(
                            Pointers.keys(reference.text()).stream().skip(3).reduce(use.pointer(), Pointers::child)));
        }
        Site section = document.components("mediaTypes");
        if (section.value() instanceof ObjectNode entries
                && entries.remove(firstUses.keySet()).isEmpty()) {
            section.remove();
        }
    }
}
