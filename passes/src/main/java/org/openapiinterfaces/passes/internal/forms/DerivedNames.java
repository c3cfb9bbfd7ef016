package org.openapiinterfaces.passes.internal.forms;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.passes.internal.schema.ComponentNames;
import org.openapiinterfaces.passes.internal.schema.Hoisting;

/** The template of each derived schema's name. */
public record DerivedNames(
        @Option(key = "Input", value = "The name of a request form.")
        String input,

        @Option(key = "MergePatch", value = "The name of a patch form.")
        String mergePatch) {

    public static final DerivedNames USUAL = new DerivedNames("{name}Input", "{name}MergePatch");

    public DerivedNames {
        ComponentNames.checkTemplates(List.of(input, mergePatch));
    }

    String of(String name, Form form) {
        return switch (form) {
            case PATCH -> ComponentNames.fill(mergePatch, name);
            case INPUT -> ComponentNames.fill(input, name);
            case OUTPUT -> name;
        };
    }

    /** Whether a schema is a component with the name of a form, perhaps with the number that a taken one is given. */
    Predicate<Site> isNamedAs(Form form) {
        Pattern names = Pattern.compile(
                Arrays.stream(of(ComponentNames.PLACEHOLDER, form).split(Pattern.quote(ComponentNames.PLACEHOLDER), -1))
                        .map(Pattern::quote)
                        .collect(joining(".+", "", "_?[0-9]*")));
        return schema ->
                Hoisting.isComponent(schema) && names.matcher(schema.name()).matches();
    }
}
