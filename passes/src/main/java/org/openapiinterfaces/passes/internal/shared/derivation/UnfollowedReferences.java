package org.openapiinterfaces.passes.internal.shared.derivation;

import java.util.List;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Reference;

/** Gives the advice that a pass has not looked behind some references. */
public final class UnfollowedReferences {
    /** A pass could not look behind a reference, usually because it leads to another file. */
    public static final Problem UNFOLLOWED =
            Problem.advice("reference-not-followed", "add `--bundle`, so that the target is in the document");

    private UnfollowedReferences() {}

    /** Says that references to other files were not followed. It says so once, or a document in many files would be flooded. */
    public static void adviseOnce(List<Reference> references, String consequence, Reporter reporter) {
        List<Reference> unread = references.stream()
                .filter(each -> !reporter.isAccepted(UNFOLLOWED.at(each.value(), consequence)))
                .toList();
        if (!unread.isEmpty()) {
            reporter.report(UNFOLLOWED.at(
                    unread.get(0).value(),
                    consequence + " `" + unread.get(0).text() + "`"
                            + (unread.size() == 1 ? "" : ", or behind " + (unread.size() - 1) + " more references")
                            + ", because other files are not read"));
        }
    }
}
