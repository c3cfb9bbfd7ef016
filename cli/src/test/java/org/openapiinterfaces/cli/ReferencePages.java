package org.openapiinterfaces.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Severity;
import org.openapiinterfaces.internal.options.OptionRow;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pipeline.PassCatalog;

/** Writes the manual's pages on passes and diagnostics, from the code and the golden cases. */
final class ReferencePages {
    private static final String NOTICE = "<!-- Generated from the code. To update it, run: mvn test -Dapprove -->\n\n";
    private static final Path FIXTURES = Path.of("../fixtures");

    /** The Javadoc of a constant, and its code. */
    private static final Pattern DOCUMENTED_PROBLEM = Pattern.compile(
            "/\\*\\*((?:(?!\\*/).)*+)\\*/\\s*[\\w ]*Problem \\w+\\s*=\\s*Problem\\.\\w+\\(\\s*\"([\\w-]+)\"",
            Pattern.DOTALL);

    private ReferencePages() {}

    static String passes(PassCatalog catalog) throws IOException {
        StringBuilder page = new StringBuilder(NOTICE + """
                # Built-in passes

                These are the [passes](concepts/passes.md), in the order in which they run. [A flag or a pipeline file](concepts/passes.md#change-the-chain) can add
                one, and set its options.

                Each example shows one pass alone, without the document's `openapi` and `info`. Keys such as `$variant` are
                [working keys](concepts/passes.md#see-what-the-passes-do), which passes leave for each other. You can ignore them.
                """);
        for (PassCatalog.Entry entry : catalog.entries()) {
            Pass<?> pass = entry.pass();
            page.append("\n## %s\n\n%s %s\n"
                    .formatted(
                            pass.name(),
                            pass.description(),
                            entry.isDefault() ? "It runs by default." : "It runs only if you add it."));
            page.append(
                    OptionRow.of(pass).isEmpty()
                            ? ""
                            : "\n| Option | Value | Default | Meaning |\n|---|---|---|---|\n");
            OptionRow.of(pass)
                    .forEach(row -> page.append("| `%s` | %s | %s | %s |\n"
                            .formatted(row.name(), row.type(), row.defaultValue(), row.description())));
            page.append(example(FIXTURES.resolve(pass.name()).resolve("basic")));
            page.append(order(pass, Order.Side.AFTER, "after")).append(order(pass, Order.Side.BEFORE, "before"));
        }
        return page.toString();
    }

    private static String order(Pass<?> pass, Order.Side side, String word) {
        List<String> others = pass.order().stream()
                .filter(order -> order.side() == side)
                .map(order -> "`" + order.other() + "`")
                .toList();
        return others.isEmpty() ? "" : "\nIt has to run " + word + " " + String.join(", ", others) + ".\n";
    }

    /** A pass that only reports is shown with its diagnostic, and any other with its output. */
    private static String example(Path folder) throws IOException {
        String input = Files.readString(folder.resolve("api.yml"));
        StringBuilder text = new StringBuilder("\n" + input.substring(2, input.indexOf('\n') + 1));
        text.append(block("Before:", "yaml", withoutHeader(input)));
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                if (!name.equals("api.yml") && !name.matches(".*[.](approved|received)[.].*")) {
                    text.append(block(
                            name.equals("options.yml") ? "With these options:" : "With this `" + name + "`:",
                            "yaml",
                            Files.readString(file)));
                }
            }
        }
        if (Files.exists(folder.resolve("output.approved.json"))) {
            return text + block("It writes:", "json", Files.readString(folder.resolve("output.approved.json")));
        }
        Path diagnostics = folder.resolve("diagnostics.approved.txt");
        return text
                + (Files.exists(diagnostics)
                        ? block("It reports:", "text", Files.readString(diagnostics))
                        : block(
                                "After:",
                                "yaml",
                                withoutHeader(Files.readString(folder.resolve("output.approved.yml")))));
    }

    private static String withoutHeader(String document) {
        return document.replaceFirst("^#.*\n", "").replaceAll("(?m)^(openapi|info):.*\n(?: .*\n)*", "");
    }

    private static String block(String lead, String language, String content) {
        return "\n" + lead + "\n\n```" + language + "\n" + content + "```\n";
    }

    static String diagnostics(Collection<Problem> problems) throws IOException {
        Map<String, String> meanings = meanings();
        StringBuilder page = new StringBuilder(NOTICE + """
                # Diagnostics

                Each message has a code in brackets, as in `error[unknown-key]`. A code keeps its meaning in later releases. The message's
                own `help` line is often more exact than the one here. [Use it in CI](guides/use-in-ci.md) says how to make a warning
                stricter, or silence it.
                """);
        for (Severity severity : List.of(Severity.ERROR, Severity.WARNING, Severity.ADVICE)) {
            page.append(
                    switch (severity) {
                        case ERROR -> "\n## Errors\n\nAfter an error, that input gets no output.\n";
                        case WARNING -> "\n## Warnings\n\nA warning fails the run only with `--strict`.\n";
                        case ADVICE -> "\n## Advice\n\nAdvice never fails a run.\n";
                    });
            page.append("\n| Code | What went wrong | What to do |\n|---|---|---|\n");
            for (Problem problem : problems.stream()
                    .filter(each -> each.severity() == severity)
                    .toList()) {
                assertThat(meanings).as("the Javadoc of each Problem").containsKey(problem.code());
                String remedy = problem.remedy().substring(0, 1).toUpperCase(Locale.ROOT)
                        + problem.remedy().substring(1);
                page.append("| `%s` | %s | %s. |\n".formatted(problem.code(), meanings.get(problem.code()), remedy));
            }
        }
        return page.toString();
    }

    /** What each code means is the Javadoc of its constant. */
    private static Map<String, String> meanings() throws IOException {
        Map<String, String> byCode = new HashMap<>();
        for (String module : List.of("core", "passes", "plugins/host", "cli")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    DOCUMENTED_PROBLEM
                            .matcher(Files.readString(file))
                            .results()
                            .forEach(found -> byCode.put(
                                    found.group(2),
                                    found.group(1)
                                            .replaceAll("\\s*\n\\s*\\*?\\s*", " ")
                                            .strip()
                                            .replaceAll("\\{@code ((?:[^{}]|\\{[^{}]*})*)}", "`$1`")));
                }
            }
        }
        return byCode;
    }
}
