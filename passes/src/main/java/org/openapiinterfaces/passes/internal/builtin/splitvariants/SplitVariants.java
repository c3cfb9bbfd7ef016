package org.openapiinterfaces.passes.internal.builtin.splitvariants;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.language.Member;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.pass.Selection;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterface;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterfaces;
import org.openapiinterfaces.passes.internal.shared.language.VariantNames;
import org.openapiinterfaces.passes.internal.shared.language.Variants;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.ItemKeys;
import org.openapiinterfaces.passes.internal.shared.patch.NullableProperties;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.tree.Nodes;

/**
 * Writes the schemas of each interface. MergePatch starts as a copy of Put, and is marked for {@code merge-patch} to finish.
 */
public final class SplitVariants implements Pass<SplitVariants.Options> {

    /** A generated schema has a name that OpenAPI does not allow. */
    static final Problem BAD_NAME =
            Problem.warning("bad-component-name", "use only ASCII letters, digits, `.`, `-` and `_`");

    private static final Set<String> LOOKED_AT = Stream.of(
                    RulesAboutOmittedMembers.RULES, Keywords.ALTERNATIVES, Set.of("example", "examples", ItemKeys.MARK))
            .flatMap(Set::stream)
            .collect(Collectors.toSet());

    public enum MemberOrder {
        WRITTEN,
        ALPHABETICAL
    }

    public record Options(
            @Option("The order of `properties` and `required`: as written, included members first, or by name.")
            MemberOrder memberOrder,

            @Option("The name of each variant's schema; `{name}` is the interface's.")
            VariantNames names,

            @Option("Whether Put also lists the other Get members, optional and `readOnly`.")
            boolean roundTripPut,

            @Option("The variants that accept other keys. An interface's own `open` overrides this.")
            Selection open) {
        public Options {
            for (String name : open.names()) {
                if (Variants.standard(name).isEmpty() && !name.equals(Variants.REQUEST)) {
                    throw new IllegalArgumentException("`open` lists `" + name + "`, which is none of "
                            + String.join(", ", Variants.STANDARD_NAMES));
                }
            }
        }
    }

    @Override
    public String name() {
        return "split-variants";
    }

    @Override
    public String description() {
        return "Writes the Get, Post, Put and MergePatch schemas of each interface.";
    }

    @Override
    public Options defaults() {
        return new Options(MemberOrder.WRITTEN, VariantNames.USUAL, false, Selection.NONE);
    }

    @Override
    public List<Order> order() {
        return List.of(
                Order.after("include-files", "interfaces may be declared in included files"),
                Order.after("resolve-includes", "an interface needs its included members before it is split"));
    }

    @Override
    public boolean runsAfterErrors() {
        return true;
    }

    @Override
    public void run(Document document, Options options, PassContext context) {
        if (!Interfaces.areDeclaredIn(document)) {
            return;
        }
        ParsedInterfaces declarations = ParsedInterfaces.read(document, context);
        new LikelyMistakes(document, declarations, context).advise();
        VariantBuilder builder = new VariantBuilder(document, declarations, options, context);
        EmittedVariants emission = EmittedVariants.build(document, declarations, builder, options.names());
        for (ParsedInterface declaration : declarations.values()) {
            if (!declaration.emit().isEmpty() && !Components.isAllowedName(declaration.name())) {
                context.report(BAD_NAME.at(
                        declaration.node(),
                        "OpenAPI does not allow `" + declaration.name() + "` as a component's name"));
            }
            addFamily(document, declaration, emission, options.names(), context);
        }
        options.names().recordIn(document);
        SchemaIndex index = new SchemaIndex(document);
        List<Site> inner = schemasInsideVariants(document, declarations);
        VariantMembers members = new VariantMembers(index, declarations, builder::isListed);
        VariantExamples examples = new VariantExamples(inner, index, declarations, builder::isListed, context);
        examples.removeOmittedMembers();
        new RulesAboutOmittedMembers(index, declarations, members).remove(inner);
        examples.removeMisfits();
        keepKeysWritable(index, inner);
        new MemberAdvice(index, declarations, context).advise();
        rejectNullForUnclearableMembers(index, declarations);
        new SecretsInUnions(declarations, context).advise();
        new OverlappingBranches(index, members).relax(inner);
    }

    /** Those that the steps after building look at. Most schemas of members are plain, and have none of these keywords. */
    private static List<Site> schemasInsideVariants(Document document, ParsedInterfaces declarations) {
        List<Site> inner = new ArrayList<>();
        for (Site variant : document.components("schemas").children()) {
            if (declarations.sourceOf(variant.value()).isPresent()) {
                variant.each(Kind.SCHEMA, schema -> {
                    if (schema != variant && Keywords.anyIn(schema.value(), LOOKED_AT)) {
                        inner.add(schema);
                    }
                });
            }
        }
        return inner;
    }

    /** A key can also be read-only through a reference or an {@code allOf} branch, and generated clients would then not send it. */
    private static void keepKeysWritable(SchemaIndex index, List<Site> inner) {
        for (Site schema : inner) {
            if (schema.node().path(ItemKeys.MARK).booleanValue()
                    && !schema.node().has("readOnly")
                    && index.isReadOnly(schema)) {
                schema.node().put("readOnly", false);
                index.refresh();
            }
        }
    }

    /** The schema of a member that a patch must send, or must not clear, may itself accept null, which in a patch would clear it. */
    private static void rejectNullForUnclearableMembers(SchemaIndex index, ParsedInterfaces declarations) {
        for (Site patch : index.document().components("schemas").children()) {
            List<Member> members = Optional.of(patch.value())
                    .filter(schema -> schema.has(WorkingKeys.PARTIAL))
                    .flatMap(declarations::sourceOf)
                    .map(source -> source.declaration().members())
                    .orElse(List.of());
            for (Member member : members) {
                boolean isAlwaysSent = Nodes.textsIn(patch.value().path(WorkingKeys.STILL_REQUIRED))
                        .contains(member.name());
                if ((isAlwaysSent || !member.node().path("clearable").asBoolean(true))
                        && patch.value().path("properties").has(member.name())) {
                    NullableProperties.rejectNull(patch.child("properties").child(member.name()), index);
                }
            }
        }
        index.refresh();
    }

    private static void addFamily(
            Document document,
            ParsedInterface declaration,
            EmittedVariants emission,
            VariantNames names,
            Reporter reporter) {
        for (Map.Entry<Variant, ObjectNode> variant : emission.of(declaration).entrySet()) {
            String name = names.of(declaration, variant.getKey());
            JsonNode ownName = declaration
                    .node()
                    .path(Variants.KEY)
                    .path(variant.getKey().name())
                    .path("name");
            JsonNode holder = document.editComponents("schemas").putIfAbsent(name, variant.getValue());
            if (holder != null) {
                String other = holder.has(WorkingKeys.VARIANT)
                        ? "it is also the name of `"
                                + holder.get(WorkingKeys.VARIANT).asText() + "`"
                        : "a schema of that name is written here";
                reporter.report(Components.NAME_TAKEN
                        .at(
                                ownName.isTextual() ? ownName : declaration.node(),
                                "the " + variant.getKey() + " variant of `" + declaration.name() + "` needs the name `"
                                        + name + "`, which is taken")
                        .withNote(holder, other));
                document.root().put(WorkingKeys.INCOMPLETE, true);
            }
        }
    }
}
