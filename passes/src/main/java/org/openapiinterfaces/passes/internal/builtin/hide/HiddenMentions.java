package org.openapiinterfaces.passes.internal.builtin.hide;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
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
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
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
    private static final Pattern EXPRESSION =
            Pattern.compile("\\$(?:request|response)\\.(?:body#|[a-z]+\\.)([^}\\s]*)");

    private final HiddenParts hidden;
    private final SchemaIndex index;
    private final ExampleMatcher matcher;
    private final Set<String> secrets = new HashSet<>();

    HiddenMentions(HiddenParts hidden, SchemaIndex index) {
        this.hidden = hidden;
        this.index = index;
        this.matcher = ExampleMatcher.without(hidden::isGone, index);
        Set<String> visible = new HashSet<>();
        for (Site site : hidden.sites()) {
            if (site.is(Kind.PARAMETER)
                    || site.is(Kind.HEADER)
                    || (site.is(Kind.SCHEMA) && site.keyword().equals("properties"))) {
                String name = site.is(Kind.PARAMETER)
                        ? index.references().follow(site).value().path("name").asText()
                        : site.name();
                (hidden.isGone(site) ? secrets : visible).add(name);
            }
        }
        hidden.namesBySchema().values().forEach(secrets::addAll);
        secrets.removeAll(visible);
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
        // Last, because the matcher reads the mappings.
        visibleSites()
                .filter(site -> site.is(Kind.SCHEMA) && site.node().has("discriminator"))
                .forEach(this::filterDiscriminator);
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
                                    value -> matcher.removeUnwanted(value, schema)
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
            // A key can say where its parameter is, as in `query.page`.
            parameters.remove(Nodes.keys(parameters).stream()
                    .filter(key -> secrets.contains(key) || secrets.contains(key.substring(key.indexOf('.') + 1)))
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
                .flatMap(expression -> Stream.of(expression.group(1).split("/", -1)))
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

    /** The value that selects a hidden alternative also leaves the {@code enum} of the discriminator. */
    private void filterDiscriminator(Site union) {
        Set<JsonNode> ofHiddenBranches = Nodes.identitySet();
        Schemas.branches(union).stream()
                .filter(hidden::isGone)
                .forEach(branch -> index.target(branch).ifPresent(target -> ofHiddenBranches.add(target.value())));
        Set<String> values = new HashSet<>();
        index.discriminators().byValue(union).forEach((value, alternative) -> {
            if (hidden.isGone(alternative) || ofHiddenBranches.contains(alternative.value())) {
                values.add(value);
            }
        });
        String name = Schemas.discriminatorOf(union.value()).orElse("");
        CombinedSchema whole = new CombinedSchema(index, List.of(union));
        for (Site part : values.isEmpty() ? List.<Site>of() : whole.possibleParts()) {
            for (Site property : index.parts(part.child("properties").child(name))) {
                Nodes.removeItems(property.value().path("enum"), value -> values.contains(value.asText()));
                if (property.value() instanceof ObjectNode node) {
                    Stream.of("default", "example")
                            .filter(key -> values.contains(node.path(key).asText()))
                            .forEach(node::remove);
                }
            }
        }
        for (Reference mapping : References.at(union.child("discriminator"))) {
            if (index.references()
                    .resolve(mapping)
                    .filter(target -> hidden.isGone(target) || ofHiddenBranches.contains(target.value()))
                    .isPresent()) {
                mapping.holder().remove(mapping.key());
            }
        }
        if (!values.isEmpty()
                && union.value().get("discriminator") instanceof ObjectNode discriminator
                && discriminator.path("mapping").isEmpty()) {
            discriminator.remove("mapping");
        }
    }
}
