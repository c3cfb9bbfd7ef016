package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.tree.Nodes;

/** Reads interfaces, reporting each mistake in data interfaces and unions, and making the best of the rest. */
final class DeclarationReader {

    /** The member that {@code discriminatorMemberName} names cannot serve as a discriminator. */
    static final Problem BAD_DISCRIMINATOR = Problem.error(
            "bad-discriminator",
            "declare the member with `required: true` and a schema such as `{type: string, const: round}`");

    /** An interface has {@code $includes}, and the chain lacks the pass that resolves it. */
    static final Problem UNRESOLVED = Problem.error("unresolved-includes", "add `resolve-includes` to the chain");

    static final List<String> UNION_KEYS =
            List.of("oneOf", "emit", "title", "description", "deprecated", "externalDocs", "examples", Variants.KEY);
    static final List<String> DATA_KEYS = List.of(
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
            Variants.KEY);

    private static final List<String> WORKING_KEYS = List.of(WorkingKeys.INCOMPLETE, WorkingKeys.INSTANCE);

    private final JsonNode interfaces;
    private final Reporter reporter;
    private final VariantReader variantReader;
    private final Map<String, ParsedInterface> read = new HashMap<>();
    private final Set<String> unionsInProgress = new HashSet<>();

    DeclarationReader(JsonNode interfaces, Reporter reporter) {
        this.interfaces = interfaces;
        this.reporter = reporter;
        this.variantReader = new VariantReader(reporter);
    }

    Map<String, ParsedInterface> readAll() {
        Map<String, ParsedInterface> inOrder = new LinkedHashMap<>();
        interfaces.forEachEntry((name, written) -> inOrder.put(name, declared(name)));
        return inOrder;
    }

    private ParsedInterface declared(String name) {
        ParsedInterface declared = read.get(name);
        if (declared == null) {
            JsonNode written = interfaces.get(name);
            if (!(written instanceof ObjectNode node)) {
                reporter.report(Fields.wrongType(written, "the interface `" + name + "`", "an object"));
                declared = data(name, Nodes.object(written));
            } else if (Interfaces.isOperations(node)) {
                declared = new ParsedInterface.Operations(name, node);
            } else {
                declared = Interfaces.isUnion(node) ? union(name, node) : data(name, node);
            }
            read.put(name, declared);
        }
        return declared;
    }

    private Fields checked(ObjectNode node, String owner, List<String> keys) {
        JsonNode written = WORKING_KEYS.stream().anyMatch(node::has)
                ? Nodes.object(node).<ObjectNode>setAll(node).remove(WORKING_KEYS)
                : node;
        KeyHints.checkInterface(written, owner, keys, reporter);
        Fields fields = new Fields(written, reporter);
        fields.text("title");
        fields.text("description");
        fields.flag("deprecated", false);
        fields.object("externalDocs");
        fields.list("examples");
        return fields;
    }

    private ParsedInterface union(String name, ObjectNode node) {
        Fields fields = checked(node, "a union", UNION_KEYS);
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
        List<Variant> variants = sharedVariants(name, alternatives);
        variantReader.checkUnion(node, variants);
        return new ParsedInterface.Union(name, node, variants, emit(node, variants), alternatives);
    }

    /** An alternative that is unknown, or that lists this union again, gets an error elsewhere. */
    private List<Variant> sharedVariants(String union, List<ObjectNode> alternatives) {
        unionsInProgress.add(union);
        List<List<Variant>> each = alternatives.stream()
                .map(alternative ->
                        InterfaceReference.in(alternative).orElseThrow().name())
                .filter(name -> interfaces.has(name) && !unionsInProgress.contains(name))
                .map(name -> declared(name).variants())
                .filter(variants -> !variants.isEmpty())
                .toList();
        unionsInProgress.remove(union);
        List<Variant> shared = new ArrayList<>(each.isEmpty() ? Variant.STANDARD : each.get(0));
        each.forEach(shared::retainAll);
        return List.copyOf(shared);
    }

