package org.openapiinterfaces.internal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;

/** Finds the order constraints that a chain breaks. */
public final class OrderCheck {
    /** The passes at two indexes are in the wrong order, or are one pass that cannot be repeated. */
    public record Breach(int earlier, int later, String message) {}

    private OrderCheck() {}

    public static List<Breach> breaches(List<Pass<?>> chain) {
        List<Breach> breaches = new ArrayList<>();
        for (int later = 0; later < chain.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                Optional<String> objection = objection(chain.get(earlier), chain.get(later));
                if (objection.isPresent()) {
                    breaches.add(new Breach(earlier, later, objection.get()));
                }
            }
        }
        return breaches;
    }

    /** Why {@code first} cannot run before {@code second}, if it cannot. */
    public static Optional<String> objection(Pass<?> first, Pass<?> second) {
        if (first.name().equals(second.name())) {
            return first.isRepeatable()
                    ? Optional.empty()
                    : Optional.of("`" + first.name() + "` can be in the chain only once");
        }
        return reason(first, Order.Side.AFTER, second)
                .or(() -> reason(second, Order.Side.BEFORE, first))
                .map(reason -> "`" + second.name() + "` must come before `" + first.name() + "`, because " + reason);
    }

    private static Optional<String> reason(Pass<?> pass, Order.Side side, Pass<?> other) {
        for (Order order : pass.order()) {
            if (order.side() == side && order.other().equals(other.name())) {
                return Optional.of(order.reason());
            }
        }
        return Optional.empty();
    }
}
