package org.openapiinterfaces.pass;

/**
 * Says that a pass must come before or after another when both are in a chain. A chain that breaks it is rejected.
 *
 * @param side where the pass that declares this stands
 * @param other the other pass's name
 * @param reason completes "because ..." in the error
 */
public record Order(Side side, String other, String reason) {
    /** The two sides of another pass. */
    public enum Side {
        BEFORE,
        AFTER
    }

    /** This pass runs before {@code other}. */
    public static Order before(String other, String reason) {
        return new Order(Side.BEFORE, other, reason);
    }

    /** This pass runs after {@code other}. */
    public static Order after(String other, String reason) {
        return new Order(Side.AFTER, other, reason);
    }
}
