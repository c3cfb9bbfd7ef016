package org.openapiinterfaces.passes.internal.shared.language;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/**
 * Declares an interface for each use of a template in a schema, and points the schema at it.
 *
 * <pre>
 * {$interface: Page, with: {T: Book}}   becomes   {$interface: BookPage}
 * </pre>
 */
public final class TemplateInstances {

    /** A template uses itself with a larger argument each time, as when {@code Tree} of {@code T} holds a {@code Tree} of {@code List} of {@code T}. */
    static final Problem ENDLESS = Problem.error(
            "endless-template", "inside the template, use it only with its own parameter, as in `with: {T: T}`");

    /** Arguments that only change places come round again well before this. */
    static final int MOST_REPEATS = 8;

    private final Document document;
    private final Overrides overrides;
    private final Reporter reporter;
    private final List<Site> declared = new ArrayList<>();

    /** Where the uses that led to the one in hand were written. */
    private final List<Position> lineage = new ArrayList<>();

    private boolean hasGivenUp;

    private TemplateInstances(Document document, Overrides overrides, Reporter reporter) {
        this.document = document;
        this.overrides = overrides;
        this.reporter = reporter;
    }

    /** Fills every use outside a template, and returns the interfaces that this declares. */
    public static List<Site> declare(Document document, Overrides overrides, Reporter reporter) {
        TemplateInstances instances = new TemplateInstances(document, overrides, reporter);
        if (Interfaces.of(document)
                .valueStream()
                .anyMatch(each -> Interfaces.isTemplate(each) && !Interfaces.isOperations(each))) {
            List<ObjectNode> uses = usesIn(document.site());
            Optional<Diagnostic> tooMany = InstanceCounter.check(Interfaces.of(document), uses);
            tooMany.ifPresent(reporter::report);
            instances.hasGivenUp = tooMany.isPresent();
            uses.forEach(instances::fill);
        }
        return instances.declared;
    }

    /** What tells one filling from another. */
    static String signature(String name, JsonNode template, JsonNode with) {
        return Template.parametersOf(template).stream()
                .map(parameter -> with.path(parameter).asText().replaceFirst("#Get$", ""))
                .collect(joining(", ", name + "(", ")"));
    }

    /** The arguments of an interface that only fills a template; none for any other. */
    public static List<String> argumentsOf(JsonNode declaration) {
        String signature = declaration.path(WorkingKeys.INSTANCE).asText();
        return signature.endsWith(")")
                ? List.of(signature
                        .substring(signature.indexOf('(') + 1, signature.length() - 1)
                        .split(", ", -1))
                : List.of();
    }

    /** The schemas that have {@code with}, outside the declarations of templates. */
    static List<ObjectNode> usesIn(Site top) {
        List<ObjectNode> uses = new ArrayList<>();
        top.walk(site -> {
            if (site.is(Kind.SCHEMA) && site.node().has(Template.WITH)) {
                uses.add(site.node());
            }
            return site.kind().isStructure()
                    && !(site != top && site.is(Kind.INTERFACE) && Interfaces.isTemplate(site.value()));
        });
        return uses;
    }

    /** After a mistake the schema loses its reference, so that nothing more is said of it. */
    private void fill(ObjectNode user) {
        InterfaceReference reference = InterfaceReference.in(user).orElse(null);
        JsonNode template = reference == null
                ? MissingNode.getInstance()
                : Interfaces.of(document).path(reference.name());
        if (reference == null || !Interfaces.isTemplate(template) || Interfaces.isOperations(template)) {
            // An unknown name, or one of the wrong kind, gets its own error, and `with` is then no second mistake.
            if (reference != null && (template.isMissingNode() || Interfaces.isOperations(template))) {
                user.remove(Template.WITH);
            }
            return;
        }
        JsonNode written = user.get(InterfaceReference.KEY);
        JsonNode with = user.remove(Template.WITH);
        instance(reference.name(), template, written, with)
                .ifPresentOrElse(
                        name -> user.set(
                                InterfaceReference.KEY,
                                Nodes.text(
                                        name
                                                + written.textValue()
                                                        .substring(
                                                                reference.name().length()),
                                        written)),
                        () -> user.remove(InterfaceReference.KEY));
    }

