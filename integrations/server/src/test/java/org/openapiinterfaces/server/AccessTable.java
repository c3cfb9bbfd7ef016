package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openapiinterfaces.passes.Validators;

/** Prints an access model: one line for each member, with the variants that allow it. */
final class AccessTable {
    private final Map<Place, String> printedAt = new HashMap<>();
    private final StringBuilder lines = new StringBuilder();

    private AccessTable() {}

    static String of(Resource resource) {
        AccessTable table = new AccessTable();
        table.print(resource.access(), "");
        return table.lines.toString();
    }

    private void print(Place place, String path) {
        if (printedAt.putIfAbsent(place, path) != null) {
            return;
        }
        for (JsonNode shape : List.of(Validators.JSON.createObjectNode(), Validators.JSON.createArrayNode())) {
            List<Alternative> alternatives = place.alternativesFor(shape);
            for (Alternative alternative : alternatives) {
                String own =
                        path + (alternatives.size() == 1 ? "" : "(" + (alternatives.indexOf(alternative) + 1) + ")");
                alternative.named().forEach((name, member) -> print(member, own + "/" + name));
                if (alternative.others().access().containsValue(Access.ALLOWED)) {
                    print(alternative.others(), own + (shape.isArray() ? "/[]" : "/*"));
                }
            }
        }
    }

    private void print(Member member, String path) {
        lines.append(path)
                .append(' ')
                .append(Stream.of(Role.values())
                        .filter(role -> member.accessOf(role) == Access.ALLOWED)
                        .toList())
                .append('\n');
        if (member.isKnown() && !member.schemas().isEmpty()) {
            print(member.inside(), path);
        }
    }
}
