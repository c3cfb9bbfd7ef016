package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openapiinterfaces.passes.Validators;
import org.openapiinterfaces.server.RandomRequest.Extra;
import org.openapiinterfaces.server.RandomRequest.Method;

/** A random resource as the library serves it, from one or several outputs, and a way to make values and requests for it. */
final class ServedResource {
    final RandomResource model;
    final RandomValues values;
    final List<Resource> resources;

    /** The same with the view {@code Public} in place of Get. */
    final List<Resource> views;

    ServedResource(RandomResource model, Random random, List<Resource> resources, List<Resource> views) {
        this.model = model;
        this.values = new RandomValues(random, model);
        this.resources = resources;
        this.views = views;
    }

    String wrapped(JsonNode body) {
        return (model.hasEnvelope ? Validators.JSON.createObjectNode().set(RandomResource.ENVELOPE, body) : body)
                .toString();
    }

    JsonNode stored(boolean isOld) {
        return values.stored(model.root, isOld);
    }

    RandomRequest request(Method method, JsonNode stored, Extra... extras) {
        return new RandomRequest(
                values, model.root, method == Method.POST ? MissingNode.getInstance() : stored, method, extras);
    }

    /** Sends a request to every output, and compares what is accepted with the model's result. */
    void check(Method method, JsonNode stored, Extra... extras) {
        RandomRequest request = request(method, stored, extras);
        for (Resource resource : resources) {
            Outcome outcome = send(resource, method, stored, request.body);
            String context = describe(resource, method + " " + request.body + " on " + stored + " gave " + outcome);
            if (request.mustFail && !request.mayFail) {
                assertThat(Resources.shown(outcome))
                        .as(context)
                        .startsWith("422 ")
                        .contains("is required");
            } else if (outcome instanceof Outcome.Accepted accepted) {
                assertSame(request.result, accepted.value(), request.unsure, context);
                assertThat(request.forbidden).as(context).noneMatch(accepted.value()::contains);
                if (request.unsure.isEmpty()) {
                    assertNoSecret(resource.response(accepted.value()), context);
                }
            } else {
                assertThat(request.mayFail).as(context).isTrue();
            }
        }
    }

    void assertNoSecret(String response, String context) {
        values.secrets.stream()
                .filter(response::contains)
                .forEach(secret -> fail("the secret %s is shown after %s", secret, context));
    }

    String describe(Resource resource, String what) {
        return what + " with " + "output " + Math.max(0, resource == null ? 0 : resources.indexOf(resource)) + " in "
                + model;
    }

    Outcome send(Resource resource, Method method, JsonNode stored, JsonNode body) {
        return switch (method) {
            case POST -> resource.create(wrapped(body));
            case PUT -> resource.replace(stored.toString(), wrapped(body));
            case PATCH -> resource.patch(stored.toString(), wrapped(body));
        };
    }

    static void assertSame(JsonNode expected, String actual, Set<String> unsure, String context) {
        Set<String> wanted = places(expected, "", unsure).collect(Collectors.toSet());
        Set<String> found = places(Validators.parse(actual), "", unsure).collect(Collectors.toSet());
        if (!wanted.equals(found)) {
            fail(
                    "missing %s and unexpected %s for %s",
                    wanted.stream().filter(each -> !found.contains(each)).toList(),
                    found.stream().filter(each -> !wanted.contains(each)).toList(),
                    context);
        }
    }

    /** Each value with its place, except in the places where the rules allow several results. */
    private static Stream<String> places(JsonNode value, String path, Set<String> unsure) {
        if (unsure.contains(path) || path.endsWith("/" + RandomValues.UNKNOWN_KEY)) {
            return Stream.empty();
        }
        Stream<String> inside = value.isArray()
                ? IntStream.range(0, value.size()).boxed().flatMap(i -> places(value.get(i), path + "/" + i, unsure))
                : value.propertyStream()
                        .flatMap(member -> places(member.getValue(), path + "/" + member.getKey(), unsure));
        return Stream.concat(
                Stream.of(path + "=" + (value.isContainerNode() ? value.getNodeType() : value.asText())), inside);
    }
}
