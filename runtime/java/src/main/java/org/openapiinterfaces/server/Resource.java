package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.server.internal.interpreter.Changes;
import org.openapiinterfaces.server.internal.interpreter.Diff;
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

    /**
     * The JSON to send in answer to a POST, by the schema of that POST's own response. That can have a secret that is shown only once. It shows
     * a key only if that schema names it, or if Get would show it. Without such a schema, this is {@link #response}.
     *
     * @throws IllegalArgumentException if that schema could not be read
     */
    public String responseForCreate(String value) {
        if (model.created().isEmpty()) {
            return response(value);
        }
        JsonNode stored = JsonText.readTrusted(value);
        WrongCalls.check(model, stored);
        return JsonText.write(orEmpty(Response.ofCreated(model.created().get().get(), model.node(), stored), stored));
    }

    /**
     * The sorted JSON Pointers, such as {@code /owner/name}, of the members that differ between two values. It goes into the objects that both
     * have, and not into arrays. Null counts as absent. The list has no values, so it is safe to log.
     */
    public List<String> changes(String before, String after) {
        return Changes.between(JsonText.readTrusted(before), JsonText.readTrusted(after));
    }

    /**
     * For a client: the body of the smallest PATCH that turns a response into an edited copy of it. It leaves out what a patch cannot write, and
     * has what every patch must send. The two values have no envelope, and the result has the one that the PATCH needs.
     */
    public String diff(String before, String after) {
        JsonNode old = JsonText.readTrusted(before);
        JsonNode edited = JsonText.readTrusted(after);
        Stream.of(old, edited).forEach(value -> WrongCalls.check(model, value));
        return JsonText.write(Diff.between(model, old, edited));
    }

    private JsonNode shown(JsonNode stored) {
        model.endpoint(Method.GET);
        WrongCalls.check(model, stored);
        return orEmpty(Response.of(model.node(), stored), stored);
    }

    private static JsonNode orEmpty(JsonNode shown, JsonNode stored) {
        if (shown.isMissingNode() && stored.isArray()) {
            throw new IllegalArgumentException(
                    "The value is a list, but the resource is not. Call `responseForList`, or `response` for each item.");
        }
        return shown.isMissingNode() ? JsonNodeFactory.instance.objectNode() : shown;
    }

    private Outcome handle(Method method, JsonNode stored, @Nullable String body, int lengthOfStored) {
        WrongCalls.checkType(model, stored);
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
