package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.server.internal.interpreter.Request;
import org.openapiinterfaces.server.internal.interpreter.Response;
import org.openapiinterfaces.server.internal.interpreter.WrongCalls;
import org.openapiinterfaces.server.internal.json.JsonText;
import org.openapiinterfaces.server.internal.json.Pointer;
import org.openapiinterfaces.server.internal.json.Rejection;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.server.internal.model.ResourceModel;
import org.openapiinterfaces.server.internal.validator.Budget;

/**
 * Validates and applies the requests for one kind of resource. JSON goes in and out as text, so it works with any JSON library.
 *
 * <p>A request body is not trusted: whatever it holds, the result is an {@link Outcome}. A stored value is trusted, and an
 * {@link IllegalArgumentException} is thrown if it is not JSON, or is at the wrong level of an envelope. A method that the API lacks throws an
 * {@link UnsupportedOperationException}. A resource can be shared between threads.
 */
public final class Resource {
    private final ResourceModel model;

    Resource(ResourceModel model) {
        this.model = model;
    }

    /** Handles a POST. The value has the members of the body that Post can write. Add your own, such as {@code id}, before you store it. */
    public Outcome create(@Nullable String body) {
        return handle(Method.POST, MissingNode.getInstance(), body, 0);
    }

    /** Handles a PUT. The value has the members of the body that Put can write, and the stored members that it cannot write. */
    public Outcome replace(String stored, @Nullable String body) {
        return handle(Method.PUT, JsonText.readTrusted(stored), body, stored.length());
    }

    /** Handles a PATCH. It validates the body, merges what it can write into the stored value by RFC 7396, and validates the result. */
    public Outcome patch(String stored, @Nullable String body) {
        return handle(Method.PATCH, JsonText.readTrusted(stored), body, stored.length());
    }

    /**
     * The JSON to send for one stored value. It has only what Get allows, at every depth.
     *
     * @throws IllegalArgumentException for a list of resources. Call {@link #responseForList} for that
     */
    public String response(String value) {
        return JsonText.write(shown(JsonText.readTrusted(value)));
    }

    /**
     * The JSON array to send for a JSON array of stored values.
     *
     * @throws IllegalArgumentException if the text is not an array of resources
     */
    public String responseForList(String values) {
        if (!(JsonText.readTrusted(values) instanceof ArrayNode list)) {
            throw new IllegalArgumentException("The value is not a list. Call `response` for one resource.");
        }
        return JsonText.write(
                list.arrayNode().addAll(list.valueStream().map(this::shown).toList()));
    }

    private JsonNode shown(JsonNode stored) {
        model.endpoint(Method.GET);
        WrongCalls.check(model, stored);
        JsonNode shown = Response.of(model.node(), stored);
        if (shown.isMissingNode() && stored.isArray()) {
            throw new IllegalArgumentException(
                    "The value is a list, but the resource is not. Call `responseForList`, or `response` for each item.");
        }
        return shown.isMissingNode() ? JsonNodeFactory.instance.objectNode() : shown;
    }

    private Outcome handle(Method method, JsonNode stored, @Nullable String body, int lengthOfStored) {
        WrongCalls.check(model, stored);
        try {
            return new Outcome.Accepted(JsonText.write(Request.handle(
                    model, method, stored, Objects.requireNonNullElse(body, ""), Budget.forRequest(lengthOfStored))));
        } catch (Rejection rejection) {
            return rejected(rejection);
        } catch (StackOverflowError tooDeep) {
            // A body is only so deep, but each of its levels can lead through a long chain of references.
            return rejected(new Rejection(Rejection.Reason.INVALID_BODY, Pointer.ROOT, "is too deep to be validated"));
        }
    }

    private static Outcome rejected(Rejection rejection) {
        return new Outcome.Rejected(rejection.status(), rejection.problem());
    }
}
