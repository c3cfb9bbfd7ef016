package org.openapiinterfaces.passes.internal.shared.derivation;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.passes.internal.shared.language.VariantNames;
import org.openapiinterfaces.passes.internal.shared.schema.Components;

/** The template of each derived schema's name. */
public record DerivedNames(
        @Option(key = "Input", value = "The name of a derived request schema.")
        String input,

        @Option(key = "MergePatch", value = "The name of a derived patch schema.")
        String mergePatch) {

    public static final DerivedNames USUAL = new DerivedNames("{name}Input", "{name}MergePatch");

    public DerivedNames {
        Components.checkTemplates(List.of(input, mergePatch));
    }

    /** The names of the schemas that are derived for the members of interfaces. Their patches are named like the interfaces' own. */
    public static DerivedNames forMembers(Document document) {
        String patch = VariantNames.in(document).mergePatch();
        return patch.equals(USUAL.input) ? USUAL : new DerivedNames(USUAL.input, patch);
    }

    String of(String name, Purpose purpose) {
        return switch (purpose) {
            case PATCH -> Components.fill(mergePatch, name);
            case REQUEST -> Components.fill(input, name);
            case RESPONSE, PUBLIC -> name;
        };
    }

    /** Whether a schema is a component with the name of a derived schema, perhaps with the number that a taken one is given. */
    Predicate<Site> isNamedFor(Purpose purpose) {
        Pattern names = Pattern.compile(
                Arrays.stream(of(Components.PLACEHOLDER, purpose).split(Pattern.quote(Components.PLACEHOLDER), -1))
                        .map(Pattern::quote)
                        .collect(joining(".+", "", "_?[0-9]*")));
        return schema ->
                Components.isComponent(schema) && names.matcher(schema.name()).matches();
    }
}
