package org.openapiinterfaces.passes.internal.shared.language;

/**
 * The extensions by which an open schema tells the server library what its schema cannot. Neither names a member.
 *
 * <p>An open schema accepts any key. So without them, a key that no schema declares could not be told from a member that is left out.
 */
public final class OpenMarks {
    /** The schema leaves out members that it would accept as other keys. Unless a request schema names them, no such key may pass. */
    public static final String OMITS_MEMBERS = "x-omits-members";

    /** The interface is open itself, and not only because of {@code --for-generators}. */
    public static final String OPEN = "x-open";

    private OpenMarks() {}
}
