package org.openapiinterfaces.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.usage.Usage;

/**
 * An operation of a document. Each answer looks through the references to path items, parameters, request bodies and
 * responses. Like a {@link Schema}, it reads the document as it is at that moment, and never changes it.
 */
public final class Operation {
    private final Document document;
    private final Site item;
    private final Site site;

    private Operation(Document document, Site item, Site site) {
        this.document = document;
        this.item = item;
        this.site = site;
    }

    /** The operations of the paths, and then those of webhooks and callbacks. Those in a file that was not bundled are not among them. */
    public static List<Operation> all(Document document) {
        List<Operation> all = new ArrayList<>();
        new Endpoints(document, new References(document))
                .eachOperation((item, operation) -> all.add(new Operation(document, item, operation)));
        return all;
    }

    /** Where it is written. Edit it through {@code site().node()}. Paths that refer to one path item share it. */
    public Site site() {
        return Sites.now(site);
    }

    /** Its method, in capitals, such as {@code GET}. */
    public String method() {
        return site.name().toUpperCase(Locale.ROOT);
    }

    /** Its path, such as {@code /pets/{id}}. A webhook or a callback has none: there the API sends the request, and gets the response. */
    public Optional<String> path() {
        return item.parent().filter(holder -> holder.is(Kind.PATHS)).map(paths -> item.name());
    }

    /** Its Parameter Objects, followed by those of its path that it does not override. */
    public List<Site> parameters() {
        References references = new References(document);
        Map<Object, Site> byName = new LinkedHashMap<>();
        Stream.concat(
                        site().owned(Kind.PARAMETER).stream(),
                        new Endpoints(document, references).owned(Sites.now(item), Kind.PARAMETER).stream())
                .map(parameter -> references.follow(parameter).as(Kind.PARAMETER))
                .forEach(parameter -> byName.putIfAbsent(
                        Stream.of("name", "in", "$ref")
                                .map(parameter.value()::path)
                                .toList(),
                        parameter));
        return List.copyOf(byName.values());
    }

    /** The media types of its request body. */
    public List<Body> requestBodies() {
        return bodiesOf(site().child("requestBody"), new References(document));
    }

    /** The media types of each response, by its key, such as {@code 200} or {@code default}. */
    public Map<String, List<Body>> responseBodies() {
        References references = new References(document);
        Map<String, List<Body>> byStatus = new LinkedHashMap<>();
        responses(references).forEach(response -> byStatus.put(response.name(), bodiesOf(response, references)));
        return Collections.unmodifiableMap(byStatus);
    }

    /** The schema of each value that a request can have, at any depth, in its body or a parameter. Read-only properties are left out. */
    public List<Schema> schemasInRequests() {
        SchemaIndex index = new SchemaIndex(document);
        List<Site> holders = new ArrayList<>(parameters());
        holders.addAll(site().owned(Kind.REQUEST_BODY));
        return reachedFrom(holders, index, CombinedSchema::isReadOnly);
    }

    /** The schema of each value that a response can have, at any depth, in its body or a header. Write-only properties are left out. */
    public List<Schema> schemasInResponses() {
        SchemaIndex index = new SchemaIndex(document);
        return reachedFrom(responses(index.references()), index, CombinedSchema::isWriteOnly);
    }

    /** Responses that cannot be found count as one, so that they show as a schema that is not fully known. */
    private List<Site> responses(References references) {
        Site responses = references.follow(site().child("responses")).as(Kind.RESPONSES);
        return responses.value().has("$ref") ? List.of(responses) : responses.owned(Kind.RESPONSE);
    }

    /** A body that cannot be found may be of any media type, and its schema is not fully known. */
    private List<Body> bodiesOf(Site holder, References references) {
        Site found = references.follow(holder).as(holder.kind());
        return found.value().has("$ref")
                ? List.of(new Body("*/*", Schema.of(document, List.of(found))))
                : found.owned(Kind.MEDIA_TYPE).stream()
                        .map(mediaType -> new Body(mediaType.name(), Schema.at(document, mediaType)))
                        .toList();
    }

    private List<Schema> reachedFrom(List<Site> holders, SchemaIndex index, Predicate<CombinedSchema> absent) {
        Usage usage = new Usage(index);
        List<List<Site>> schemas = SchemaGraph.depthFirst(
                        holders, holder -> holder.kind() == Kind.SCHEMA ? List.of() : inside(holder, usage))
                .stream()
                .filter(found -> found.kind() == Kind.SCHEMA
                        || (found.value().has("$ref")
                                && index.references().target(found).isEmpty()))
                .map(found -> List.of(found.as(Kind.SCHEMA)))
                .toList();
        return InnerSchemas.reachedFrom(schemas, index, absent).stream()
                .map(sites -> Schema.of(document, sites))
                .distinct()
                .toList();
    }

    /** The way from a response, a body or a parameter to its schemas. Examples and links lead to none of its values. */
    private static List<Site> inside(Site holder, Usage usage) {
        List<Site> next = usage.usedBy(holder);
        Stream.of(Kind.SCHEMA, Kind.MEDIA_TYPE, Kind.HEADER, Kind.ENCODING)
                .map(holder::owned)
                .forEach(next::addAll);
        return next;
    }

    /** Such as {@code GET /pets/{id}}. */
    @Override
    public String toString() {
        return method() + " " + item.name();
    }
}
