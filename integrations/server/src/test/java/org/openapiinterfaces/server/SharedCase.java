package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openapiinterfaces.tree.Nodes;

/** Runs one case in the format of {@code runtime/cases} on the Java library. */
final class SharedCase {
    static final Path FOLDER = Path.of("../../runtime/cases");
    static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private SharedCase() {}

    static List<Path> folders() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.filter(Files::isDirectory).sorted().toList();
        }
    }

    static Resource resource(Contract contract, String name) {
        return name.startsWith("/") ? contract.resourceAt(name) : contract.resource(name);
    }

    /** The result in the form of an expectation. Its {@code message} only explains a failure. */
    static ObjectNode answer(JsonNode each, Function<String, Resource> resources) throws IOException {
        ObjectNode result = JSON.createObjectNode();
        Outcome outcome;
        try {
            outcome = call(each, resources.apply(each.path("resource").asText()));
        } catch (IllegalArgumentException | UnsupportedOperationException thrown) {
            return result.put("throws", true).put("message", thrown.getMessage());
        }
        if (outcome instanceof Outcome.Rejected rejected) {
            JsonNode errors = JSON.readTree(rejected.problem()).get("errors");
            return result.put("status", rejected.status())
                    .put("message", Resources.shown(rejected))
                    .set("pointers", sortedSet(errors.valueStream().map(error -> error.get("pointer"))));
        }
        return result.set("value", JSON.readTree(((Outcome.Accepted) outcome).value()));
    }

    private static Outcome call(JsonNode each, Resource resource) throws IOException {
        return switch (each.path("method").asText()) {
            case "create" -> resource.create(input(each, "body"));
            case "replace" -> resource.replace(input(each, "stored"), input(each, "body"));
            case "patch" -> resource.patch(input(each, "stored"), input(each, "body"));
            case "response" -> new Outcome.Accepted(resource.response(input(each, "stored")));
            case "responseForList" -> new Outcome.Accepted(resource.responseForList(input(each, "stored")));
            case "responseForCreate" -> new Outcome.Accepted(resource.responseForCreate(input(each, "stored")));
            case "changes" ->
                new Outcome.Accepted(
                        JSON.writeValueAsString(resource.changes(input(each, "before"), input(each, "after"))));
            case "diff" -> new Outcome.Accepted(resource.diff(input(each, "before"), input(each, "after")));
            default -> throw new AssertionError("The case has an unknown method: " + each);
        };
    }

    private static String input(JsonNode each, String key) {
        assertThat(Nodes.keys(each)).contains(key);
        return each.get(key).toString();
    }

    static JsonNode sortedSet(Stream<JsonNode> texts) {
        return JSON.valueToTree(texts.map(JsonNode::asText).distinct().sorted().toList());
    }
}
