package org.openapiinterfaces.passes.internal.builtin.hide;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.derivation.ExampleObjects;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.ExampleMatcher;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.tree.Nodes;

/**
 * Removes the names and values of hidden parts from the data of a document: examples, defaults, listed values, encodings,
 * links and discriminators. It needs the hidden schemas, so it runs before they are removed.
 *
 * <p>A value is removed where a hidden schema describes it. Some data has no schema, such as a free-form example or a runtime
 * expression. There a name is removed if it is <i>secret</i>, which means that only hidden parts have it.
 */
final class HiddenMentions {
    private static final Set<String> HOLDING_VALUE = Keywords.where(each -> each.holds() == Keyword.Holds.VALUE);
    private static final Set<String> HOLDING_VALUES = Keywords.where(each -> each.holds() == Keyword.Holds.VALUE_LIST);
    private static final List<String> EXAMPLE_KEYS = List.of("example", "examples", "x-examples", "requestBody");
    private static final String HEADER = "header.";
    private static final Pattern EXPRESSION = Pattern.compile("\\$(?:request|response)\\.(body#|[a-z]+\\.)([^}\\s]*)");

    private final HiddenParts hidden;
    private final HiddenValues values;
    private final SchemaIndex index;
    private final ExampleMatcher matcher;
    private final Set<String> secrets = new HashSet<>();

    HiddenMentions(HiddenParts hidden, HiddenValues values, SchemaIndex index) {
        this.values = values;
        this.hidden = hidden;
        this.index = index;
        this.matcher = ExampleMatcher.without(hidden::isGone, values::contains, index);
        Set<String> visible = new HashSet<>();
        for (Site site : hidden.sites()) {
            if (site.is(Kind.PARAMETER)
                    || site.is(Kind.HEADER)
                    || (site.is(Kind.SCHEMA) && site.keyword().equals("properties"))) {
                JsonNode parameter = site.is(Kind.PARAMETER)
                        ? index.references().follow(site).value()
                        : MissingNode.getInstance();
                String name = parameter.path("name").asText(site.name());
                Set<String> names = hidden.isGone(site) ? secrets : visible;
                names.add(name);
                if (site.is(Kind.HEADER) || parameter.path("in").asText().equals("header")) {
                    names.add(asHeader(name));
                }
            }
        }
        hidden.namesBySchema().values().forEach(secrets::addAll);
        secrets.removeAll(visible);
    }

    /** The one spelling of a header's name, which ignores case. */
    private static String asHeader(String name) {
        return HEADER + name.toLowerCase(Locale.ROOT);
    }

    /** A name can say where its parameter is, as in {@code query.page}. */
    private boolean isSecretParameter(String name) {
        String bare = name.substring(name.indexOf('.') + 1);
        return secrets.contains(name)
                || secrets.contains(bare)
                || secrets.contains(asHeader(name.startsWith(HEADER) ? bare : name));
    }

    /** An example, link or callback that cannot stay is added to the hidden parts. */
    void hideAndRemove() {
        visibleSites().forEach(site -> {
            switch (site.kind()) {
                case SCHEMA -> filterSchema(site);
                case MEDIA_TYPE, PARAMETER, HEADER -> filterExamplesBeside(site);
                case LINK -> filterLink(site);
                case PATH_ITEM -> {
                    if (mentionsSecret(site.name())) {
                        hidden.hide(site);
                    }
                }
                default -> {}
            }
        });
        visibleSites().forEach(this::removeSecrets);
        // Last, because the matcher reads the listed values and the mappings.
        values.removeFromLists();
        visibleSites()
                .filter(site -> site.is(Kind.SCHEMA)
                        && site.node().path("discriminator").isObject())
                .forEach(this::filterMapping);
    }

    private Stream<Site> visibleSites() {
        return hidden.sites().stream().filter(site -> !hidden.isGone(site));
    }

