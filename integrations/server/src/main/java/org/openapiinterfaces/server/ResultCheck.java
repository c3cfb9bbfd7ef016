package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/**
 * Finds what is wrong with the result of a request, and is the fault of that request.
 *
 * <p>The result of a patch has to fit Put, or Get if there is no PUT. A mistake that the stored value had already does not count, unless the
 * patch names its place. And no request may turn a stored secret into a member that a response shows.
 */
final class ResultCheck {
    private final JsonNode stored;
    private final JsonNode body;
    private final JsonNode result;
    private final Map<JsonNode, View> keptAlternatives;
    private final List<Place> resource;
    private final Chooser chooser;

    ResultCheck(
            JsonNode stored,
            JsonNode body,
            JsonNode result,
            Map<JsonNode, View> keptAlternatives,
            Place resource,
            Chooser chooser) {
        this.keptAlternatives = keptAlternatives;
        this.stored = stored;
        this.body = body;
        this.result = result;
        this.resource = List.of(resource);
        this.chooser = chooser;
    }

    /**
     * The new mistakes for the schemas of one variant. Where a value fits several alternatives, a member may be of that variant in only some
     * of them. The result is then valid if it is so with such members, or without them.
     */
    List<Findings.Mistake> newMistakes(Role role, List<CompiledSchema> schemas) {
        List<Findings.Mistake> without =
                newMistakes(role, schemas, new Projection(role, chooser, keptAlternatives, slot -> slot.allows(role)));
        return without.isEmpty()
                ? without
                : newMistakes(
                        role,
                        schemas,
                        new Projection(
                                role,
                                chooser,
                                keptAlternatives,
                                slot -> slot.allows(role)
                                        || (role != Role.GET
                                                && slot.any(member ->
                                                        member.isKnown() && member.accessOf(role) == Access.ALLOWED))));
    }

    private List<Findings.Mistake> newMistakes(Role role, List<CompiledSchema> schemas, Projection projection) {
        Validation ofResult = new Validation(Integer.MAX_VALUE);
        List<Findings.Mistake> now = mistakesIn(result, projection, schemas, ofResult);
        if (now.isEmpty() && !ofResult.gaveUp()) {
            return now;
        }
        Validation ofStored = Validation.listingEveryBranch();
        Set<Findings.Mistake> before = new HashSet<>(mistakesIn(stored, projection, schemas, ofStored));
        if (ofResult.gaveUp() && !ofStored.gaveUp()) {
            return List.of(new Findings.Mistake(List.of(), Findings.Sort.WRONG, Wording.GAVE_UP));
        }
        return now.stream()
                .filter(mistake ->
                        !before.contains(mistake) || (mistake.sort() == Findings.Sort.WRONG && isNamed(mistake.path())))
                .filter(mistake -> !isKeptInItem(mistake.path()))
                .filter(mistake -> mistake.sort() != Findings.Sort.MISSING || isUpToClient(mistake.path(), role))
                .toList();
    }

    private List<Findings.Mistake> mistakesIn(
            JsonNode value, Projection projection, List<CompiledSchema> schemas, Validation validation) {
        JsonNode part = projection.of(value, resource);
        validation.holdTo(projection.branches());
        return schemas.stream()
                .flatMap(schema ->
                        validation
                                .validate(schema, part.isMissingNode() ? value : part)
                                .list(Integer.MAX_VALUE)
                                .stream())
                .toList();
    }

    /** Whether the patch sets a place, or replaces something around it. An object in a patch names only its members, and an array that is sent back unchanged names nothing. */
    private boolean isNamed(List<String> path) {
        JsonNode sent = body;
        JsonNode before = stored;
        JsonNode after = result;
        for (int i = 0; i < path.size() && sent.isObject(); i++) {
            sent = sent.path(path.get(i));
            before = before.path(path.get(i));
            after = after.path(path.get(i));
        }
        return !sent.isMissingNode() && !sent.isObject() && !(sent.isArray() && before == after);
    }

    /** Whether a place has a stored value that an item has kept by its key. The item may have moved, so its old mistakes are elsewhere. */
    private boolean isKeptInItem(List<String> path) {
        JsonNode sent = body;
        JsonNode now = result;
        boolean isInArray = false;
        for (String key : path) {
            isInArray |= sent.isArray();
            sent = inside(sent, key);
            now = inside(now, key);
        }
        return isInArray && sent.isMissingNode() && !now.isMissingNode();
    }

    private static JsonNode inside(JsonNode value, String key) {
        return Site.root(Kind.DATA, value).child(key).value();
    }

    /** Get can require a member that the server sets, or that it never shows. Its absence is not the fault of the client. */
    private boolean isUpToClient(List<String> path, Role role) {
        JsonNode value = result;
        List<Place> places = resource;
        boolean isUpToClient = true;
        for (String key : role == Role.GET ? path : List.<String>of()) {
            View.Slot slot = chooser.forStored(places, value).slot(key);
            isUpToClient = slot.allows(Role.PATCH) && slot.allows(Role.GET);
            places = slot.inside();
            value = inside(value, key);
        }
        return isUpToClient;
    }

    /** The stored members that a response did not show, and would show now, although the request did not write them. */
    List<Findings.Mistake> revealedSecrets(Update.TouchedUnion union) {
        Target target = union.target();
        Projection response = new Projection(Role.GET, chooser);
        List<Findings.Mistake> found = new ArrayList<>();
        addRevealed(
                response.of(union.result(), target.after()),
                response.of(target.stored(), target.before()),
                target.stored(),
                union.result(),
                union.sent(),
                false,
                new ArrayList<>(target.path()),
                found);
        return found;
    }

    private static void addRevealed(
            JsonNode shown,
            JsonNode shownBefore,
            JsonNode held,
            JsonNode heldNow,
            JsonNode sent,
            boolean isInArray,
            List<String> path,
            List<Findings.Mistake> found) {
        // A member that is sent may have been ignored, and an array that is sent back keeps its stored values.
        boolean isWritten = sent.isArray()
                ? heldNow != held
                : sent.isValueNode()
                        && (heldNow == sent || heldNow != held || (isInArray && JsonEquality.areEqual(sent, held)));
        if (held.isNull() || isWritten || shown.getNodeType() != held.getNodeType()) {
            return;
        }
        if (shownBefore.isMissingNode() && !(sent.isContainerNode() && held.isContainerNode())) {
            found.add(new Findings.Mistake(
                    List.copyOf(path),
                    Findings.Sort.UNEXPECTED,
                    "is write-only in the old alternative, so the request must set it or clear it"));
            return;
        }
        Stream<String> keys = shown.isArray()
                ? IntStream.range(0, shown.size()).mapToObj(Integer::toString)
                : Nodes.keys(shown).stream();
        keys.forEach(key -> {
            path.add(key);
            addRevealed(
                    inside(shown, key),
                    inside(shownBefore, key),
                    inside(held, key),
                    inside(heldNow, key),
                    inside(sent, key),
                    isInArray || shown.isArray(),
                    path,
                    found);
            path.remove(path.size() - 1);
        });
    }
}
