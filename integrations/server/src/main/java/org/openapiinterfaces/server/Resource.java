package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.tree.Nodes;

/**
 * Validates and applies the requests for one kind of resource. JSON goes in and out as text, so it works with any JSON library.
 *
 * <p>A request body is not trusted: whatever it holds, the result is an {@link Outcome}. A stored value is trusted, and an
 * {@link IllegalArgumentException} is thrown if it is not JSON, or has an envelope. A method that the API lacks throws an
 * {@link UnsupportedOperationException}. A resource can be shared between threads.
 */
public final class Resource {
    private final String name;
    private final Map<Role, Endpoint> endpoints;
    private final Place access;

    Resource(String name, Map<Role, Endpoint> endpoints, Place access) {
        this.name = name;
        this.endpoints = endpoints;
        this.access = access;
    }

    /** Handles a POST. The value has the members of the body that Post can write. Add your own, such as {@code id}, before you store it. */
    public Outcome create(@Nullable String body) {
        return handle(Role.POST, MissingNode.getInstance(), body);
    }

    /** Handles a PUT. The value has the members of the body that Put can write, and the stored members that it cannot write. */
    public Outcome replace(String stored, @Nullable String body) {
        return handle(Role.PUT, JsonText.readTrusted(stored), body);
    }

    /** Handles a PATCH. It validates the body, merges what it can write into the stored value by RFC 7396, and validates the result. */
    public Outcome patch(String stored, @Nullable String body) {
        return handle(Role.PATCH, JsonText.readTrusted(stored), body);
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

    /** Who may read and write what. */
    Place access() {
        return access;
    }

    private JsonNode shown(JsonNode stored) {
        endpoint(Role.GET);
        rejectEnvelope(stored);
        JsonNode shown = new Projection(Role.GET, new Chooser()).of(stored, List.of(access));
        if (shown.isMissingNode() && stored.isArray()) {
            throw new IllegalArgumentException(
                    "The value is a list, but the resource is not. Call `responseForList`, or `response` for each item.");
        }
        return shown.isMissingNode() ? JsonNodeFactory.instance.objectNode() : shown;
    }

    /** The schemas cannot tell an envelope from the only member of a resource. If the application means the other one, it has to be told. */
    private void rejectEnvelope(JsonNode stored) {
        for (Endpoint endpoint : endpoints.values()) {
            String key = endpoint.envelope().orElse(null);
            if (key != null
                    && stored.path(key).isObject()
                    && Nodes.keys(stored).stream()
                            .map(new View(access.alternativesFor(stored))::slot)
                            .noneMatch(slot -> slot.any(Member::isKnown))) {
                throw new IllegalArgumentException(
                        "The stored value has `" + key + "`, which is taken as the envelope of `" + name
                                + "`. Store what is inside it, or write `x-envelope: false` on the path.");
            }
        }
    }

    private Endpoint endpoint(Role role) {
        Endpoint endpoint = endpoints.get(role);
        if (endpoint == null) {
            throw new UnsupportedOperationException(
                    "The OpenAPI document has no " + role + " with a JSON schema for `" + name + "`.");
        }
        return endpoint;
    }

    private Outcome handle(Role role, JsonNode stored, @Nullable String body) {
        Endpoint endpoint = endpoint(role);
        rejectEnvelope(stored);
        try {
            JsonNode sent = endpoint.read(body);
            if (stored.isObject()
                    && !sent.isObject()
                    && endpoints.values().stream().anyMatch(Endpoint::meansObject)) {
                throw new Rejection(Rejection.Reason.INVALID_BODY, Map.of("#", "must be an object"));
            }
            Chooser chooser = new Chooser();
            Update update = new Update(role, chooser);
            JsonNode result = update.apply(Target.root(stored, access, role), sent);
            ResultCheck check = new ResultCheck(stored, sent, result, update.keptAlternatives(), access, chooser);
            List<Findings.Mistake> mistakes = new ArrayList<>(update.mistakes());
            update.touchedUnions().forEach(union -> mistakes.addAll(check.revealedSecrets(union)));
            Role complete = endpoints.containsKey(Role.PUT) ? Role.PUT : Role.GET;
            if (role == Role.PATCH && endpoints.containsKey(complete)) {
                mistakes.addAll(check.newMistakes(complete, endpoint(complete).content()));
            }
            return mistakes.isEmpty()
                    ? new Outcome.Accepted(JsonText.write(result))
                    : Rejection.of(Rejection.Reason.INVALID_RESULT, mistakes, endpoint.envelope())
                            .outcome();
        } catch (Rejection rejection) {
            return rejection.outcome();
        } catch (StackOverflowError tooDeep) {
            // A body is only so deep, but each of its levels can lead through a long chain of references.
            return new Rejection(Rejection.Reason.INVALID_BODY, Map.of("#", "is too deep to be validated")).outcome();
        }
    }
}
