package org.openapiinterfaces.passes.internal.builtin.expandoperations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.language.Template;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.tree.Nodes;

/** The operation interfaces of a document: their checks, and finding one by name. */
final class OperationInterfaces {

    /** An operation interface has a path parameter or {@code servers}. */
    static final Problem HAS_PATH = Problem.error("interface-has-path", "move it to the path that uses the interface");

    private static final List<String> DECLARATION_KEYS =
            List.of("$includes", "emit", Template.PARAMETERS, WorkingKeys.INCOMPLETE, WorkingKeys.INSTANCE);

    private final Document document;
    private final Endpoints endpoints;
    private final Reporter reporter;

    OperationInterfaces(Document document, Endpoints endpoints, Reporter reporter) {
        this.document = document;
        this.endpoints = endpoints;
        this.reporter = reporter;
    }

    void checkDeclared() {
        document.components(Interfaces.SECTION).children().stream()
                .filter(declaration -> Interfaces.isOperations(declaration.value()))
                .forEach(this::check);
    }

    /** Checks a declaration, or the operations that a link has inline. */
    void check(Site operations) {
        checkKeys(operations.node(), operations.is(Kind.PATH_ITEM));
        checkPathless(operations);
        operations.owned(Kind.OPERATION).forEach(this::checkPathless);
    }

    private void checkKeys(ObjectNode declaration, boolean isInline) {
        List<String> keys = new ArrayList<>(Interfaces.OPERATION_KEYS);
        keys.addAll(Interfaces.KEYS_BESIDE_OPERATIONS);
        keys.addAll(isInline ? List.of(InterfaceReference.KEY, "$ref") : DECLARATION_KEYS);
        if (declaration.has("servers")) {
            // It gets an error of its own.
            keys.add("servers");
        }
        Fields fields = new Fields(declaration, reporter);
        fields.allowWithExtensions("an operation interface", keys);
        Interfaces.OPERATION_KEYS.forEach(fields::object);
        fields.list("parameters");
        fields.text("summary");
        fields.text("description");
        fields.texts(Template.PARAMETERS);
        fields.flag("emit", false);
    }

    private void checkPathless(Site owner) {
        if (owner.value().hasNonNull("servers")) {
            reporter.report(HAS_PATH.atKey(
                    owner.value().get("servers"), "an operation interface has no path, so it cannot have `servers`"));
        }
        for (Site parameter : owner.owned(Kind.PARAMETER)) {
            JsonNode cited = parameter.value().has("in") ? parameter.value().get("in") : parameter.value();
            endpoints
                    .pathParameterName(parameter)
                    .ifPresent(name -> reporter.report(HAS_PATH.at(
                            cited,
                            "an operation interface has no path, so it cannot have the path parameter `" + name
                                    + "`")));
        }
    }

    /** The key by which an object names an interface, if it does. */
    static Optional<String> referenceKey(JsonNode object) {
        if (object.has(InterfaceReference.KEY)) {
            return Optional.of(InterfaceReference.KEY);
        }
        return Interfaces.namedBy(object.path("$ref")).map(name -> "$ref");
    }

    static String nameIn(JsonNode reference) {
        return Interfaces.namedBy(reference).orElse(reference.asText());
    }

    /** The interface that a name or a pointer stands for, to be copied; empty after reporting why there is none. */
    Optional<ObjectNode> takeForCopy(JsonNode reference) {
        String name = nameIn(reference);
        JsonNode declaration = Interfaces.of(document).path(name);
        if (!reference.isTextual()) {
            reporter.report(Fields.wrongType(reference, "the reference to an interface", "its name"));
        } else if (declaration.isMissingNode()) {
            Interfaces.reportUnknown(document, reference, name, Nodes.keys(Interfaces.of(document)), reporter);
        } else if (Interfaces.isOperations(declaration)) {
            Interfaces.noteCopied(document, name);
            return Optional.of((ObjectNode) declaration);
        } else if (!declaration.has(WorkingKeys.INCOMPLETE)) {
            reporter.report(Interfaces.WRONG_KIND
                    .at(reference, "`" + name + "` has no operations, so a path or a link cannot use it")
                    .withNote(declaration, "declared here"));
        }
        return Optional.empty();
    }
}
