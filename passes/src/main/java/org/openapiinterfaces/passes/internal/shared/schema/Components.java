package org.openapiinterfaces.passes.internal.shared.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Site;

/** Tells components from other objects, and names new ones in the characters that OpenAPI allows. */
public final class Components {
    public static final String PLACEHOLDER = "{name}";

    /** A generated schema or interface needs a name that is in use. */
    public static final Problem NAME_TAKEN = Problem.error(
            "name-taken", "rename one of the two, leave the variant out with `emit`, or set the option `names`");

    /** Keywords such as {@code allOf} and {@code items}, which tell a reader nothing in a name. */
    private static final Set<String> UNINFORMATIVE = Keywords.where(each -> each.holds() == Keyword.Holds.SCHEMA_LIST
            || (each.holds() == Keyword.Holds.SCHEMA
                    && each.applies() == Keyword.Applies.ALWAYS
                    && each.since() == OpenApiVersion.V3_0));

    private static final String PREFIX = "#/components/";

    private Components() {}

    /** Whether a site is an entry in a section of {@code components}. */
    public static boolean isComponent(Site site) {
        return site.owner().filter(owner -> owner.is(Kind.COMPONENTS)).isPresent()
                && !site.isCollection()
                && !isInUnknownKey(site);
    }

    /** The component that a site is, or is inside. */
    public static Optional<Site> enclosing(Site site) {
        return isComponent(site) ? Optional.of(site) : site.parent().flatMap(Components::enclosing);
    }

    /** Whether a schema is inside an extension or an unknown keyword, where only a reference shows that it is one. */
    public static boolean isInUnknownKey(Site schema) {
        Site parent = schema.parent().orElse(null);
        return parent != null && (parent.child(schema.name()).kind() == Kind.OTHER || isInUnknownKey(parent));
    }

    /** A component's own name, or a name made from the pointer to any other schema. */
    public static String nameOf(Site schema) {
        return isComponent(schema) ? schema.name() : nameAfter(Pointers.keys(schema.pointer()));
    }

    /** Adds a schema to {@code components.schemas}, with a number if its name is taken, and returns its place. */
    public static Site addSchema(Document document, String wanted, JsonNode schema) {
        ObjectNode schemas = document.editComponents("schemas");
        String name = freeName(wanted, schemas::has);
        schemas.set(name, schema);
        return document.components("schemas").child(name);
    }

    /** The section that holds path items, which in 3.0 is an extension. */
    public static String pathItemSection(Document document) {
        return Kind.PATH_ITEM.componentSection(document.version()).orElse("x-pathItems");
    }

    public static boolean isAllowedName(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c > 'z' || !(Character.isLetterOrDigit(c) || c == '.' || c == '-' || c == '_')) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    /** The wanted name or, if it is taken, that name with the lowest free number from 2. */
    public static String freeName(String wanted, Predicate<String> isTaken) {
        String name = wanted;
        for (int number = 2; isTaken.test(name); number++) {
            name = wanted + (Character.isDigit(wanted.charAt(wanted.length() - 1)) ? "_" : "") + number;
        }
        return name;
    }

    /** A name after the last key of a pointer, and after the keys before it for as long as they say nothing. */
    public static String nameAfter(List<String> keys) {
        int from = keys.size() - 1;
        while (from > 0
                && (keys.get(from).matches("[0-9]*|schema|itemSchema") || UNINFORMATIVE.contains(keys.get(from)))) {
            from--;
        }
        String plain = Normalizer.normalize(String.join("_", keys.subList(from, keys.size())), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "");
        String name = plain.replaceAll("^[^\\w.-]+|[^\\w.-]+$", "").replaceAll("[^\\w.-]+", "_");
        return name.isEmpty() ? "Component" : name;
    }

    public static String fill(String template, String name) {
        return template.replace(PLACEHOLDER, name);
    }

    /** Throws {@link IllegalArgumentException}, as an options record does to reject a value. */
    public static void checkTemplates(List<String> templates) {
        for (String template : templates) {
            if (!template.contains(PLACEHOLDER) || !isAllowedName(fill(template, "A"))) {
                throw new IllegalArgumentException(
                        "`" + template + "` must hold `{name}`, and otherwise only letters, digits, `.`, `-` and `_`");
            }
            if (templates.indexOf(template) != templates.lastIndexOf(template)) {
                throw new IllegalArgumentException("two variants have the name `" + template + "`");
            }
        }
    }

    /** The name of the component that a local reference points to or into, if that is in a certain section. */
    public static Optional<String> namedBy(String reference, String section) {
        return reference.startsWith(PREFIX) && reference.startsWith(section + "/", PREFIX.length())
                ? Optional.of(Pointers.keys(reference).get(2))
                : Optional.empty();
    }
}
