package org.openapiinterfaces.passes.internal.schema;

import java.text.Normalizer;
import java.util.List;
import java.util.function.Predicate;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;

/** Names for new components, in the characters that OpenAPI allows. */
public final class ComponentNames {
    public static final String PLACEHOLDER = "{name}";

    public static final Problem TAKEN = Problem.error(
            "name-taken", "rename one of the two, leave the variant out with `emit`, or set the option `names`");

    private ComponentNames() {}

    /** The section that holds path items, which in 3.0 is an extension. */
    public static String pathItemSection(Document document) {
        return Kind.PATH_ITEM.componentSection(document.version()).orElse("x-pathItems");
    }

    public static boolean isAllowed(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c > 'z' || !(Character.isLetterOrDigit(c) || c == '.' || c == '-' || c == '_')) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    /** The wanted name or, if it is taken, that name with the lowest free number from 2. */
    public static String free(String wanted, Predicate<String> isTaken) {
        String name = wanted;
        for (int number = 2; isTaken.test(name); number++) {
            name = wanted + (Character.isDigit(wanted.charAt(wanted.length() - 1)) ? "_" : "") + number;
        }
        return name;
    }

    /** A name after the last key of a pointer, and after the keys before it for as long as they say nothing. */
    public static String after(List<String> keys) {
        int from = keys.size() - 1;
        while (from > 0
                && keys.get(from).matches("[0-9]*|schema|items|allOf|anyOf|oneOf|prefixItems|additionalProperties")) {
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

    /** Throws {@link IllegalArgumentException}, as an options record does to refuse a value. */
    public static void checkTemplates(List<String> templates) {
        for (String template : templates) {
            if (!template.contains(PLACEHOLDER) || !isAllowed(fill(template, "A"))) {
                throw new IllegalArgumentException(
                        "`" + template + "` must hold `{name}`, and otherwise only letters, digits, `.`, `-` and `_`");
            }
            if (templates.indexOf(template) != templates.lastIndexOf(template)) {
                throw new IllegalArgumentException("two variants have the name `" + template + "`");
            }
        }
    }
}
