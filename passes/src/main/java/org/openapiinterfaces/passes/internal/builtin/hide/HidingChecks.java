package org.openapiinterfaces.passes.internal.builtin.hide;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.passes.internal.shared.patch.Patches;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/** Reports what hiding would break: an error where no valid document is left, and a warning where a client could no longer make a valid request. */
final class HidingChecks {

    /** A marked part is essential to a part that stays visible, or cannot be removed where it is. */
    static final Problem CANNOT_HIDE =
            Problem.error("cannot-hide", "mark the whole operation, or remove the marker from this part");

    /** A visible request requires something that is hidden. */
    static final Problem REQUIRED = Problem.warning("hidden-required", "make it optional, or hide the whole operation");

    private static final Set<Kind> ESSENTIAL =
            EnumSet.of(Kind.DOCUMENT, Kind.INFO, Kind.PATHS, Kind.COMPONENTS, Kind.RESPONSES, Kind.SERVER_VARIABLE);

    private final HiddenParts hidden;
    private final SchemaIndex index;
    private final Reporter reporter;
    private final Set<List<?>> reported = new HashSet<>();
    private boolean hasError;

    HidingChecks(HiddenParts hidden, SchemaIndex index, Reporter reporter) {
        this.hidden = hidden;
        this.index = index;
        this.reporter = reporter;
    }

    /** Returns whether the hidden parts can be removed. */
    boolean checkAll() {
        hidden.all().stream()
                .filter(part -> ESSENTIAL.contains(part.kind())
                        && part.parent().filter(hidden::isGone).isEmpty())
                .forEach(part -> fail(CANNOT_HIDE
                        .at(part.position(), "the " + part.kind() + " object cannot be hidden")
                        .withRemedy("remove the marker")));
        for (Site site : hidden.sites()) {
            if (site.is(Kind.OPERATION) && !hidden.isGone(site)) {
                checkBodies(site);
            } else if (site.is(Kind.SCHEMA) && !hidden.isGone(site)) {
                checkDiscriminator(site);
                checkInherited(site);
            }
        }
        Endpoints endpoints = new Endpoints(index.document(), index.references());
        List<Site> requestSchemas = new ArrayList<>();
        for (Site path : endpoints.paths()) {
            for (Site operation : endpoints.owned(path, Kind.OPERATION)) {
                if (!hidden.isGone(path) && !hidden.isGone(operation)) {
                    checkRequest(operation, endpoints.owned(path, Kind.PARAMETER), requestSchemas);
                }
            }
        }
        SchemaGraph.depthFirst(requestSchemas, this::nextInRequest).forEach(this::checkRequired);
        return !hasError;
    }

    private void fail(Diagnostic error) {
        hasError = true;
        reporter.report(error);
    }

    /** Reports that an operation needs a hidden part, and says which marker hid it. Each marker is reported once for an operation. */
    private void failBecause(Site part, Site operation, Problem problem, Position position, String message) {
        List<Site> causes = hidden.causesOf(part);
        Site origin = causes.get(causes.size() - 1);
        if (!reported.add(List.of(Identity.of(operation), origin.position()))) {
            return;
        }
        List<String> way = new ArrayList<>(causes.stream()
                .flatMap(cause -> Components.enclosing(cause).stream())
                .map(Site::name)
                .distinct()
                .toList());
        if (!Components.isComponent(origin)) {
            way.add(origin.pointer());
        }
        Diagnostic error = problem.at(
                position,
                origin.value() == part.value()
                        ? message
                        : message + ": it needs `" + String.join("`, which needs `", way) + "`, which is "
                                + (hidden.isMarked(origin) ? "marked" : "hidden"));
        fail(withOrigin(error, part, origin));
    }

    private Diagnostic withOrigin(Diagnostic error, Site part, Site origin) {
        return origin.value() == part.value()
                ? error
                : error.withNote(origin.value(), hidden.isMarked(origin) ? "marked here" : "hidden here");
    }

    private void checkBodies(Site operation) {
        Site body = operation.child("requestBody");
        if (hidden.isGone(body)) {
            failBecause(
                    body,
                    operation,
                    CANNOT_HIDE,
                    body.position(),
                    "the whole request body of this visible operation is hidden");
        }
        List<Site> responses = operation.child("responses").owned(Kind.RESPONSE);
        responses.stream()
                .filter(hidden::isEmptied)
                .forEach(response -> failBecause(
                        response,
                        operation,
                        Problem.error(
                                CANNOT_HIDE.code(), "mark the response or the whole operation, or remove the marker"),
                        response.position(),
                        "all the content of the visible response `" + response.name() + "` is hidden"));
        if (!responses.isEmpty()
                && responses.stream().allMatch(hidden::isGone)
                && responses.stream().noneMatch(hidden::isEmptied)) {
            failBecause(
                    responses.get(0),
                    operation,
                    CANNOT_HIDE,
                    operation.child("responses").position(),
                    "every response of this visible operation is hidden");
        }
    }

