package org.openapiinterfaces.server;

import java.util.EnumMap;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import org.openapiinterfaces.server.internal.json.JsonText;
import org.openapiinterfaces.server.internal.model.ContractReader;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.server.internal.model.ResourceSource;

/**
 * What a server needs to know about an API, and where it gets its {@link Resource}s.
 *
 * <pre>
 * Resource tickets = Contract.read(text).resourceAt("/tickets/{id}");
 * </pre>
 *
 * <p>Do this once, at start-up. Any mistake in the text is reported then, and not during a request. No file or URL is read.
 */
public final class Contract {
    private static final Pattern START = Pattern.compile("\\s*\\{\\s*\"contract\"");

    private final ResourceSource source;

    private Contract(ResourceSource source) {
        this.source = source;
    }

    /**
     * Reads the output of {@code --for-runtime}. With the artifact {@code openapi-interfaces-server}, it also reads a converted OpenAPI
     * document, as YAML or JSON.
     *
     * @throws IllegalArgumentException if the text is neither, is damaged, or has a format that is later than this library
     */
    public static Contract read(String text) {
        if (isContract(text)) {
            return new Contract(new ContractReader(JsonText.readContract(text)));
        }
        return new Contract(ServiceLoader.load(ResourceSource.DocumentReader.class, Contract.class.getClassLoader())
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "The text is not a contract. Make one with `--for-runtime`. To read an OpenAPI document, depend on `openapi-interfaces-server`."))
                .read(text));
    }

    /** A contract that is cut short is known by its start. A database may have put its keys in another order. */
    private static boolean isContract(String text) {
        try {
            return START.matcher(text).lookingAt() || JsonText.readTrusted(text).has("contract");
        } catch (IllegalArgumentException notJson) {
            return false;
        }
    }

    /**
     * The resource at a path, such as {@code /tickets/{id}}. It uses the GET, PUT and PATCH of that path, and the POST of its collection,
     * {@code /tickets}. Any of them can be missing. A key that no schema declares is neither written nor shown, and stays stored.
     *
     * @throws IllegalArgumentException if there is no such path, or it cannot be served safely. The message says why
     */
    public synchronized Resource resourceAt(String path) {
        return new Resource(source.atPath(path));
    }

    /**
     * The resource that was declared as an interface, or that the option {@code resources} adds. In a document, {@code Ticket} stands for
     * the schemas {@code Ticket}, {@code TicketPost}, {@code TicketPut} and {@code TicketMergePatch}.
     *
     * @throws IllegalArgumentException if there is no such resource, or it cannot be served safely. The message says why
     */
    public Resource resource(String name) {
        synchronized (this) {
            return new Resource(source.named(name));
        }
    }

    /**
     * A resource by the names of its schemas, as in {@code resource("User", "UserInput", "UserInput", "UserMergePatch")}. A contract must
     * have a resource with these four.
     *
     * @throws IllegalArgumentException if there is no such resource, or it cannot be served safely. The message says why
     */
    public synchronized Resource resource(String get, String post, String put, String mergePatch) {
        return new Resource(source.withSchemas(
                new EnumMap<>(Map.of(Method.GET, get, Method.POST, post, Method.PUT, put, Method.PATCH, mergePatch))));
    }
}
