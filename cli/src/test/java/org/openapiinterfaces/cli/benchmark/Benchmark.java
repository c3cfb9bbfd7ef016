package org.openapiinterfaces.cli.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Times whole processes, in turns so that a machine whose speed drifts treats all alike. Run by {@code cli/benchmark}. */
public final class Benchmark {
    private static final int SAVES = 21;
    private static final int EDITS = 1000;
    private static final int SERVICES = 40;

    /** About 1 MB, and ten times that. */
    private static final List<Integer> PLAIN_SIZES = List.of(270, 2700);

    /** Releases before 1.4.0 lack the flag, so only this checkout has this row. */
    private static final String CHANGED = "changed";

    private static final String OVERLAY = """
        overlay: 1.1.0
        info: {title: Public, version: "1"}
        actions:
          - {target: "$.paths.*.delete", remove: true}
          - {target: "$..[?@.format == 'date-time']", update: {x-zone: UTC}}
        """;

    private static final String PIPELINE = """
        inputs: [services]
        profiles:
          internal: {}
          public: {add: [{pass: hide, options: {markers: [x-internal]}}], outputFor: docs}
          clients: {outputFor: generators}
        """;

    private static final String ALL_FLAGS = "--derive-patches --check-patches --for-generators --overlay overlay.yml";

    /** One timed command. Its last argument is {@code output}, the file or folder that it writes. */
    private record Row(String name, String heap, boolean isPeer, String arguments, String output) {}

    private final String launcher;
    private final Path work;
    private final Map<String, List<Double>> seconds = new LinkedHashMap<>();

    private Benchmark(String launcher, Path work) {
        this.launcher = launcher;
        this.work = work;
    }

    /** The arguments are the launcher, a work folder that has the peer installed, the number of rounds, and any launchers to compare with. */
    public static void main(String[] args) throws IOException, InterruptedException {
        List<Benchmark> all = Stream.concat(Stream.of(args[0]), Stream.of(args).skip(3))
                .map(launcher -> new Benchmark(launcher, Path.of(args[1])))
                .toList();
        for (Benchmark benchmark : all) {
            benchmark.prepare();
        }
        List<Benchmark> turns = new ArrayList<>(all);
        for (int round = args.length > 2 ? Integer.parseInt(args[2]) : 7; round > 0; round--) {
            // The speed drifts within seconds, so the launchers take turns in each row, and none is always the first.
            for (Row row : rows()) {
                for (Benchmark benchmark : turns) {
                    if (benchmark == all.get(0) || !row.name().equals(CHANGED)) {
                        benchmark.run(row);
                    }
                }
            }
            Collections.rotate(turns, 1);
        }
        // Only this checkout does it, because older releases run out of memory.
        all.get(0).open();
        for (Benchmark benchmark : all) {
            System.out.println(benchmark.launcher);
            benchmark.watch();
            benchmark.edit();

            benchmark.report();
        }
    }

    private void prepare() throws IOException, InterruptedException {
        for (int size : List.of(5, 1000, 10000)) {
            Files.writeString(work.resolve(size + ".yml"), Workload.of(size, 1));
        }
        Files.createDirectories(work.resolve("many"));
        for (int seed = 0; seed < 200; seed++) {
            Files.writeString(work.resolve("many/" + seed + ".yml"), Workload.of(5, seed));
        }
        for (int size : PLAIN_SIZES) {
            Files.writeString(work.resolve("plain" + size + ".yml"), Workload.plain(size, 1));
        }
        Files.writeString(work.resolve("overlay.yml"), OVERLAY);
        for (int seed = 0; seed < SERVICES; seed++) {
            Path service = Files.createDirectories(work.resolve("services/s" + seed));
            Files.writeString(service.resolve("api.yml"), Workload.of(30, seed));
        }
        Files.writeString(work.resolve("teams.yml"), PIPELINE);
        // Builds the tool and its class-data archive, outside the timing.
        time("", launcher, "--version");
    }

