package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.tree.Nodes;

/** Reads the members of one interface. */
final class MemberReader {

    /** A member can be neither read nor written. */
    static final Problem IN_NO_VARIANT = Problem.error(
            "member-in-no-variant",
            "make it `mutable` or `initializable`, or remove `readable: false`; to show a secret only once, declare it in a second interface that has `$includes` and `emit: [Get]`");

    /** A member's {@code required} lists a variant that does not have the member. */
    static final Problem BAD_REQUIRED = Problem.error("bad-required", "list only variants that have the member");

    /** A member has {@code key: true}, but it can be written, or it is not the only key of its interface. */
    static final Problem BAD_KEY = Problem.error("bad-key", "give `key: true` to one read-only member, such as `id`");

    static final List<String> KEYS = List.of(
            "schema",
            "required",
            "mutable",
            "initializable",
            "readable",
            "clearable",
            "key",
            "description",
            "deprecated",
            Variants.KEY);

    private static final Set<Variant> ALL = Set.copyOf(Variant.STANDARD);

    private final Reporter reporter;
    private final boolean isComplete;
    private final Set<String> mistaken = new HashSet<>();
    private final String discriminator;
    private boolean hasKey;

    /** Unless the interface is complete, a member may lack what a base would have given it. */
    MemberReader(Reporter reporter, boolean isComplete, String discriminator) {
        this.discriminator = discriminator;
        this.reporter = reporter;
        this.isComplete = isComplete;
    }

    static boolean isSchema(JsonNode node) {
        return node.isObject() || node.isBoolean();
    }

    boolean hadMistakes(ParsedMember member) {
        return mistaken.contains(member.name());
    }

    ParsedMember member(String name, JsonNode written) {
        Reporter own = diagnostic -> {
            mistaken.add(name);
            reporter.report(diagnostic);
        };
        if (!written.isObject()) {
            own.report(Fields.wrongType(written, "the member `" + name + "`", "an object with a `schema`"));
        }
        ObjectNode node = written instanceof ObjectNode object ? object : Nodes.object(written);
        KeyHints.checkMember(node, KEYS, own);
        Fields fields = new Fields(node, own);
        if (!node.hasNonNull("schema") && isComplete && !mistaken.contains(name)) {
            own.report(Fields.MISSING_KEY
                    .at(node, "the member `" + name + "` has no `schema`")
                    .withRemedy("add one, such as `schema: {type: string}`"));
        }
        JsonNode schema =
                fields.value("schema", "a schema", MemberReader::isSchema).orElse(BooleanNode.FALSE);
        ParsedMember member = new ParsedMember(
                name, node, schema, presentIn(fields, name.equals(discriminator)), neededIn(node, fields));
        fields.text("description");
        fields.flag("deprecated", false);
        if (isComplete && !mistaken.contains(name)) {
            checkVariants(member);
        }
        return fields.flag("key", false) ? asKey(member) : member;
    }

    private ParsedMember asKey(ParsedMember member) {
        if (hasKey || !member.presentIn().equals(Set.of(Variant.GET))) {
            reporter.report(BAD_KEY.atKey(
                    member.node().get("key"),
                    hasKey
                            ? "an interface can have only one key"
                            : "the key `" + member.name() + "` must be read-only"));
            return member;
        }
        hasKey = true;
        return member.asKey();
    }

    ParsedMember additional(ObjectNode node) {
        ParsedMember member = member("additionalMembers", node);
        if (node.path("required").booleanValue() || !node.path("required").isEmpty()) {
            reporter.report(BAD_REQUIRED
                    .atKey(node.get("required"), "`additionalMembers` cannot be `required`")
                    .withRemedy("remove `required`"));
        }
        if (member.isKey()) {
            reporter.report(BAD_KEY.atKey(node.get("key"), "`additionalMembers` cannot be a key"));
        }
        return member;
    }

    private static Set<Variant> presentIn(Fields fields, boolean isDiscriminator) {
        List<Variant> variants = new ArrayList<>(4);
        boolean mutable = fields.flag("mutable", false);
        if (fields.flag("readable", true)) {
            variants.add(Variant.GET);
        }
        if (fields.flag("initializable", mutable || isDiscriminator)) {
            variants.add(Variant.POST);
        }
        if (mutable) {
            variants.add(Variant.PUT);
            variants.add(Variant.MERGE_PATCH);
        }
        return Set.of(variants.toArray(new Variant[0]));
    }

    private Set<Variant> neededIn(ObjectNode node, Fields fields) {
        if (!node.has("clearable")
                && (!node.has("required") || node.get("required").isBoolean())) {
            return node.path("required").booleanValue() ? ALL : Set.of();
        }
        Set<Variant> variants = new VariantReader(reporter).list(node, "required", false, Variant.STANDARD);
        // `required: true` means every variant but the patch.
        boolean patchRequires = ParsedMember.listsMergePatch(node);
        boolean isRequired = patchRequires || variants.contains(Variant.PUT);
        boolean clearable = fields.flag("clearable", !isRequired);
        if (clearable && isRequired) {
            Variant requirer = patchRequires ? Variant.MERGE_PATCH : Variant.PUT;
            reporter.report(BAD_REQUIRED
                    .atKey(node.get("clearable"), "a patch cannot clear a member that `" + requirer + "` requires")
                    .withRemedy("remove `clearable`, or leave `" + requirer + "` out of `required`"));
        } else if (!clearable) {
            variants.add(Variant.MERGE_PATCH);
        }
        return variants;
    }

    private void checkVariants(ParsedMember member) {
        if (member.presentIn().isEmpty()) {
            reporter.report(IN_NO_VARIANT.at(
                    member.node(), "the member `" + member.name() + "` can be neither read nor written"));
        }
        for (JsonNode listed : member.node().path("required")) {
            Variant variant = Variants.standard(listed.asText()).orElse(null);
            if (variant != null && !member.isIn(variant)) {
                Diagnostic mistake = BAD_REQUIRED.at(
                        listed, "`" + variant + "` cannot require `" + member.name() + "`, which it does not have");
                reporter.report(
                        variant.equals(Variant.MERGE_PATCH)
                                ? mistake.withRemedy("add `mutable: true`, so that a patch can send the member")
                                : mistake);
            }
        }
    }
}
