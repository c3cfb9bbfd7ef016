package org.openapiinterfaces.passes.internal.builtin.splitvariants;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.passes.internal.shared.language.Cycles;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterface;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterfaces;
import org.openapiinterfaces.passes.internal.shared.language.ParsedMember;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;

/**
 * Lists the alternatives of a union, with a nested union replaced by its own, and checks that their discriminator values differ.
 */
final class UnionAlternatives {

    /** The alternatives of a union do not agree on their discriminator, or share a value. */
    static final Problem BAD_ALTERNATIVE = Problem.error(
            "bad-alternative", "give each alternative the same `discriminatorMemberName`, and a value of its own");

    /** Unions list each other. */
    static final Problem CYCLE = Problem.error("union-cycle", "remove one of these alternatives");

    /** The discriminator is null after a mistake, which is reported here or by {@code rewrite-interfaces}. */
    record Alternative(
            ObjectNode node,
            InterfaceReference reference,
            @Nullable ParsedMember discriminator) {}

    private final ParsedInterfaces declarations;
    private final JsonNode writtenSchemas;
    private final Reporter reporter;
    private final Map<String, List<Alternative>> byUnion = new HashMap<>();
    private final List<String> chain = new ArrayList<>();

    UnionAlternatives(ParsedInterfaces declarations, JsonNode writtenSchemas, Reporter reporter) {
        this.writtenSchemas = writtenSchemas;
        this.declarations = declarations;
        this.reporter = reporter;
    }

    List<Alternative> alternatives(ParsedInterface.Union union) {
        List<Alternative> known = byUnion.get(union.name());
        if (known != null) {
            return known;
        }
        chain.add(union.name());
        // Two inner unions may share an alternative.
        Map<String, Alternative> distinct = new LinkedHashMap<>();
        for (ObjectNode written : union.alternatives()) {
            for (Alternative alternative : expand(written)) {
                Alternative first = distinct.putIfAbsent(alternative.reference().toString(), alternative);
                if (first != null
                        && alternative.node() == written
                        && union.alternatives().stream().anyMatch(node -> node == first.node())) {
                    reporter.report(BAD_ALTERNATIVE
                            .at(written, "`" + first.reference().name() + "` is listed twice")
                            .withRemedy("remove one"));
                }
            }
        }
        chain.remove(chain.size() - 1);
        List<Alternative> alternatives = List.copyOf(distinct.values());
        checkDiscriminators(alternatives);
        byUnion.put(union.name(), alternatives);
        return alternatives;
    }

    private List<Alternative> expand(ObjectNode written) {
        InterfaceReference reference = InterfaceReference.in(written).orElseThrow();
        ParsedInterface target = declarations.withSchemas(reference.name());
        if (target instanceof ParsedInterface.Union inner
                && (reference.isSameAsInterface()
                        || inner.variant(reference.suffix()).isPresent())) {
            return inner(inner, reference, written);
        }
        if (target instanceof ParsedInterface.Data data) {
            if (!data.node().hasNonNull("discriminatorMemberName")
                    && !data.node().has(WorkingKeys.INCOMPLETE)) {
                reporter.report(BAD_ALTERNATIVE
                        .at(written, "the alternative `" + data.name() + "` has no `discriminatorMemberName`")
                        .withNote(data.node(), "declared here"));
            }
            return List.of(new Alternative(written, reference, data.discriminator()));
        }
        if (target == null && writtenSchemas.has(reference.name())) {
            reporter.report(BAD_ALTERNATIVE.at(
                    written,
                    "the alternative `" + reference.name()
                            + "` is an ordinary schema, but an alternative must be an interface"));
            return List.of();
        }
        return List.of(new Alternative(written, reference, null));
    }

    private List<Alternative> inner(ParsedInterface.Union inner, InterfaceReference reference, ObjectNode written) {
        if (chain.contains(inner.name())) {

            reporter.report(CYCLE.at(written, "unions list each other: " + Cycles.describe(chain, inner.name())));
            return List.of();
        }
        List<Alternative> joined = new ArrayList<>();
        for (Alternative alternative : alternatives(inner)) {
            InterfaceReference meant = inner.variant(reference.suffix())
                    .map(variant -> declarations.resolveSame(alternative.reference(), variant, false))
                    .orElse(alternative.reference());
            joined.add(new Alternative(alternative.node(), meant, alternative.discriminator()));
        }
        return joined;
    }

    private void checkDiscriminators(List<Alternative> alternatives) {
        Map<String, Alternative> byValue = new HashMap<>();
        ParsedMember firstTag = null;
        for (Alternative alternative : alternatives) {
            ParsedMember tag = alternative.discriminator();
            if (tag == null) {
                continue;
            }
            String name = alternative.reference().name();
            firstTag = firstTag == null ? tag : firstTag;
            if (!tag.name().equals(firstTag.name())) {
                reporter.report(BAD_ALTERNATIVE
                        .at(
                                alternative.node(),
                                "`" + name + "` has the discriminator `" + tag.name()
                                        + "`, but the first alternative has `" + firstTag.name() + "`")
                        .withNote(firstTag.node(), "the first alternative's discriminator"));
            }
            String value = tag.constantText().orElse(null);
            Alternative same = value == null ? null : byValue.putIfAbsent(value, alternative);
            if (same != null) {
                reporter.report(BAD_ALTERNATIVE
                        .at(
                                alternative.node(),
                                "`" + same.reference().name() + "` and `" + name + "` both have the value `" + value
                                        + "`")
                        .withNote(tag.node(), "the value is set here"));
            }
        }
    }
}
