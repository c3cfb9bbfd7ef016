package org.openapiinterfaces.passes.internal.builtin.checkreferences;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.diagnostic.Spelling;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.Cycles;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.tree.Nodes;

/** Checks what is linked by name: operation ids, path parameters and security schemes. */
final class NameCheck {

    /** A link names an {@code operationId} that no operation has. */
    static final Problem UNKNOWN_OPERATION =
            Problem.warning("unknown-operation-id", "correct the id, or give it to an operation");

    /** Two operations have the same {@code operationId}. */
    static final Problem DUPLICATE_OPERATION =
            Problem.warning("duplicate-operation-id", "give each operation an id of its own");

    /** A path has a {@code {name}} with no parameter, or a path parameter with no {@code {name}}. */
    static final Problem PATH_MISMATCH = Problem.warning(
            "path-parameter-mismatch",
            "give each `{name}` in the path one parameter with `in: path`, and remove any others");

    /** A security requirement names a scheme that is not declared. */
    static final Problem UNKNOWN_SCHEME =
            Problem.warning("unknown-security-scheme", "declare it under `components.securitySchemes`");

    /** The {@code parent} of a tag does not exist, or tags are each other's parents. */
    static final Problem BAD_PARENT =
            Problem.advice("bad-parent-tag", "name another tag that is listed under `tags`, or remove `parent`");

    private final Document document;
    private final Endpoints endpoints;
    private final Reporter reporter;
    private final Set<String> operationIds = new LinkedHashSet<>();
    private final List<JsonNode> linkedIds = new ArrayList<>();
    private boolean hasOperationsElsewhere;

    NameCheck(Document document, Endpoints endpoints, Reporter reporter) {
        this.document = document;
        this.endpoints = endpoints;
        this.reporter = reporter;
    }

    void visit(Site site) {
        switch (site.kind()) {
            case PATHS, PATH_ITEM, OPERATION -> {
                hasOperationsElsewhere |= endpoints.isElsewhere(site);
                if (site.node().get("operationId") instanceof TextNode id) {
                    operationIds.add(id.textValue());
                }
                Endpoints.keptOperations(site).forEach(this::visit);
            }
            case LINK -> {
                if (site.node().get("operationId") instanceof TextNode id) {
                    linkedIds.add(id);
                }
            }
            case SECURITY_REQUIREMENT -> {
                List<String> uris =
                        References.at(site).stream().map(Reference::key).toList();
                site.node().forEachEntry((name, scopes) -> {
                    if (!uris.contains(name)) {
                        checkScheme(name, scopes);
                    }
                });
            }
            default -> {}
        }
    }

    private void checkScheme(String name, JsonNode scopes) {
        JsonNode schemes = document.components("securitySchemes").value();

        boolean mayBeElsewhere =
                schemes.has("$ref") || document.root().path("components").has("$ref") || name.equals("$ref");
        if (!schemes.has(name) && !mayBeElsewhere) {
            reporter.report(UNKNOWN_SCHEME
                    .atKey(scopes, "no security scheme is named `" + name + "`")
                    .suggesting(name, Nodes.keys(schemes)));
        }
    }

    void finish() {
        for (JsonNode id : linkedIds) {
            if (!hasOperationsElsewhere && !operationIds.contains(id.textValue())) {
                reporter.report(UNKNOWN_OPERATION
                        .at(id, "no operation has the id `" + id.textValue() + "`")
                        .suggesting(id.textValue(), operationIds));
            }
        }
        endpoints.operationIds((first, again) -> {
            JsonNode id = again.value().get("operationId");
            reporter.report(DUPLICATE_OPERATION
                    .at(id, "two operations have the id `" + id.textValue() + "`")
                    .withNote(first.value().get("operationId"), "first used here"));
        });
        endpoints.paths().forEach(this::checkPath);
        if (document.version().isAtLeast(OpenApiVersion.V3_2)) {
            checkParentTags();
        }
    }

    private void checkParentTags() {
        Map<String, JsonNode> tags = new LinkedHashMap<>();
        document.root().path("tags").forEach(tag -> tags.put(tag.path("name").asText(), tag.path("parent")));
        Set<String> checked = new HashSet<>();
        for (String start : tags.keySet()) {
            List<String> chain = new ArrayList<>();
            for (String name = start;
                    tags.get(name) instanceof TextNode parent && checked.add(name);
                    name = parent.textValue()) {
                chain.add(name);
                if (!tags.containsKey(parent.textValue())) {
                    reporter.report(BAD_PARENT
                            .at(parent, "no tag is named `" + parent.textValue() + "`")
                            .suggesting(
                                    parent.textValue(),
                                    Spelling.nearest(parent.textValue(), tags.keySet()).stream()
                                            .toList()));
                } else if (checked.contains(parent.textValue()) && chain.contains(parent.textValue())) {
                    reporter.report(BAD_PARENT.at(
                            parent, "tags are each other's parents: " + Cycles.describe(chain, parent.textValue())));
                }
            }
        }
    }

    private void checkPath(Site path) {
        for (String name : endpoints.undeclaredPlaceholders(path)) {
            reporter.report(PATH_MISMATCH.at(
                    path.position(),
                    "the path has `{" + name + "}`, but an operation has no path parameter of that name"));
        }
        Set<String> placeholders = Endpoints.placeholders(path.name());
        List<Site> parameters = endpoints.owned(path, Kind.PARAMETER);
        endpoints.owned(path, Kind.OPERATION).forEach(operation -> parameters.addAll(operation.owned(Kind.PARAMETER)));
        for (Site parameter : parameters) {
            endpoints
                    .pathParameterName(parameter)
                    .filter(name -> !placeholders.contains(name))
                    .ifPresent(name -> reporter.report(PATH_MISMATCH.at(
                            parameter.position(),
                            "the path `" + path.name() + "` has no `{" + name + "}` for this parameter")));
        }
    }
}