    private static List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (String size : List.of("5", "1000")) {
            rows.add(new Row(size, "256m", false, size + ".yml -o", "out/" + size + ".yml"));
            rows.add(new Row("peer " + size, "256m", true, "bundle out/" + size + ".yml -o", "out/peer.yml"));
        }
        rows.add(new Row("200 files", "256m", false, "many -d", "out/many"));
        rows.add(new Row("10000", "2g", false, "10000.yml -o", "out/10000.yml"));
        for (int size : PLAIN_SIZES) {
            String input = "plain" + size + ".yml";
            rows.add(new Row("plain " + size, "1g", false, input + " -o", "out/" + input));
            rows.add(new Row("all " + size, "1g", false, input + " " + ALL_FLAGS + " -o", "out/all-" + input));
        }
        rows.add(new Row("1 profile", "512m", false, "-p teams.yml --profile internal -d", "out/services"));
        rows.add(new Row("3 profiles", "512m", false, "-p teams.yml -d", "out/services"));
        rows.add(new Row(CHANGED, "512m", false, "-p teams.yml --changed services/s7/api.yml -d", "out/services"));
        return rows;
    }

    private void run(Row row) throws IOException, InterruptedException {
        String program =
                row.isPeer() ? work.resolve("node_modules/.bin/redocly").toString() : launcher;
        List<String> command = new ArrayList<>(List.of(program));
        Collections.addAll(command, row.arguments().split(" "));
        command.add(row.output());
        // The tool would skip writing an output that has not changed.
        time("", "rm", "-rf", row.output());
        record(row.name(), time("-Xmx" + row.heap(), command.toArray(String[]::new)));
    }

    private void watch() throws IOException, InterruptedException {
        String text = Workload.of(50, 1);
        Path input = Files.writeString(work.resolve("watched.yml"), text);
        Path output = work.resolve("out/watched.yml");
        Process process = start("", launcher, input.toString(), "-o", output.toString(), "--watch");
        try {
            awaitTitle(output, "Benchmark");
            for (int save = 0; save < SAVES; save++) {
                // An odd pause, so that saves fall at every point between two looks of the watcher.
                Thread.sleep(307);
                Files.writeString(input, text.replace("title: Benchmark", "title: Save" + save));
                long saved = System.nanoTime();
                awaitTitle(output, "Save" + save);
                record("save", (System.nanoTime() - saved) / 1e9);
            }
        } finally {
            process.destroy();
        }
    }

    private void edit() throws IOException {
        String text = Workload.of(50, 1);
        Process server = new ProcessBuilder(launcher, "--lsp").start();
        try {
            Typist typist = new Typist(server, work);
            typist.open(work.resolve("edited.yml"), text);
            for (int edit = 1; edit <= EDITS; edit++) {
                // Every other text has a slip, so that each answer shows that it is about the newest one.
                boolean hasSlip = edit % 2 == 0;
                String next =
                        hasSlip ? text.replaceFirst("mutable", "mutible") : text.replace("Benchmark", "Edit" + edit);
                long typed = System.nanoTime();
                if (typist.type(next).contains("mutible") != hasSlip) {
                    throw new IllegalStateException("wrong diagnostics after edit " + edit);
                }
                record("edit", (System.nanoTime() - typed) / 1e9);
                if (edit == 100 || edit == EDITS / 2 || edit == EDITS) {
                    System.out.printf("the language server after %d edits: %d MB%n", edit, typist.residentMegabytes());
                }
            }
        } finally {
            server.destroy();
        }
    }

    /** Opens included files. For each, the server has to find the document that includes it among all the workspace's files. */
    private void open() throws IOException {
        Path workspace = work.resolve("workspace");
        Workload.writeWorkspace(workspace, SAVES + 1);
        ProcessBuilder builder = new ProcessBuilder(launcher, "--lsp");
        builder.environment().put("JAVA_OPTS", "-Xmx256m");
        Process server = builder.start();
        try {
            Typist typist = new Typist(server, workspace);
            for (int i = 0; i <= SAVES; i++) {
                Path part = workspace.resolve("apis/part" + i + ".yml");
                String text = Files.readString(part).replaceFirst("mutable", "mutible");
                long opened = System.nanoTime();
                if (!typist.open(part, text).contains("mutible")) {
                    throw new IllegalStateException("no diagnostic for " + part);
                }
                record(i == 0 ? "cold open" : "warm open", (System.nanoTime() - opened) / 1e9);
            }
        } finally {
            server.destroy();
        }
    }

    private static void awaitTitle(Path output, String title) throws IOException, InterruptedException {
        for (int tries = 0; tries < 10_000; tries++) {
            if (Files.exists(output)) {
                try (Stream<String> lines = Files.lines(output)) {
                    if (lines.limit(5).anyMatch(("  title: " + title)::equals)) {
                        return;
                    }
                }
            }
            Thread.sleep(2);
        }
        throw new IllegalStateException("the output never got the title " + title);
    }

    private Process start(String javaOptions, String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(work.resolve("last.log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "JAVA_OPTS",
                        javaOptions,
                        "REDOCLY_TELEMETRY",
                        "off",
                        "REDOCLY_SUPPRESS_UPDATE_NOTICE",
                        "true"));
        return builder.start();
    }

    private double time(String javaOptions, String... command) throws IOException, InterruptedException {
        long started = System.nanoTime();
        if (start(javaOptions, command).waitFor() != 0) {
            throw new IllegalStateException(
                    String.join(" ", command) + " failed: " + Files.readString(work.resolve("last.log")));
        }
        return (System.nanoTime() - started) / 1e9;
    }

    private void record(String name, double taken) {
        seconds.computeIfAbsent(name, unused -> new ArrayList<>()).add(taken);
    }

    private double median(String name) {
        return seconds.get(name).stream()
                .sorted()
                .toList()
                .get(seconds.get(name).size() / 2);
    }

    private void report() throws IOException {
        seconds.forEach((name, all) -> System.out.printf(
                "%-10s median %6.3f s, from %.3f to %.3f%n",
                name, median(name), Collections.min(all), Collections.max(all)));
        for (String size : List.of("5", "1000")) {
            System.out.printf(
                    "%s resources (%d KB in, %d KB out): %.2f of the peer%n",
                    size,
                    Files.size(work.resolve(size + ".yml")) / 1000,
                    Files.size(work.resolve("out/" + size + ".yml")) / 1000,
                    median(size) / median("peer " + size));
        }
        System.out.printf(
                "200 files: %.2f of the 1000%n10000 resources: %.1f times the 1000%n",
                median("200 files") / median("1000"), median("10000") / median("1000"));
        System.out.printf("3 profiles: %.2f times one%n", median("3 profiles") / median("1 profile"));
        if (seconds.containsKey(CHANGED)) {
            System.out.printf("one changed service: %.2f of a full run%n", median(CHANGED) / median("3 profiles"));
        }
        for (int size : PLAIN_SIZES) {
            System.out.printf(
                    "no interfaces (%d KB), with all flags: %.1f times the plain run%n",
                    Files.size(work.resolve("plain" + size + ".yml")) / 1000,
                    median("all " + size) / median("plain " + size));
        }
    }
}
