package org.openapiinterfaces.pipeline;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.tree.Nodes;

/** Warns of keys in the result that some pass should have taken out. */
final class Leftovers {

    /** The output still has {@code $interface} or a working key, because a pass is missing or ran too early. */
    static final Problem LEFTOVER = Problem.warning(
            "leftover-key", "add the pass that the message names, and put it after whatever writes the key");

    private Leftovers() {}

    static void warn(Document document, Pipeline pipeline, Reporter reporter) {
        Map<String, String> consumers = new HashMap<>();
        for (PassCatalog.Entry entry : pipeline.catalog().entries()) {
            for (String key : entry.pass().consumedKeys()) {
                consumers.putIfAbsent(key, entry.pass().name());
            }
        }
        Set<String> named = new HashSet<>();
        document.site().walk(site -> {
            boolean isStructure = site.kind().isStructure();
            if (isStructure && !site.isCollection()) {
                for (String key : Nodes.keys(site.value())) {
                    String pass = key.startsWith("$") || site.is(Kind.COMPONENTS) ? consumers.get(key) : null;
                    if (pass != null && named.add(pass)) {
                        boolean ran = pipeline.upTo(pass).isPresent();
                        String why = ran
                                ? "it was added after `" + pass + "` ran"
                                : "the chain of passes lacks `" + pass + "`";
                        reporter.report(
                                LEFTOVER.atKey(site.value().get(key), "`" + key + "` is left in the output: " + why));
                    }
                }
            }
            return isStructure;
        });
    }
}