    private Optional<String> instance(String templateName, JsonNode template, JsonNode written, JsonNode with) {
        if (hasGivenUp || !fillArguments(with, template, written)) {
            return Optional.empty();
        }
        String name = Template.parametersOf(template).stream()
                .map(parameter -> with.get(parameter).textValue().replaceFirst("#(Get$)?", ""))
                .collect(joining("", "", templateName));
        ObjectNode interfaces = (ObjectNode) Interfaces.of(document);
        JsonNode existing = interfaces.get(name);
        if (existing != null
                && !existing.path(WorkingKeys.INSTANCE).asText().equals(signature(templateName, template, with))) {
            reporter.report(Components.NAME_TAKEN
                    .at(written, "filling this template declares `" + name + "`, but another interface has that name")
                    .withRemedy(
                            "refer to that one, rename it, or declare this under a name of your own with `$includes` and `with`")
                    .withNote(existing, "declared here"));
            return Optional.empty();
        }
        return existing != null || add(name, templateName, written, with) ? Optional.of(name) : Optional.empty();
    }

    /** Replaces each argument that fills a template itself with the name of its instance. Returns whether all are valid. */
    private boolean fillArguments(JsonNode with, JsonNode template, JsonNode written) {
        for (String parameter : Nodes.keys(with)) {
            if (with.get(parameter) instanceof ObjectNode nested && nested.has(InterfaceReference.KEY)) {
                if (nested.has(Template.WITH)) {
                    fill(nested);
                }
                if (!nested.has(InterfaceReference.KEY)) {
                    return false;
                }
                ((ObjectNode) with)
                        .set(parameter, nested.has(Template.WITH) ? nested : nested.get(InterfaceReference.KEY));
            }
        }
        List<Diagnostic> mistakes = new ArrayList<>();
        Template.checkArguments(with, written, template, mistakes::add);
        for (JsonNode argument : with) {
            if (Interfaces.isTemplate(Interfaces.of(document)
                    .path(InterfaceReference.parse(argument.asText()).name()))) {
                mistakes.add(Template.BAD_ARGUMENTS
                        .at(argument, "this argument is a template, and needs a `with` of its own")
                        .withRemedy("write `{$interface: " + argument.asText() + ", with: {...}}`"));
            }
        }
        mistakes.forEach(reporter::report);
        return mistakes.isEmpty();
    }

    private boolean add(String name, String templateName, JsonNode written, JsonNode with) {
        Position use = Nodes.position(written);
        if (Collections.frequency(lineage, use) == MOST_REPEATS) {
            hasGivenUp = true;
            reporter.report(ENDLESS.at(
                    written,
                    "`" + templateName
                            + "` uses itself with a larger argument each time, so filling it in would never end"));
            return false;
        }
        ObjectNode interfaces = (ObjectNode) Interfaces.of(document);
        interfaces.set(
                name,
                Nodes.object(written)
                        .<ObjectNode>set(IncludeMerger.KEY, Nodes.text(templateName, written))
                        .set(Template.WITH, with));
        JsonNode emit = interfaces.get(templateName).path("emit");
        if (!emit.isEmpty()) {
            // There is no other place to say it.
            ((ObjectNode) interfaces.get(name)).set("emit", emit.deepCopy());
        }
        new IncludeMerger(document, interfaces, overrides, reporter).flatten(name);
        Site instance = document.components(Interfaces.SECTION).child(name);
        declared.add(instance);
        lineage.add(use);
        usesIn(instance).forEach(this::fill);
        lineage.remove(lineage.size() - 1);
        return true;
    }
}
