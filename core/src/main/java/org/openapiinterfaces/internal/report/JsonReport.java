package org.openapiinterfaces.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.internal.write.TreeWriter;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Position;

/** Diagnostics for programs: a plain JSON list. */
final class JsonReport {
    private JsonReport() {}

    static String render(List<Finding> findings) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        for (Finding finding : findings) {
            Diagnostic diagnostic = finding.diagnostic();
            ObjectNode item = place(list.addObject(), diagnostic.position())
                    .put("severity", diagnostic.severity().toString())
                    .put("code", diagnostic.code())
                    .put("message", diagnostic.message())
                    .put("remedy", diagnostic.remedy());
            ArrayNode notes = item.putArray("notes");
            diagnostic
                    .notes()
                    .forEach(note -> place(notes.addObject(), note.position()).put("message", note.message()));
            finding.inputs().forEach(item.putArray("inputs")::add);
            finding.profiles().forEach(item.putArray("profiles")::add);
        }
        return write(list);
    }

    private static ObjectNode place(ObjectNode item, Position position) {
        if (position.isKnown()) {
            item.put("file", position.file());
        }
        return position.line() > 0 ? item.put("line", position.line()).put("column", position.column()) : item;
    }

    static String write(JsonNode tree) {
        return SafeText.json(TreeWriter.write(tree, Format.JSON).text());
    }
}
