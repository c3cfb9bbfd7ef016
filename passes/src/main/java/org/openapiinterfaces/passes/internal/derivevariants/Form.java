package org.openapiinterfaces.passes.internal.derivevariants;

import org.openapiinterfaces.passes.internal.schema.Schemas;

/** The forms of a plain schema. */
enum Form {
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

    /** The form of a schema under a keyword. A patch is partial only where it is merged: not in an array, say. */
    Form below(String keyword) {
        return this != PATCH || isMerged(keyword) ? this : INPUT;
    }

    static boolean isMerged(String keyword) {
        return isComposition(keyword) || Schemas.VALUE_KEYWORDS.contains(keyword);
    }

    static boolean isComposition(String keyword) {
        return keyword.equals("allOf") || Schemas.CHOICES.contains(keyword);
    }
}
