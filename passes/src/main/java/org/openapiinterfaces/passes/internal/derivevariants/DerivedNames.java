package org.openapiinterfaces.passes.internal.derivevariants;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.passes.internal.language.ComponentNames;

/** The template of each derived schema's name. */
public record DerivedNames(
        @Option(key = "Input", value = "The name of a request form.")
        String input,

        @Option(key = "MergePatch", value = "The name of a patch form.")
        String mergePatch) {

    public DerivedNames {
        ComponentNames.checkTemplates(List.of(input, mergePatch));
    }

    String of(String name, Form form) {
        return ComponentNames.fill(form == Form.PATCH ? mergePatch : input, name);
    }

    /** Matches the names that patches get, with the number that a taken one is given. */
    Pattern patchNames() {
        return Pattern.compile(Arrays.stream(mergePatch.split(Pattern.quote(ComponentNames.PLACEHOLDER), -1))
                .map(Pattern::quote)
                .collect(joining(".+", "", "[0-9]*")));
    }
}
