package org.openapiinterfaces.passes.internal.builtin.problemresponses;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.JsonBody;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.query.Operation;
import org.openapiinterfaces.tree.Nodes;

/**
 * Describes the errors that the server library answers with, so that a generated client can read them.
 *
 * <pre>
 * patch: {responses: {204: ...}}   becomes   patch: {responses: {204: ..., 400: ..., 422: ...}}
 * </pre>
 */
public final class ProblemResponses implements Pass<ProblemResponses.Options> {

    /** The document has another schema of the name that {@code problem-responses} needs. */
    static final Problem NAME_TAKEN =
            Problem.error("problem-name-taken", "choose another name with the option `name` of `problem-responses`");

    public record Options(
            @Option("The name of the problem's schema.") String name) {
        public Options {
            if (!Components.isAllowedName(name)) {
                throw new IllegalArgumentException("`name` can have only letters, digits, `.`, `-` and `_`");
            }
        }
    }

    @Override
    public String name() {
        return "problem-responses";
    }

    @Override
    public String description() {
        return "Adds the 400 and 422 responses of the server library to each POST, PUT and PATCH that has a JSON body.";
    }

    @Override
    public Options defaults() {
        return new Options("ValidationProblem");
    }

    @Override
    public List<Order> order() {
        return List.of(
                Order.after("expand-operations", "a path may take its operations from an interface"),
                Order.after("split-variants", "a generated schema may have the name"),
                Order.after("hide", "a hidden operation needs no responses"),
                Order.before(
                        "target-version", "converting to 3.0 adds a `default` to an operation that has no response"));
    }

    @Override
    public void run(Document document, Options options, PassContext context) {
        boolean isUsed = false;
        SchemaIndex index = new SchemaIndex(document);
        for (Operation operation : Operation.all(document)) {
            String method = operation.method();
            if (operation.path().isPresent() && method.matches("POST|PUT|PATCH") && hasJsonBody(operation, index)) {
                isUsed |= add(operation, "400", "The request body is not valid.", options);
                if (!method.equals("POST")) {
                    isUsed |= add(operation, "422", "The request would leave the resource invalid.", options);
                }
            }
        }
        if (isUsed) {
            ObjectNode schema = schema();
            JsonNode taken = document.editComponents("schemas").putIfAbsent(options.name(), schema);
            if (taken != null && !taken.equals(schema)) {
                context.report(NAME_TAKEN.atKey(taken, "the document has a schema `" + options.name() + "` already"));
            }
        }
    }

    private static boolean hasJsonBody(Operation operation, SchemaIndex index) {
        return index.references().follow(operation.site().child("requestBody")).child("content").children().stream()
                .anyMatch(content -> JsonBody.isJson(content, index));
    }

    /** Says whether it added the response. Responses in another file may have it already. */
    private static boolean add(Operation operation, String status, String description, Options options) {
        ObjectNode responses = Nodes.objectAt(operation.site().node(), "responses");
        if (Stream.of(status, "4XX", "4xx", "$ref").anyMatch(responses::has)) {
            return false;
        }
        responses
                .putObject(status)
                .put("description", description)
                .putObject("content")
                .putObject("application/problem+json")
                .putObject("schema")
                .put("$ref", Pointers.component("schemas", options.name()));
        return true;
    }

    /** It is the same in every version of OpenAPI. */
    private static ObjectNode schema() {
        ObjectNode problem =
                object("Why a request was rejected, as in RFC 9457.", "status", "title", "detail", "errors");
        property(problem, "status", "integer", "The status of the response.").put("format", "int32");
        property(problem, "title", "string", "The name of that status.");
        property(problem, "detail", "string", "What went wrong.");
        ObjectNode error = object("A mistake at one place.", "pointer", "detail");
        property(error, "pointer", "string", "The place in the request body, such as `#/owner/name`.");
        property(error, "detail", "string", "What is wrong there.");
        property(problem, "errors", "array", "The mistakes that were found.").set("items", error);
        return problem;
    }

    private static ObjectNode object(String description, String... required) {
        ObjectNode schema =
                JsonNodeFactory.instance.objectNode().put("type", "object").put("description", description);
        Stream.of(required).forEach(schema.putArray("required")::add);
        return schema;
    }

    private static ObjectNode property(ObjectNode owner, String name, String type, String description) {
        return owner.withObjectProperty("properties")
                .putObject(name)
                .put("type", type)
                .put("description", description);
    }
}
