package org.openapiinterfaces.server.internal.model;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeType;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.server.internal.json.Field;
import org.openapiinterfaces.server.internal.json.JsonEquality;
import org.openapiinterfaces.server.internal.json.JsonText;
import org.openapiinterfaces.server.internal.json.JsonTypes;
import org.openapiinterfaces.server.internal.json.Pointer;
import org.openapiinterfaces.server.internal.pattern.EcmaPattern;
import org.openapiinterfaces.server.internal.validator.Schema;
import org.openapiinterfaces.server.internal.validator.SchemaReader;

/** Reads a contract, all of it at once, so that a mistake anywhere in it is found at start-up. */
public final class ContractReader implements ResourceSource {
    /** The number of the latest format. */
    public static final int FORMAT = 1;

    private static final Map<String, Method> METHODS =
            Stream.of(Method.values()).collect(Collectors.toMap(Method::key, method -> method));

    private final SchemaReader schemas;
    private final Map<String, Node> nodes;
    private final Map<String, ResourceModel> resources = new LinkedHashMap<>();
    private final Map<String, String> reasonsForLeavingOut;

    public ContractReader(JsonNode written) {
        Field contract = new Field(written, Pointer.ROOT);
        JsonNode format = contract.required("contract").number();
        if (!JsonEquality.areEqual(format, IntNode.valueOf(FORMAT))) {
            throw new IllegalArgumentException("The contract has the format " + JsonText.write(format)
                    + ", and this library reads only format " + FORMAT + ". Use a later version of the library.");
        }
        Stream.of("resources", "nodes", "schemas").forEach(contract::required);
        schemas = new SchemaReader(contract);
        nodes = contract.map("nodes", node -> new Node());
        contract.map("nodes", node -> node).forEach((name, node) -> define(requireNonNull(nodes.get(name)), node));
        contract.map("resources", resource -> resource)
                .forEach((name, resource) -> resources.put(name, resource(name, resource)));
        reasonsForLeavingOut = contract.map("leftOut", Field::text);
        contract.rejectOtherKeys();
    }

    private ResourceModel resource(String name, Field written) {
        Map<Method, ResourceModel.Endpoint> endpoints = new EnumMap<>(Method.class);
        for (Method method : Method.values()) {
            written.optional(method.key()).ifPresent(endpoint -> endpoints.put(method, endpoint(endpoint)));
        }
        return done(
                written,
                new ResourceModel(
                        name,
                        node(written.required("node")),
                        endpoints,
                        written.flag("object"),
                        written.optional("created").map(this::created)));
    }

    private Supplier<Node> created(Field written) {
        Optional<String> reason = written.optional("leftOut").map(Field::text);
        if (reason.isPresent()) {
            return done(written, () -> {
                throw new IllegalArgumentException("The response of the POST cannot be built. " + reason.get());
            });
        }
        Node node = node(written.required("node"));
        return done(written, () -> node);
    }

    private ResourceModel.Endpoint endpoint(Field written) {
        Schema schema = schemas.named(written.required("schema"));
        Optional<String> envelope = written.optional("envelope").map(Field::text);
        return done(
                written,
                new ResourceModel.Endpoint(
                        schema, envelope.isPresent() ? schemas.named(written.required("body")) : schema, envelope));
    }

    private Node node(Field name) {
        return name.among(nodes, "a node");
    }

    private void define(Node node, Field written) {
        Set<JsonNodeType> types = EnumSet.noneOf(JsonNodeType.class);
        types.addAll(written.required("types").items(type -> type.among(JsonTypes.BY_NAME, "a type")));
        node.define(
                types,
                written.optional("scalars").map(schemas::named),
                alternatives(written, "objects"),
                alternatives(written, "arrays"),
                written.flag("overlaps"));
        written.rejectOtherKeys();
    }

