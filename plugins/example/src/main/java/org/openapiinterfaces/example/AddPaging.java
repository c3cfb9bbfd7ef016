package org.openapiinterfaces.example;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.query.Operation;

/** Gives each operation that returns a list the query parameters {@code limit} and {@code offset}, unless it has them. */
public final class AddPaging implements Pass<AddPaging.Options> {

    public record Options(
            @Option("The largest `limit` that a client can ask for.")
            int maxLimit) {
        public Options {
            if (maxLimit < 1) {
                throw new IllegalArgumentException("`maxLimit` must be at least 1");
            }
        }
    }

    @Override
    public String name() {
        return "add-paging";
    }

    @Override
    public String description() {
        return "Adds `limit` and `offset` to each operation that returns a list.";
    }

    @Override
    public Options defaults() {
        return new Options(100);
    }

    @Override
    public List<Order> order() {
        return List.of(
                Order.after("bundle", "a list may be declared in another file"),
                Order.after("expand-operations", "a path may take its operations from an interface"),
                Order.after("split-variants", "a response may be an interface"),
                Order.before("target-version", "what it writes may need converting to 3.0"));
    }

    @Override
    public boolean isSelfContained() {
        return true;
    }

    @Override
    public void run(Document document, Options options, PassContext context) {
        for (Operation operation : Operation.all(document)) {
            if (operation.path().isPresent() && returnsList(operation)) {
                addParameter(
                        operation,
                        "limit",
                        schema -> schema.put("exclusiveMinimum", 0).put("maximum", options.maxLimit()));
                addParameter(operation, "offset", schema -> schema.put("minimum", 0));
            }
        }
    }

    private static boolean returnsList(Operation operation) {
        return operation.responseBodies().entrySet().stream()
                .filter(response -> response.getKey().startsWith("2"))
                .flatMap(response -> response.getValue().stream())
                .anyMatch(body -> body.schema().type().equals(Optional.of("array")));
    }

    private static void addParameter(Operation operation, String name, Consumer<ObjectNode> bounds) {
        boolean hasIt = operation.parameters().stream()
                .map(Site::value)
                .anyMatch(parameter -> parameter.path("name").asText().equals(name)
                        && parameter.path("in").asText().equals("query"));
        if (!hasIt) {
            ObjectNode parameter =
                    operation.site().node().withArrayProperty("parameters").addObject();
            bounds.accept(parameter
                    .put("name", name)
                    .put("in", "query")
                    .putObject("schema")
                    .put("type", "integer"));
        }
    }
}
