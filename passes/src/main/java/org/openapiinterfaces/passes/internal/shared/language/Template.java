package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/** The arguments of one {@code with}, ready to be filled into data interfaces and operations alike. */
public final class Template {
    public static final String PARAMETERS = "typeParameters";
    public static final String WITH = "with";

    /** The arguments under {@code with} do not match the template's {@code typeParameters}. */
    public static final Problem BAD_ARGUMENTS =
            Problem.error("template-arguments", "give each of the template's `typeParameters` a name under `with`");

    private static final List<String> TEXT_KEYS = List.of("operationId", "summary", "description", "title");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");

    /** After a mistake, an argument is a missing node. */
    private final Map<String, JsonNode> arguments = new HashMap<>();

    private final Set<String> stillOpen;
    private final Reporter reporter;

    private Template(Set<String> stillOpen, Reporter reporter) {
        this.stillOpen = stillOpen;
        this.reporter = reporter;
    }

    /**
     * Takes {@code with} out of {@code user}, and checks it against the parameters of the templates that it fills.
     *
     * @param reference where a missing argument is cited
     */
    public static Template takeArguments(
            ObjectNode user, JsonNode reference, List<? extends JsonNode> templates, Reporter reporter) {
        Template template = new Template(parametersOf(user), reporter);
        template.readArguments(user, reference, templates);
        user.remove(WITH);
        return template;
    }

    /** Only checks the arguments under {@code with}. */
    static void checkArguments(JsonNode with, JsonNode reference, JsonNode template, Reporter reporter) {
        new Template(Set.of(), reporter)
                .readArguments(Nodes.object(reference).set(WITH, with), reference, List.of(template));
    }

    private void readArguments(ObjectNode user, JsonNode reference, List<? extends JsonNode> templates) {
        Set<String> parameters = new LinkedHashSet<>();
        templates.forEach(template -> parameters.addAll(parametersOf(template)));
        JsonNode with = new Fields(user, reporter).object(WITH).orElseGet(() -> Nodes.object(user));
        Set<String> unfilled = new LinkedHashSet<>(parameters);
        unfilled.removeIf(with::hasNonNull);
        boolean misspelt = false;
        for (String name : Nodes.keys(with)) {
            if (parameters.contains(name)) {
                arguments.put(
                        name,
                        new Fields(
                                        with,
                                        mistake -> reporter.report(mistake.withRemedy(
                                                "name an interface, or give a text for `{" + name + "}`")))
                                .text(name)
                                .orElse(MissingNode.getInstance()));
            } else if (!user.has(WorkingKeys.INCOMPLETE)) {
                misspelt = true;
                reporter.report(BAD_ARGUMENTS
                        .atKey(with.get(name), "no template here has a parameter `" + name + "`")
                        .suggesting(name, unfilled));
            }
        }
        // A template hands its own parameters on to a base that has the same ones.
        unfilled.removeAll(stillOpen);
        for (String name : unfilled) {
            arguments.put(name, MissingNode.getInstance());
            if (!misspelt) {
                reporter.report(BAD_ARGUMENTS
                        .at(reference, "the template's parameter `" + name + "` has no argument")
                        .withRemedy("add `with: {" + name + ": Name}` beside this"));
            }
        }
    }

    /** Reports a {@code with} that has no reference beside it, and takes it out. */
    public static void rejectStrayWith(ObjectNode user, String needed, Reporter reporter) {
        JsonNode with = user.remove(WITH);
        if (with != null && !with.isNull()) {
            reporter.report(BAD_ARGUMENTS
                    .atKey(with, "`with` gives arguments, but the interface is not a template")
                    .withRemedy("name one with `" + needed + "` beside it"));
        }
    }

    /** Advises of each {@code {T}} in an object's own texts that looks like a parameter, and is none of those {@code inScope}. */
    public static void adviseIfUnfilled(ObjectNode node, Set<String> inScope, Set<String> anywhere, Reporter reporter) {
        for (String key : TEXT_KEYS) {
            if (node.get(key) instanceof TextNode text) {
                adviseIfUnfilled(text, key.equals("operationId"), inScope, anywhere, reporter);
            }
        }
        if (node.get("tags") instanceof ArrayNode tags) {
            tags.forEach(tag -> adviseIfUnfilled(tag, false, inScope, anywhere, reporter));
        }
    }

    private static void adviseIfUnfilled(
            JsonNode text, boolean isId, Set<String> inScope, Set<String> anywhere, Reporter reporter) {
        if (text.asText().indexOf('{') < 0) {
            return;
        }
        for (Matcher placeholder = PLACEHOLDER.matcher(text.asText()); placeholder.find(); ) {
            String name = placeholder.group(1);
            // Prose has braces too: in paths, in code, and in patterns such as \p{L}.
            boolean isCode = text.asText().substring(0, placeholder.start()).matches("(?s).*(\\\\[pP]|[$/])");
            boolean looksLikeOne = isId
                    || name.matches("[A-Z]")
                    || anywhere.contains(name)
                    || inScope.stream().anyMatch(name::equalsIgnoreCase);
            if (looksLikeOne && !isCode && !inScope.contains(name)) {
                reporter.report(Interfaces.NEAR_MISS
                        .at(text, "there is no argument for `{" + name + "}`, so it stays in the text")
                        .withRemedy("list `" + name + "` under `typeParameters`, and fill it with `with`")
                        .suggesting(name, inScope));
            }
        }
    }