    private void filterSchema(Site schema) {
        ObjectNode node = schema.node();
        for (String key : Nodes.keys(node)) {
            Set<JsonNode> distinct = new HashSet<>();
            boolean isEmptied = HOLDING_VALUE.contains(key)
                    ? matcher.removeUnwanted(node.get(key), schema)
                    : HOLDING_VALUES.contains(key)
                            && Nodes.removeItems(
                                    node.get(key),
                                    value -> ((value.isContainerNode() || !key.equals("enum"))
                                                    && matcher.removeUnwanted(value, schema))
                                            || (value.isContainerNode() && !distinct.add(value)))
                            && node.get(key).isEmpty();
            if (isEmptied) {
                node.remove(key);
            }
        }
    }

    private void filterExamplesBeside(Site holder) {
        Predicate<JsonNode> filter = value -> {
            Nodes.removeItems(value, item -> matcher.removeUnwanted(item, holder.child("itemSchema")));
            return !value.isMissingNode()
                    && matcher.removeUnwanted(
                            value,
                            holder.child(holder.value().has("schema") || value.isArray() ? "schema" : "itemSchema"));
        };
        if (filter.test(holder.value().path("example"))) {
            holder.node().remove("example");
        }
        for (Site written : holder.child("examples").children()) {
            Site example = index.references().follow(written);
            if (example.value() instanceof ObjectNode node && ExampleObjects.filter(node, filter, () -> secrets)) {
                hidden.hide(example);
            }
        }
        CombinedSchema body = new CombinedSchema(index, List.of(holder.child("schema")));
        for (Site encoding : holder.child("encoding").children()) {
            List<Site> declarations = body.possibleParts().stream()
                    .map(part -> part.child("properties").child(encoding.name()))
                    .filter(property -> property.value().isObject())
                    .toList();
            if (body.property(encoding.name()).declared().stream().anyMatch(hidden::isGone)
                    || (!declarations.isEmpty() && declarations.stream().allMatch(hidden::isGone))) {
                hidden.hide(encoding);
            }
        }
    }

    /** A link that reads a hidden value would not work. One that only sets a hidden parameter loses that entry. */
    private void filterLink(Site link) {
        if (link.value().get("parameters") instanceof ObjectNode parameters) {
            parameters.remove(Nodes.keys(parameters).stream()
                    .filter(this::isSecretParameter)
                    .toList());
        }
        if (mentionsSecret(link.value().path("parameters"))
                || mentionsSecret(link.value().path("requestBody"))) {
            hidden.hide(link);
        }
    }

    private boolean mentionsSecret(JsonNode data) {
        return mentionsSecret(data.asText()) || data.valueStream().anyMatch(this::mentionsSecret);
    }

    private boolean mentionsSecret(String text) {
        return EXPRESSION
                .matcher(text)
                .results()
                .flatMap(expression -> expression.group(1).equals(HEADER)
                        ? Stream.of(asHeader(expression.group(2)))
                        : Stream.of(expression.group(2).split("/", -1)))
                .anyMatch(secrets::contains);
    }

    private void removeSecrets(Site site) {
        if (site.is(Kind.ENCODING) && site.keyword().equals("encoding") && secrets.contains(site.name())) {
            hidden.hide(site);
        } else if (site.is(Kind.EXAMPLE)) {
            ExampleObjects.filter(site.node(), this::removeSecretKeys, () -> secrets);
        } else if (site.kind().isStructure()) {
            EXAMPLE_KEYS.stream()
                    .map(site::child)
                    .filter(child -> !child.kind().isStructure())
                    .forEach(child -> removeSecretKeys(child.value()));
        }
    }

    private boolean removeSecretKeys(JsonNode data) {
        if (data instanceof ObjectNode object) {
            object.remove(Nodes.keys(object).stream().filter(secrets::contains).toList());
        }
        data.forEach(this::removeSecretKeys);
        return false;
    }

    private void filterMapping(Site union) {
        Predicate<Site> isHidden = hidden.isHiddenAlternativeOf(union, index);
        ObjectNode discriminator = union.child("discriminator").node();
        for (Reference mapping : References.at(union.child("discriminator"))) {
            if (index.references().resolve(mapping).filter(isHidden).isPresent()) {
                mapping.holder().remove(mapping.key());
                if (discriminator.path("mapping").isEmpty()) {
                    discriminator.remove("mapping");
                }
            }
        }
    }
}
