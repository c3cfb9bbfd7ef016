package org.openapiinterfaces.passes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.language.Declaration;
import org.openapiinterfaces.language.Declarations;
import org.openapiinterfaces.language.Member;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pass.NoOptions;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.pipeline.Input;
import org.openapiinterfaces.pipeline.Pipeline;
import org.openapiinterfaces.pipeline.Step;

/** The view of the language, as a plugin's pass gets it. */
class DeclarationsTest {
    private static final String API = """
            openapi: 3.1.0
            info: {title: Case, version: "1"}
            components:
              schemas: {Plain: {type: string}}
              interfaces:
                Base:
                  emit: false
                  members:
                    id: {required: true, schema: {type: string}}
                Task:
                  $includes: Base
                  variants: {Post: {name: NewTask}, Brief: {from: Get, only: [id]}}
                  members:
                    title: {required: true, mutable: true, schema: {type: string}, variants: {Post: {maxLength: 9}}}
            """;

    private static List<String> seenAfter(String pass, BiConsumer<Document, List<String>> look) {
        List<String> seen = new ArrayList<>();
        Pass<NoOptions> probe = new Pass<>() {
            @Override
            public String name() {
                return "probe";
            }

            @Override
            public String description() {
                return "Looks.";
            }

            @Override
            public NoOptions defaults() {
                return new NoOptions();
            }

            @Override
            public void run(Document document, NoOptions options, PassContext context) {
                look.accept(document, seen);
            }
        };
        Pipeline head = OpenApiInterfaces.pipeline().upTo(pass).orElseThrow();
        List<Step<?>> steps = new ArrayList<>(head.steps());
        steps.add(Step.of(probe));
        Pipeline.of(head.catalog(), steps).upTo("probe").orElseThrow().convert(Input.text(Path.of("api.yml"), API));
        return seen;
    }

    @Test
    void membersKnowTheirVariantsAndWhereTheyWereWritten() {
        assertThat(seenAfter("resolve-includes", (document, seen) -> {
                    Declaration task = OpenApiInterfaces.declarations(document)
                            .find("Task")
                            .orElseThrow();
                    seen.add(task.sort() + " " + task.position());
                    for (Member member : task.members()) {
                        seen.add(member.name() + " " + member.position() + " "
                                + task.variants().stream().filter(member::isIn).toList()
                                + task.variants().stream()
                                        .filter(member::isRequiredIn)
                                        .toList() + member.schemaIn(Variant.POST));
                    }
                }))
                .containsExactly(
                        "DATA api.yml:10:5",
                        "id api.yml:9:9 [Get, Brief][Get, Brief]{\"type\":\"string\"}",
                        "title api.yml:14:9 [Get, Post, Put, MergePatch][Get, Post, Put]{\"type\":\"string\",\"maxLength\":9}");
    }

    @Test
    void aGeneratedSchemaKnowsItsSource() {
        assertThat(seenAfter("merge-patch", (document, seen) -> {
                    Declarations all = OpenApiInterfaces.declarations(document);
                    document.root()
                            .at("/components/schemas")
                            .properties()
                            .forEach(entry -> seen.add(entry.getKey() + " "
                                    + all.sourceOf(entry.getValue())
                                            .map(source -> source.declaration().name() + "#" + source.variant())
                                            .orElse("written")));
                }))
                .containsExactlyInAnyOrder(
                        "Plain written",
                        "Task Task#Get",
                        "NewTask Task#Post",
                        "TaskPut Task#Put",
                        "TaskMergePatch Task#MergePatch",
                        "TaskBrief Task#Brief");
    }
}