    /** A lone name in place of the list is reported elsewhere, and taken as meant. */
    public static Set<String> parametersOf(JsonNode declaration) {
        JsonNode written = declaration.path(PARAMETERS);
        return new LinkedHashSet<>(written.isTextual() ? List.of(written.textValue()) : Nodes.textsIn(written));
    }

    /** What a base, a path or a link gets of an interface. The result shares nodes with it. */
    public static ObjectNode inheritable(ObjectNode declaration) {
        ObjectNode copy = Nodes.object(declaration);
        declaration.forEachEntry((key, value) -> {
            if (!value.isNull()
                    && !key.equals("emit")
                    && !key.equals(PARAMETERS)
                    && !key.equals(WorkingKeys.INSTANCE)) {
                copy.set(key, value);
            }
        });
        if (copy.get(Variants.KEY) instanceof ObjectNode variants) {
            // A name belongs to one schema.
            copy.set(Variants.KEY, variants.deepCopy());
            copy.get(Variants.KEY)
                    .valueStream()
                    .filter(JsonNode::isObject)
                    .forEach(variant -> ((ObjectNode) variant).remove("name"));
        }
        return copy;
    }

    /** Like {@link #inheritable}, with a template's parameters filled. */
    public ObjectNode instantiate(ObjectNode declaration) {
        ObjectNode copy = inheritable(declaration);
        return Interfaces.isTemplate(declaration) ? fill(copy.deepCopy(), parametersOf(declaration)) : copy;
    }

    /** Fills the keys that are beside {@code with}, which can use its parameters too. */
    public void fillOwn(ObjectNode user) {
        Set<String> names = new HashSet<>(arguments.keySet());
        names.removeAll(stillOpen);
        if (!names.isEmpty()) {
            fill(user, names);
        }
    }

    private ObjectNode fill(ObjectNode top, Set<String> parameters) {
        Map<String, JsonNode> used = new HashMap<>(arguments);
        used.keySet().retainAll(parameters);
        Site.root(Kind.INTERFACE, top).walk(site -> {
            boolean isStructure = site.kind().isStructure();
            if (isStructure && site.is(site.kind())) {
                fillName(site.node(), InterfaceReference.KEY, used);
                fillName(site.node(), "interface", used);
                Interfaces.namedBy(site.node().path("$ref"))
                        .map(used::get)
                        .ifPresent(argument -> site.node()
                                .set(
                                        "$ref",
                                        Nodes.text(
                                                Pointers.component(Interfaces.SECTION, argument.asText()), argument)));
                fillArguments(site.node(), used);
                fillTexts(site.node(), used);
            }
            return isStructure;
        });
        return top;
    }

    /** An argument can fill a template of its own. */
    private void fillArguments(ObjectNode user, Map<String, JsonNode> used) {
        if (user.get(WITH) instanceof ObjectNode inner) {
            for (String key : Nodes.keys(inner)) {
                if (inner.get(key) instanceof ObjectNode nested) {
                    fillName(nested, InterfaceReference.KEY, used);
                    fillArguments(nested, used);
                } else {
                    fillName(inner, key, used);
                }
            }
        }
    }

    private void fillName(ObjectNode holder, String key, Map<String, JsonNode> used) {
        JsonNode written = holder.path(key);
        String parameter = InterfaceReference.parse(written.asText()).name();
        JsonNode argument = written.isTextual() ? used.get(parameter) : null;
        if (argument == null) {
            return;
        }
        String variant = written.textValue().substring(parameter.length());
        boolean twoVariants = !variant.isEmpty() && argument.asText().contains("#");
        if (twoVariants) {
            reporter.report(BAD_ARGUMENTS
                    .at(argument, "an argument cannot name a variant, because the template chooses that")
                    .withRemedy("remove the `#` and what follows it")
                    .withNote(written, "picked here"));
        }
        if (twoVariants || argument.isMissingNode()) {
            holder.remove(key);
        } else {
            // A later error is cited where it can be corrected: a bad variant in the template, a bad name under `with`.
            InterfaceReference reference = InterfaceReference.parse(written.textValue());
            boolean variantIsGood = reference.isSameAsInterface()
                    || Variants.standard(reference.suffix()).isPresent();
            holder.set(key, Nodes.text(argument.textValue() + variant, variantIsGood ? argument : written));
        }
    }

    private void fillTexts(ObjectNode node, Map<String, JsonNode> used) {
        for (String key : TEXT_KEYS) {
            if (node.path(key).isTextual()) {
                node.set(key, filled(node.get(key), used));
            }
        }
        if (node.get("tags") instanceof ArrayNode tags) {
            for (int i = 0; i < tags.size(); i++) {
                tags.set(i, tags.get(i).isTextual() ? filled(tags.get(i), used) : tags.get(i));
            }
        }
    }

    private JsonNode filled(JsonNode text, Map<String, JsonNode> used) {
        return Nodes.text(
                PLACEHOLDER.matcher(text.textValue()).replaceAll(placeholder -> {
                    JsonNode argument = used.getOrDefault(placeholder.group(1), MissingNode.getInstance());
                    String name = InterfaceReference.parse(argument.asText()).name();
                    return Matcher.quoteReplacement(
                            argument.isMissingNode()
                                    ? placeholder.group()
                                    : stillOpen.contains(name) ? "{" + name + "}" : name);
                }),
                text);
    }
}
