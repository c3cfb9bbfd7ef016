package org.openapiinterfaces.lsp.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.openapiinterfaces.internal.config.PipelineFile;

/** What a YAML or JSON file is to the language server. It says nothing about a file of another kind, unless a document reads it. */
enum FileKind {
    /** An OpenAPI document that names no other file. */
    DOCUMENT,
    /** An OpenAPI document that may read other files, through {@code $includeFiles} or {@code $ref}. */
    DOCUMENT_WITH_FILES,
    /** It has the keys of our pipeline file. Many other tools also have a {@code pipeline.yml}. */
    PIPELINE,
    OTHER;

    private static final List<String> SECTIONS = List.of("paths", "components", "$includeFiles");

    boolean isDocument() {
        return this == DOCUMENT || this == DOCUMENT_WITH_FILES;
    }

    static FileKind of(InputStream content) throws IOException {
        KeyScanner scanner = KeyScanner.scan(content);
        Map<String, String> keys = scanner.topKeys();
        if (keys.containsKey("openapi") && hasDocumentKeys(keys)) {
            return scanner.namesAFile() ? DOCUMENT_WITH_FILES : DOCUMENT;
        }
        return PipelineFile.isOurs(keys.keySet(), keys.getOrDefault("version", "1")) ? PIPELINE : OTHER;
    }

    /** With both {@code info} and a section, the version may be wrong, or still be being typed. */
    private static boolean hasDocumentKeys(Map<String, String> keys) {
        boolean hasInfo = keys.containsKey("info");
        boolean hasSection = SECTIONS.stream().anyMatch(keys::containsKey);
        boolean hasVersion = keys.getOrDefault("openapi", "").matches("3([.].*)?");
        return hasVersion
                ? hasInfo || hasSection || keys.size() == 1 || keys.size() > KeyScanner.MOST_KEYS
                : hasInfo && hasSection;
    }
}
