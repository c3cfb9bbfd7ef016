package org.openapiinterfaces;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.FileCache;
import org.openapiinterfaces.pipeline.Input;

class FileCacheTest {
    private static final String HEAD = "openapi: 3.1.0\ninfo: {title: Case, version: '1'}\n";

    @TempDir
    private Path folder;

    private final FileCache cache = new FileCache();

    private Conversion convert(String name, String library) {
        return OpenApiInterfaces.pipeline()
                .convert(Input.text(folder.resolve(name), HEAD + "$includeFiles: [" + library + "]")
                        .withCache(cache));
    }

    @Test
    void aLibraryIsParsedOnceAndEachReaderGetsItsOwnTreeUnderItsOwnName() throws IOException {
        Path library = Files.writeString(
                folder.resolve("lib.yml"), "components: {schemas: {A: {allOf: [{$ref: '#/Absent'}]}}}");
        Files.createSymbolicLink(folder.resolve("link.yml"), library);
        convert("a.yml", "lib.yml")
                .document()
                .root()
                .withObject("/components/schemas/A")
                .put("title", "Changed");
        Files.writeString(library, "tags: []");

        for (String name : List.of("lib.yml", "link.yml")) {
            Conversion conversion = convert("b.yml", name);
            assertThat(conversion.text()).contains("Absent").doesNotContain("Changed");
            assertThat(conversion.diagnostics()).singleElement().asString().contains(name + ":1:43");
            assertThat(conversion.files()).containsExactly(folder.resolve(name));
        }
    }

    @Test
    void eachReaderHearsOfAMistake() throws IOException {
        Files.writeString(folder.resolve("lib.yml"), "tags: []\ntags: []");
        for (String name : List.of("a.yml", "b.yml")) {
            assertThat(convert(name, "lib.yml").diagnostics())
                    .singleElement()
                    .asString()
                    .contains("duplicate-key");
        }
    }
}
