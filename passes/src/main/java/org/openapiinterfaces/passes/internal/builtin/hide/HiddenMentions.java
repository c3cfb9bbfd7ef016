package org.openapiinterfaces.passes.internal.builtin.hide;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.derivation.ExampleValues;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.model.ValueWalk;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.passes.internal.shared.schema.WordSearch;
import org.openapiinterfaces.tree.Nodes;

/**
 * Removes the names and values of hidden parts from the data of a document: examples, defaults, listed values, encodings,
 * links and discriminators. It needs the hidden schemas, so it runs before they are removed.
 *
 * <p>A value is removed where a hidden schema describes it. Some data has no schema, such as a free-form example or a runtime
 * expression. There a name is removed if it is <i>secret</i>, which means that only hidden parts have it. In an example, only the name of
 * a property counts.
 */
final class HiddenMentions {

    private static final Set<Edge> OPTIONS = Edge.only(Edge.BRANCH, Edge.ALTERNATIVE);
    private static final String HEADER = "header.";
    private static final Pattern EXPRESSION = Pattern.compile("\\$(?:request|response)\\.(body#|[a-z]+\\.)([^}\\s]*)");

    private final HiddenParts hidden;
    private final HiddenValues values;
    private final SchemaIndex index;
    private final ValueWalk walk;
    private final Set<String> secrets = new HashSet<>();
    private final Set<String> secretProperties = new HashSet<>();
    private final WordSearch secretWords;
    private final Set<JsonNode> filteredExamples = Nodes.identitySet();

