package org.openapiinterfaces.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.Input;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.pipeline.PassListener;
import org.openapiinterfaces.pipeline.Pipeline;
import org.openapiinterfaces.pipeline.Step;

/**
 * What one input includes and refers to, at any depth. The passes that include and bundle files find that out,
 * so there is no second way to follow a reference.
 *
 * @param included the input and the files that it includes
 * @param bundled those, and the files that bundling reads
 * @param referenced the other files that the document names, whether or not they exist
 * @param isComplete false if a mistake may have hidden some files
 */
record Dependencies(Set<Path> included, Set<Path> bundled, Set<Path> referenced, boolean isComplete) {

    static Dependencies of(Input input, PassCatalog catalog) {
        Set<Path> referenced = new HashSet<>();
        Conversion included = read(
                input,
                catalog,
                List.of("include-files"),
                document ->
                        referenced.addAll(IncomingReferences.byTarget(document).keySet()));
        // The names in a discriminator's mapping look like files too.
        boolean needsBundling = referenced.stream().anyMatch(Files::exists);
        Conversion bundled =
                needsBundling ? read(input, catalog, List.of("include-files", "bundle"), document -> {}) : included;
        boolean isFragment = included.status() == Conversion.Status.SKIPPED;
        return new Dependencies(included.files(), bundled.files(), referenced, isFragment || bundled.succeeded());
    }

    private static Conversion read(Input input, PassCatalog catalog, List<String> passes, Consumer<Document> reader) {
        List<Step<?>> steps = new ArrayList<>();
        passes.forEach(
                name -> steps.add(Step.of(catalog.find(name).orElseThrow().pass())));
        String last = passes.get(passes.size() - 1);
        return Pipeline.of(catalog, steps).convert(input.withListener(new PassListener() {
            @Override
            public void after(String pass, Document document) {
                if (pass.equals(last)) {
                    reader.accept(document);
                    // Nobody reads the result, so no time should go to writing it.
                    document.root().removeAll();
                }
            }
        }));
    }
}
