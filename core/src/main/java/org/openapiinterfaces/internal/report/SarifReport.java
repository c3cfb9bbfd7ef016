package org.openapiinterfaces.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Severity;
import org.openapiinterfaces.internal.mistakes.Codes;
import org.openapiinterfaces.pass.ToolVersion;
import org.openapiinterfaces.tree.Position;

/** Diagnostics as a SARIF 2.1.0 log, with all that GitHub's code scanning asks for. */
final class SarifReport {
    private final Map<String, Integer> occurrences = new HashMap<>();
    private final Position anywhere;

    private SarifReport(List<Diagnostic> diagnostics) {
        // Every result needs a place, and a mistake on the command line has none.
        anywhere = Position.ofFile(diagnostics.stream()
                .map(Diagnostic::position)
                .filter(Position::isKnown)
                .map(Position::file)
                .findFirst()
                .orElse("."));
    }

    static String render(List<Diagnostic> diagnostics) {
        ObjectNode log = JsonNodeFactory.instance
                .objectNode()
                .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
                .put("version", "2.1.0");
        ObjectNode run = log.putArray("runs").addObject();
        ArrayNode rules = run.putObject("tool")
                .putObject("driver")
                .put("name", "openapi-interfaces")
                .put("semanticVersion", ToolVersion.current())
                .putArray("rules");
        Map<String, Problem> builtIn = Codes.builtIn();
        Set<String> described = new HashSet<>();
        for (Diagnostic diagnostic : diagnostics) {
            if (described.add(diagnostic.code())) {
                // A diagnostic's own remedy may fit only its case, but of a plugin's code nothing else is known.
                Problem usual = builtIn.get(diagnostic.code());
                describe(rules.addObject(), diagnostic, usual == null ? diagnostic.remedy() : usual.remedy());
            }
        }
        ArrayNode results = run.put("columnKind", "unicodeCodePoints").putArray("results");
        SarifReport report = new SarifReport(diagnostics);
        diagnostics.forEach(diagnostic -> report.fill(results.addObject(), diagnostic));
        return JsonReport.write(log);
    }

    private static void describe(ObjectNode rule, Diagnostic first, String remedy) {
        String title = sentence(first.code().replace('-', ' '));
        rule.put("id", first.code());
        say(rule.putObject("shortDescription"), title);
        say(rule.putObject("fullDescription"), title + " " + sentence(remedy));
        say(rule.putObject("help"), remedy.isEmpty() ? title : sentence(remedy));
        rule.putObject("defaultConfiguration").put("level", level(first));
    }

    private static String sentence(String text) {
        return text.isEmpty()
                ? text
                : Character.toUpperCase(text.charAt(0)) + text.substring(1) + (text.matches(".*[.?]") ? "" : ".");
    }

    private static String level(Diagnostic diagnostic) {
        return diagnostic.severity() == Severity.ADVICE
                ? "note"
                : diagnostic.severity().toString();
    }

    /** A single brace would start a placeholder. */
    private static void say(ObjectNode message, String text) {
        message.put("text", text.replace("{", "{{").replace("}", "}}"));
    }

    private void fill(ObjectNode result, Diagnostic diagnostic) {
        result.put("ruleId", diagnostic.code()).put("level", level(diagnostic));
        say(result.putObject("message"), diagnostic.message() + "\nhelp: " + diagnostic.remedy());
        locate(
                result.putArray("locations").addObject(),
                diagnostic.orAt(anywhere).position());
        ArrayNode related = result.putArray("relatedLocations");
        for (Diagnostic.Note note : diagnostic.notes()) {
            if (note.position().isKnown()) {
                say(
                        locate(related.addObject().put("id", related.size()), note.position())
                                .putObject("message"),
                        note.message());
            }
        }
        result.putObject("partialFingerprints").put("primaryLocationLineHash", fingerprint(diagnostic));
    }

    /** It leaves out the line's number, so a finding stays the same one when lines are added above it. */
    private String fingerprint(Diagnostic diagnostic) {
        Position at = diagnostic.position();
        String content =
                String.join("\n", diagnostic.code(), at.file(), at.excerpt().strip());
        return UUID.nameUUIDFromBytes(content.getBytes(UTF_8))
                        .toString()
                        .replace("-", "")
                        .substring(0, 16) + ":" + occurrences.merge(content, 1, Integer::sum);
    }

    private static ObjectNode locate(ObjectNode location, Position position) {
        ObjectNode physical = location.putObject("physicalLocation");
        String path =
                URLEncoder.encode(position.file(), UTF_8).replace("+", "%20").replace("%2F", "/");
        physical.putObject("artifactLocation").put("uri", path.startsWith("/") ? "file://" + path : path);
        int line = Math.max(1, position.line());
        int column = Math.max(1, position.column());
        int length =
                position.excerpt().codePointCount(position.caret(), Tokens.end(position.excerpt(), position.caret()));
        physical.putObject("region")
                .put("startLine", line)
                .put("startColumn", column)
                .put("endLine", line)
                .put("endColumn", column + length);
        return location;
    }
}
