package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.openapiinterfaces.passes.Validators;
import org.openapiinterfaces.server.RandomRequest.Extra;
import org.openapiinterfaces.server.RandomRequest.Method;

/** One property for each promise of the library. Each runs on the output in 3.1, in 3.0, for documentation and for generators. */
class PromisesTest {

    private static final String GENERATORS = "discriminator-nulls: {mode: sibling-keys}, split-variants: {open: [Get]}";

    /** The passes to add, and the settings. */
    private static final List<List<String>> OUTPUTS = List.of(
            List.of("", ""),
            List.of("", "target-version: {target: 3.0}"),
            List.of("{pass: docs-forms}", ""),
            List.of("{pass: generator-forms}", GENERATORS),
            List.of("{pass: generator-forms}", GENERATORS + ", target-version: {target: 3.0}"));

    /** A random resource in every output, and a way to make values for it. */
    private static final class Api {
        final RandomResource model;
        final RandomValues values;
        final List<Contract> contracts = new ArrayList<>();
        final List<Resource> resources;
        final boolean isByPath;

        Api(long seed) {
            Random random = new Random(seed);
            model = new RandomResource(random, random.nextInt(4) == 0);
            values = new RandomValues(random);
            isByPath = model.isHandWritten || random.nextBoolean();
            for (List<String> output : OUTPUTS) {
                String passes = (model.isHandWritten ? "{pass: derive-variants}, " : "") + output.get(0);
                contracts.add(Contract.read(Validators.convert(
                                model.document, "{add: [%s], configure: {%s}}".formatted(passes, output.get(1)))
                        .text()));
            }
            resources = contracts.stream()
                    .map(each -> isByPath ? each.resourceAt("/things/{id}") : each.resource("Root"))
                    .toList();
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
            return what + " with " + OUTPUTS.get(Math.max(0, resource == null ? 0 : resources.indexOf(resource)))
                    + (isByPath ? " by path" : "") + " in " + model;
        }
    }

    @Property(seed = "1", tries = 60)
    void aPatchChangesOnlyWhatItNames(@ForAll long seed) {
        Api api = new Api(seed);
        for (int i = 0; i < 12; i++) {
            JsonNode stored = api.stored(false);
            api.check(Method.PATCH, stored);
            api.check(Method.PATCH, stored, Extra.SWITCHES);
            for (String value : List.of(
                    stored.toString(), api.values.misshapen(api.stored(true)).toString())) {
                api.resources.forEach(resource -> assertThat(resource.patch(value, "{}"))
                        .as(api.describe(resource, value))
                        .isEqualTo(new Outcome.Accepted(value)));
            }
        }
    }

    @Property(seed = "2", tries = 60)
    void aRequestWritesOnlyWhatItsSchemaLetsItWrite(@ForAll long seed) {
        Api api = new Api(seed);
        for (int i = 0; i < 12; i++) {
            for (Method method : Method.values()) {
                api.check(method, api.stored(false), Extra.SENDS_FORBIDDEN_MEMBERS);
            }
        }
    }

    @Property(seed = "3", tries = 60)
    void aResponseShowsOnlyWhatGetAllows(@ForAll long seed) {
        Api api = new Api(seed);
        List<Resource> views = api.model.isHandWritten
                ? List.of()
                : api.contracts.stream()
                        .map(each -> each.resource("RootPublic", "RootPost", "RootPut", "RootMergePatch"))
                        .toList();
        for (int i = 0; i < 12; i++) {
            JsonNode stored = api.stored(false);
            Parts readable = new Parts(api.values, rights -> rights.isReadable, false);
            ObjectNode shown = (ObjectNode) readable.of(api.model.root, stored, "");
            for (Resource resource : api.resources) {
                assertSame(
                        shown,
                        resource.response(stored.toString()),
                        readable.unsure,
                        api.describe(resource, stored.toString()));
                for (JsonNode value : List.of(stored, api.stored(true), api.values.misshapen(stored))) {
                    api.assertNoSecret(resource.response(value.toString()), api.describe(resource, value.toString()));
                }
            }
            shown.remove(api.model.omitted);
            views.forEach(view -> assertSame(
                    shown,
                    view.response(stored.toString()),
                    readable.unsure,
                    api.describe(view, "a view of " + stored)));
        }
    }

    @Property(seed = "4", tries = 60)
    void putKeepsWhatAClientCannotWrite(@ForAll long seed) {
        Api api = new Api(seed);
        for (int i = 0; i < 12; i++) {
            api.check(Method.PUT, api.stored(false));
            api.check(Method.PUT, api.stored(false), Extra.SWITCHES);
        }
    }

    @Property(seed = "5", tries = 60)
    void a422IsAboutThisRequest(@ForAll long seed) {
        Api api = new Api(seed);
        for (int i = 0; i < 12; i++) {
            api.check(Method.PATCH, api.stored(true));
            api.check(Method.PATCH, api.stored(true), Extra.FORGETS_REQUIRED_MEMBERS);
        }
    }

    @Property(seed = "6", tries = 60)
    void everyOutputStoresAndShowsTheSame(@ForAll long seed) {
        Api api = new Api(seed);
        for (int i = 0; i < 12; i++) {
            JsonNode stored = api.stored(i % 3 == 0);
            for (JsonNode value : List.of(stored, api.values.misshapen(stored))) {
                List<String> responses = api.resources.stream()
                        .map(resource -> resource.response(value.toString()))
                        .distinct()
                        .toList();
                assertThat(responses)
                        .as(api.describe(null, responses + " for " + value))
                        .hasSize(1);
            }
            for (Method method : Method.values()) {
                JsonNode body = api.request(method, stored, Extra.values()).body;
                List<Outcome> accepted = api.resources.stream()
                        .map(resource -> send(resource, method, stored, body))
                        .filter(Outcome.Accepted.class::isInstance)
                        .distinct()
                        .toList();
                assertThat(accepted)
                        .as(api.describe(null, method + " " + body + " on " + stored + " gave " + accepted))
                        .hasSizeLessThan(2);
            }
        }
    }

    private static Outcome send(Resource resource, Method method, JsonNode stored, JsonNode body) {
        return switch (method) {
            case POST -> resource.create(body.toString());
            case PUT -> resource.replace(stored.toString(), body.toString());
            case PATCH -> resource.patch(stored.toString(), body.toString());
        };
    }

    private static void assertSame(JsonNode expected, String actual, Set<String> unsure, String context) {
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
