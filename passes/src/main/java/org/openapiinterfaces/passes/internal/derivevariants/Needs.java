package org.openapiinterfaces.passes.internal.derivevariants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.patch.PartialForm;
import org.openapiinterfaces.passes.internal.schema.NullAcceptance;
import org.openapiinterfaces.passes.internal.schema.SchemaGraph;

/** Which schemas need a form of their own. The others are shared as they are, which makes a second run change nothing. */
final class Needs {

    private final Set<JsonNode> input;
    private final Set<JsonNode> patch;

    Needs(Document document, Flags flags, List<Use> uses, DerivedNames names) {
        // A schema that only requests use keeps its write-only properties, and so needs no copy for their sake.
        List<Site> outputs = uses.stream()
                .filter(use -> use.form() == Form.OUTPUT)
                .map(Use::schema)
                .toList();
        Set<JsonNode> sent = SchemaGraph.reachedFrom(outputs, flags::next);
        input = SchemaGraph.reaching(
                schema -> flags.hasFlagged(schema, "readOnly")
                        || (sent.contains(schema.value()) && flags.hasFlagged(schema, "writeOnly")),
                flags.schemas(),
                flags::next);
        PartialForm partial = new PartialForm(new NullAcceptance(flags.targets()));
        Predicate<Site> isPatchAlready = names.isNamedAs(Form.PATCH);
        patch = SchemaGraph.reaching(
                schema -> !isPatchAlready.test(schema)
                        && (partial.changes(schema) || flags.hasFlagged(schema, "readOnly")),
                flags.schemas(),
                schema -> isPatchAlready.test(schema) ? List.of() : merged(schema, flags));
    }

    private static List<Site> merged(Site schema, Flags flags) {
        List<Site> next = flags.next(schema);
        next.removeIf(child ->
                child.owner().filter(owner -> owner.value() == schema.value()).isPresent()
                        && !Form.isMerged(child.keyword()));
        return next;
    }

    /** The form that a schema takes where {@code wanted} is needed; empty if it serves as it is. */
    Optional<Form> of(Site schema, Form wanted) {
        if (wanted == Form.PATCH && patch.contains(schema.value())) {
            return Optional.of(Form.PATCH);
        }
        return wanted != Form.OUTPUT && input.contains(schema.value()) ? Optional.of(Form.INPUT) : Optional.empty();
    }
}
