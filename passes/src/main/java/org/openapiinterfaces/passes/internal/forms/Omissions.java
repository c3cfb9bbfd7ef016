package org.openapiinterfaces.passes.internal.forms;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.schema.Schemas;

/** Which flagged properties each form leaves out of each schema. A discriminator of a union that is in use is never one. */
final class Omissions {
    private final Flags flags;
    private final Map<Form, Set<JsonNode>> reachingLoss = new EnumMap<>(Form.class);
    private final IdentityHashMap<JsonNode, Set<String>> keptInRequests = new IdentityHashMap<>();
    private final IdentityHashMap<JsonNode, Set<String>> keptInResponses = new IdentityHashMap<>();

    Omissions(Flags flags, List<Use> uses) {
        this.flags = flags;
        Set<JsonNode> inRequests = SchemaGraph.reachedFrom(
                uses.stream()
                        .filter(use -> use.form() != Form.OUTPUT)
                        .map(Use::schema)
                        .toList(),
                flags::next);
        for (Site union : flags.schemas()) {
            Schemas.discriminatorOf(union.value()).ifPresent(tag -> {
                List<Site> parts = Stream.concat(Stream.of(union), flags.discriminators().mapped(union).stream())
                        .flatMap(schema -> flags.targets().objectParts(schema).stream())
                        .toList();
                keep(tag, parts, keptInResponses);
                keep(tag, inRequests.contains(union.value()) ? parts : List.of(), keptInRequests);
            });
        }
    }

    private static void keep(String tag, List<Site> parts, IdentityHashMap<JsonNode, Set<String>> kept) {
        parts.forEach(part ->
                kept.computeIfAbsent(part.value(), unused -> new HashSet<>()).add(tag));
    }

    /** The discriminators that a schema keeps, whatever their flags. */
    Set<String> kept(Site schema, Form form) {
        return (form == Form.OUTPUT ? keptInResponses : keptInRequests).getOrDefault(schema.value(), Set.of());
    }

    /** The properties that a schema loses by its own flags. */
    List<String> own(Site schema, Form form) {
        List<String> names = flags.flagged(schema, form.lostFlag());
        names.removeAll(kept(schema, form));
        return names;
    }

    /** Whether a form changes a schema's own properties. A request also takes {@code readOnly} off a discriminator. */
    boolean change(Site schema, Form form) {
        return !own(schema, form).isEmpty()
                || (form != Form.OUTPUT
                        && kept(schema, form).stream()
                                .anyMatch(tag -> schema.value()
                                        .path("properties")
                                        .path(tag)
                                        .path("readOnly")
                                        .booleanValue()));
    }

    /** Whether a schema, or anything in it, loses a property by its own flags. */
    boolean reachesLoss(Site schema, Form form) {
        return reachingLoss
                .computeIfAbsent(
                        form,
                        unused ->
                                SchemaGraph.reaching(each -> !own(each, form).isEmpty(), flags.schemas(), flags::next))
                .contains(schema.value());
    }

    /** No schemas yet, for a value in a form. */
    Company nobody(Form form) {
        return new Company(flags, this, form, List.of(), List.of(), List.of());
    }
}
