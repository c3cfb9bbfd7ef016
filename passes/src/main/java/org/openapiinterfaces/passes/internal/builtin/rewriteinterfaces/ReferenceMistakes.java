package org.openapiinterfaces.passes.internal.builtin.rewriteinterfaces;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.language.MissedPass;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterfaces;
import org.openapiinterfaces.passes.internal.shared.language.Template;
import org.openapiinterfaces.passes.internal.shared.language.Variants;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/** Says why an {@code $interface} cannot become a {@code $ref}. Messages name no variant that the author did not write. */
final class ReferenceMistakes {

    /** A reference names a variant that is not written, because of {@code emit} or because the interface is a template. */
    static final Problem NOT_EMITTED =
            Problem.error("not-emitted", "change the interface's `emit`, or refer to an interface that `$includes` it");

    /** {@code #SameAsInterface} is used outside an interface, where there is no variant to follow. */
    static final Problem SAME_OUTSIDE = Problem.error("same-as-interface-outside", "name the variant, such as `#Post`");

    /** {@code $interface} is in a place where it cannot be used. */
    static final Problem MISPLACED = Problem.error(
            "misplaced-interface", "use `$interface` in place of a schema's `$ref`, for example under `schema`");

    private static final List<String> SUFFIXES = List.of("Get", "Post", "Put", "MergePatch", InterfaceReference.SAME);

    private final Document document;
    private final PassContext context;
    private @Nullable ParsedInterfaces declarations;

    ReferenceMistakes(Document document, PassContext context) {
        this.document = document;
        this.context = context;
    }

    /** Whether the reference is one to rewrite; if not, its mistake is reported. */
    boolean isWellFormed(Site site, JsonNode written) {
        if (site.is(Kind.SECURITY_REQUIREMENT)) {
            // Its keys are names.
            return false;
        }
        Diagnostic mistake = mistakeOfForm(site, written);
        if (mistake != null) {
            context.report(mistake);
        }
        return mistake == null;
    }

    private @Nullable Diagnostic mistakeOfForm(Site site, JsonNode written) {
        if (site.is(Kind.PATH_ITEM)) {
            return missed(written, "this path item is not expanded", "expand-operations");
        }
        if (!site.is(Kind.SCHEMA)) {
            return MISPLACED.atKey(
                    written, "`$interface` can be used for a schema or a path, but not for this " + site.kind());
        }
        if (!written.isTextual()) {
            return Fields.wrongType(written, "`$interface`", "the name of an interface");
        }
        if (site.node().has("$ref")) {
            return MISPLACED
                    .atKey(written, "a schema cannot have both `$interface` and `$ref`")
                    .withRemedy("put one of them under `allOf`");
        }
        String name = InterfaceReference.parse(written.textValue()).name();
        if (site.node().has("with")
                && !Interfaces.of(document).has(name)
                && !document.components("schemas").value().has(name)) {
            // The unknown name is the mistake, and is reported as any other is.
            return null;
        }
        if (site.node().has("with")
                && !Interfaces.isTemplate(Interfaces.of(document).path(name))) {
            return Template.BAD_ARGUMENTS
                    .atKey(site.node().get("with"), "`with` gives arguments, but the interface is not a template")
                    .withRemedy("name an interface that has `typeParameters`, or remove `with`");
        }
        if (site.node().has("with")) {
            return missed(site.node().get("with"), "`with` has no effect here", "resolve-includes");
        }
        return written.textValue().indexOf('#') < 0 ? variantInComment(written) : null;
    }

    /** YAML reads {@code Ticket #Post} as {@code Ticket} and a comment, which would silently give Get. */
    private @Nullable Diagnostic variantInComment(JsonNode written) {
        Position at = Nodes.position(written);
        String rest = at.excerpt().substring(at.caret()).strip();
        for (String suffix :
                rest.startsWith(written.textValue() + " #") ? suffixesOf(written.textValue()) : List.<String>of()) {
            if (!suffix.equals("Get") && rest.equals(written.textValue() + " #" + suffix)) {
                return Interfaces.UNKNOWN_VARIANT
                        .at(at, "the space makes `#" + suffix + "` a YAML comment")
                        .withRemedy("remove the space: `" + written.textValue() + "#" + suffix + "`");
            }
        }
        return null;
    }

    void explainDangling(InterfaceReference reference, JsonNode written) {
        String name = reference.name();
        JsonNode declaration = Interfaces.of(document).path(name);
        if (name.isEmpty() && reference.suffix().startsWith("/")) {
            context.report(MISPLACED
                    .at(written, "`$interface` takes a name, not a pointer")
                    .withRemedy("write the interface's name alone, or use `$ref`"));
        } else if (reference.isSameAsInterface()) {
            context.report(SAME_OUTSIDE.at(written, "`#SameAsInterface` can be used only in a member or a union"));
        } else if (!suffixesOf(name).contains(reference.suffix())) {

            List<String> valid =
                    suffixesOf(name).stream().map(suffix -> "#" + suffix).toList();
            Diagnostic unknown = Variants.suggest(
                    Interfaces.UNKNOWN_VARIANT.at(written, "no variant is named `#" + reference.suffix() + "`"),
                    "#" + reference.suffix(),
                    valid);
            context.report(
                    Interfaces.isUnion(declaration) && unknown.correction().isEmpty()
                            ? unknown.withRemedy(Variants.UNION_VIEWS)
                            : unknown);
        } else if (declaration.isMissingNode()) {
            explainUnknown(name, written);
        } else if (!document.root().has(WorkingKeys.INCOMPLETE)) {
            context.report(whyNotEmitted(reference, declaration, written).withNote(declaration, "declared here"));
        }
    }

    private List<String> suffixesOf(String name) {
        if (declarations == null) {
            declarations = ParsedInterfaces.read(document, reportedAlready -> {});
        }
        Stream<String> own = declarations.find(name).stream()
                .flatMap(declared -> declared.variants().stream())
                .map(Variant::name);
        return Stream.concat(SUFFIXES.stream(), own).distinct().toList();
    }

    private void explainUnknown(String name, JsonNode written) {
        if (document.components("schemas").value().has(name)) {
            context.report(Interfaces.UNKNOWN
                    .at(written, "`" + name + "` is an ordinary schema, so it has no variants")
                    .withRemedy("refer to it with `$ref`, or declare it as an interface"));
        } else {
            Interfaces.reportUnknown(document, written, name, Nodes.keys(Interfaces.of(document)), context);
        }
    }

    private Diagnostic whyNotEmitted(InterfaceReference reference, JsonNode declaration, JsonNode written) {
        String name = "`" + reference.name() + "`";
        if (Interfaces.isOperations(declaration)) {
            return Interfaces.WRONG_KIND.at(written, name + " is a set of operations, not a schema");
        }
        if (!document.root().has(WorkingKeys.VARIANT_NAMES)) {
            return NOT_EMITTED
                    .at(written, name + " has no schemas, because the chain lacks `split-variants`")
                    .withRemedy("add `split-variants` to the chain");
        }
        if (Interfaces.isTemplate(declaration)) {
            return NOT_EMITTED
                    .at(written, name + " is a template, so it has no schemas of its own")
                    .withRemedy("give its arguments under `with`, beside `$interface`");
        }
        return NOT_EMITTED.at(
                written,
                declaration.path("emit").isEmpty()
                        ? name + " has no schemas, because it has `emit: false`"
                        : "the `emit` of " + name + " leaves out `" + reference.suffix() + "`");
    }

    private Diagnostic missed(JsonNode value, String what, String pass) {
        return MissedPass.explain(MISPLACED, value, what, pass, context.hasRun(pass));
    }
}
