package org.openapiinterfaces.passes.internal.language;

import java.util.List;

/** Names for new components, in the characters that OpenAPI allows. */
public final class ComponentNames {
    public static final String PLACEHOLDER = "{name}";

    private ComponentNames() {}

    public static boolean isAllowed(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c > 'z' || !(Character.isLetterOrDigit(c) || c == '.' || c == '-' || c == '_')) {
                return false;
            }
        }
        return !name.isEmpty();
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
