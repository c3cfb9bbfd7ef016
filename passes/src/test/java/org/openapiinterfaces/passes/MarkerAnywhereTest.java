package org.openapiinterfaces.passes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.Input;

/** Whatever objects are marked, the output has exactly the others, or else the run fails with {@code cannot-hide}. */
class MarkerAnywhereTest {
    @Property(seed = "62", tries = 500)
    void allThatIsMarkedIsRemovedAndNothingElse(@ForAll long seed) throws IOException, ConfigurationException {
        Random random = new Random(seed);
        JsonNode document = new ObjectMapper(new YAMLFactory())
                .readTree(
                        MarkerAnywhereTest.class.getResource("/every-kind.yml").openStream());
        List<ObjectNode> objects = new ArrayList<>();
        collect(document, objects);
        for (int i = random.nextInt(6); i >= 0; i--) {
            objects.get(random.nextInt(objects.size())).put("x-internal", true);
        }
        List<String> visible = new ArrayList<>();
        boolean canHide = addVisible(document, visible);

        Conversion conversion = OpenApiInterfaces.parsePipeline("add: [{pass: hide, options: {markers: [x-internal]}}]")
                .convert(Input.text(Path.of("api.json"), document.toString()));

        assertThat(conversion.diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .map(Diagnostic::code)
                        .distinct())
                .as("%s", document)
                .isEqualTo(canHide ? List.of() : List.of("cannot-hide"));
        if (canHide) {
            JsonNode output = Validators.parse(conversion.text());
            assertThat(output.findValuesAsText("x-id")).as("%s", document).containsExactlyInAnyOrderElementsOf(visible);
            assertThat(output.findValues("x-internal"))
                    .as("the one in example data")
                    .hasSize(visible.contains("schema") ? 1 : 0);
        }
    }

    private static void collect(JsonNode node, List<ObjectNode> objects) {
        if (node.has("x-id")) {
            objects.add((ObjectNode) node);
        }
        node.forEach(inner -> collect(inner, objects));
    }

    /** Returns false if something essential is lost. */
    private static boolean addVisible(JsonNode node, List<String> ids) {
        if (isLost(node)) {
            return !node.has("x-essential");
        }
        if (node.has("x-id")) {
            ids.add(node.get("x-id").asText());
        }
        return node.valueStream().allMatch(inner -> addVisible(inner, ids));
    }

    private static boolean isLost(JsonNode node) {
        return (node.has("x-id") && node.has("x-internal"))
                || node.path("x-needs")
                        .valueStream()
                        .anyMatch(group -> group.valueStream().allMatch(child -> isLost(node.at(child.asText()))));
    }
}
