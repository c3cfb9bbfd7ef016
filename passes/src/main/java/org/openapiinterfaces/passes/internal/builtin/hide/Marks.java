package org.openapiinterfaces.passes.internal.builtin.hide;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.derivation.ExampleValues;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.tree.Position;

/** Says which objects have one of the markers, and gives advice about markers that do not work. */
final class Marks {
    private final List<Marker> markers;
    private final List<String> doneAlready;

    /** {@code doneAlready} are the markers of an earlier {@code hide}, which has left no part with them. */
    Marks(List<Marker> markers, List<String> doneAlready) {
        this.doneAlready = doneAlready;
        this.markers = markers;
    }

    boolean areOn(JsonNode object) {
        return markers.stream().anyMatch(marker -> marker.isOn(object));
    }

    /**
     * Visits each object and list at or below a site, parents first, except the declarations of interfaces. It does not enter example
     * data, in which a marker is only a key like any other.
     */
    static void walk(Site top, Consumer<Site> visitor) {
        top.walk(site -> {
            if (site.kind() != Kind.INTERFACE) {
                visitor.accept(isData(site) ? site.as(Kind.DATA) : site);
            }
            return site.kind() != Kind.INTERFACE && !isData(site);
        });
    }

    private static boolean isData(Site site) {
        if (site.kind() != Kind.OTHER) {
            return site.kind() == Kind.DATA;
        }
        Optional<Site> parent = site.parent();
        return site.name().equals("x-example")
                || (parent.filter(Marks::isListOfExamples).isPresent() && !ExampleValues.isExampleObject(site.value()))
                || parent.flatMap(Site::parent).filter(Marks::isListOfExamples).isPresent();
    }

    private static boolean isListOfExamples(Site site) {
        return site.kind() == Kind.OTHER && site.name().equals("x-examples");
    }

    /** Whether a site is marked. In a map of schemas, {@code x-internal: true} is no marker, but a valid schema of that name. */
    boolean areOn(Site site) {
        return site.kind() != Kind.DATA && areOn(site.value()) && !isSchemaNamedLikeMarker(site);
    }

    private boolean isSchemaNamedLikeMarker(Site site) {
        return site.isCollection()
                && site.kind() == Kind.SCHEMA
                && markers.stream()
                        .anyMatch(marker -> site.value().path(marker.key()).booleanValue());
    }

    /** {@code objects} are all that were searched for markers. */
    void advise(List<Site> objects, Reporter reporter) {
        for (Marker marker : markers) {
            boolean isUsed = doneAlready.contains(marker.toString());
            for (Site site : objects) {
                isUsed |= marker.isOn(site.value());
                if (marker.isAlmostOn(site.value())) {
                    reporter.report(Interfaces.NEAR_MISS
                            .at(
                                    site.value().get(marker.key()),
                                    "this is " + (site.value().get(marker.key()).isNumber() ? "a number" : "text")
                                            + " and not `true`, so the part is not hidden")
                            .withRemedy("write `true`, without quotes"));
                } else if (marker.isOn(site.value()) && isSchemaNamedLikeMarker(site)) {
                    reporter.report(Interfaces.NEAR_MISS
                            .at(
                                    site.value().get(marker.key()),
                                    "this declares a schema named `" + marker.key() + "`, and hides nothing")
                            .withRemedy("move it into the schema that you want to hide"));
                }
            }
            if (!isUsed) {
                reporter.report(Hide.NO_MATCH.at(
                        Position.UNKNOWN, "no part has the marker `" + marker + "`, so it hides nothing"));
            }
        }
    }
}
