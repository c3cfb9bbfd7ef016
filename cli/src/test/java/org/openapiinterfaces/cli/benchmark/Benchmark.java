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

    private final String launcher;
    private final Path work;
    private final Map<String, List<Double>> seconds = new LinkedHashMap<>();

    private Benchmark(String launcher, Path work) {
        this.launcher = launcher;
        this.work = work;
    }

    /** The arguments are the launcher, a work folder that has the peer installed, and optionally the number of rounds. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Benchmark benchmark = new Benchmark(args[0], Path.of(args[1]));
        benchmark.prepare();
        for (int round = args.length > 2 ? Integer.parseInt(args[2]) : 7; round > 0; round--) {
            benchmark.round();
        }
        benchmark.watch();
        benchmark.report();
    }

    private void prepare() throws IOException, InterruptedException {
        for (int size : List.of(5, 1000, 10000)) {
            Files.writeString(work.resolve(size + ".yml"), Workload.of(size, 1));
        }
        Files.createDirectories(work.resolve("many"));
        for (int seed = 0; seed < 200; seed++) {
            Files.writeString(work.resolve("many/" + seed + ".yml"), Workload.of(5, seed));
        }
        // Builds the tool and its class-data archive, outside the timing.
        time("", launcher, "--version");
    }

    private void round() throws IOException, InterruptedException {
        String peer = work.resolve("node_modules/.bin/redocly").toString();
        time("", "rm", "-rf", "out");
        for (String size : List.of("5", "1000")) {
            record(size, time("-Xmx256m", launcher, size + ".yml", "-o", "out/" + size + ".yml"));
            record("peer " + size, time("", peer, "bundle", "out/" + size + ".yml", "-o", "out/peer.yml"));
        }
        record("200 files", time("-Xmx256m", launcher, "many", "-d", "out/many"));
        record("10000", time("-Xmx2g", launcher, "10000.yml", "-o", "out/10000.yml"));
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
    }
}
