package org.openapiinterfaces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A folder of files, and the command run in this JVM on them. `@` in an argument stands for the folder. */
record Sandbox(Path folder) {
    static final String HEAD = "openapi: 3.1.0\ninfo: {title: Case, version: '1'}\n";
    static final String PLAIN = HEAD + "paths: {}\n";
    static final String NOTE =
            HEAD + "components: {interfaces: {Note: {members: {text: {mutable: true, schema: {type: string}}}}}}\n";

    record Result(int status, String out, String err) {}

    Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    Result run(String commandLine) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = run(commandLine, out, err, false);
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8).replace(folder + "/", ""));
    }

    int run(String commandLine, OutputStream out, OutputStream err, boolean onTerminal) {
        Console console = new Console(
                new ByteArrayInputStream(NOTE.getBytes(UTF_8)),
                out,
                new PrintStream(err, true, UTF_8),
                onTerminal,
                onTerminal);
        return new Command(console)
                .run(Arrays.stream(commandLine.split(" ", -1))
                        .map(word -> word.replace("@", folder + "/"))
                        .toArray(String[]::new));
    }

    /** Runs a command that must fail cleanly, and gives what it said. */
    String rejection(int status, String commandLine) {
        Result result = run(commandLine);
        assertThat(result.status()).as(result.err()).isEqualTo(status);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).doesNotContain("\tat ");
        return result.err();
    }
}
