package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.diagnostic.Spelling;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.tree.Nodes;

/** Reads the keys that name variants: {@code variants} itself, and the lists under {@code emit}, {@code open} and {@code required}. */
final class VariantReader {
    private static final Map<String, String> GENERATED_KEYS = Map.of(
            "properties", "give the member `variants` of its own, or make a view with `only` or `omit`",
            "required", "list the variants under the member's `required`",
            "type", "remove it: a variant is always an object");

    private static final List<String> FLAGS = List.of("required", "mutable", "readable", "initializable", "clearable");

    private final Reporter reporter;

    VariantReader(Reporter reporter) {
        this.reporter = reporter;
    }

    /** Reads a key that is {@code true} for every variant, {@code false} for none, or a list of those that are {@code known}. */
    Set<Variant> list(ObjectNode node, String key, boolean otherwise, List<Variant> known) {
        JsonNode value = node.path(key);
        if (!value.isArray()) {
            if (node.hasNonNull(key) && !value.isBoolean()) {
                reporter.report(Fields.wrongType(value, "`" + key + "`", "`true`, `false` or a list of variants"));
            }
            // After a mistake, "all" raises the fewest further complaints about `emit` and discriminators.
            boolean all = value.isBoolean() ? value.booleanValue() : otherwise || node.hasNonNull(key);
            return new LinkedHashSet<>(all ? known : List.of());
        }
        boolean isOpen = key.equals("open");
        List<String> valid = names(known, isOpen);
        List<String> listed = new ArrayList<>();
        for (JsonNode name : new Fields(node, reporter).texts(key)) {
            listed.add(name.textValue());
            if (!valid.contains(name.textValue())) {
                reporter.report(Fields.WRONG_VALUE
                        .at(name, "no variant is named `" + name.textValue() + "`")
                        .suggesting(name.textValue(), valid));
            }
        }
        Set<Variant> variants = new LinkedHashSet<>(known);
        variants.removeIf(variant -> !(isOpen ? Variants.isListed(variant, listed) : listed.contains(variant.name())));
        return variants;
    }

    private static List<String> names(List<Variant> known, boolean withRequest) {
        return Stream.concat(
                        known.stream().map(Variant::name), withRequest ? Stream.of(Variants.REQUEST) : Stream.empty())
                .toList();
    }

    /** The entries of {@code variants} that are objects. */
    private Map<String, ObjectNode> entries(ObjectNode owner) {
        Map<String, ObjectNode> entries = new LinkedHashMap<>();
        new Fields(owner, reporter)
                .object(Variants.KEY)
                .ifPresent(written -> Nodes.keys(written)
                        .forEach(name -> new Fields(written, reporter)
                                .object(name)
                                .ifPresent(entry -> entries.put(name, entry))));
        return entries;
    }

    /** Checks a member's {@code variants}. With no {@code known} ones, its interface is only a base, and the interfaces that include it may have more. */
    void checkMember(ObjectNode member, List<Variant> known) {
        entries(member).forEach((name, entry) -> {
            new Fields(entry, reporter).value("schema", "a schema", MemberReader::isSchema);
            checkKeys(entry, List.of("schema"), List.of());
            if (!known.isEmpty() && !names(known, true).contains(name)) {
                reportUnknown(name, entry, names(known, true));
            }
            for (String key : FLAGS) {
                if (entry.path(key).isBoolean()) {
                    reporter.report(Fields.WRONG_VALUE
                            .atKey(
                                    entry.get(key),
                                    "`variants` changes a member's schema, and `" + key
                                            + "` is not a keyword of a schema")
                            .withRemedy("write it beside `schema`; `required` can list variants"));
                }
            }
        });
    }

    private void reportUnknown(String name, JsonNode entry, List<String> valid) {
        Diagnostic unknown = Interfaces.UNKNOWN_VARIANT
                .atKey(entry, "no variant is named `" + name + "`")
                .withRemedy("declare a view of that name under the interface's `variants`");
        reporter.report(Variants.suggest(unknown, name, valid));
    }

    void checkUnion(ObjectNode union, List<Variant> known) {
        entries(union).forEach((name, entry) -> {
            checkPatch(name, entry);
            if (entry.has("from")) {
                reporter.report(Interfaces.BAD_VIEW
                        .atKey(
                                entry.get("from"),
                                "a union cannot declare a view; it has the views that all its alternatives have")
                        .withRemedy("declare the view in each alternative"));
            } else if (!names(known, true).contains(name)
                    && Spelling.nearest(name, names(known, true)).isEmpty()) {
                reporter.report(Interfaces.UNKNOWN_VARIANT
                        .atKey(entry, "no variant is named `" + name + "`")
                        .withRemedy(Variants.UNION_VIEWS));
            } else if (!names(known, true).contains(name)) {
                reportUnknown(name, entry, names(known, true));
            } else {
                rejectViewKeys(name, entry);
            }
        });
    }

    /** The views of a data interface. Their lists are checked against {@code members} if it has all of its own. */
    List<View> views(ObjectNode node, Map<String, ParsedMember> members, boolean hasAllMembers) {
        List<View> views = new ArrayList<>(0);
        List<String> standard = node.has(Variants.KEY) ? names(Variant.STANDARD, true) : List.of();
        entries(node).forEach((name, entry) -> {
            checkPatch(name, entry);
            if (standard.contains(name)) {
                rejectViewKeys(name, entry);
            } else if (!entry.has("from")
                    && (Spelling.nearest(name, standard).isPresent() || name.equalsIgnoreCase("patch"))) {
                reportUnknown(name, entry, standard);
            } else {
                views.add(view(name, entry, members, hasAllMembers));
            }
        });
        return views;
    }

