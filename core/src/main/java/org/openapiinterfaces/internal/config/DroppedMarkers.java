package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;

/** Notices when a layer takes away a marker that an earlier layer hides, since that would publish internal parts. */
final class DroppedMarkers {

    /** A later setting stops hiding a marker that an earlier one hides, so the parts with that marker are published. */
    static final Problem DROPPED = Problem.advice(
            "marker-dropped",
            "to hide more and keep the earlier markers, write `add: [{pass: hide, options: {markers: [...]}}]`");

    private final Map<String, JsonNode> droppedBy = new LinkedHashMap<>();

    private Set<String> ofEarlierLayers = new LinkedHashSet<>();

    private static Set<String> hiddenBy(Stream<Link> chain) {
        Set<String> markers = new LinkedHashSet<>();
        chain.filter(link -> link.name().equals("hide")).forEach(link -> markers.addAll(link.texts("markers")));
        return markers;
    }

    void startLayer(Stream<Link> chain) {
        ofEarlierLayers = hiddenBy(chain);
    }

    /** A new pass starts with the markers that an earlier layer has configured, and its own options could replace them. */
    void inherit(Link link) {
        ofEarlierLayers.addAll(hiddenBy(Stream.of(link)));
    }

    /** A marker that comes back is no longer dropped. */
    void noteAfter(Setting setting, Stream<Link> chain) {
        ofEarlierLayers.forEach(marker -> droppedBy.putIfAbsent(marker, setting.written()));
        droppedBy.keySet().removeAll(hiddenBy(chain));
    }

    List<Diagnostic> advice() {
        List<Diagnostic> advice = new ArrayList<>();
        droppedBy.forEach((marker, written) -> advice.add(DROPPED.atKey(
                written, "an earlier setting hides `" + marker + "`, and this one publishes the parts that have it")));
        return advice;
    }
}
