package org.openapiinterfaces.passes.internal.forms;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.schema.ComponentNames;
import org.openapiinterfaces.passes.internal.schema.Emitted;
import org.openapiinterfaces.passes.internal.schema.RootPointers;
import org.openapiinterfaces.passes.internal.schema.SchemaGraph;

/** A schema under {@code not} or {@code if} is a test, and must keep its meaning when what it refers to is stripped. */
final class WholeCopies {
    private final Document document;
    private final Flags flags;
    private final RootPointers pointers;
    private final Set<JsonNode> changing;
    private final IdentityHashMap<JsonNode, String> copies = new IdentityHashMap<>();
    private final List<Site> untouchable = new ArrayList<>();

    WholeCopies(Document document, Flags flags, RootPointers pointers, Set<JsonNode> strippedAndSent) {
        this.document = document;
        this.flags = flags;
        this.pointers = pointers;
        this.changing =
                SchemaGraph.reaching(schema -> strippedAndSent.contains(schema.value()), flags.schemas(), flags::next);
    }

    /** Points each test to whole copies of what responses need stripped. Returns the other targets, which must stay as they are. */
    List<Site> protect() {
        for (Site schema : flags.reachingAny().isEmpty() ? List.<Site>of() : Emitted.allSchemas(document)) {
            if (Flags.TESTS.contains(schema.keyword())) {
                redirect(schema);
            }
        }
        return untouchable;
    }

    private void redirect(Site top) {
        top.each(
                Kind.SCHEMA,
                schema -> flags.target(schema)
                        .filter(target -> schema.node().has("$ref"))
                        .ifPresent(target -> {
                            if (changing.contains(target.value())) {
                                schema.node()
                                        .set(
                                                "$ref",
                                                pointers.text(
                                                        copyOf(target),
                                                        schema.node().get("$ref")));
                            } else {
                                untouchable.add(target);
                            }
                        }));
    }

    private String copyOf(Site original) {
        if (!copies.containsKey(original.value())) {
            ObjectNode schemas = document.editComponents("schemas");
            String name = ComponentNames.free(
                    ComponentNames.after(Pointers.keys(original.pointer())) + "Whole", schemas::has);
            schemas.set(name, ((ObjectNode) pointers.copy(original)).put(WorkingKeys.DERIVED, true));
            copies.put(original.value(), Pointers.component("schemas", name));
            redirect(document.components("schemas").child(name));
        }
        return requireNonNull(copies.get(original.value()));
    }
}
