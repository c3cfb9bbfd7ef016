package org.openapiinterfaces.passes.internal.language;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.tree.Nodes;

/** Reads data interfaces and unions, reporting each mistake and making the best of the rest. */
public final class DeclarationReader {
    static final Problem BAD_DISCRIMINATOR = Problem.error(
            "bad-discriminator",
            "declare the member with `required: true`, `initializable: true` and a schema such as `{type: string, const: round}`");
    static final Problem UNRESOLVED = Problem.error("unresolved-includes", "add `resolve-includes` to the chain");

    private static final List<String> UNION_KEYS =
            List.of("oneOf", "emit", "title", "description", "deprecated", "externalDocs", "examples");
    private static final List<String> DATA_KEYS = List.of(
            "members",
            "additionalMembers",
            "discriminatorMemberName",
            "$includes",
            "emit",
            "title",
            "description",
            "example",
            "examples",
            "memberNames",
            "open",
            "deprecated",
            "externalDocs",
            "typeParameters",
            "with",
            "oneOf",
            WorkingKeys.INCOMPLETE);

    private final Reporter reporter;

    private DeclarationReader(Reporter reporter) {
        this.reporter = reporter;
    }

    /** Every interface that is not a set of operations, by name. */
    public static Map<String, Declaration> read(Document document, Reporter reporter) {
        DeclarationReader reader = new DeclarationReader(reporter);
        Map<String, Declaration> declarations = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry : Interfaces.of(document).properties()) {
            String name = entry.getKey();
            if (!(entry.getValue() instanceof ObjectNode node)) {
                reporter.report(Fields.wrongType(entry.getValue(), "the interface `" + name + "`", "an object"));
                declarations.put(name, reader.data(name, Nodes.object(entry.getValue())));
            } else if (!Interfaces.isOperations(node)) {
                declarations.put(name, Interfaces.isUnion(node) ? reader.union(name, node) : reader.data(name, node));
            }
        }
        return declarations;
    }

    private Declaration union(String name, ObjectNode node) {
        Fields fields = new Fields(node, reporter);
        fields.allowWithExtensions("a union", UNION_KEYS);
        checkAnnotations(fields);
        List<ObjectNode> alternatives = new ArrayList<>();
        for (JsonNode alternative : fields.list("oneOf")) {
            if (InterfaceReference.in(alternative).isPresent()) {
                alternatives.add((ObjectNode) alternative);
            } else {
                reporter.report(Fields.WRONG_VALUE
                        .at(alternative, "an alternative of a union must be an `$interface` reference")
                        .withRemedy("write `$interface: \"Name#SameAsInterface\"`"));
            }
        }
        if (node.get("oneOf").isArray() && node.get("oneOf").isEmpty()) {
            reporter.report(Fields.WRONG_VALUE
                    .at(node.get("oneOf"), "a union has no alternatives")
                    .withRemedy("list at least one"));
        }
        return new Declaration.Union(name, node, emit(node), alternatives);
    }

    private Declaration data(String name, ObjectNode node) {
        Fields fields = new Fields(node, reporter);
        fields.allowWithExtensions("an interface", DATA_KEYS);
        boolean isWhole = !node.has(WorkingKeys.INCOMPLETE)
                && Nodes.keys(node).stream().noneMatch(key -> mayHideMembers(key, node.get(key)));
        if (node.hasNonNull("$includes")) {
            reporter.report(UNRESOLVED.atKey(
                    node.get("$includes"), "`$includes` is not resolved: the chain lacks `resolve-includes`"));
            isWhole = false;
        }
        checkAnnotations(fields);
        fields.texts(Template.PARAMETERS);
        fields.value("memberNames", "a schema", MemberReader::isSchema);
        Set<Variant> emit = emit(node);
        MemberReader reader = new MemberReader(reporter, isWhole);
        Map<String, Member> members = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry :
                fields.object("members").map(JsonNode::properties).orElse(Set.of())) {
            members.put(entry.getKey(), reader.member(entry.getKey(), entry.getValue()));
        }
        Member additional =
                fields.object("additionalMembers").map(reader::additional).orElse(null);
        JsonNode discriminatorName = fields.text("discriminatorMemberName").orElse(null);
        Member discriminator = discriminatorName == null ? null : members.get(discriminatorName.textValue());
        // A base that is not emitted may leave the discriminator, or its value, to those that include it.
        if (discriminatorName != null && !emit.isEmpty() && isWhole) {
            if (discriminator == null) {
                reporter.report(BAD_DISCRIMINATOR
                        .at(discriminatorName, "no member is named `" + discriminatorName.textValue() + "`")
                        .suggesting(discriminatorName.textValue(), members.keySet()));
            } else if (!reader.hadMistakes(discriminator)) {
                checkDiscriminator(discriminator);
            }
        }
        if (discriminator != null) {
            Set<Variant> all = EnumSet.allOf(Variant.class);
            discriminator = new Member(discriminator.name(), discriminator.node(), discriminator.schema(), all, all);
            members.put(discriminator.name(), discriminator);
        }
        Optional<Set<Variant>> open =
                node.hasNonNull("open") ? Optional.of(reader.variants(node, "open", false)) : Optional.empty();
        return new Declaration.Data(name, node, emit, members, additional, discriminator, open);
    }

    /** Whether a key looks like a misspelt {@code members} or {@code $includes}. */
    private static boolean mayHideMembers(String key, JsonNode value) {
        return !DATA_KEYS.contains(key) && !key.startsWith("x-") && (value.isObject() || key.contains("nclud"));
    }

    private static void checkAnnotations(Fields fields) {
        fields.text("title");
        fields.text("description");
        fields.flag("deprecated", false);
        fields.object("externalDocs");
        fields.list("examples");
    }

    private Set<Variant> emit(ObjectNode node) {
        Set<Variant> emit = new MemberReader(reporter, true).variants(node, "emit", true);
        return Interfaces.isTemplate(node) ? Set.of() : emit;
    }

    private void checkDiscriminator(Member member) {
        List<String> faults = new ArrayList<>();
        if (!member.requiredIn().containsAll(member.presentIn())
                || member.requiredIn().isEmpty()) {
            faults.add("be `required`");
        }
        if (!member.isIn(Variant.GET)) {
            faults.add("be `readable`");
        }
        if (!member.isIn(Variant.POST)) {
            faults.add("be `initializable`");
        }
        if (member.isIn(Variant.PUT)) {
            faults.add("not be `mutable`");
        }
        if (member.constantText().isEmpty()) {
            faults.add("have a `const` that is text");
        }
        if (!faults.isEmpty()) {
            reporter.report(BAD_DISCRIMINATOR.at(
                    member.node(), "the discriminator `" + member.name() + "` must " + String.join(", and ", faults)));
        }
    }
}
