package org.openapiinterfaces.internal.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Spelling;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/** Decides whether a tree is a document that the chain can take. */
public final class OpenApiFiles {

    /** An input is not an OpenAPI document. */
    static final Problem NOT_OPENAPI =
            Problem.error("not-openapi", "give an OpenAPI document, which has a key such as `openapi: 3.1.0`");

    /** An input is in Swagger 2.0. */
    static final Problem SWAGGER = Problem.error(
            "swagger", "convert it to OpenAPI 3.0 first, for example with `swagger2openapi old.yml -o api.yml`");

    /** An input has a version of OpenAPI that the tool cannot read. */
    static final Problem VERSION =
            Problem.error("unsupported-version", "write `openapi: 3.1.0`, or another 3.0, 3.1 or 3.2 version");

    /** A file looks like an incomplete OpenAPI document, and was skipped. */
    static final Problem UNUSED_FRAGMENT = Problem.warning(
            "unused-fragment", "give it both `openapi` and `info`, include it from another document, or exclude it");

    private static final List<String> VERSION_KEY = List.of("openapi");

    private OpenApiFiles() {}

    public static boolean isFragment(JsonNode tree) {
        return !tree.has("swagger") && !(tree.has("openapi") && tree.has("info"));
    }

    /** What to say of a skipped fragment if no input turns out to read it. */
    public static List<Diagnostic> doubtsAboutFragment(JsonNode tree) {
        if (tree.has("info")) {
            return misspeltVersionKey(tree)
                    .map(key -> UNUSED_FRAGMENT
                            .atKey(tree.get(key), "this file has `info` but no key `openapi`, so it was skipped")
                            .suggesting(key, VERSION_KEY))
                    .stream()
                    .toList();
        }
        return tree.has("openapi")
                ? List.of(UNUSED_FRAGMENT.atKey(
                        tree.get("openapi"),
                        "this file has `openapi` but no `info`, and no input includes it, so it was skipped"))
                : List.of();
    }

    /** The root, with its version spelt in full and without sections that have no value; or throws {@link Rejection}. */
    public static ObjectNode admit(JsonNode tree) {
        if (tree.isMissingNode()) {
            throw new Rejection(NOT_OPENAPI.at(Position.UNKNOWN, "the file is empty"));
        }
        if (!(tree instanceof ObjectNode root)) {
            throw new Rejection(NOT_OPENAPI.at(
                    tree, "the file holds " + (tree.isArray() ? "a list" : "a single value") + ", not an object"));
        }
        spellVersion(root);
        if (root.path("paths").isNull()) {
            root.set("paths", Nodes.object(root.get("paths")));
        }
        dropEmpty(root, List.of("components", "webhooks", "tags"));
        if (root.get("components") instanceof ObjectNode components) {
            dropEmpty(components, Nodes.keys(components));
            for (String section : List.of("schemas", "interfaces")) {
                requireObject(components, section);
            }
        }
        requireObject(root, "components");
        return root;
    }

    private static void spellVersion(ObjectNode root) {
        JsonNode declared = root.path("openapi");
        if (declared.isMissingNode() && root.has("swagger")) {
            throw new Rejection(
                    SWAGGER.atKey(root.get("swagger"), "this is Swagger 2.0; only OpenAPI 3.0, 3.1 and 3.2 are read"));
        }
        if (declared.isMissingNode()) {
            String message = "the file has no key `openapi`";
            throw new Rejection(misspeltVersionKey(root)
                    .map(key -> NOT_OPENAPI.atKey(root.get(key), message).suggesting(key, VERSION_KEY))
                    .orElse(NOT_OPENAPI.at(root, message)));
        }
        OpenApiVersion version = OpenApiVersion.parse(declared.asText())
                .orElseThrow(() -> new Rejection(
                        VERSION.at(declared, "`" + declared.asText() + "` is not a supported version of OpenAPI")));
        if (declared.asText().equals(version.toString())) {
            root.set("openapi", Nodes.text(version + ".0", declared));
        }
    }

    private static Optional<String> misspeltVersionKey(JsonNode root) {
        return Nodes.keys(root).stream()
                .filter(key -> Spelling.nearest(key, VERSION_KEY).isPresent())
                .findFirst();
    }

    private static void dropEmpty(ObjectNode object, List<String> keys) {
        for (String key : keys) {
            if (object.path(key).isNull() && !key.startsWith("x-")) {
                object.remove(key);
            }
        }
    }

    private static void requireObject(ObjectNode owner, String key) {
        if (owner.has(key) && !owner.get(key).isObject()) {
            throw new Rejection(Fields.wrongType(owner.get(key), "`" + key + "`", "an object"));
        }
    }
}