    private void checkDiscriminator(Site schema) {
        String name = Schemas.discriminatorOf(schema.value())
                .orElse(schema.value().path(WorkingKeys.DISCRIMINATOR).asText());
        if (name.isEmpty() || hidden.isGone(schema.child("discriminator"))) {
            return;
        }
        for (Site part : new CombinedSchema(index, List.of(schema)).possibleParts()) {
            Site property = part.child("properties").child(name);
            if (hidden.isGone(property) && !hidden.isGone(part)) {
                List<Site> causes = hidden.causesOf(property);
                Site origin = causes.get(causes.size() - 1);
                Diagnostic error = CANNOT_HIDE
                        .atKey(
                                property.value(),
                                "`" + name + "` is hidden, but it is the discriminator of a visible schema")
                        .withRemedy("remove its marker, or mark the whole alternative");
                fail(withOrigin(error, property, origin));
            }
        }
    }

    /** A subtype could lose an inherited property only with a copy of its base, and would then no longer be a subtype. */
    private void checkInherited(Site schema) {
        List<Site> bases =
                Components.isComponent(schema) && schema.value().has("allOf") ? index.parts(schema) : List.of();
        for (Site base : bases) {
            if (base.value() == schema.value() || !base.value().has("discriminator") || !Components.isComponent(base)) {
                continue;
            }
            for (String name : index.propertyNames(base)) {
                if (index.declarations(base, name).stream().noneMatch(hidden::isGone)) {
                    index.declarations(schema, name).stream()
                            .filter(property -> hidden.isGone(property)
                                    && !hidden.isGone(property.owner().orElseThrow()))
                            .findFirst()
                            .ifPresent(property -> fail(CANNOT_HIDE
                                    .atKey(
                                            property.value(),
                                            "`" + name + "` is hidden in this subtype, but its base `" + base.name()
                                                    + "` shows it")
                                    .withRemedy("mark it in `" + base.name()
                                            + "`, or move it from there into the subtypes that show it")));
                }
            }
        }
    }

    private void checkRequest(Site operation, List<Site> parameters, List<Site> schemas) {
        parameters.addAll(operation.owned(Kind.PARAMETER));
        for (Site written : parameters) {
            Site parameter = index.references().follow(written);
            String name = "`" + parameter.value().path("name").asText() + "`";
            if (!hidden.isGone(written)) {
                schemas.add(parameter.child("schema"));
            } else if (parameter.value().path("in").asText().equals("path")) {
                failBecause(
                        written,
                        operation,
                        CANNOT_HIDE,
                        written.position(),
                        "the parameter " + name + " of a visible path is hidden");
            } else if (parameter.value().path("required").booleanValue()) {
                reporter.report(REQUIRED.at(
                        written.position(),
                        "the parameter " + name + " is hidden, but a visible operation requires it"));
            }
        }
        index.references().follow(operation.child("requestBody")).child("content").children().stream()
                .filter(content -> !hidden.isGone(content))
                .forEach(content ->
                        schemas.add(index.references().follow(content).child("schema")));
        JsonNode security = operation.value().has("security")
                ? operation.value().get("security")
                : index.document().root().path("security");
        if (!security.isEmpty() && security.valueStream().allMatch(hidden::needsHiddenScheme)) {
            reporter.report(REQUIRED.atKey(
                            security,
                            "a visible operation needs a hidden security scheme, so the output will not say how to call it")
                    .withRemedy("give it a visible security scheme too, or hide the whole operation"));
        }
    }

    /** A patch requires little, and nothing of what its members refer to. */
    private List<Site> nextInRequest(Site schema) {
        if (Patches.isVariant(schema.value())) {
            return List.of();
        }
        List<Site> next = index.next(schema, Edge.allExcept(Edge.TEST, Edge.DYNAMIC_REFERENCE));
        next.removeIf(
                inner -> hidden.isGone(inner) || (inner.keyword().equals("properties") && index.isReadOnly(inner)));
        return next;
    }

    private void checkRequired(Site schema) {
        Collection<String> required = Patches.isVariant(schema.value())
                ? Nodes.textsIn(schema.value().path(WorkingKeys.STILL_REQUIRED))
                : index.target(schema)
                                .filter(target -> Patches.isVariant(target.value()))
                                .isPresent()
                        ? List.of()
                        : index.requiredNames(schema);
        for (String name : required) {
            List<Site> declarations = index.declarations(schema, name);
            if (declarations.stream().noneMatch(index::isReadOnly)) {
                declarations.stream()
                        .filter(hidden::isGone)
                        .findFirst()
                        .ifPresent(property -> reporter.report(REQUIRED.atKey(
                                property.value(),
                                "the property `" + name + "` is hidden, but a visible request requires it")));
            }
        }
    }
}
