package org.openapiinterfaces.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.openapiinterfaces.passes.Validators;
import org.openapiinterfaces.server.RandomRequest.Extra;
import org.openapiinterfaces.server.RandomRequest.Method;

/**
 * Gives the Java and the TypeScript library the same random calls. They must agree on each status and value. It runs only with
 * {@code -Dtypescript}, after {@code runtime/typescript/build}.
 */
@EnabledIfSystemProperty(named = "typescript", matches = "true")
class TypeScriptAgreesTest {
    private static final List<String> METHODS =
            List.of("create", "replace", "patch", "response", "responseForCreate", "changes", "diff");

    private final long seed = Long.getLong("seed", 1);
    private final Random random = new Random(seed);

    @Test
    void onTheResourcesOfThePromises() throws Exception {
        List<RecordedCalls> all = new ArrayList<>();
        for (int i = 0; i < 400; i++) {
            RandomContract contract = RandomContract.of(random);
            ServedResource api = contract.served(random);
            RecordedCalls calls = new RecordedCalls(contract.text(), random);
            for (int j = 0; j < 10; j++) {
                JsonNode stored = api.stored(random.nextBoolean());
                JsonNode other = api.stored(false);
                for (Method method : Method.values()) {
                    Extra[] extras = Stream.of(Extra.values())
                            .filter(unused -> random.nextBoolean())
                            .toArray(Extra[]::new);
                    JsonNode body = api.request(method, random.nextInt(5) == 0 ? other : stored, extras).body;
                    String name = switch (method) {
                        case POST -> "create";
                        case PUT -> "replace";
                        case PATCH -> "patch";
                    };
                    calls.add(RandomContract.PATH, name, stored, Validators.parse(api.wrapped(body)));
                }
                calls.add(
                        RandomContract.PATH,
                        "response",
                        random.nextBoolean() ? stored : api.values.misshapen(stored),
                        other);
                calls.add(RandomContract.PATH, calls.pick(List.of("diff", "diff", "changes")), stored, other);
            }
            all.add(calls);
        }
        assertAgreement("promises", all);
    }

    /** These have the keys, defaults and versions that the others lack. */
    @Test
    void onForms() throws Exception {
        List<RecordedCalls> all = new ArrayList<>();
        for (int i = 0; i < 150; i++) {
            RandomForm form = new RandomForm(random);
            String contract =
                    Validators.convert(form.document, "outputFor: runtime").text();
            Resource resource = Contract.read(contract).resource("Root");
            RecordedCalls calls = new RecordedCalls(contract, random);
            for (int j = 0; j < 10; j++) {
                JsonNode stored = form.stored();
                JsonNode before = Validators.parse(resource.response(stored.toString()));
                JsonNode after = form.edited(form.root, before);
                calls.add("Root", "diff", before, after);
                calls.add(
                        "Root", "patch", stored, Validators.parse(resource.diff(before.toString(), after.toString())));
                calls.add(
                        "Root",
                        "replace",
                        stored,
                        form.only(form.root, after, part -> part.access() != RandomForm.Access.READ_ONLY));
            }
            all.add(calls);
        }
        assertAgreement("forms", all);
    }

    /** Their hand-written schemas have every keyword. Each call takes its values from two cases of one resource. */
    @Test
    void onMixturesOfTheSharedCases() throws Exception {
        List<RecordedCalls> all = new ArrayList<>();
        for (Path folder : SharedCase.folders()) {
            RecordedCalls calls = new RecordedCalls(Files.readString(folder.resolve("contract.json")), random);
            List<JsonNode> cases = SharedCase.JSON
                    .readTree(folder.resolve("cases.json").toFile())
                    .valueStream()
                    .filter(each -> !each.has("exactNumbers") && !hasUnsafeInteger(each))
                    .toList();
            for (int i = 0; i < 20 * cases.size(); i++) {
                JsonNode one = calls.pick(cases);
                JsonNode other = calls.pick(cases.stream()
                        .filter(each -> each.get("resource").equals(one.get("resource")))
                        .toList());
                calls.add(
                        one.get("resource").asText(),
                        random.nextBoolean() ? other.get("method").asText() : calls.pick(METHODS),
                        firstOf(one, "stored", "before", "body"),
                        firstOf(other, "body", "after", "stored"));
            }
            all.add(calls);
        }
        assertAgreement("mixtures", all);
    }

    /** Only the TypeScript library rejects one, where a schema asks for an integer. */
    private static boolean hasUnsafeInteger(JsonNode value) {
        return Math.abs(value.doubleValue()) >= 0x1p53
                || value.valueStream().anyMatch(TypeScriptAgreesTest::hasUnsafeInteger);
    }

    private static JsonNode firstOf(JsonNode each, String... keys) {
        return Stream.of(keys).filter(each::has).map(each::get).findFirst().orElseThrow();
    }

    private void assertAgreement(String name, List<RecordedCalls> all) throws IOException, InterruptedException {
        Path file = Path.of("target", "calls-" + name + ".jsonl");
        try (Writer lines = Files.newBufferedWriter(file)) {
            for (RecordedCalls calls : all) {
                lines.write(calls.written + "\n");
            }
        }
        Process node = new ProcessBuilder("node", "../../runtime/typescript/test/replay.js", file.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(node.getInputStream().readAllBytes(), UTF_8).strip();

        System.out.println("The " + name + ", with -Dseed=" + seed + ": " + said);
        assertThat(said)
                .isEqualTo(all.stream().mapToInt(calls -> calls.cases.size()).sum() + " calls agree.");
        assertThat(node.waitFor()).isZero();
    }
}
