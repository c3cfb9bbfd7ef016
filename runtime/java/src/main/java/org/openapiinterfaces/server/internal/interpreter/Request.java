package org.openapiinterfaces.server.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.openapiinterfaces.server.internal.json.JsonText;
import org.openapiinterfaces.server.internal.json.Mistake;
import org.openapiinterfaces.server.internal.json.Pointer;
import org.openapiinterfaces.server.internal.json.Rejection;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.server.internal.model.Node;
import org.openapiinterfaces.server.internal.model.ResourceModel;
import org.openapiinterfaces.server.internal.validator.Budget;
import org.openapiinterfaces.server.internal.validator.Validation;
import org.openapiinterfaces.server.internal.validator.Wording;

/**
 * Handles one POST, PUT or PATCH, in four steps:
 *
 * <ol>
 *   <li>The body is validated against its schema. A mistake gives a 400.
 *   <li>{@link Update} applies it to the stored value.
 *   <li>{@link Response} checks that no stored secret has become readable.
 *   <li>For a patch, {@link ResultCheck} validates the result.
 * </ol>
 *
 * A mistake in one of the last three gives a 422.
 */
public final class Request {
    private Request() {}

    /** The value to store. Throws a {@link Rejection} if the request is not valid. {@code stored} is a missing node for a POST. */
    public static JsonNode handle(ResourceModel resource, Method method, JsonNode stored, String body, Budget budget) {
        ResourceModel.Endpoint endpoint = resource.endpoint(method);
        Pointer inBody = endpoint.envelope().map(Pointer.ROOT::child).orElse(Pointer.ROOT);
        Chooser chooser = new Chooser(budget);
        JsonNode sent = validContent(resource, method, JsonText.readBody(body), chooser);
        if (stored.isObject() && !sent.isObject() && resource.isObject()) {
            throw new Rejection(Rejection.Reason.INVALID_BODY, inBody, "must be an object");
        }

        Update update = new Update(method, chooser, false);
        JsonNode result = update.apply(Target.root(stored, resource.node(), method), sent);

        List<Mistake> mistakes = update.mistakes;
        List<Node> top = List.of(resource.node());
        new Response(chooser)
                .findRevealed(
                        new Response.Shown(stored, top, false),
                        new Response.Shown(result, top, false),
                        Pointer.ROOT,
                        update.oldPositions,
                        mistakes);
        Method complete = resource.endpoints().containsKey(Method.PUT) ? Method.PUT : Method.GET;
        if (method == Method.PATCH && resource.endpoints().containsKey(complete)) {
            mistakes.addAll(
                    new ResultCheck(resource, complete, stored, sent, result, update.decided, chooser).newMistakes());
        }
        if (!mistakes.isEmpty()) {
            throw new Rejection(Rejection.Reason.INVALID_RESULT, mistakes, inBody);
        }
        return result;
    }

    /** Validates a body, and returns the resource in it. */
    private static JsonNode validContent(ResourceModel resource, Method method, JsonNode body, Chooser chooser) {
        ResourceModel.Endpoint endpoint = resource.endpoint(method);
        Validation validation = chooser.validation();
        List<Mistake> mistakes = validation.mistakes(endpoint.body(), body, Rejection.MOST_ERRORS);
        if (validation.gaveUp()) {
            throw new Rejection(Rejection.Reason.INVALID_BODY, Pointer.ROOT, Wording.GAVE_UP);
        }
        if (!mistakes.isEmpty()) {
            throw new Rejection(
                    Rejection.Reason.INVALID_BODY,
                    mistakes.stream()
                            .map(mistake -> isReadOnly(mistake, resource, method, body, chooser)
                                    ? new Mistake(mistake.place(), "is read-only")
                                    : mistake)
                            .toList(),
                    Pointer.ROOT);
        }
        String envelope = endpoint.envelope().orElse(null);
        if (envelope != null && !body.hasNonNull(envelope)) {
            throw new Rejection(Rejection.Reason.INVALID_BODY, Pointer.ROOT.child(envelope), "is required");
        }
        return envelope == null ? body : body.get(envelope);
    }

    /** Whether a key that is not allowed is a member that a response shows. One that it does not show must read like a misspelt name. */
    private static boolean isReadOnly(
            Mistake mistake, ResourceModel resource, Method method, JsonNode body, Chooser chooser) {
        Optional<String> envelope = resource.endpoint(method).envelope();
        List<String> keys = mistake.place().keys();
        if (mistake.sort() != Mistake.Sort.UNEXPECTED || (envelope.isPresent() && keys.indexOf(envelope.get()) != 0)) {
            return false;
        }
        JsonNode value = envelope.map(body::path).orElse(body);
        List<Node> nodes = List.of(resource.node());
        boolean isReadOnly = false;
        for (String key : keys.subList(envelope.isPresent() ? 1 : 0, keys.size())) {
            Slot slot = chooser.byTags(nodes, value).slot(key);
            isReadOnly = slot.isListed() && slot.allows(Method.GET) && !slot.allows(method) && !slot.isMutable();
            nodes = slot.allows(Method.GET) ? slot.nodes() : List.of();
            value = Values.at(value, key);
        }
        return isReadOnly;
    }
}
