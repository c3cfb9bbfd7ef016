package org.openapiinterfaces.passes.internal.builtin.jsonpatch;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.fge.jackson.jsonpointer.JsonPointer;
import com.github.fge.jackson.jsonpointer.JsonPointerException;
import com.github.fge.jsonpatch.AddOperation;
import com.github.fge.jsonpatch.CopyOperation;
import com.github.fge.jsonpatch.JsonPatchException;
import com.github.fge.jsonpatch.JsonPatchOperation;
import com.github.fge.jsonpatch.MoveOperation;
import com.github.fge.jsonpatch.RemoveOperation;
import com.github.fge.jsonpatch.ReplaceOperation;
import com.github.fge.jsonpatch.TestOperation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Site;

/** One RFC 6902 operation. It is built by hand because the library's own reader would round numbers and drop positions. */
record PatchOperation(JsonNode written, JsonPatchOperation parsed) {
    private static final List<String> OPS = List.of("add", "remove", "replace", "move", "copy", "test");

    static List<PatchOperation> readAll(JsonNode patch, Reporter reporter) {
        List<PatchOperation> operations = new ArrayList<>();
        if (!patch.isArray()) {
            reporter.report(Fields.wrongType(patch, "`patch`", "a list of operations"));
            return operations;
        }
        for (JsonNode written : patch) {
            if (written.isObject()) {
                read(written, reporter).ifPresent(parsed -> operations.add(new PatchOperation(written, parsed)));
            } else {
                reporter.report(Fields.wrongType(written, "an operation", "an object"));
            }
        }
        return operations;
    }

    private static Optional<JsonPatchOperation> read(JsonNode written, Reporter reporter) {
        Optional<JsonPointer> path = pointer(written, "path", reporter);
        return needed(written, "op", reporter).flatMap(op -> switch (op.asText()) {
            case "remove" -> path.map(RemoveOperation::new);
            case "add" ->
                needed(written, "value", reporter).flatMap(value -> path.map(at -> new AddOperation(at, value)));
            case "replace" ->
                needed(written, "value", reporter).flatMap(value -> path.map(at -> new ReplaceOperation(at, value)));
            case "test" ->
                needed(written, "value", reporter).flatMap(value -> path.map(at -> new TestOperation(at, value)));
            case "move" ->
                pointer(written, "from", reporter).flatMap(from -> path.map(at -> new MoveOperation(from, at)));
            case "copy" ->
                pointer(written, "from", reporter).flatMap(from -> path.map(at -> new CopyOperation(from, at)));
            default -> {
                reporter.report(Fields.WRONG_VALUE
                        .at(op, "no operation is named `" + op.asText() + "`")
                        .suggesting(op.asText(), OPS));
                yield Optional.empty();
            }
        });
    }

    /** The library is laxer than the RFCs: it reads `01` and `+1` as indexes, and lets a `move` start from nothing or end in itself. */
    JsonNode apply(JsonNode document) throws JsonPatchException {
        String path = written.path("path").asText();
        String from = written.path("from").asText();
        if (parsed instanceof CopyOperation) {
            checkIndexes(document, from);
        }
        if (!(parsed instanceof MoveOperation)) {
            checkIndexes(document, path);
            return parsed.apply(document);
        }
        JsonNode value = checkIndexes(document, from);
        if (value.isMissingNode() || path.startsWith(from + "/")) {
            throw new JsonPatchException(
                    value.isMissingNode() ? "nothing is at `" + from + "`" : "a value cannot move into its own child");
        }
        if (path.equals(from)) {
            return document;
        }
        JsonNode rest = new RemoveOperation(parse(from)).apply(document);
        checkIndexes(rest, path);
        return new AddOperation(parse(path), value).apply(rest);
    }

    private static JsonPointer parse(String checked) {
        try {
            return new JsonPointer(checked);
        } catch (JsonPointerException e) {
            throw new IllegalStateException("it was parsed before", e);
        }
    }

    /** Gives what is at a pointer. */
    private static JsonNode checkIndexes(JsonNode document, String pointer) throws JsonPatchException {
        Site site = Site.root(Kind.DATA, document);
        for (String key : Pointers.keys("#" + pointer.replace("%", "%25"))) {
            if (site.value().isArray() && !key.matches("-|0|[1-9][0-9]*")) {
                throw new JsonPatchException("`" + key + "` is not an index of a list");
            }
            site = site.child(key);
        }
        return site.value();
    }

    private static Optional<JsonNode> needed(JsonNode written, String key, Reporter reporter) {
        if (!written.has(key)) {
            reporter.report(Fields.MISSING_KEY.at(written, "this operation needs the key `" + key + "`"));
            return Optional.empty();
        }
        return Optional.of(written.get(key).deepCopy());
    }

    private static Optional<JsonPointer> pointer(JsonNode written, String key, Reporter reporter) {
        return needed(written, key, reporter).flatMap(text -> {
            try {
                return Optional.of(new JsonPointer(text.isTextual() ? text.textValue() : "?"));
            } catch (JsonPointerException e) {
                reporter.report(Fields.WRONG_VALUE
                        .at(text, "`" + key + "` is not a JSON Pointer")
                        .withRemedy("start it with `/`, and write `/` in a key as `~1` and `~` as `~0`"));
                return Optional.empty();
            }
        });
    }

    @Override
    public String toString() {
        return "`" + written.path("op").asText() + "` at `"
                + written.path("path").asText() + "`";
    }
}
