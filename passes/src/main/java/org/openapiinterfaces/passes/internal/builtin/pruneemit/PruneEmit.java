package org.openapiinterfaces.passes.internal.builtin.pruneemit;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.diagnostic.Spelling;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.NoOptions;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/**
 * Removes {@code components.interfaces} and the working keys, so that the result is plain OpenAPI.
 */
public final class PruneEmit implements Pass<NoOptions> {

    /** A {@code $ref} points into {@code components.interfaces}, which is not in the output. */
    static final Problem INTO_INTERFACES = Problem.error(
            "reference-into-interfaces",
            "refer to an interface with `$interface: Name`; on a path, that needs the pass `expand-operations`");

    /** {@code $includes} is outside an interface, where it does nothing. */
    static final Problem STRAY_INCLUDES =
            Problem.warning("stray-includes", "declare this under `components.interfaces`, or use `allOf`");

    /** The chain lacks a pass that the interfaces need. */
    static final Problem UNFINISHED = Problem.warning("unfinished-chain", "add the pass that the message names");

    private static final List<String> READERS = List.of(
            "resolve-includes",
            "split-variants",
            "merge-patch",
            "discriminator-nulls",
            "rewrite-interfaces",
            "target-version");

    @Override
    public String name() {
        return "prune-emit";
    }

    @Override
    public String description() {
        return "Removes `components.interfaces`, and the working keys that other passes have written.";
    }

    @Override
    public NoOptions defaults() {
        return new NoOptions();
    }

    @Override
    public List<Order> order() {
        return READERS.stream()
                .map(pass -> Order.after(
                        pass, "`prune-emit` removes the interfaces and the working keys that `" + pass + "` reads"))
                .toList();
    }

    @Override
    public boolean runsAfterErrors() {
        return true;
    }

    @Override
    public Set<String> consumedKeys() {
        Set<String> keys = new HashSet<>(WorkingKeys.ALL);
        keys.add(Interfaces.SECTION);
        return keys;
    }

    @Override
    public void run(Document document, NoOptions options, PassContext context) {
        Site interfaces = document.components(Interfaces.SECTION);
        if (!document.root().has(WorkingKeys.VARIANT_NAMES)
                && interfaces.value().valueStream().anyMatch(Interfaces::isData)) {
            context.report(UNFINISHED.at(
                    interfaces.value(),
                    "the interfaces give no schemas, because the chain of passes lacks `split-variants`"));
        }
        if (!interfaces.value().isMissingNode()) {
            interfaces.remove();
        }
        Output.each(document, site -> prune(site, context));
    }

    private static void prune(Site site, Reporter reporter) {
        boolean isTop = site.kind() == Kind.DOCUMENT || site.kind() == Kind.COMPONENTS;
        List<String> keys = Nodes.keys(site.node());
        for (int i = 0; i < keys.size(); i++) {
            String key = keys.get(i);
            if (isTop || (!key.isEmpty() && key.charAt(0) == '$')) {
                prune(site, key, reporter);
            }
        }
    }

    private static void prune(Site site, String key, Reporter reporter) {
        JsonNode value = site.node().get(key);
        if (key.equals("$ref")) {
            if (Interfaces.isPointedInto(value)) {
                reporter.report(INTO_INTERFACES.at(
                        value, "this reference would be broken, because `components.interfaces` is not in the output"));
            }
        } else if (key.equals("$includes")) {
            reporter.report(STRAY_INCLUDES.atKey(value, "`$includes` does nothing in this " + site.kind()));
        } else if (WorkingKeys.ALL.contains(key) && (site.is(Kind.SCHEMA) || site.is(Kind.DOCUMENT))) {
            if (key.equals(WorkingKeys.PARTIAL)) {
                reporter.report(UNFINISHED.at(
                        Position.UNKNOWN,
                        "the MergePatch schemas are not partial, because the chain of passes lacks `merge-patch`"));
            }
            if (key.equals(WorkingKeys.DERIVED)) {
                site.each(Kind.SCHEMA, derived -> SchemaEdits.correctSpelling(derived.node()));
            }
            site.node().remove(key);
        } else if (!key.startsWith("x-")) {
            adviseIfNearMiss(site.kind(), key, value, reporter);
        }
    }

    /** Our own keys are gone by now, so a key that looks like one is probably misspelt. */
    private static void adviseIfNearMiss(Kind kind, String key, JsonNode value, Reporter reporter) {
        List<String> ours = switch (kind) {
            case DOCUMENT -> List.of("$includeFiles");
            case COMPONENTS -> List.of(Interfaces.SECTION);
            case SCHEMA, PATH_ITEM -> key.length() > 7 ? List.of(InterfaceReference.KEY) : List.of();
            default -> List.of();
        };
        if (Spelling.nearest(key, ours).isPresent()) {
            reporter.report(Interfaces.NEAR_MISS
                    .atKey(value, "`" + key + "` means nothing to OpenAPI or to this tool")
                    .suggesting(key, ours));
        } else if (kind == Kind.DOCUMENT && key.equals(Interfaces.SECTION)) {
            reporter.report(Interfaces.NEAR_MISS
                    .atKey(value, "`interfaces` means nothing at the root")
                    .withRemedy("move it under `components`"));
        }
    }
}
