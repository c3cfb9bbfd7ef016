package org.openapiinterfaces.passes.internal.builtin.splitvariants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.language.Declaration;
import org.openapiinterfaces.language.Declarations;
import org.openapiinterfaces.language.Member;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterface;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterfaces;
import org.openapiinterfaces.passes.internal.shared.language.ParsedMember;
import org.openapiinterfaces.passes.internal.shared.language.Variants;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.Patches;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Gives advice on members that are valid but probably wrong, such as a {@code readOnly} schema on a mutable member.
 */
final class MemberAdvice {

    /** A member that clients send refers to a response schema. */
    static final Problem FIXED_VARIANT = Problem.advice(
            "fixed-variant", "add `#SameAsInterface`, so that Post refers to Post, Put to Put, and so on");

    /** A member's schema has {@code readOnly} or {@code writeOnly}, which does not decide the variants that the member is in. */
    static final Problem FLAG_IN_SCHEMA = Problem.advice(
            "flag-in-schema",
            "in place of `writeOnly`, write `readable: false`; in place of `readOnly`, leave out `mutable`");

    /** A request requires a member whose interface has nothing that a client can write. */
    static final Problem EMPTY_REQUEST =
            Problem.advice("empty-request", "make the members that a client sends `mutable` in that interface");

    /** An override under {@code variants} contradicts the member's schema, into which it is merged. */
    static final Problem ACCEPTS_NOTHING = Problem.advice(
            "override-accepts-nothing",
            "to replace the whole schema in a variant, put the new one under `schema` there");

    private final ParsedInterfaces declarations;
    private final SchemaIndex index;
    private final Reporter reporter;

    /** A member is copied into several variants and interfaces, but each finding is reported once. */
    private final Set<String> said = new HashSet<>();

    MemberAdvice(SchemaIndex index, ParsedInterfaces declarations, Reporter reporter) {

        this.declarations = declarations;
        this.index = index;
        this.reporter = reporter;
    }

    /** It reads the generated schemas, so nothing is said of a variant that nobody gets. */
    void advise(List<WrittenVariant> variants) {
        try (var unused = index.freeze()) {
            variants.forEach(this::advise);
        }
    }

    private void advise(WrittenVariant written) {
        if (written.declaration() instanceof ParsedInterface.Data data) {
            Site properties = written.schema().child("properties");
            for (ParsedMember member : data.byName().values()) {
                if (!member.isPlain() && member.isIn(written.variant())) {
                    check(member, written.variant(), properties.child(member.name()));
                }
            }
            if (data.additional() != null && data.additional().isIn(written.variant())) {
                check(data.additional(), written.variant(), written.schema().child("additionalProperties"));
            }
        }
    }

    private void check(ParsedMember member, Variant variant, Site property) {
        String name = "`" + member.name() + "`";
        if (member.node().has(Variants.KEY)
                && property.value().isObject()
                && index.possibleValues(property).isEmpty()) {
            say(ACCEPTS_NOTHING.atKey(
                    member.node().get(Variants.KEY), "with its override, " + name + " accepts no value in " + variant));
        }
        if (variant.isFrom(Variant.GET)) {
            if (index.isWriteOnly(property)) {
                say(FLAG_IN_SCHEMA
                        .atKey(flagOf(property, "writeOnly"), name + " is `writeOnly`, but responses still have it")
                        .withRemedy("write `readable: false` on the member"));
            }
            return;
        }
        if (!member.isDiscriminator() && index.isReadOnly(property)) {
            say(FLAG_IN_SCHEMA
                    .atKey(flagOf(property, "readOnly"), name + " is `readOnly`, but requests still have it")
                    .withRemedy("remove `mutable` and `initializable` from the member"));
        }
        property.each(
                Kind.SCHEMA,
                part -> generatedTarget(part).ifPresent(target -> checkReference(name, variant, part, target)));
        if (variant.isFrom(Variant.MERGE_PATCH)) {
            Patches.eachPart(property, part -> checkInlineProperty(name, part, property));
        }
        if (member.isRequiredIn(variant)
                && index.target(property).filter(MemberAdvice::isEmptyVariant).isPresent()) {
            say(EMPTY_REQUEST.at(
                    reference(property),
                    name + " is required in requests, but its interface has no member that a client can write"));
        }
    }

