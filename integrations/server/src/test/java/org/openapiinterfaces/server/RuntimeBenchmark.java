package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.fge.jsonpatch.mergepatch.JsonMergePatch;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.pipeline.Input;
import org.openapiinterfaces.tree.Format;

/** Times {@link Resource#patch} in turns with the same steps written by hand, start-up, and the largest bodies. Run by {@code integrations/server/benchmark}. */
public final class RuntimeBenchmark {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int ROUNDS = 15;
    private static final String DOCUMENT = """
            openapi: 3.1.0
            info: {title: Benchmark, version: "1"}
            components:
              interfaces:
                Order:
                  members:
                    id: {required: true, schema: {type: string}}
                    title: {required: true, mutable: true, schema: {type: string}}
                    note: {mutable: true, schema: {type: string}}
                    pay: {mutable: true, schema: {$interface: "Payment#SameAsInterface"}}
                    lines: {mutable: true, schema: {type: array, items: {$interface: "Line#SameAsInterface"}}}
                Line:
                  members:
                    id: {required: true, schema: {type: integer}}
                    name: {required: true, mutable: true, schema: {type: string, maxLength: 80}}
                    price: {mutable: true, schema: {type: number, minimum: 0}}
                    tags: {mutable: true, schema: {type: array, items: {type: string}}}
                Payment: {oneOf: [{$interface: "Card#SameAsInterface"}, {$interface: "Bank#SameAsInterface"}]}
                Card:
                  discriminatorMemberName: kind
                  members:
                    kind: {required: true, initializable: true, schema: {const: card}}
                    number: {required: true, mutable: true, schema: {type: string}}
                Bank:
                  discriminatorMemberName: kind
                  members:
                    kind: {required: true, initializable: true, schema: {const: bank}}
                    iban: {required: true, mutable: true, schema: {type: string}}
            """;
    private static final String PATCH =
            Resources.text("{'title':'New','note':null,'pay':{'kind':'bank','iban':'DE02','number':null}}");

    private RuntimeBenchmark() {}

    public static void main(String[] args) throws Exception {
        String output = OpenApiInterfaces.pipeline()
                .convert(Input.text(Path.of("api.yml"), DOCUMENT).withFormat(Format.JSON))
                .text();
        String contract = contractOf(DOCUMENT);
        Resource orders = Contract.read(contract).resource("Order");
        Schema patchSchema = schema(output, "OrderMergePatch");
        // By hand, the merged value is validated against Get, because Put would reject its `id`.
        Schema valueSchema = schema(output, "Order");
        for (int lines : List.of(12, 130, 1300)) {
            String stored = stored(lines);
            Callable<String> library = () -> ((Outcome.Accepted) orders.patch(stored, PATCH)).value();
            Callable<String> byHand = () -> {
                JsonNode patch = JSON.readTree(PATCH);
                JsonNode merged = JsonMergePatch.fromJson(patch).apply(JSON.readTree(stored));
                return patchSchema.validate(patch).isEmpty()
                                && valueSchema.validate(merged).isEmpty()
                        ? JSON.writeValueAsString(merged)
                        : "";
            };
            if (!JSON.readTree(library.call()).equals(JSON.readTree(byHand.call()))) {
                throw new IllegalStateException("the two results differ");
            }
            double[][] times = new double[2][ROUNDS];
            for (int round = -ROUNDS; round < ROUNDS; round++) {
                // The rounds below zero only warm up.
                times[0][Math.max(0, round)] = microseconds(library, 60_000 / lines);
                times[1][Math.max(0, round)] = microseconds(byHand, 60_000 / lines);
            }
            Stream.of(times).forEach(Arrays::sort);
            double ours = times[0][ROUNDS / 2];
            double theirs = times[1][ROUNDS / 2];
            System.out.printf(
                    "%d bytes: %.0f microseconds, by hand %.0f, ratio %.1f%n",
                    stored.length(), ours, theirs, ours / theirs);
        }
        timeLargeBody(orders, 15_000, 1);
        timeLargeBody(orders, 40_000, 185);
        timeStartUp(contract, output);
        HostileBodies.all().forEach((name, hostile) -> {
            Resource resource = hostile.resource();
            String body = hostile.body().get();
            for (String method : List.of("POST", "PATCH")) {
                long started = System.nanoTime();
                Outcome outcome = method.equals("POST") ? resource.create(body) : resource.patch("{}", body);
                System.out.printf(
                        "%s, %s: %d milliseconds, %s%n",
                        name,
                        method,
                        (System.nanoTime() - started) / 1_000_000,
                        outcome instanceof Outcome.Rejected rejected ? rejected.status() : "accepted");
            }
        });
    }

    private static String contractOf(String document) throws Exception {
        return OpenApiInterfaces.parsePipeline("outputFor: runtime")
                .convert(Input.text(Path.of("api.yml"), document))
                .text();
    }

    /** Reading the text and setting one resource up, in a warm JVM. */
    private static void timeStartUp(String contract, String document) throws Exception {
        double[][] times = new double[2][ROUNDS];
        for (int round = -ROUNDS; round < ROUNDS; round++) {
            times[0][Math.max(0, round)] =
                    microseconds(() -> Contract.read(contract).resource("Order").response("{}"), 40);
            times[1][Math.max(0, round)] =
                    microseconds(() -> Contract.read(document).resource("Order").response("{}"), 40);
        }
        Stream.of(times).forEach(Arrays::sort);
        System.out.printf(
                "start-up: %.0f microseconds from a contract, %.0f from the document%n",
                times[0][ROUNDS / 2], times[1][ROUNDS / 2]);
    }

    /** A patch that replaces every line of an order. */
    private static void timeLargeBody(Resource orders, int lines, int lengthOfTag) throws Exception {
        String line = Resources.text(
                "{'name':'Article number %d','price':12.25,'tags':['red','" + "x".repeat(lengthOfTag) + "']}");
        String body = IntStream.range(0, lines)
                .mapToObj(i -> line.formatted(i))
                .collect(Collectors.joining(",", "{\"lines\":[", "]}"));
        String stored = stored(12);
        double[] times = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            times[round] = microseconds(() -> ((Outcome.Accepted) orders.patch(stored, body)).value(), 1);
        }
        Arrays.sort(times);
        System.out.printf("a body of %d bytes: %.0f milliseconds%n", body.length(), times[ROUNDS / 2] / 1000);
    }

    private static Schema schema(String document, String name) throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(((ObjectNode) JSON.readTree(document)).put("$ref", "#/components/schemas/" + name));
    }

    private static String stored(int lines) {
        return Resources.text(IntStream.range(0, lines)
                .mapToObj(i ->
                        "{'id':%d,'name':'Article number %d','price':%d.25,'tags':['red','small']}".formatted(i, i, i))
                .collect(Collectors.joining(
                        ",",
                        "{'id':'o-1','title':'Old','note':'By Friday','pay':{'kind':'card','number':'4111'},'lines':[",
                        "]}")));
    }

    private static double microseconds(Callable<String> work, int times) throws Exception {
        long started = System.nanoTime();
        for (int i = 0; i < times; i++) {
            if (work.call().isEmpty()) {
                throw new IllegalStateException("the patch was rejected");
            }
        }
        return (System.nanoTime() - started) / 1e3 / times;
    }
}
