package org.openapiinterfaces.lsp.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.openapiinterfaces.explain.internal.Explanation;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.write.TreeWriter;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Nodes;

/** Shows an interface's table, and before it the schema of a variant that is named. */
final class Hovers {
    private Hovers() {}

    static Optional<Hover> at(Cursor cursor, Workspace workspace, Buffers buffers, boolean asMarkdown) {
        return Inspection.around(cursor.file(), workspace, buffers)
                .flatMap(inspection ->
                        inspection.useAt(cursor).flatMap(use -> hover(use, inspection, workspace, asMarkdown)).stream())
                .findFirst();
    }

    private static Optional<Hover> hover(
            Inspection.Use use, Inspection inspection, Workspace workspace, boolean asMarkdown) {
        Explanation explanation = new Explanation(use.declaration());
        Conversion conversion = workspace.watch(inspection.document(), explanation);
        String root = FilePaths.display(workspace.rootOf(inspection.document())) + "/";
        String schema = inspection
                .schemaOf(use)
                .map(name -> schema(name, conversion, asMarkdown))
                .orElse("");
        return explanation
                .text()
                .map(table -> new Hover(
                        new MarkupContent(
                                asMarkdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT,
                                schema
                                        + block(
                                                "text",
                                                root.length() > 2 ? table.replace(root, "") : table,
                                                asMarkdown)),
                        use.token().range()));
    }

    private static String block(String language, String text, boolean asMarkdown) {
        return asMarkdown ? "```" + language + "\n" + text + "```\n" : text;
    }

    private static String schema(String name, Conversion conversion, boolean asMarkdown) {
        if (!conversion.succeeded()) {
            return "`" + name + "` is shown once the document has no errors.\n\n";
        }
        JsonNode schema = conversion.document().components("schemas").value().get(name);
        return schema == null
                ? ""
                : block(
                                "yaml",
                                TreeWriter.write(Nodes.object(schema).set(name, schema), Format.YAML)
                                        .text()
                                        .replaceFirst("^#.*\n", ""),
                                asMarkdown)
                        + "\n";
    }
}
