package org.openapiinterfaces.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLEncoder;
import java.util.List;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Severity;
import org.openapiinterfaces.internal.write.TreeWriter;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Position;

/** Diagnostics for programs: a plain JSON list, or a SARIF 2.1.0 log. */
final class JsonReports {
    private JsonReports() {}

    static String plain(List<Diagnostic> diagnostics) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        for (Diagnostic diagnostic : diagnostics) {
            ObjectNode item = place(list.addObject(), diagnostic.position())
                    .put("severity", diagnostic.severity().toString())
                    .put("code", diagnostic.code())
                    .put("message", diagnostic.message())
                    .put("remedy", diagnostic.remedy());
            ArrayNode notes = item.putArray("notes");
            diagnostic
                    .notes()
                    .forEach(note -> place(notes.addObject(), note.position()).put("message", note.message()));
        }
        return write(list);
    }

    private static ObjectNode place(ObjectNode item, Position position) {
        if (position.isKnown()) {
            item.put("file", position.file());
        }
        return position.line() > 0 ? item.put("line", position.line()).put("column", position.column()) : item;
    }

    static String sarif(List<Diagnostic> diagnostics) {
        ObjectNode log = JsonNodeFactory.instance
                .objectNode()
                .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
                .put("version", "2.1.0");
        ObjectNode run = log.putArray("runs").addObject();
        ArrayNode rules = run.putObject("tool")
                .putObject("driver")
                .put("name", "openapi-interfaces")
                .putArray("rules");
        diagnostics.stream()
                .map(Diagnostic::code)
                .distinct()
                .forEach(code -> rules.addObject().put("id", code));
        ArrayNode results = run.put("columnKind", "unicodeCodePoints").putArray("results");
        for (Diagnostic diagnostic : diagnostics) {
            ObjectNode result = results.addObject()
                    .put("ruleId", diagnostic.code())
                    .put(
                            "level",
                            diagnostic.severity() == Severity.ADVICE
                                    ? "note"
                                    : diagnostic.severity().toString());
            result.putObject("message").put("text", diagnostic.message() + "\nhelp: " + diagnostic.remedy());
            if (diagnostic.position().isKnown()) {
                locate(result.putArray("locations").addObject(), diagnostic.position());
            }
            ArrayNode related = result.putArray("relatedLocations");
            for (Diagnostic.Note note : diagnostic.notes()) {
                if (note.position().isKnown()) {
                    locate(related.addObject().put("id", related.size()), note.position())
                            .putObject("message")
                            .put("text", note.message());
                }
            }
        }
        return write(log);
    }

    private static ObjectNode locate(ObjectNode location, Position position) {
        ObjectNode physical = location.putObject("physicalLocation");
        String path =
                URLEncoder.encode(position.file(), UTF_8).replace("+", "%20").replace("%2F", "/");
        physical.putObject("artifactLocation").put("uri", path.startsWith("/") ? "file://" + path : path);
        if (position.line() > 0) {
            physical.putObject("region").put("startLine", position.line()).put("startColumn", position.column());
        }
        return location;
    }

    private static String write(JsonNode tree) {
        return SafeText.json(new String(TreeWriter.write(tree, Format.JSON), UTF_8));
    }
}
