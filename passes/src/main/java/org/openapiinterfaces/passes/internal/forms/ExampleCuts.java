package org.openapiinterfaces.passes.internal.forms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.operations.Inlining;
import org.openapiinterfaces.passes.internal.schema.ExampleMatcher;
import org.openapiinterfaces.passes.internal.schema.Hoisting;
import org.openapiinterfaces.tree.Nodes;

/** Takes lost properties out of the values that a description shows or lists. */
final class ExampleCuts {
    private static final List<String> VALUE_KEYS = List.of("value", "dataValue");

    private final Flags flags;
    private final Omissions omissions;
    private final References references;
    private final ExampleMatcher matcher;

    /** For each reference to a shared example, that example as its place needs it. */
    private final IdentityHashMap<JsonNode, ObjectNode> wanted = new IdentityHashMap<>();

    ExampleCuts(Flags flags, Omissions omissions) {
        this.flags = flags;
        this.omissions = omissions;
        this.references = flags.targets().references();
        this.matcher = new ExampleMatcher(
                references::target,
                (value, schema) -> schema.has(InterfaceReference.KEY) ? OptionalInt.of(0) : OptionalInt.empty());
    }

    void cutInSchema(ObjectNode copy, Site original, Company company) {
        if (company.sure().isEmpty()) {
            return;
        }
        Stream.of("example", "default", "const").map(copy::path).forEach(value -> cut(value, original, company));
        Stream.of("examples", "enum")
                .flatMap(key -> copy.path(key).valueStream())
                .forEach(value -> cut(value, original, company));
        Set<JsonNode> distinct = new HashSet<>();
        Nodes.removeItems(copy.path("enum"), value -> value.isContainerNode() && !distinct.add(value));
    }

    /** Cuts what a body or a parameter has beside its schema: its examples, and the {@code encoding} of its parts. */
    void cutBeside(Use use) {
        Site holder = use.schema().owner().orElseThrow();
        Company company = omissions.nobody(use.form()).with(use.schema());
        cut(holder.value().path("example"), use.schema(), company);
        for (Site example : holder.child("examples").children()) {
            Site target = references.follow(example);
            if (target.value() instanceof ObjectNode written) {
                ObjectNode own = target == example ? written : written.deepCopy();
                JsonNode whole = own.path("dataValue").deepCopy();
                VALUE_KEYS.forEach(key -> cut(own.path(key), use.schema(), company));
                if (!whole.equals(own.path("dataValue"))) {
                    own.remove("serializedValue");
                }
                if (target != example) {
                    wanted.put(example.value(), own);
                }
            }
        }
        if (holder.value().get("encoding") instanceof ObjectNode encoding && !encoding.isEmpty()) {
            Set<String> lost = company.lost();
            company.sometimesLost().stream()
                    .filter(name -> isLostInEveryBranch(name, use))
                    .forEach(lost::add);
            if (encoding.remove(lost).isEmpty()) {
                holder.node().remove("encoding");
            }
        }
    }

    private boolean isLostInEveryBranch(String name, Use use) {
        return flags.targets().objectParts(use.schema()).stream()
                .allMatch(part -> !part.value().path("properties").has(name)
                        || omissions.own(part, use.form()).contains(name));
    }

    /** A shared example is cut where it stands if all its users agree. If not, each that needs a cut gets a copy. */
    void settleShared(Document document) {
        if (wanted.isEmpty()) {
            return;
        }
        IdentityHashMap<JsonNode, List<ObjectNode>> users = new IdentityHashMap<>();
        document.each(Kind.EXAMPLE, example -> {
            if (example.node().has("$ref") && !Hoisting.isComponent(example)) {
                users.computeIfAbsent(references.follow(example).value(), unused -> new ArrayList<>())
                        .add(example.node());
            }
        });
        users.forEach((shared, referrers) -> {
            Set<JsonNode> versions = referrers.stream()
                    .map(referrer -> wanted.containsKey(referrer) ? wanted.get(referrer) : shared)
                    .collect(Collectors.toSet());
            for (ObjectNode referrer : referrers) {
                ObjectNode cut = wanted.get(referrer);
                if (cut != null && !cut.equals(shared)) {
                    if (versions.size() == 1) {
                        ((ObjectNode) shared).removeAll().setAll(cut);
                    } else {
                        Inlining.fill(referrer, cut);
                    }
                }
            }
        });
    }

    private void cut(JsonNode value, Site schema, Company company) {
        if (value.isContainerNode() && !company.sure().isEmpty()) {
            matcher.match(
                    value,
                    schema,
                    (object, judge, isInArray) -> object.remove(
                            omissions.nobody(company.form()).with(judge).lost()));
            if (value instanceof ObjectNode object) {
                object.remove(company.lost());
            }
        }
    }
}
