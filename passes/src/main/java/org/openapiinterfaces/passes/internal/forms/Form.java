package org.openapiinterfaces.passes.internal.forms;

import org.openapiinterfaces.passes.internal.patch.Patches;

/** The forms of a plain schema. */
public enum Form {
    /** What the server sends. */
    OUTPUT("writeOnly"),
    /** What a client sends. */
    INPUT("readOnly"),
    PATCH("readOnly");

    private final String lostFlag;

    Form(String lostFlag) {
        this.lostFlag = lostFlag;
    }

    /** The flag of the properties that this form lacks. */
    String lostFlag() {
        return lostFlag;
    }

    /** The form of a schema under a keyword. */
    Form below(String keyword) {
        return this != PATCH || Patches.isMerged(keyword) ? this : INPUT;
    }
}
