package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.language.Declarations;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;

/**
 * Finds the places that name an interface. A template's parameter does not count.
 */
public final class Mentions {

    private Mentions() {}

    public static List<Declarations.Mention> in(Site top) {
        List<Declarations.Mention> found = new ArrayList<>();
        top.walk(site -> {
            if (site.kind().isStructure() && site.is(site.kind())) {
                found.addAll(at(site));
            }
            return site.kind().isStructure();
        });
        return found;
    }

    /** Those that one object holds itself. */
    public static List<Declarations.Mention> at(Site site) {

        List<JsonNode> texts = new ArrayList<>(0);
        addUse(site.node(), texts);
        if (site.is(Kind.INTERFACE)) {
            JsonNode includes = site.node().path(IncludeMerger.KEY);
            (includes.isArray() ? includes : List.of(includes)).forEach(texts::add);
        } else if (site.is(Kind.SCHEMA) && site.node().has("interface")) {
            texts.add(site.node().get("interface"));
        }
        if (texts.isEmpty()) {
            return List.of();
        }
        Set<String> parameters = site.enclosing(Kind.INTERFACE)
                .map(Site::value)
                .map(Template::parametersOf)
                .orElse(Set.of());
        return texts.stream()
                .filter(JsonNode::isTextual)
                .map(text -> new Declarations.Mention(
                        Interfaces.namedBy(text)
                                .orElseGet(() -> InterfaceReference.parse(text.textValue())
                                        .name()),
                        text))
                .filter(mention -> !parameters.contains(mention.name()))
                .toList();
    }

    private static void addUse(JsonNode user, List<JsonNode> texts) {
        if (user.has(InterfaceReference.KEY)) {
            texts.add(user.get(InterfaceReference.KEY));
        } else if (user.has("$ref") && Interfaces.namedBy(user.get("$ref")).isPresent()) {
            texts.add(user.get("$ref"));
        }
        for (JsonNode argument : user.path(Template.WITH)) {
            texts.add(argument);
            addUse(argument, texts);
        }
    }
}
