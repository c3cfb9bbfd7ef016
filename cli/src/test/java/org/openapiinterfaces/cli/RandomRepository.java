package org.openapiinterfaces.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;

/**
 * A small repository of services that depend on each other in every way that we know, and random changes to it. Each
 * file has a few possible texts, so a change can add or remove any of its dependencies.
 */
final class RandomRepository {
    private static final List<String> SERVICES = List.of("a", "b", "c", "d");
    private static final List<String> PARTS = List.of("0", "1", "2");

    private final Random random;

    /** A file that each service has for itself. */
    private final String own;

    private final Map<String, Supplier<String>> writers = new LinkedHashMap<>();
    private final Map<String, String> files = new TreeMap<>();

    RandomRepository(Random random) {
        this.random = random;
        own = pick("own.yml", "own/deep.yml", "own part.yml", "own/deep part.yml", "0wn");
        writers.put("pipeline.yml", this::pipeline);
        writers.put("org/base.yml", this::base);
        writers.put("org/patch.yml", () -> "info: {x-stamp: " + stamp() + "}");
        writers.put(
                "org/late.yml",
                () -> overlay(pick("{x-late: " + stamp() + "}", "{x-link: {$ref: " + serviceSchema() + "}}")));
        writers.put(
                "org/early.yml",
                () -> overlay(pick("{x-internal: false}", "{x-early: {$ref: ../../parts/" + pick(PARTS) + ".yml}}")));
        writers.put("README.md", this::stamp);
        writers.put("parts/text.md", this::stamp);
        writers.put("parts/example.json", () -> "{\"a\": \"" + stamp() + "\"}");
        for (String name : SERVICES) {
            writers.put("services/" + name + "/api.yml", () -> service(name));
            writers.put("services/" + name + "/" + own, () -> "title: " + stamp());
        }
        for (String name : PARTS) {
            writers.put("lib/" + name + ".yml", () -> library(name));
            writers.put("parts/" + name + ".yml", this::part);
        }
        writers.forEach((name, writer) -> files.put(name, writer.get()));
        files.remove("services/d/api.yml");
    }

    Map<String, String> files() {
        return files;
    }

    /** Changes, adds or deletes one or two files, and gives their names. */
    Set<String> change() {
        Set<String> changed = new TreeSet<>();
        for (int count = chance(4) ? 2 : 1; count > 0; count--) {
            String name = chance(3) ? "services/" + pick(SERVICES) + "/api.yml" : pick(List.copyOf(writers.keySet()));
            changed.add(name);
            boolean isNeeded = name.equals("pipeline.yml") || name.startsWith("org/");
            if (!isNeeded && files.containsKey(name) && chance(4)) {
                files.remove(name);
            } else {
                files.put(
                        name,
                        !isNeeded && chance(15)
                                ? "broken: ["
                                : writers.get(name).get());
            }
        }
        return changed;
    }

    private String pipeline() {
        return "extends: org/base.yml\ninputs: [services]\noutDir: dist\noverrides:\n"
                + "- {files: [services/" + pick(SERVICES) + "], " + layer("org/") + "}\n"
                + "- {files: [services/" + pick(SERVICES) + "], "
                + pick("onlyProfiles: [one]", "format: json", "strict: true") + "}\n";
    }

    private String base() {
        return "profiles:\n  one: {" + layer("") + "}\n  two: {" + layer("") + "}\n";
    }

    private String layer(String folder) {
        String early = "{pass: overlay, before: include-files, options: {file: " + folder + "early.yml}}";
        return "add: ["
                + pick(
                        "",
                        "{pass: bundle}",
                        "{pass: prune-unused}",
                        "{pass: hide, options: {markers: [x-internal]}}",
                        "{pass: overlay, options: {file: " + folder + "late.yml}}",
                        "{pass: json-patch, options: {merge: " + folder + "patch.yml}}",
                        "{pass: bundle}, " + early)
                + "]";
    }

    private static String overlay(String update) {
        return "{overlay: 1.1.0, info: {title: O, version: '1'}, actions: [{target: $.info, update: " + update + "}]}";
    }

    private String service(String name) {
        if (chance(12)) {
            return "components: {schemas: {Spare: {}, Inner: {}}}";
        }
        String response = "{get: {%sresponses: {200: {description: %s, content: {application/json: %s}}}}}";
        return "openapi: 3.1.0\ninfo: {title: " + name + stamp() + ", version: '1'}\n"
                + (chance(2) ? "$includeFiles: [../../lib/" + pick(PARTS) + ".yml]\n" : "")
                + "paths:\n  /open: "
                + response.formatted(
                        "",
                        chance(6) ? "{$ref: ../../parts/text.md}" : "Done",
                        pick(
                                "{}",
                                "{schema: {$ref: " + serviceSchema() + "}}",
                                "{schema: {$ref: " + serviceSchema() + "}}",
                                "{schema: {$ref: " + spelling("../../parts/" + pick(PARTS) + ".yml") + "}}",
                                "{schema: {$ref: " + spelling(own) + "}}",
                                "{example: {$ref: ../../parts/example.json}}"))
                + "\n  /inner: "
                + response.formatted(
                        chance(2) ? "x-internal: true, " : "", "Done", "{schema: {$ref: '#/components/schemas/Inner'}}")
                + "\ncomponents: {schemas: {Spare: {title: " + stamp() + "}, Inner: {title: " + stamp() + "}}}\n";
    }

    /** One of the ways to write a reference to a file. */
    private String spelling(String path) {
        return '"'
                + pick(
                        path,
                        "./" + path,
                        path.replace(" ", "%20"),
                        path.replace("/", "\\/"),
                        path.replace(".", "\\x2e"),
                        path.replace("w", "%77"))
                + '"';
    }

    /** A reference as a service writes it. */
    private String serviceSchema() {
        return "'../" + pick(SERVICES) + "/api.yml#/components/schemas/" + pick("Spare", "Inner") + "'";
    }

    private String library(String name) {
        int next = Integer.parseInt(name) + 1;
        return "openapi: 3.1.0\n" + (next < PARTS.size() && chance(2) ? "$includeFiles: [" + next + ".yml]\n" : "")
                + "components: {interfaces: {Lib" + name + ": {members: {" + stamp() + ": {schema: "
                + pick("{type: string}", "{$ref: ../parts/" + pick(PARTS) + ".yml}") + "}}}}}\n";
    }

    private String part() {
        String other = pick(PARTS) + ".yml";
        return "title: " + stamp() + "\n"
                + pick(
                        "type: string",
                        "items: {$ref: " + other + "}",
                        "items: {$ref: " + serviceSchema().replace("../", "../services/") + "}",
                        "discriminator: {propertyName: kind, mapping: {a: ./" + other + "}}");
    }

    private String stamp() {
        return "s" + random.nextInt(1000);
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    private String pick(String... choices) {
        return pick(List.of(choices));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
