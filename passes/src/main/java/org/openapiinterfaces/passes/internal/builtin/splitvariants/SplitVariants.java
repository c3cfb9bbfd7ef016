package org.openapiinterfaces.passes.internal.builtin.splitvariants;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    private static final Set<String> LOOKED_AT = Keywords.union(
            RulesAboutOmittedMembers.RULES, Keywords.ALTERNATIVES, Set.of("example", "examples", ItemKeys.MARK));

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
        List<WrittenVariant> variants = new ArrayList<>();
        for (ParsedInterface declaration : declarations.values()) {
            if (!declaration.emit().isEmpty() && !Components.isAllowedName(declaration.name())) {
                context.report(BAD_NAME.at(
                        declaration.node(),
                        "OpenAPI does not allow `" + declaration.name() + "` as a component's name"));
            }
            variants.addAll(addFamily(document, declaration, emission, options.names(), context));
        }
        options.names().recordIn(document);
        SchemaIndex index = new SchemaIndex(document);
        List<Site> inner = schemasInside(variants);
        VariantMembers members = new VariantMembers(index, declarations, builder::isListed);
        VariantExamples examples =
                new VariantExamples(variants, inner, index, declarations, builder::isListed, context);
        examples.removeOmittedMembers();
        new RulesAboutOmittedMembers(index, declarations, members).remove(inner);
        examples.removeMisfits();
        keepKeysWritable(index, inner);
        new MemberAdvice(index, declarations, context).advise(variants);
        rejectNullForUnclearableMembers(index, variants);
        new SecretsInUnions(declarations, context).advise();
        new OverlappingBranches(index, members).relax(inner);
    }

    /** Those that the steps after building look at. Most schemas of members are plain, and have none of these keywords. */
    private static List<Site> schemasInside(List<WrittenVariant> variants) {
        List<Site> inner = new ArrayList<>();
        for (WrittenVariant written : variants) {
            written.schema().each(Kind.SCHEMA, schema -> {
                if (schema != written.schema() && Keywords.anyIn(schema.value(), LOOKED_AT)) {
                    inner.add(schema);
                }
            });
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
            }
        }
    }

    /** The schema of a member that a patch must send, or must not clear, may itself accept null, which in a patch would clear it. */
    private static void rejectNullForUnclearableMembers(SchemaIndex index, List<WrittenVariant> variants) {
        for (WrittenVariant written : variants) {
            if (written.variant().isFrom(Variant.MERGE_PATCH)) {
                Site properties = written.schema().child("properties");
                List<String> alwaysSent = Nodes.textsIn(written.schema().value().path(WorkingKeys.STILL_REQUIRED));
                for (Member member : written.declaration().members()) {
                    if ((alwaysSent.contains(member.name())
                                    || !member.node().path("clearable").asBoolean(true))
                            && properties.value().has(member.name())) {
                        NullableProperties.rejectNull(properties.child(member.name()), index);
                    }
                }
            }
        }
    }

    private static List<WrittenVariant> addFamily(
            Document document,
            ParsedInterface declaration,
            EmittedVariants emission,
            VariantNames names,
            Reporter reporter) {
        List<WrittenVariant> added = new ArrayList<>();
        for (Map.Entry<Variant, ObjectNode> variant : emission.of(declaration).entrySet()) {
            String name = names.of(declaration, variant.getKey());
            JsonNode holder = document.editComponents("schemas").putIfAbsent(name, variant.getValue());
            if (holder == null) {
                added.add(new WrittenVariant(
                        declaration,
                        variant.getKey(),
                        document.components("schemas").child(name)));
            } else {
                JsonNode ownName = declaration
                        .node()
                        .path(Variants.KEY)
                        .path(variant.getKey().name())
                        .path("name");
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
        return added;
    }
}