    private ParsedInterface data(String name, ObjectNode node) {
        Fields fields = checked(node, "an interface", DATA_KEYS);
        boolean isWhole = isWhole(node);
        fields.texts(Template.PARAMETERS);
        fields.value("memberNames", "a schema", MemberReader::isSchema);
        MemberReader reader = new MemberReader(
                reporter, isWhole, node.path("discriminatorMemberName").asText());
        Map<String, ParsedMember> members = new LinkedHashMap<>();
        fields.object("members")
                .ifPresent(
                        written -> written.forEachEntry((key, member) -> members.put(key, reader.member(key, member))));
        Optional<ParsedMember> additional = fields.object("additionalMembers").map(reader::additional);
        // A base that is not emitted may leave members, views and the discriminator's value to those that include it.
        boolean isFinal = isWhole && !Interfaces.isTemplate(node) && !Interfaces.isEmitOff(node);
        Optional<JsonNode> tag = fields.text("discriminatorMemberName");
        tag.filter(unused -> isFinal).ifPresent(written -> checkDiscriminator(written, members, reader));
        tag.ifPresent(
                written -> members.computeIfPresent(written.textValue(), (key, member) -> member.asDiscriminator()));

        List<View> views = variantReader.views(node, members, isFinal);
        List<Variant> variants = Variant.STANDARD;
        if (!views.isEmpty()) {
            variants = Stream.concat(variants.stream(), views.stream().map(View::variant))
                    .toList();
            members.replaceAll((key, member) -> member.inViews(views));
            additional = additional.map(member ->
                    member.inViews(views.stream().map(View::ofOtherKeys).toList()));
        }
        for (ParsedMember member :
                Stream.concat(members.values().stream(), additional.stream()).toList()) {
            if (member.node().has(Variants.KEY)) {
                checkVariants(member, isFinal ? variants : List.of());
            }
        }
        return new ParsedInterface.Data(
                name,
                node,
                variants,
                emit(node, variants),
                members,
                additional.orElse(null),
                tag.map(written -> members.get(written.textValue())).orElse(null),
                node.hasNonNull("open")
                        ? Optional.of(variantReader.list(node, "open", false, variants))
                        : Optional.empty());
    }

    private boolean isWhole(ObjectNode node) {
        if (node.hasNonNull("$includes")) {
            boolean isTooLate = reporter instanceof PassContext context && context.hasRun("resolve-includes");
            reporter.report(MissedPass.explain(
                    UNRESOLVED, node.get("$includes"), "`$includes` is not resolved", "resolve-includes", isTooLate));
            return false;
        }
        return !node.has(WorkingKeys.INCOMPLETE)
                && Nodes.keys(node).stream().noneMatch(key -> mayHideMembers(key, node.get(key)));
    }

    /** Whether a key looks like a misspelt {@code members} or {@code $includes}. */
    private static boolean mayHideMembers(String key, JsonNode value) {
        return !DATA_KEYS.contains(key) && !key.startsWith("x-") && (value.isObject() || key.contains("nclud"));
    }

    private Set<Variant> emit(ObjectNode node, List<Variant> variants) {
        Set<Variant> emit = variantReader.list(node, "emit", true, variants);
        return Interfaces.isTemplate(node) ? Set.of() : Collections.unmodifiableSet(emit);
    }

    private void checkVariants(ParsedMember member, List<Variant> known) {
        variantReader.checkMember(member.node(), known);
        if (member.isDiscriminator()
                && known.stream()
                        .anyMatch(variant -> !ParsedMember.constantText(member.schemaIn(variant))
                                .equals(member.constantText()))) {
            reporter.report(BAD_DISCRIMINATOR
                    .atKey(
                            member.node().get(Variants.KEY),
                            "the discriminator `" + member.name() + "` must have one value in all variants")
                    .withRemedy("write its `const` under `schema`, and not under `variants`"));
        }
    }

    private void checkDiscriminator(JsonNode name, Map<String, ParsedMember> members, MemberReader reader) {
        ParsedMember member = members.get(name.textValue());
        if (member == null) {
            reporter.report(BAD_DISCRIMINATOR
                    .at(name, "no member is named `" + name.textValue() + "`")
                    .suggesting(name.textValue(), members.keySet()));
        } else if (!reader.hadMistakes(member)) {
            checkDiscriminator(member);
        }
    }

    private void checkDiscriminator(ParsedMember member) {
        List<String> faults = new ArrayList<>();
        if (!member.neededIn().containsAll(member.presentIn())
                || member.neededIn().isEmpty()) {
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