    /** A patch is derived for the target of a {@code $ref}. What is written in the member itself keeps all its properties. */
    private void checkInlineProperty(String member, Site part, Site top) {
        if (part != top && part.keyword().equals("properties") && index.isReadOnly(part)) {
            say(
                    FLAG_IN_SCHEMA
                            .atKey(
                                    flagOf(part, "readOnly"),
                                    "`" + part.name() + "` in " + member + " is `readOnly`, but patches still have it")
                            .withRemedy(
                                    "declare the object as an interface, or move it to `components.schemas` and refer to it with `$ref`"));
        }
    }

    private Optional<Declarations.Source> generatedTarget(Site schema) {
        return InterfaceReference.isReference(schema.value())
                ? index.target(schema).flatMap(target -> declarations.sourceOf(target.value()))
                : Optional.empty();
    }

    private void checkReference(String name, Variant variant, Site part, Declarations.Source target) {
        if (target.variant().base().equals(variant.base()) || Keywords.TESTS.contains(part.keyword())) {
            return;
        }
        Variant whole = variant.isFrom(Variant.POST) ? Variant.POST : Variant.PUT;
        List<Member> members = membersOf(target.declaration(), new HashSet<>())
                .filter(member -> member.isIn(target.variant()))
                .toList();
        Optional<Member> unsendable = members.stream()
                .filter(member -> target.variant().isFrom(Variant.GET) && !member.isIn(whole))
                .findFirst();
        String of = "`" + target.declaration().name() + "`";
        if (unsendable.isPresent()) {
            say(fixed(
                    part,
                    "requests use the response schema of " + of + " in " + name + ", with `"
                            + unsendable.get().name() + "`, which a client cannot send"));
        } else if (variant.isFrom(Variant.MERGE_PATCH) && !members.isEmpty() && Patches.isPartial(part)) {
            say(fixed(
                    part,
                    "a patch has to send a complete " + of + " in " + name + ", and cannot clear any of its members"));
        }
    }

    private Stream<Member> membersOf(Declaration declaration, Set<String> seen) {
        if (declaration instanceof ParsedInterface.Union union && seen.add(union.name())) {
            return union.alternatives().stream()
                    .flatMap(alternative ->
                            InterfaceReference.in(alternative)
                                    .flatMap(reference -> declarations.find(reference.name()))
                                    .stream())
                    .flatMap(alternative -> membersOf(alternative, seen));
        }
        return declaration.members().stream();
    }

    private static boolean isEmptyVariant(Site schema) {
        JsonNode value = schema.value();
        return value.has(WorkingKeys.VARIANT)
                && !value.has("properties")
                && Schemas.closingKeyword(value).isPresent();
    }

    private static JsonNode flagOf(Site property, String flag) {
        // A flag that was written as `yes` has been replaced, and has no position.
        JsonNode written = property.value().path(flag);
        return Nodes.position(written).isKnown() ? written : property.value();
    }

    private static JsonNode reference(Site schema) {
        return schema.value().path(schema.value().has("$ref") ? "$ref" : InterfaceReference.KEY);
    }

    private void say(Diagnostic advice) {
        if (said.add(advice.code() + advice.position())) {
            reporter.report(advice);
        }
    }

    private static Diagnostic fixed(Site part, String message) {
        Diagnostic advice = FIXED_VARIANT.at(reference(part), message);
        return part.value().has("$ref")
                ? advice.withRemedy("write `$interface` with `#SameAsInterface` in place of this `$ref`")
                : advice;
    }
}
