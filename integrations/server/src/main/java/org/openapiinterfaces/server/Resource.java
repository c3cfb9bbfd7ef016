package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Validates and applies the requests for one kind of resource. JSON goes in and out as text, so it works with any JSON library.
 *
 * <p>A request body is not trusted: whatever it holds, the result is an {@link Outcome}. A stored value is trusted, and an
 * {@link IllegalArgumentException} is thrown if it is not JSON. A resource can be shared between threads.
 */
public final class Resource {
    private final CompiledSchema get;
    private final CompiledSchema post;
    private final CompiledSchema put;
    private final CompiledSchema mergePatch;

    Resource(CompiledSchema get, CompiledSchema post, CompiledSchema put, CompiledSchema mergePatch) {
        this.get = get;
        this.post = post;
        this.put = put;
        this.mergePatch = mergePatch;
    }

    /** Handles a POST. The value is the body, if that fits the Post schema. Add your own members, such as {@code id}, before you store it. */
    public Outcome create(String body) {
        return handle(body, post, sent -> new Update(post, get, List.of()).create(sent));
    }

    /** Handles a PUT. The value is the body, if that fits the Put schema, with the stored members that a client cannot write. */
    public Outcome replace(String stored, String body) {
        JsonNode old = JsonText.readTrusted(stored);
        return handle(body, put, sent -> new Update(put, get, List.of(post)).replace(old, sent));
    }

    /** Handles a PATCH. It validates the body, merges it into the stored value by RFC 7396, and validates the result. */
    public Outcome patch(String stored, String body) {
        JsonNode old = JsonText.readTrusted(stored);
        return handle(body, mergePatch, sent -> new Update(put, get, List.of(post)).patch(old, sent));
    }

    /**
     * The JSON to send for one stored value. It lacks the write-only members and any others that Get rejects, at every depth.
     *
     * @throws IllegalArgumentException for a list of resources. Call this method for each of them
     */
    public String response(String value) {
        JsonNode shown = JsonText.readTrusted(value);
        if (shown.isArray()
                && (!get.allowsTypeOf(shown) || get.parts.stream().anyMatch(part -> !part.properties.isEmpty()))) {
            throw new IllegalArgumentException(
                    "The value is a list, but the resource is not. Call `response` for each item.");
        }
        Place.of(shown, put, get, List.of(post, mergePatch)).removeAll(shown, Place::isUnreadable);
        return JsonText.write(shown);
    }

    private static Outcome handle(String body, CompiledSchema schema, UnaryOperator<JsonNode> apply) {
        try {
            JsonNode sent = JsonText.readBody(body);
            new Validation(Set.of()).require(schema, sent, Rejection.Reason.INVALID_BODY);
            return new Outcome.Accepted(JsonText.write(apply.apply(sent)));
        } catch (Rejection rejection) {
            return rejection.outcome();
        }
    }
}
