package org.openapiinterfaces.cli.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A seeded document in which each resource has five operations and nested settings, and every fifth a union. */
final class Workload {
    private static final List<String> NOUNS = List.of(
            "anchor", "basket", "cabin", "depot", "engine", "fabric", "garden", "harbour", "island", "journal",
            "kettle", "ledger", "meadow", "needle", "orchard", "parcel", "quarry", "ribbon", "saddle", "timber",
            "valley", "wagon");
    private static final List<String> SCHEMAS = List.of(
            "type: string",
            "type: string\nmaxLength: 80",
            "type: string\nformat: date-time",
            "type: integer\nminimum: 1",
            "type: number",
            "type: boolean",
            "type: string\nenum: [small, medium, large]",
            "type: array\nitems:\n  type: string");
    private static final String EDITABLE = "required: true\nmutable: true\n";
    private static final List<String> FLAGS = List.of(
            EDITABLE,
            "mutable: true\n",
            "required: true\n",
            "",
            "required: true\ninitializable: true\n",
            "mutable: true\ninitializable: false\n");

    private final Random random;

    private Workload(long seed) {
        random = new Random(seed);
    }

    static String of(int resources, long seed) {
        Workload workload = new Workload(seed);
        String base = under(
                "Stored",
                "emit: false\n"
                        + under(
                                "members",
                                under("id", "required: true\n" + under("schema", "type: string\nformat: uuid"))));
        return "openapi: 3.1.0\n" + under("info", "title: Benchmark\nversion: \"1\"")
                + under(
                        "paths",
                        IntStream.range(0, resources).mapToObj(Workload::paths).collect(joining()))
                + under(
                        "components",
                        under(
                                "interfaces",
                                base
                                        + IntStream.range(0, resources)
                                                .mapToObj(workload::interfaces)
                                                .collect(joining())));
    }

    /** The same API as people write it without interfaces: one schema for a resource, with `readOnly`, sent whole in a PATCH. */
    static String plain(int resources, long seed) {
        Workload workload = new Workload(seed);
        String paths = IntStream.range(0, resources)
                .mapToObj(Workload::paths)
                .collect(joining())
                .replaceAll("[$]interface: \"(\\w+)[^\"]*\"", "\\$ref: \"#/components/schemas/$1\"")
                .replace("merge-patch+json", "json");
        return "openapi: 3.1.0\n" + under("info", "title: Benchmark\nversion: \"1\"") + under("paths", paths)
                + under(
                        "components",
                        under(
                                "schemas",
                                IntStream.range(0, resources)
                                        .mapToObj(workload::schemas)
                                        .collect(joining())));
    }

    private String schemas(int index) {
        String name = "Part" + index;
        return object(name + "Settings", 4, "")
                + object(
                        name,
                        10,
                        under("id", "type: string\nreadOnly: true")
                                + under("settings", "$ref: \"#/components/schemas/" + name + "Settings\""));
    }

    private String object(String name, int count, String more) {
        String properties = NOUNS.subList(0, count).stream()
                .map(noun -> under(noun, pick(SCHEMAS) + "\ndescription: The " + noun + " of the " + pick(NOUNS) + "."))
                .collect(joining());
        return under(name, "type: object\nrequired: [" + NOUNS.get(0) + "]\n" + under("properties", properties + more));
    }

    private static String paths(int index) {
        String name = "Part" + index;
        String one = operation("get", name, "")
                + operation("put", name, body("json", name + "#Put"))
                + operation("delete", name, "")
                + operation("patch", name, body("merge-patch+json", name + "#MergePatch"));
        return under("/parts" + index, operation("post", name, body("json", name + "#Post")))
                + under("/parts" + index + "/{id}", one);
    }

    private static String operation(String method, String name, String body) {
        String id = method.equals("post")
                ? ""
                : under("parameters", "- name: id\n  in: path\n  required: true\n  schema:\n    type: string");
        return under(
                method,
                "operationId: " + method + name + "\n" + id + body
                        + under("responses", under("200", "description: The part.\n" + content("json", name))));
    }

    private static String body(String type, String target) {
        return under("requestBody", "required: true\n" + content(type, target));
    }

    private static String content(String type, String target) {
        return under("content", under("application/" + type, under("schema", "$interface: \"" + target + "\"")));
    }

    private String interfaces(int index) {
        String name = "Part" + index;
        String members = members(10)
                + nested("settings", name + "Settings")
                + (index % 5 == 0 ? nested("delivery", name + "Delivery") : "");
        return under(name + "Settings", under("members", members(4)))
                + (index % 5 == 0 ? union(name) : "")
                + under(
                        name,
                        "$includes: Stored\ndescription: Part number " + index + ".\n" + under("members", members));
    }

    private String union(String name) {
        List<String> ways = List.of("Road", "Rail");
        StringBuilder text = new StringBuilder(under(
                name + "Delivery",
                under("oneOf", ways.stream().map(way -> "- " + same(name + way)).collect(joining("\n")))));
        for (String way : ways) {
            String tag = under(
                    "way", "required: true\ninitializable: true\n" + under("schema", "type: string\nconst: " + way));
            text.append(under(name + way, "discriminatorMemberName: way\n" + under("members", tag + members(3))));
        }
        return text.toString();
    }

    private String members(int count) {
        List<String> names = new ArrayList<>(NOUNS);
        Collections.shuffle(names, random);
        StringBuilder text = new StringBuilder();
        for (String name : names.subList(0, count)) {
            String description =
                    "\ndescription: The " + name + " as listed in the " + pick(NOUNS) + " " + pick(NOUNS) + " record.";
            text.append(under(
                    name, (text.isEmpty() ? EDITABLE : pick(FLAGS)) + under("schema", pick(SCHEMAS) + description)));
        }
        return text.toString();
    }

    private static String nested(String member, String target) {
        return under(member, "mutable: true\n" + under("schema", same(target)));
    }

    private static String same(String target) {
        return "$interface: \"" + target + "#SameAsInterface\"";
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String under(String key, String block) {
        return key + ":\n" + block.indent(2);
    }

    /** Writes 2,000 files of 200 MB in all. Most are data that mentions OpenAPI, and some are documents that each include a part. */
    static void writeWorkspace(Path folder, int documents) throws IOException {
        Files.createDirectories(folder.resolve("apis"));
        for (int i = 0; i < documents; i++) {
            Files.writeString(
                    folder.resolve("apis/api" + i + ".yml"), "$includeFiles: [part" + i + ".yml]\n" + of(5, i));
            Files.writeString(
                    folder.resolve("apis/part" + i + ".yml"),
                    "components: {interfaces: {Part: {members: {a: {mutable: true, schema: {}}}}}}\n");
        }
        String row = "  {\"name\": \"A row of data\", \"openapi\": 3.1},\n";
        for (int i = 2 * documents; i < 2000; i++) {
            Path file = Files.createDirectories(folder.resolve("data" + i % 100))
                    .resolve(i + (i % 2 == 0 ? ".json" : ".yml"));
            // The last file has half of all the bytes.
            String rows = row.repeat((i == 1999 ? 100_000_000 : 51_200) / row.length());
            Files.writeString(file, i % 2 == 0 ? "{\"rows\": [\n" + rows + "{}]}\n" : "rows: [\n" + rows + " ]\n");
        }
    }
}
