package org.openapiinterfaces.query;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openapiinterfaces.internal.read.TreeParser;
import org.openapiinterfaces.internal.tree.Source;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.tree.Limits;

class QueryTest {
    private Document document;

    private void read(String yaml) {
        String text = "openapi: 3.1.0\n" + yaml.replaceAll("@(\\w+)", "{\\$ref: '#/components/schemas/$1'}");
        document = new Document(
                (ObjectNode) TreeParser.parse(new Source("api.yml", text), Limits.DEFAULT, mistake -> {})
                        .tree(),
                Path.of("api.yml"));
    }

    private void readSchemas(String yaml) {
        read("components:\n schemas:\n" + yaml.indent(2));
    }

    private Schema schema(String name) {
        return Schema.at(document, document.components("schemas").child(name));
    }

    private static List<String> names(Schema schema) {
        return schema.properties().stream().map(Property::name).toList();
    }

    private static List<String> components(List<Schema> schemas) {
        return schemas.stream()
                .flatMap(schema -> schema.name().stream())
                .distinct()
                .toList();
    }

    @Test
    void theWalkCombinesWhatSeveralPartsSayAboutOneValue() {
        readSchemas("""
                S:
                  allOf:
                    - properties: {a: {type: string}, list: {type: array, items: {type: [string, integer]}}}
                    - properties: {a: {maxLength: 3}, list: {items: {maxLength: 5}}}
                """);

        assertThat(schema("S").reachable())
                .filteredOn(each -> !each.get("maxLength").isMissingNode())
                .map(each -> each.types() + " " + each.get("maxLength"))
                .containsExactly("[string] 3", "[integer, string] 5");
        assertThat(schema("S").reachable()).hasSize(4);
    }

    @Test
    void aBranchDoesNotLeadIntoWhatItsUnionMarksAsReadOnly() {
        read("""
                paths:
                  /a:
                    post:
                      requestBody:
                        content:
                          application/json:
                            schema:
                              properties: {id: {readOnly: true}}
                              oneOf: [{properties: {id: {title: id}}}, {properties: {name: {title: name}}}]
                """);

        assertThat(Operation.all(document).get(0).schemasInRequests())
                .map(each -> each.get("title").asText())
                .contains("name")
                .doesNotContain("id");
    }

    @Test
    void whatIsInAnotherFileShowsAsUnknown() {
        read("""
                paths:
                  /a:
                    post:
                      parameters:
                        - $ref: other.yml#/Limit
                        - {name: q, in: query, content: {application/json: {schema: {type: array}}}}
                      requestBody: {$ref: other.yml#/Body}
                components:
                  schemas:
                    Pet: {discriminator: {propertyName: kind, mapping: {cat: other.yml#/Cat}}}
                """);
        Operation post = Operation.all(document).get(0);

        assertThat(schema("Pet").isFullyKnown()).isFalse();
        assertThat(post.requestBodies())
                .singleElement()
                .matches(body -> !body.schema().isFullyKnown());
        assertThat(Schema.at(document, post.parameters().get(0)).isFullyKnown()).isFalse();
        assertThat(Schema.at(document, post.parameters().get(1)).type()).contains("array");
    }

    @Test
    void answersLookThroughReferencesAndAllOf() {
        readSchemas("""
                Id: {type: integer, readOnly: true, x-unit: none}
                Pet: {type: object, required: [id], properties: {id: @Id, pin: {type: string}}}
                Cat:
                  allOf: [@Pet, {properties: {pin: {writeOnly: true}, friend: {oneOf: [@Cat, {type: "null"}]}}}]
                Kitten: {allOf: [@Cat], description: Young.}
                Lion: {allOf: [@Cat, {required: [pin]}]}
                Holder: {properties: {inline: {allOf: [@Cat, {properties: {more: {}}}]}}}
                """);
        Schema cat = schema("Cat");
        Schema id = cat.property("id").orElseThrow();
        Schema pin = cat.property("pin").orElseThrow();
        Schema friend = cat.property("friend").orElseThrow();

        assertThat(names(cat)).containsExactly("id", "pin", "friend").isEqualTo(names(friend));
        assertThat(cat.property("absent")).isEmpty();
        assertThat(List.of("id", "pin")).filteredOn(cat::requires).containsExactly("id");
        assertThat(List.of(id, pin, friend)).filteredOn(Schema::isReadOnly).containsExactly(id);
        assertThat(List.of(id, pin, friend)).filteredOn(Schema::isWriteOnly).containsExactly(pin);
        assertThat(List.of(id, pin, friend)).filteredOn(Schema::isNullable).containsExactly(friend);
        assertThat(Stream.of(id, pin, friend).flatMap(each -> each.type().stream()))
                .containsExactly("integer", "string", "object");
        assertThat(id.get("x-unit").asText()).isEqualTo("none");
        assertThat(pin.get("x-unit").isMissingNode()).isTrue();
        assertThat(friend.name()).contains("Cat");
        assertThat(friend.branches()).isEmpty();
        assertThat(schema("Lion").name()).contains("Lion");
        assertThat(schema("Holder").property("inline").orElseThrow().name()).isEmpty();
        assertThat(friend.property("friend")).contains(friend);
    }

