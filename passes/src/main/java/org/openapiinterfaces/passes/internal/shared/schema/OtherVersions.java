package org.openapiinterfaces.passes.internal.shared.schema;

import com.fasterxml.jackson.databind.JsonNode;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.tree.Nodes;

/** What happens to the parts of a file that has another version of OpenAPI than the document that takes them in. */
public final class OtherVersions {
    /** A document takes in parts of a file that has a newer version of OpenAPI. They are copied as they are. */
    static final Problem NEWER_FILE = Problem.advice(
            "newer-file", "write that version in the main file too, and convert the result with `--target`");

    private OtherVersions() {}

    /** Whether the schemas of a file need {@link SchemaEdits#raiseFrom30}. */
    public static boolean needsRaising(JsonNode file, Document document) {
        return document.version() != OpenApiVersion.V3_0 && versionOf(file, document) == OpenApiVersion.V3_0;
    }

    /** {@code referrer} is the text that names the file. Later passes can convert the schemas of a 3.1 file, so for that the output decides. */
    public static void adviseIfNewer(JsonNode file, JsonNode referrer, Document document, PassContext context) {
        OpenApiVersion own = document.version();
        OpenApiVersion other = versionOf(file, document);
        Diagnostic advice = NEWER_FILE.at(
                referrer,
                "this file is in OpenAPI " + other + ", so its parts may not be valid in a " + own + " document");
        if (other == OpenApiVersion.V3_2 && own != other) {
            context.report(advice);
        } else if (!own.isAtLeast(other)) {
            String name = Nodes.position(file).file();
            context.checkOutput(output -> {
                if (Output.allSchemas(output).stream().anyMatch(schema -> hasNewerKeywordFrom(name, schema.value()))) {
                    context.report(advice);
                }
            });
        }
    }

    private static boolean hasNewerKeywordFrom(String file, JsonNode schema) {
        return schema.propertyStream()
                .anyMatch(entry -> Keywords.isNewerThan30(entry.getKey(), entry.getValue())
                        && Nodes.position(entry.getValue()).file().equals(file));
    }

    /** A file that does not say has the version of the document. */
    private static OpenApiVersion versionOf(JsonNode file, Document document) {
        return OpenApiVersion.parse(file.path("openapi").asText()).orElse(document.version());
    }
}
