package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.chain.OrderCheck;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.tree.Nodes;

/** Puts the passes that the layers ask for in order, and reports an order that cannot work. */
final class ChainOrder {

    /** The pipeline file configures or removes a pass, or places another beside it, but that pass does not run. */
    static final Problem NOT_IN_CHAIN = Problem.error(
            "pass-not-in-chain",
            "add it under `add` or `passes`; if only a profile adds it, move this into that profile");

    /** Two passes are in an order in which they cannot work, or a pass is listed twice. */
    static final Problem BAD_ORDER =
            Problem.error("bad-order", "move one of the two passes, or remove the repeated one");

    private final PassCatalog catalog;
    private final Reporter reporter;
    private final List<Link> waiting = new ArrayList<>();
    private final List<Link> chain = new ArrayList<>();

    private ChainOrder(PassCatalog catalog, Reporter reporter) {
        this.catalog = catalog;
        this.reporter = reporter;
    }

    /**
     * @param asked in the order in which the layers added them
     * @param removed those that a later layer took out. A pass that was placed beside one of them keeps that place
     */
    static List<Link> of(List<Link> asked, Set<Link> removed, PassCatalog catalog, Reporter reporter) {
        Set<String> lostAnchors = new HashSet<>();
        asked.forEach(link -> lostAnchors.add(link.place().anchor().asText()));
        asked.stream().filter(link -> !removed.contains(link)).map(Link::name).forEach(lostAnchors::remove);
        ChainOrder order = new ChainOrder(catalog, reporter);
        asked.stream()
                .filter(link -> !removed.contains(link) || lostAnchors.contains(link.name()))
                .forEach(order.waiting::add);
        order.placeEach(link -> true);
        order.chain.removeAll(removed);
        order.check();
        return order.chain;
    }

    static Diagnostic notInChain(String pass, JsonNode written) {
        return NOT_IN_CHAIN.atKey(written, "`" + pass + "` is not in the chain");
    }

    private void placeEach(Predicate<Link> isDue) {
        for (Link link : List.copyOf(waiting)) {
            if (isDue.test(link) && waiting.remove(link)) {
                chain.add(indexFor(link), link);
            }
        }
    }

    private int indexFor(Link link) {
        Place place = link.place();
        if (!place.hasAnchor()) {
            return place.side() == Place.Side.AS_LISTED
                    ? chain.size()
                    : usualIndex(link.step().pass());
        }
        String anchor = place.anchor().asText();
        if (!names().contains(anchor)) {
            // A later layer, such as a flag, may add it.
            placeEach(other -> other.name().equals(anchor));
        }
        if (!names().contains(anchor)) {
            reporter.report(NOT_IN_CHAIN.at(place.anchor(), "`" + anchor + "` is not in the chain"));
            return usualIndex(link.step().pass());
        }
        if (place.side() == Place.Side.BEFORE) {
            return names().indexOf(anchor);
        }
        // Passes added after the same one keep their written order.
        int index = names().lastIndexOf(anchor) + 1;
        while (index < chain.size() && chain.get(index).place().isAfter(anchor)) {
            index++;
        }
        return index;
    }

    /** Before the first pass that the catalog lists later or that a constraint puts later, but after all that must precede it. */
    private int usualIndex(Pass<?> pass) {
        int rank = catalog.names().indexOf(pass.name());
        int index = chain.size();
        int earliest = 0;
        for (int i = chain.size() - 1; i >= 0; i--) {
            Link at = chain.get(i);
            Pass<?> other = at.step().pass();
            // A pass that the user has placed says nothing about the usual order, and stays beside the one it names.
            boolean listedLater = at.place().hasAnchor()
                    ? index == i + 1 && at.place().side() == Place.Side.BEFORE
                    : isBuiltIn(other) && catalog.names().indexOf(other.name()) > rank;
            if (listedLater || OrderCheck.objection(other, pass).isPresent()) {
                index = i;
            }
            if (OrderCheck.objection(pass, other).isPresent()) {
                earliest = Math.max(earliest, i + 1);
            }
        }
        return Math.max(index, earliest);
    }

    private boolean isBuiltIn(Pass<?> pass) {
        return catalog.find(pass.name()).filter(PassCatalog.Entry::isBuiltIn).isPresent();
    }

    private List<String> names() {
        return chain.stream().map(Link::name).toList();
    }

    private void check() {
        Set<JsonNode> cited = Nodes.identitySet();
        for (OrderCheck.Breach breach : OrderCheck.breaches(
                chain.stream().<Pass<?>>map(link -> link.step().pass()).toList())) {
            JsonNode later = chain.get(breach.later()).written();
            JsonNode written =
                    later.isMissingNode() ? chain.get(breach.earlier()).written() : later;
            // One misplaced pass can break many constraints.
            if (cited.add(written)) {
                reporter.report(BAD_ORDER.at(written, breach.message()));
            }
        }
    }
}
