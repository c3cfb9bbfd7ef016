package org.openapiinterfaces.passes.internal.builtin.jsonpatch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.fge.jsonpatch.JsonPatchException;
import java.util.List;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pass.InlineOrFile;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.operations.RequiredRootKeys;
import org.openapiinterfaces.tree.MergePatches;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/** Applies the user's own patch to the document. */
public final class JsonPatchPass implements Pass<JsonPatchPass.Options> {

    /** An operation of the pass {@code json-patch} could not be applied. */
    static final Problem FAILED = Problem.error(
            "patch-failed",
            "correct the operation; to see the document that it is applied to, run `--print-after` with the pass before it in `--list-passes`");

    public record Options(
            @Option("RFC 6902 operations. It must be a list.")
            Optional<InlineOrFile> patch,

            @Option("An RFC 7396 merge patch. It must be an object.")
            Optional<InlineOrFile> merge) {}

    @Override
    public String name() {
        return "json-patch";
    }

    @Override
    public String description() {
        return "Applies your own JSON Patch or JSON Merge Patch to the document.";
    }

    @Override
    public Options defaults() {
        return new Options(Optional.empty(), Optional.empty());
    }

    @Override
    public boolean isRepeatable() {
        return true;
    }

    @Override
    public void checkOptions(Options options, Reporter reporter) {
        if (options.patch().isPresent() == options.merge().isPresent()) {
            reporter.report(Fields.WRONG_VALUE
                    .at(Position.UNKNOWN, "`json-patch` takes either `patch` or `merge`")
                    .withRemedy("give one of the two; to apply both, add the pass twice"));
        }
        options.patch().ifPresent(patch -> PatchOperation.readAll(patch.content(), reporter));
        options.merge()
                .map(InlineOrFile::content)
                .filter(merge -> !merge.isObject())
                .ifPresent(merge -> reporter.report(Fields.wrongType(merge, "`merge`", "an object")));
    }

    @Override
    public void run(Document document, Options options, PassContext context) {
        JsonNode result = document.root();
        for (PatchOperation operation : options.patch()
                .map(patch -> PatchOperation.readAll(patch.content(), context))
                .orElse(List.of())) {
            String failure = null;
            try {
                result = operation.apply(result);
                failure = result.isObject() ? null : "the document would no longer be an object";
            } catch (JsonPatchException e) {
                failure = String.valueOf(e.getMessage());
            } catch (NumberFormatException e) {
                failure = "`.inf` and `.nan` cannot be compared";
            }
            if (failure != null) {
                String input = Nodes.position(document.root()).file();
                context.report(FAILED.at(operation.written(), operation + " fails on `" + input + "`: " + failure));
                return;
            }
        }
        if (options.merge().isPresent()) {
            result = MergePatches.apply(result, options.merge().get().content());
        }
        if (result != document.root() && result instanceof ObjectNode patched) {
            JsonNode cause = options.patch().or(options::merge).orElseThrow().content();
            RequiredRootKeys.adviseIfLost(Nodes.keys(document.root()), patched, cause, context);
            document.root().removeAll().setAll(patched);
        }
    }
}
