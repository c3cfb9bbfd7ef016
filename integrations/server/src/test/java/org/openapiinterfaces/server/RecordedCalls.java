package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.openapiinterfaces.passes.Validators;

/** Calls the Java library, and writes each call and its answer down as a shared case. It damages some arguments at random first. */
final class RecordedCalls {
    private static final List<String> STRAY_VALUES =
            List.of("null", "null", "{}", "[]", "[{}]", "0", "1.5", "true", "''");

    final ObjectNode written = Validators.JSON.createObjectNode();
    final ArrayNode cases = written.putArray("cases");
    private final Contract contract;
    private final Random random;

    RecordedCalls(String contract, Random random) {
        this.contract = Contract.read(contract);
        this.random = random;
        written.set("contract", Validators.parse(contract));
    }

    /** The two values are the stored one and the body, or those before and after. A method ignores the one that it does not take. */
    void add(String resource, String method, JsonNode first, JsonNode second) throws IOException {
        boolean compares = method.equals("diff") || method.equals("changes");
        JsonNode one = random.nextInt(5) == 0 ? damaged(first, second) : first;
        JsonNode other = random.nextInt(3) == 0 ? damaged(second, first) : second;
        ObjectNode call = cases.addObject()
                .put("name", "call " + cases.size())
                .put("resource", resource)
                .put("method", method);
        if (!method.equals("create")) {
            call.set(compares ? "before" : "stored", one);
        }
        if (!method.startsWith("response")) {
            call.set(compares ? "after" : "body", other);
        }
        call.setAll(SharedCase.answer(call, name -> SharedCase.resource(contract, name)));
        call.remove("pointers");
    }

    /** A copy in which one member or item is removed, or is replaced by a stray value or by a part of another value. */
    private JsonNode damaged(JsonNode value, JsonNode donor) {
        JsonNode copy = value.deepCopy();
        List<JsonNode> holders = parts(copy).filter(JsonNode::isContainerNode).toList();
        if (holders.isEmpty()) {
            return copy;
        }
        JsonNode part = random.nextBoolean() ? pick(parts(donor).toList()) : Validators.json(pick(STRAY_VALUES));
        JsonNode holder = pick(holders);
        if (holder instanceof ArrayNode array) {
            array.remove(random.nextInt(array.size() + 1));
            array.insert(random.nextInt(array.size() + 1), part);
        } else if (holder instanceof ObjectNode object) {
            String key = pick(Stream.concat(
                            Stream.of("constructor"),
                            Stream.of(
                                            object,
                                            random.nextBoolean()
                                                    ? object
                                                    : pick(parts(donor).toList()))
                                    .flatMap(JsonNode::propertyStream)
                                    .map(Map.Entry::getKey))
                    .toList());
            if (random.nextInt(4) == 0) {
                object.remove(key);
            } else {
                object.set(key, part);
            }
        }
        return copy;
    }

    private static Stream<JsonNode> parts(JsonNode value) {
        return Stream.concat(Stream.of(value), value.valueStream().flatMap(RecordedCalls::parts));
    }

    <T> T pick(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }
}