    private List<Alternative> alternatives(Field node, String key) {
        Set<String> namesInUnion = new HashSet<>();
        List<Alternative> alternatives = node.list(
                key,
                each -> alternative(each, namesInUnion, node.value().get(key).size() > 1));
        alternatives.forEach(each -> namesInUnion.addAll(each.members().keySet()));
        return alternatives;
    }

    private Alternative alternative(Field written, Set<String> namesInUnion, boolean isInUnion) {
        Map<EcmaPattern, Member> patterns = new LinkedHashMap<>();
        written.map("patterns", this::member)
                .forEach((pattern, member) -> patterns.put(schemas.pattern(pattern, written), member));
        return done(
                written,
                new Alternative(
                        written.map("members", this::member),
                        patterns,
                        written.optional("others").map(this::member),
                        namesInUnion,
                        schemaByMethod(written, "names"),
                        written.map("tags", values -> Set.copyOf(values.items(Field::text))),
                        Set.copyOf(written.list("required", Field::text)),
                        schemaByMethod(written, "schemas"),
                        written.map("whenOmitted", Field::value),
                        written.list("alwaysSent", Field::text),
                        isInUnion,
                        written.flag("closed"),
                        written.flag("incomplete")));
    }

    private Map<Method, Schema> schemaByMethod(Field alternative, String key) {
        Map<Method, Schema> found = new EnumMap<>(Method.class);
        alternative.optional(key).ifPresent(written -> {
            METHODS.forEach((name, method) ->
                    written.optional(name).ifPresent(schema -> found.put(method, schemas.named(schema))));
            written.rejectOtherKeys();
        });
        return found;
    }

    private Member member(Field written) {
        Set<Method> allow = EnumSet.noneOf(Method.class);
        allow.addAll(written.required("allow").items(method -> method.among(METHODS, "a method")));
        // Without a node, nothing would say which parts of the value are secret.
        Optional<Field> node = allow.isEmpty() ? written.optional("node") : Optional.of(written.required("node"));
        return done(
                written,
                new Member(
                        allow,
                        node.map(this::node).orElse(Node.UNKNOWN),
                        !written.flag("undeclared"),
                        written.flag("key"),
                        written.flag("setOnce"),
                        written.flag("changesType"),
                        written.optional("whenCleared").map(Field::value)));
    }

    private static <T> T done(Field written, T read) {
        written.rejectOtherKeys();
        return read;
    }

    @Override
    public ResourceModel atPath(String path) {
        UnaryOperator<String> shape = name -> name.replaceAll("\\{[^{}]+}", "{}");
        List<String> names = Stream.concat(resources.keySet().stream(), reasonsForLeavingOut.keySet().stream())
                .toList();
        return find(
                names.contains(path)
                        ? path
                        : names.stream()
                                .filter(name -> shape.apply(name).equals(shape.apply(path)))
                                .findFirst()
                                .orElse(path),
                "A path needs a GET, PUT or PATCH with a JSON schema.");
    }

    @Override
    public ResourceModel named(String name) {
        return find(
                name,
                "It has one for each interface that has a Get. Add others with the option `resources` of `runtime-contract`.");
    }

    private ResourceModel find(String name, String help) {
        ResourceModel resource = resources.get(name);
        if (resource == null) {
            throw new IllegalArgumentException(
                    reasonsForLeavingOut.containsKey(name)
                            ? "The resource `" + name + "` was left out of the contract. "
                                    + reasonsForLeavingOut.get(name)
                            : "The contract has no resource `" + name + "`. " + help
                                    + " Check the spelling, and the option `only`.");
        }
        return resource;
    }

    @Override
    public ResourceModel withSchemas(Map<Method, String> names) {
        return resources.values().stream()
                .filter(resource -> names.keySet().stream()
                        .allMatch(method -> resource.endpoints().containsKey(method)
                                && resource.endpoint(method).body()
                                        == schemas.byName().get(names.get(method))))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The contract has no resource with the schemas " + names
                        + ". Add one with the option `resources` of `runtime-contract`."));
    }
}
