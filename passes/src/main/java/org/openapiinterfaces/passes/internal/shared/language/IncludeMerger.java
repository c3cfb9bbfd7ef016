package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.tree.Nodes;

/**
 * Resolves {@code $includes}: an interface is merged over its bases, as {@link Overrides} says. Bases are resolved first.
 *
 * <pre>
 * Base: {members: {id: ...}}
 * Pet:  {$includes: Base, members: {name: ...}}   becomes   Pet: {members: {id: ..., name: ...}}
 * </pre>
 */
public final class IncludeMerger {
    public static final String KEY = "$includes";

    /** Interfaces include each other through {@code $includes}. */
    static final Problem CYCLE = Problem.error("includes-cycle", "remove one of these `$includes`");

    /** A union has {@code $includes}, or is included by another interface. */
    static final Problem UNION_INCLUDES = Problem.error(
            "union-includes",
            "include only interfaces that have members; to reuse a union, list it in another union's `oneOf`");

    private final Document document;
    private final ObjectNode interfaces;
    private final Reporter reporter;
    private final Overrides overrides;
    private final Set<String> chain = new LinkedHashSet<>();

    public IncludeMerger(Document document, ObjectNode interfaces, Overrides overrides, Reporter reporter) {
        this.document = document;
        this.interfaces = interfaces;
        this.reporter = reporter;
        this.overrides = overrides;
    }

    /** Flattening takes the key away, so each interface is worked on once. */
    public JsonNode flatten(String name) {
        if (interfaces.get(name) instanceof ObjectNode own) {
            JsonNode includes = Objects.requireNonNullElse(own.remove(KEY), NullNode.instance);
            if (includes.isNull()) {
                Template.rejectStrayWith(own, KEY, reporter);
            } else if (Interfaces.isUnion(own)) {
                reporter.report(UNION_INCLUDES.atKey(includes, "a union cannot have `$includes`"));
            } else {
                chain.add(name);
                interfaces.set(name, extend(own, includes));
                chain.remove(name);
            }
        }
        return interfaces.get(name);
    }

    private ObjectNode extend(ObjectNode own, JsonNode includes) {
        List<ObjectNode> bases = new ArrayList<>();
        for (JsonNode name : includes.isArray() ? includes : List.of(includes)) {
            base(name, own).ifPresentOrElse(bases::add, () -> own.put(WorkingKeys.INCOMPLETE, true));
        }
        boolean isInstance = bases.size() == 1
                && own.has(Template.WITH)
                && Set.of(Template.WITH, "emit").containsAll(Nodes.keys(own));
        if (isInstance) {
            own.put(
                    WorkingKeys.INSTANCE,
                    TemplateInstances.signature(
                            includes.path(0).asText(includes.asText()), bases.get(0), own.get(Template.WITH)));
        }
        Template template = Template.takeArguments(own, includes, bases, reporter);
        template.fillOwn(own);
        ObjectNode inherited = bases.stream()
                .map(template::instantiate)
                .reduce(overrides::overlay)
                .orElseGet(() -> Nodes.object(own));
        dropRemovalsOfNothing(own, inherited);
        forgetRemoved(own, inherited);
        ObjectNode merged = overrides.extend(inherited, own);
        keepRemovalsFromSchemas(own, inherited, merged);
        own.path("members")
                .forEachEntry((name, member) -> keepRemovalsFromSchemas(
                        member,
                        inherited.path("members").path(name),
                        merged.path("members").path(name)));
        keepRemovalsFromSchemas(
                own.path("additionalMembers"), inherited.path("additionalMembers"), merged.path("additionalMembers"));
        return merged;
    }

    /** A member or a view that is removed is also removed from the inherited lists and examples that name it. */
    private static void forgetRemoved(JsonNode own, ObjectNode inherited) {
        // The base still holds these.
        Stream.of(Variants.KEY, "open", "examples")
                .filter(inherited::has)
                .forEach(key -> inherited.set(key, inherited.get(key).deepCopy()));
        for (JsonNode example : inherited.path("examples")) {
            if (example instanceof ObjectNode object) {
                object.properties()
                        .removeIf(entry ->
                                own.path("members").path(entry.getKey()).isNull());
            }
        }
        for (JsonNode view : inherited.path(Variants.KEY)) {
            for (String list : List.of("only", "omit")) {
                Nodes.removeItems(
                        view.path(list),
                        name -> own.path("members").path(name.asText()).isNull());
            }
        }
        Nodes.removeItems(
                inherited.path("open"),
                name -> Variants.standard(name.asText()).isEmpty()
                        && !name.asText().equals(Variants.REQUEST)
                        && own.path(Variants.KEY).path(name.asText()).isNull());
    }

    /** What `variants` holds is itself a patch. A null there that takes nothing from the base's patch is meant for the schema. */
    private static void keepRemovalsFromSchemas(JsonNode own, JsonNode inherited, JsonNode merged) {
        own.path(Variants.KEY)
                .forEachEntry((variant, patch) -> keepUnmatchedNulls(
                        patch,
                        inherited.path(Variants.KEY).path(variant),
                        merged.path(Variants.KEY).path(variant)));
    }

    private static void keepUnmatchedNulls(JsonNode own, JsonNode inherited, JsonNode merged) {
        own.forEachEntry((key, value) -> {
            if (value.isNull() && !inherited.hasNonNull(key) && merged instanceof ObjectNode patch) {
                patch.set(key, value);
            } else if (!key.equals("schema")) {
                keepUnmatchedNulls(value, inherited.path(key), merged.path(key));
            }
        });
    }

    private Optional<ObjectNode> base(JsonNode written, ObjectNode own) {
        String name = written.asText();
        if (!written.isTextual()) {
            reporter.report(Fields.wrongType(written, "`$includes`", "the name of an interface, or a list of names"));
        } else if (!interfaces.has(name)) {
            Interfaces.reportUnknown(document, written, name, Nodes.keys(interfaces), reporter);
        } else if (chain.contains(name)) {

            reporter.report(CYCLE.at(written, "interfaces include each other: " + Cycles.describe(chain, name)));
        } else if (flatten(name) instanceof ObjectNode base) {
            if (Interfaces.isUnion(base)) {
                reporter.report(UNION_INCLUDES.at(written, "`" + name + "` is a union, which cannot be a base"));
            } else if (Interfaces.isOperations(base)
                    ? Interfaces.isData(own)
                    : Interfaces.isData(base) && Interfaces.isOperations(own)) {
                reporter.report(Interfaces.WRONG_KIND.at(
                        written,
                        "an interface cannot have both members and operations, so it cannot include `" + name + "`"));
            } else {
                Interfaces.noteCopied(document, name);
                return Optional.of(base);
            }
        }
        return Optional.empty();
    }

    private void dropRemovalsOfNothing(ObjectNode own, ObjectNode inherited) {
        if (!(own.get("members") instanceof ObjectNode members)) {
            return;
        }
        for (String name : Nodes.keys(members)) {
            if (members.get(name).isNull() && !inherited.path("members").has(name)) {
                JsonNode removal = members.remove(name);
                if (!own.has(WorkingKeys.INCOMPLETE) && !inherited.has(WorkingKeys.INCOMPLETE)) {
                    reporter.report(Interfaces.NOTHING_TO_REMOVE
                            .atKey(removal, "no base has a member `" + name + "` to remove")
                            .suggesting(name, Nodes.keys(inherited.path("members"))));
                }
            }
        }
    }
}
