package org.openapiinterfaces.example;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.query.Operation;
import org.openapiinterfaces.query.Property;
import org.openapiinterfaces.query.Schema;

/** Reports each property with {@code x-personal: true} that a response can have. It changes nothing. */
public final class NoPersonalData implements Pass<NoPersonalData.Options> {
    private static final String MARK = "x-personal";

    private static final Problem EXPOSED =
            Problem.warning("personal-data", "hide it from this profile, or make it write-only");
    private static final Problem UNCHECKED =
            Problem.warning("personal-data-unchecked", "add the pass `bundle`, or correct the reference");

    public record Options(
            @Option("The profiles that must have no personal data. With none, every output is checked.")
            List<String> profiles) {}

    @Override
    public String name() {
        return "no-personal-data";
    }

    @Override
    public String description() {
        return "Reports the properties with `x-personal: true` that a response can have.";
    }

    @Override
    public Options defaults() {
        return new Options(List.of());
    }

    @Override
    public List<Order> order() {
        return List.of(
                Order.after("hide", "what is hidden is not published"),
                Order.after("derive-variants", "a derived response has fewer properties"),
                Order.after("rewrite-interfaces", "a response may be an interface"),
                Order.before("target-version", "converting to 3.0 moves some schemas into extensions"));
    }

    @Override
    public List<Problem> problems() {
        return List.of(EXPOSED, UNCHECKED);
    }

    @Override
    public boolean isSelfContained() {
        return true;
    }

    @Override
    public void run(Document document, Options options, PassContext context) {
        if (!options.profiles().isEmpty()
                && context.profile().filter(options.profiles()::contains).isEmpty()) {
            return;
        }
        for (Operation operation : Operation.all(document)) {
            // In a webhook or a callback, it is the request that leaves the API.
            List<Schema> sent =
                    operation.path().isPresent() ? operation.schemasInResponses() : operation.schemasInRequests();
            check(sent, operation, context);
        }
    }

    private static void check(List<Schema> sent, Operation operation, PassContext context) {
        Set<Schema> inProperties = new HashSet<>();
        for (Schema schema : sent) {
            for (Property property : schema.properties()) {
                Set<Schema> values = new HashSet<>();
                addValues(property.schema(), values);
                inProperties.addAll(values);
                if (isSent(property, operation) && values.stream().anyMatch(NoPersonalData::isMarked)) {
                    context.report(EXPOSED.at(
                                    property.schema().position(),
                                    "`" + property.name() + "` is personal data, and the API sends it")
                            .withNote(operation.site().value(), "in " + operation));
                }
            }
            if (!schema.isFullyKnown()) {
                context.report(UNCHECKED.at(schema.position(), "the target of this reference may have personal data"));
            }
        }
        sent.stream()
                .filter(schema -> isMarked(schema) && !inProperties.contains(schema))
                .forEach(schema -> context.report(
                        EXPOSED.at(schema.position(), "this value is personal data, and the API sends it")));
    }

    private static boolean isSent(Property property, Operation operation) {
        return operation.path().isPresent()
                ? !property.schema().isWriteOnly()
                : !property.schema().isReadOnly();
    }

    /** A schema, and what it holds in lists, maps and unions. The properties of an object are reported by themselves. */
    private static void addValues(Schema schema, Set<Schema> values) {
        if (values.add(schema)) {
            Stream.of(schema.items(), schema.mapValues(), schema.branches())
                    .flatMap(List::stream)
                    .forEach(inner -> addValues(inner, values));
        }
    }

    private static boolean isMarked(Schema schema) {
        return schema.get(MARK).booleanValue();
    }
}
