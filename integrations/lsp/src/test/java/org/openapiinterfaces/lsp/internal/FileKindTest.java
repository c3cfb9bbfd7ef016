package org.openapiinterfaces.lsp.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A `~` in a text stands for the end of a line. */
class FileKindTest {
    private static FileKind kindOf(byte[] content) throws IOException {
        return FileKind.of(new ByteArrayInputStream(content));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            DOCUMENT            § openapi: 3.1.0
            DOCUMENT            § # Ours.~%YAML 1.2~---~  info: {}~  "openapi" : '3.0.3' # Old.
            DOCUMENT            § paths: [~openapi: &version 3.1
            DOCUMENT            § openapi:~info: {}~paths: {}
            DOCUMENT            § {"info": "\\\\", "b": "}\\"", "c": [{"d": 1}], "openapi":~"3.1.0"}
            DOCUMENT            § --- {info: {title: it's}, openapi: 3.1.0}
            DOCUMENT            § {~"info": "unclosed~"openapi": "3.1.0"~
            DOCUMENT            § openapi: 3.1.0~paths: {$ref: "#/b"}~b:~  $ref: '#/c'
            DOCUMENT_WITH_FILES § openapi: 3.1.0~$includeFiles: [a.yml]
            DOCUMENT_WITH_FILES § {"openapi":"3.1.0","info":1,"$id":1,"$ref":"a"}
            DOCUMENT_WITH_FILES § openapi: 3.1.0~paths:~  $ref:~    a.yml
            OTHER               § kind: ConfigMap~data:~  api.yml: |~    openapi: 3.1.0
            OTHER               § openapi:~  enabled: true~info: x
            OTHER               § openapi: ./api.yml
            OTHER               § {"compilerOptions": {"paths": {"openapi": "3.1.0"}}, "a": "\\"openapi\\": \\"3.1\\""}
            OTHER               § # openapi: 3.1.0~a: 1
            OTHER               § - a: 1~  openapi: 3.1.0
            OTHER               § [{"openapi": "3.1.0"}]
            OTHER               § kind: Service~---~openapi: 3.1.0
            OTHER               § swagger: "2.0"~info: {}~paths: {}
            PIPELINE            § inputs: [api.yml]~outdir: build
            PIPELINE            § {add: [], colour: red}
            PIPELINE            § version: 1~add:~- pass: bundle
            PIPELINE            § version: 1~inputs: [a.yml]~strict: true
            OTHER               § version: 2
            OTHER               § version: 0.2~phases: {}
            OTHER               § include: [{local: build.yml}]
            OTHER               § input: samples.csv~outdir: results
            OTHER               § {"client": "1.0.0", "openapi": "3.2.1"}
            OTHER               § steps:~  - command: make~plugins: []
            OTHER               § resources: []~jobs: []~inputs: []
            """)
    void aFileIsKnownByItsTopLevelKeys(FileKind kind, String text) throws IOException {
        assertThat(kindOf(text.replace("~", "\n").getBytes(UTF_8))).isEqualTo(kind);
        assertThat(kindOf(text.replace("~", "\r\n").getBytes(UTF_16))).isEqualTo(kind);
    }

    @Test
    void theVersionCanComeAfterManyKeys() throws IOException {
        String keys = IntStream.range(0, 1000)
                .mapToObj(i -> "x-" + i + ": " + "y".repeat(i) + "\n")
                .collect(Collectors.joining());
        assertThat(kindOf((keys + "openapi: 3.1.0").getBytes(UTF_8))).isEqualTo(FileKind.DOCUMENT);
    }
}