    HiddenMentions(HiddenParts hidden, HiddenValues values, SchemaIndex index) {
        this.values = values;
        this.hidden = hidden;
        this.index = index;
        this.walk = new ValueWalk(index, hidden::isGone);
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
                if (site.is(Kind.SCHEMA) && hidden.isGone(site)) {
                    secretProperties.add(name);
                }
                if (site.is(Kind.HEADER) || parameter.path("in").asText().equals("header")) {
                    names.add(asHeader(name));
                }
            }
        }
        hidden.namesBySchema().values().forEach(secretProperties::addAll);
        secretProperties.removeAll(visible);
        secrets.addAll(secretProperties);
        secrets.removeAll(visible);
        secretWords = new WordSearch(secrets);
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
                case SCHEMA -> examplesOf(List.of(site), false).filterIn(site.node(), site);
                case MEDIA_TYPE, PARAMETER, HEADER -> filterBesideSchema(site);
                case LINK -> filterLink(site);
                case PATH_ITEM -> {
                    if (mentionsSecret(site.name())) {
                        hidden.hide(site);
                    }
                }
                default -> {}
            }
        });
        visibleSites().forEach(this::filterWithoutSchema);
        // Last, because the walk reads the listed values and the mappings.
        values.removeFromLists();
        visibleSites()
                .filter(site -> site.is(Kind.SCHEMA)
                        && site.node().path("discriminator").isObject())
                .forEach(this::filterMapping);
    }

    private Stream<Site> visibleSites() {
        return hidden.sites().stream().filter(site -> !hidden.isGone(site));
    }

    private ExampleValues examplesOf(List<Site> schemas, boolean isStream) {
        Function<JsonNode, Optional<JsonNode>> filter = value -> walk.filter(value, schemas, this::verdictOn);
        // A shared example loses whatever any of its users hides.
        return new ExampleValues(
                index,
                schemas,
                isStream ? ExampleValues.ofStream(filter) : filter,
                () -> secretWords,
                (referrer, example, keeps) -> {
                    filteredExamples.add(example.value());
                    if (!keeps.test(example.node())) {
                        hidden.hide(example);
                    }
                });
    }

    private ValueWalk.Verdict verdictOn(ValueWalk.Place place) {
        if (place.declared().stream().anyMatch(hidden::isHidden)
                || place.key().filter(key -> isOnlyInHiddenParts(key, place)).isPresent()) {
            // If only another branch hides the property, the branch that the value fits may still require it.
            List<Site> own = place.holder().stream()
                    .flatMap(holder -> holder.likely().stream())
                    .map(schema -> schema.child("properties").child(place.key().orElse("")))
                    .filter(property -> property.is(Kind.SCHEMA))
                    .toList();
            return own.isEmpty() || own.stream().anyMatch(hidden::isGone)
                    ? ValueWalk.Verdict.REMOVE_PROPERTY
                    : ValueWalk.Verdict.REMOVE_VALUE;
        }
        boolean isOfHiddenBranch = place.likely().stream().anyMatch(schema -> isHiddenOption(schema, place));
        return isOfHiddenBranch || place.possible().stream().anyMatch(schema -> values.contains(place.value(), schema))
                ? ValueWalk.Verdict.REMOVE_VALUE
                : ValueWalk.Verdict.KEEP;
    }

    /** Whether a likely schema is a hidden branch of a visible schema, or a hidden alternative that a visible discriminator selects. */
    private boolean isHiddenOption(Site schema, ValueWalk.Place place) {
        return hidden.isGone(schema)
                && place.likely().stream()
                        .anyMatch(union -> !hidden.isGone(union)
                                && index.next(union, OPTIONS).stream()
                                        .anyMatch(option -> option.value() == schema.value()));
    }

    /** Whether only hidden schemas describe a property or, if none describes it, only hidden properties have its name. */
    private boolean isOnlyInHiddenParts(String key, ValueWalk.Place place) {
        List<Site> byName = place.declared().stream()
                .filter(schema -> schema.keyword().equals("properties"))
                .toList();
        List<Site> describing = byName.isEmpty()
                ? place.declared().stream()
                        .filter(schema -> !schema.value().isEmpty())
                        .toList()
                : byName;
        return describing.isEmpty()
                ? secretProperties.contains(key) && !isInListedValue(place)
                : describing.stream().allMatch(hidden::isGone);
    }

    /** An {@code enum} or a {@code const} describes all the keys in its values. */
    private static boolean isInListedValue(ValueWalk.Place place) {
        return place.holder()
                .filter(holder -> isInListedValue(holder)
                        || holder.possible().stream()
                                .anyMatch(schema ->
                                        !Schemas.values(schema.value()).isEmpty()))
                .isPresent();
    }

    private void filterBesideSchema(Site holder) {
        List<Site> schemas = holder.owned(Kind.SCHEMA);
        // The examples of a parameter can be beside its `content`.
        holder.owned(Kind.MEDIA_TYPE)
                .forEach(content ->
                        schemas.addAll(index.references().follow(content).owned(Kind.SCHEMA)));
        schemas.forEach(schema ->
                examplesOf(List.of(schema), schema.name().equals("itemSchema")).filterIn(holder.node(), holder));
        if (schemas.isEmpty()) {
            examplesOf(schemas, false).filterIn(holder.node(), holder);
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
        return EXPRESSION.matcher(text).results().anyMatch(expression -> switch (expression.group(1)) {
            case HEADER -> secrets.contains(asHeader(expression.group(2)));
            case "body#" -> Stream.of(expression.group(2).split("/", -1)).anyMatch(secretProperties::contains);
            default -> secrets.contains(expression.group(2));
        });
    }

    private void filterWithoutSchema(Site site) {
        if (site.is(Kind.ENCODING) && site.keyword().equals("encoding") && secretProperties.contains(site.name())) {
            hidden.hide(site);
        } else if (site.is(Kind.EXAMPLE) && !filteredExamples.contains(site.value())) {
            examplesOf(List.of(), false).filterExampleObject(site.node());
        } else if (site.is(Kind.LINK)) {
            walk.filter(site.value().path("requestBody"), List.of(), this::verdictOn);
        } else if (site.is(Kind.OPERATION) || site.is(Kind.REQUEST_BODY) || site.is(Kind.RESPONSE)) {
            examplesOf(List.of(), false).filterIn(site.node(), site);
        }
    }

    private void filterMapping(Site union) {
        Predicate<Site> isHidden = hidden.isHiddenAlternativeOf(union);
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
