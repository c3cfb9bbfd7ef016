package org.openapiinterfaces.passes.internal.splitvariants;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.pass.Selection;
import org.openapiinterfaces.passes.internal.language.Declared;
import org.openapiinterfaces.passes.internal.language.DeclaredInterfaces;
import org.openapiinterfaces.passes.internal.language.Interfaces;
import org.openapiinterfaces.passes.internal.language.VariantNames;
import org.openapiinterfaces.passes.internal.language.VariantTargets;
import org.openapiinterfaces.passes.internal.language.Variants;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.schema.ComponentNames;
import org.openapiinterfaces.passes.internal.schema.Emitted;
import org.openapiinterfaces.passes.internal.schema.Hoisting;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.passes.internal.schema.Widening;

/** Writes the schemas of each interface. MergePatch gets Put's shape, and a mark for {@code merge-patch}. */
public final class SplitVariants implements Pass<SplitVariants.Options> {

    static final Problem BAD_NAME =
            Problem.warning("bad-component-name", "use only ASCII letters, digits, `.`, `-` and `_`");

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

            @Option("The variants that accept other keys, in the interfaces that have no `open` of their own.")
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
        DeclaredInterfaces declarations = DeclaredInterfaces.read(document, context);
        new NearMisses(document, declarations, context).advise();
        Emission emission = new Emission(
                document, declarations, new VariantBuilder(document, declarations, options, context), options.names());
        for (Declared declaration : declarations.values()) {
            if (!declaration.emit().isEmpty() && !ComponentNames.isAllowed(declaration.name())) {
                context.report(BAD_NAME.at(
                        declaration.node(),
                        "OpenAPI does not allow `" + declaration.name() + "` as a component's name"));
            }
            addFamily(document, declaration, emission, options.names(), context);
        }
        options.names().recordIn(document);
        new MemberAdvice(document, declarations, context).advise();
        loosenChoices(document);
    }

    /** Closed objects can be told apart by the keys that they refuse, and open ones cannot. */
    private static void loosenChoices(Document document) {
        if (document.components("schemas").value().valueStream().anyMatch(Interfaces::isOpenVariant)) {
            List<Site> schemas = Emitted.allSchemas(document);
            SchemaTargets targets = new VariantTargets(document);
            Widening widening = new Widening(targets, schemas, schema -> Interfaces.isOpenVariant(schema.value()));
            List<Site> ambiguous = schemas.stream()
                    .filter(schema -> !schema.node().has(WorkingKeys.VARIANT) && widening.mayMatchTwice(schema))
                    .toList();
            Hoisting.hoistBranches(document, ambiguous, List.of("oneOf"));
            Widening.loosen(targets, schemas, ambiguous);
        }
    }

    private static void addFamily(
            Document document, Declared declaration, Emission emission, VariantNames names, Reporter reporter) {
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
                reporter.report(ComponentNames.TAKEN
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
