package org.openapiinterfaces.lsp.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Spelling;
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

    private static final List<String> SECTIONS = List.of("paths", "components", "webhooks", "$includeFiles");
    private static final List<String> ONLY_IN_OUR_PIPELINE = List.of("passes", "configure", "add", "outDir");

    boolean isDocument() {
        return this == DOCUMENT || this == DOCUMENT_WITH_FILES;
    }

    static FileKind of(InputStream content) throws IOException {
        KeyScanner scanner = KeyScanner.scan(content);
        Map<String, String> keys = scanner.topKeys();
        // The second case is a document whose version is wrong, or is still being typed.
        boolean isDocument = keys.containsKey("openapi")
                && (keys.get("openapi").matches("3([.].*)?")
                        || (keys.containsKey("info") && SECTIONS.stream().anyMatch(keys::containsKey)));
        if (isDocument) {
            return scanner.namesAFile() ? DOCUMENT_WITH_FILES : DOCUMENT;
        }
        return hasPipelineKeys(keys.keySet()) ? PIPELINE : OTHER;
    }

    /** A misspelt key counts as ours, so that it gets reported. */
    private static boolean hasPipelineKeys(Set<String> keys) {
        long ours = keys.stream()
                .filter(key -> PipelineFile.KEYS.contains(key)
                        || Spelling.nearest(key, PipelineFile.KEYS).isPresent())
                .count();
        return ONLY_IN_OUR_PIPELINE.stream().anyMatch(keys::contains)
                ? ours * 2 >= keys.size()
                : ours == keys.size() && keys.stream().anyMatch(key -> !key.equals("version"));
    }
}
