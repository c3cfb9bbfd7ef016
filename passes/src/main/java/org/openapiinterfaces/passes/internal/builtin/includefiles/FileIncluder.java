package org.openapiinterfaces.passes.internal.builtin.includefiles;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Addresses;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.language.Cycles;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.OtherVersions;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.tree.Nodes;

/** Follows the includes of one document, each file once. */
final class FileIncluder {

    /** Files include each other through {@code $includeFiles}. */
    static final Problem CYCLE = Problem.error("include-cycle", "remove one of these `$includeFiles` entries");

    private static final List<String> ROOT_KEYS =
            List.of("openapi", IncludeFiles.KEY, "paths", "webhooks", "tags", "components");

    private final Document entry;
    private final PassContext context;
    private final SectionMerger merger;
    private final Set<Path> seen = new HashSet<>();
    private final Map<Path, String> chain = new LinkedHashMap<>();

    FileIncluder(Document entry, PassContext context) {
        this.entry = entry;
        this.context = context;
        this.merger = new SectionMerger(entry.root(), context);
    }

    void includeFrom(Document includer) {
        Path identity = context.realPath(includer.file());
        seen.add(identity);
        chain.put(identity, Nodes.position(includer.root()).file());
        for (JsonNode name : new Fields(includer.root(), this::reportLoss).texts(IncludeFiles.KEY)) {
            try {
                include(includer.file().resolveSibling(name.textValue()), name);
            } catch (InvalidPathException e) {
                reportLoss(Fields.WRONG_VALUE.at(name, "this is not a path: " + e.getReason()));
            }
        }
        chain.remove(identity);
    }

    /** An interface, and the schemas that it gives, are in no file of the output. So references to them become local. */
    void localiseReferences() {
        References references = new References(entry);
        references.localiseOwn();
        for (Reference reference : references.all()) {
            String address = Addresses.beforeFragment(reference.text());
            String local = reference.text().substring(address.length());
            boolean isOurs = Components.namedBy(local, Interfaces.SECTION).isPresent()
                    || (Components.namedBy(local, "schemas").isPresent()
                            && references.resolve(entry.site(), local).isEmpty());
            if (!address.isEmpty()
                    && isOurs
                    && references
                            .address(reference.site(), address)
                            .flatMap(Addresses::file)
                            .map(context::realPath)
                            .filter(seen::contains)
                            .isPresent()) {
                reference.redirect(local);
            }
        }
    }

    private void include(Path file, JsonNode name) {
        Path identity = context.realPath(file);
        String again = chain.get(identity);
        if (again != null) {

            context.report(CYCLE.at(name, "files include each other: " + Cycles.describe(chain.values(), again)));
        } else if (seen.add(identity)) {
            context.readTree(file, name).ifPresentOrElse(tree -> merge(tree, file, name), this::markIncomplete);
        }
    }

    private void merge(JsonNode tree, Path file, JsonNode name) {
        if (tree instanceof ObjectNode root) {
            new Fields(root, this::reportLoss).allowOnly("an included file", ROOT_KEYS);
            Document included = new Document(root, file);
            new References(included).rebase(entry.file());
            OtherVersions.adviseIfNewer(root, name, entry, context);
            if (OtherVersions.needsRaising(root, entry)) {
                Output.allSchemas(included).forEach(schema -> SchemaEdits.raiseFrom30(schema.node()));
            }
            merger.merge(root);
            includeFrom(included);
        } else if (!tree.isMissingNode()) {
            reportLoss(Fields.wrongType(tree, "an included file", "an object"));
        }
    }

    private void reportLoss(Diagnostic diagnostic) {
        context.report(diagnostic);
        markIncomplete();
    }

    private void markIncomplete() {
        entry.root().put(WorkingKeys.INCOMPLETE, true);
    }
}