    /** After a mistake it is a view of Get, so that references to it raise no more. */
    private View view(String name, ObjectNode entry, Map<String, ParsedMember> members, boolean hasAllMembers) {
        Fields fields = new Fields(entry, reporter);
        Optional<Variant> from = Variants.standard(entry.path("from").asText());
        if (!entry.hasNonNull("from")) {
            reporter.report(Interfaces.BAD_VIEW
                    .at(entry, "the view `" + name + "` has no `from`")
                    .withRemedy("add `from: Get`, or another of the four variants"));
        } else if (from.isEmpty()) {
            reporter.report(Interfaces.BAD_VIEW
                    .at(entry.get("from"), "`from` must be one of the four variants")
                    .suggesting(entry.get("from").asText(), Variants.STANDARD_NAMES));
        }
        if (!Components.isAllowedName(name) || name.equals(InterfaceReference.SAME)) {
            reporter.report(Interfaces.BAD_VIEW
                    .atKey(entry, "a view cannot be named `" + name + "`")
                    .withRemedy("use another name, of letters and digits"));
        }
        boolean hasOnly = entry.hasNonNull("only");
        if (hasOnly && entry.hasNonNull("omit")) {
            reporter.report(Interfaces.BAD_VIEW
                    .atKey(entry.get("omit"), "a view has `only` or `omit`, not both")
                    .withRemedy("remove one; `null` removes an inherited one"));
        }
        List<JsonNode> listed = fields.texts(hasOnly ? "only" : "omit");
        for (JsonNode written : hasAllMembers ? listed : List.<JsonNode>of()) {
            ParsedMember member = members.get(written.textValue());
            if (member == null) {
                reporter.report(Interfaces.BAD_VIEW
                        .at(written, "no member is named `" + written.textValue() + "`")
                        .withRemedy("correct the name, or remove it")
                        .suggesting(written.textValue(), members.keySet()));
            } else if (hasOnly && from.isPresent() && !member.isIn(from.get())) {
                reporter.report(Interfaces.BAD_VIEW
                        .at(
                                written,
                                "`" + from.get() + "` does not have the member `" + member.name()
                                        + "`, so a view of it cannot have it either")
                        .withRemedy(
                                from.get().equals(Variant.GET)
                                        ? "remove it from the list; to show a secret only once, declare it in a second interface that has `$includes` and `emit: [Get]`"
                                        : "remove it from the list, or take the view from another variant"));
            }
        }
        return new View(
                new Variant(name, from.orElse(Variant.GET).name()),
                hasOnly,
                listed.stream().map(JsonNode::textValue).toList());
    }

    private void rejectViewKeys(String name, ObjectNode entry) {
        for (String key : List.of("from", "only", "omit")) {
            if (entry.hasNonNull(key)) {
                reporter.report(Interfaces.BAD_VIEW
                        .atKey(entry.get(key), "`" + name + "` cannot have `" + key + "`, which declares a view")
                        .withRemedy("declare the view under another name, in an interface that has members"));
            }
        }
    }

    /** A typo in one of our own keys would change which members a schema shows, so it is an error. JSON Schema allows any other key. */
    private void checkKeys(ObjectNode entry, List<String> own, List<String> misplaced) {
        entry.forEachEntry((key, value) -> {
            if (own.contains(key)
                    || value.isNull()
                    || Keywords.isKnown(key)
                    || key.equals(InterfaceReference.KEY)
                    || key.equals(Template.WITH)
                    || FLAGS.contains(key)) {
                return;
            }
            String message = "`" + key + "` means nothing in a variant";
            if (misplaced.contains(key)) {
                reporter.report(
                        Fields.UNKNOWN_KEY.atKey(value, message).withRemedy("write it on the interface itself"));
            } else if (Spelling.nearest(key, own).isPresent() || (entry.has("from") && value.isArray())) {
                reporter.report(Fields.UNKNOWN_KEY.atKey(value, message).suggesting(key, own));
            } else {
                reporter.report(Interfaces.NEAR_MISS
                        .atKey(value, message + ", nor in a schema")
                        .withRemedy("start the name of an extension with `x-`")
                        .suggesting(
                                key,
                                Spelling.nearest(key, Keywords.where(each -> true)).stream()
                                        .toList()));
            }
        });
    }

    private void checkPatch(String name, ObjectNode entry) {
        checkKeys(entry, Variants.OWN_KEYS, DeclarationReader.DATA_KEYS);
        GENERATED_KEYS.forEach((key, remedy) -> {
            if (entry.has(key)) {
                reporter.report(Fields.UNKNOWN_KEY
                        .atKey(
                                entry.get(key),
                                "a variant cannot set `" + key + "`, because that is generated from the members")
                        .withRemedy(remedy));
            }
        });
        new Fields(entry, reporter).text("name").ifPresent(written -> {
            if (name.equals(Variants.REQUEST)) {
                reporter.report(Components.NAME_TAKEN
                        .at(written, "`Request` stands for three variants, which cannot share a name")
                        .withRemedy("name each of them"));
            } else if (!Components.isAllowedName(written.textValue())) {
                reporter.report(Fields.WRONG_VALUE
                        .at(written, "OpenAPI does not allow `" + written.textValue() + "` as a component's name")
                        .withRemedy("use only ASCII letters, digits, `.`, `-` and `_`"));
            }
        });
    }
}