    @Test
    void itemsMapValuesAndBranchesAreListedOnce() {
        readSchemas("""
                A: {}
                B: {}
                Tuple: {prefixItems: [@A, @B], items: false}
                Map: {properties: {a: @A}, patternProperties: {b: @B}, additionalProperties: false}
                Union: {oneOf: [@A, @B, {type: "null"}], discriminator: {propertyName: kind, mapping: {a: A, map: Map}}}
                Pet: {discriminator: {propertyName: kind, mapping: {pet: Pet}}}
                Cat: {allOf: [@Pet]}
                Lion: {allOf: [@Cat]}
                Dog: {allOf: [@Pet]}
                """);
        assertThat(components(schema("Tuple").items())).containsExactly("A", "B");
        assertThat(schema("Map").mapValues())
                .singleElement()
                .hasToString("#/components/schemas/Map/patternProperties/b");
        assertThat(schema("Union").branches())
                .extracting(branch -> branch.name().orElseThrow())
                .containsExactly("A", "B", "Map");
        assertThat(components(schema("Pet").branches())).containsExactlyInAnyOrder("Cat", "Lion", "Dog");
        assertThat(components(schema("Cat").branches())).containsExactly("Lion");
        assertThat(schema("Dog").branches()).isEmpty();
    }

    @Test
    void anAnswerFollowsEveryKindOfEdit() {
        readSchemas("""
                Text: {type: string}
                Pet: {properties: {name: @Text}}
                Cat: {allOf: [@Pet]}
                """);
        Schema name = schema("Cat").property("name").orElseThrow();
        assertThat(name.type()).contains("string");
        assertThat(name.isReadOnly()).isFalse();

        ObjectNode schemas = document.editComponents("schemas");
        schemas.putObject("Text").put("type", "boolean");
        assertThat(name.type()).contains("boolean");
        schemas.withObject("/Cat/properties/name").put("readOnly", true);
        assertThat(name.isReadOnly()).isTrue();
        schemas.putObject("Cat").putObject("properties").putObject("name").put("$ref", "#later");
        assertThat(name.isFullyKnown()).isFalse();
        schemas.putObject("Later").put("$anchor", "later").put("type", "array");
        assertThat(name.type()).contains("array");
    }

    @Test
    void loopsAndManyPathsTakeNoTime() {
        StringBuilder yaml = new StringBuilder("Loop: {allOf: [@Loop], oneOf: [@Loop, @S0]}\nS40: {items: @Loop}\n");
        for (int i = 0; i < 40; i++) {
            yaml.append("S%d: {allOf: [{properties: {a: @S%d}}, {properties: {a: @S%2$d, b: @S%2$d}}]}\n"
                    .formatted(i, i + 1));
        }
        readSchemas(yaml.toString());
        assertThat(components(schema("Loop").reachable())).hasSize(42);
        assertThat(schema("Loop").type()).isEmpty();
    }

    @Test
    void anOperationKnowsWhatItsRequestsAndResponsesReach() {
        read("""
                paths:
                  /pets: {$ref: "#/components/pathItems/Pets"}
                webhooks:
                  born: {post: {responses: {"200": {$ref: other.yml}}}}
                components:
                  pathItems:
                    Pets:
                      parameters: [{name: a, in: query, schema: @Overridden}, {$ref: "#/components/parameters/B"}]
                      put:
                        parameters: [{name: a, in: query, schema: @InParameter}]
                        requestBody: {content: {application/json: {schema: @Pet}}}
                        responses: {"200": {$ref: "#/components/responses/Pet"}, "204": {}}
                  parameters:
                    B: {name: b, in: header}
                  responses:
                    Pet:
                      headers: {Tag: {schema: @InHeader}}
                      content: {application/json: {schema: @Pet}, text/plain: {}}
                  schemas:
                    Pet:
                      properties: {id: @Id, pin: @Pin}
                      not: @Excluded
                      then: {additionalProperties: @OnCondition}
                    Id: {readOnly: true}
                    Pin: {writeOnly: true}
                    Overridden: {}
                    InParameter: {}
                    InHeader: {}
                    Excluded: {}
                    OnCondition: {}
                """);
        assertThat(Operation.all(document)).hasToString("[PUT /pets, POST born]");
        Operation put = Operation.all(document).get(0);
        Operation webhook = Operation.all(document).get(1);

        assertThat(put.path()).contains("/pets");
        assertThat(put.parameters())
                .extracting(parameter -> parameter.value().get("name").asText())
                .containsExactly("a", "b");
        assertThat(put.requestBodies().get(0).schema().name()).contains("Pet");
        assertThat(put.responseBodies().keySet()).containsExactly("200", "204");
        assertThat(put.responseBodies().get("200"))
                .extracting(body -> names(body.schema()).size())
                .containsExactly(2, 0);
        assertThat(components(put.schemasInRequests()))
                .containsExactlyInAnyOrder("InParameter", "Pet", "Pin", "OnCondition");
        assertThat(components(put.schemasInResponses()))
                .containsExactlyInAnyOrder("InHeader", "Pet", "Id", "OnCondition");
        assertThat(webhook.path()).isEmpty();
        assertThat(webhook.schemasInResponses()).singleElement().matches(schema -> !schema.isFullyKnown());
    }
}
