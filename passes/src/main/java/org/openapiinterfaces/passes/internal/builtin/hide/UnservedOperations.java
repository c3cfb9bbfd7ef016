package org.openapiinterfaces.passes.internal.builtin.hide;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.usage.ComponentUses;

/**
 * Hides the operations that only hidden paths served, and the links to them. Such an operation has no marker itself, because it is in a
 * component or in another file:
 *
 * <pre>
 * /reports: {$ref: paths/reports.yml, x-internal: true}
 * </pre>
 */
final class UnservedOperations {
    private UnservedOperations() {}

    /** Returns the ids of those operations. */
    static Set<String> hide(HiddenParts hidden, ComponentUses uses, Document document) {
        List<Site> unserved = served(document, uses, site -> false);
        List<Site> visible = served(document, uses, hidden::isGone);
        Set<JsonNode> stillServed = SchemaGraph.valuesOf(visible);
        unserved.removeIf(operation -> stillServed.contains(operation.value()));
        Set<String> ids = idsOf(unserved);
        ids.removeAll(idsOf(visible));
        ids.remove("");
        unserved.stream()
                .filter(operation -> uses.isInDocument(operation) && !hidden.isGone(operation))
                .forEach(hidden::hide);
        hidden.sites().stream()
                .filter(site -> site.is(Kind.LINK)
                        && ids.contains(site.value().path("operationId").asText()))
                .forEach(hidden::hide);
        return ids;
    }

    private static Set<String> idsOf(List<Site> operations) {
        return operations.stream()
                .map(operation -> operation.value().path("operationId").asText())
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** The operations that the paths and webhooks lead to, with their callbacks. */
    private static List<Site> served(Document document, ComponentUses uses, Predicate<Site> isSkipped) {
        List<Site> reached = SchemaGraph.depthFirst(document.site(), site -> {
            List<Site> next = site.children();
            References.at(site)
                    .forEach(reference -> uses.resolve(reference).ifPresent(target -> next.add(target.asAt(site))));
            next.removeIf(each -> !Endpoints.mayHoldOperations(each.kind()) || isSkipped.test(each));
            return next;
        });
        reached.removeIf(site -> !site.is(Kind.OPERATION));
        return reached;
    }
}
