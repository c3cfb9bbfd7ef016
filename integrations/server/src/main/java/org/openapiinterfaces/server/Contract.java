package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.internal.threads.DeepStack;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.Input;
import org.openapiinterfaces.tree.Format;

/**
 * The schemas of a converted OpenAPI document, from which a server gets its {@link Resource}s.
 *
 * <pre>
 * Resource tickets = Contract.read(text).resource("Ticket");
 * </pre>
 *
 * <p>Do this once, at start-up. Every mistake in the document is reported then, and not during a request. No file or URL is read.
 */
public final class Contract {
    private final Document document;
    private final SchemaCompiler compiler;

    private Contract(Document document) {
        this.document = document;
        this.compiler = new SchemaCompiler(document);
    }

    /**
     * Reads the tool's output, as YAML or JSON, in OpenAPI 3.0, 3.1 or 3.2.
     *
     * @throws IllegalArgumentException if the text is not such a document
     */
    public static Contract read(String text) {
        Path name = Path.of("document.yml");
        Conversion parsed;
        try {
            parsed = OpenApiInterfaces.parsePipeline("passes: []")
                    .convert(Input.text(name, text).withFormat(Format.JSON));
        } catch (ConfigurationException e) {
            throw new IllegalStateException(e);
        }
        if (!parsed.succeeded()) {
            throw new IllegalArgumentException("The OpenAPI document cannot be read: " + parsed.diagnostics());
        }
        Document document = new Document((ObjectNode) JsonText.readTrusted(parsed.text()), name.toAbsolutePath());
        if (!document.components("interfaces").value().isEmpty()) {
            throw new IllegalArgumentException(
                    "The OpenAPI document still has interfaces. Convert it first, and read the result.");
        }
        return new Contract(document);
    }

    /**
     * The resource that was declared as an interface. For {@code Ticket} it uses the schemas {@code Ticket}, {@code TicketPost},
     * {@code TicketPut} and {@code TicketMergePatch}.
     *
     * @throws IllegalArgumentException if one of them is missing or invalid, or has a reference that cannot be resolved
     */
    public Resource resource(String name) {
        return resource(name, name + "Post", name + "Put", name + "MergePatch");
    }

    /**
     * A resource whose schemas have other names. For derived schemas, call
     * {@code resource("User", "UserInput", "UserInput", "UserMergePatch")}.
     *
     * @throws IllegalArgumentException if one of them is missing or invalid, or has a reference that cannot be resolved
     */
    public synchronized Resource resource(String get, String post, String put, String mergePatch) {
        // References can form long chains, which the schema index follows by recursion.
        return DeepStack.call(() -> new Resource(schema(get), schema(post), schema(put), schema(mergePatch)));
    }

    private CompiledSchema schema(String name) {
        Site schemas = document.components("schemas");
        if (!schemas.value().has(name)) {
            throw new IllegalArgumentException(
                    "The OpenAPI document has no schema `" + name + "` in `components.schemas`."
                            + " Check its spelling and the interface's `emit`, or pass all four names to `resource`.");
        }
        return compiler.compile(schemas.child(name));
    }
}
