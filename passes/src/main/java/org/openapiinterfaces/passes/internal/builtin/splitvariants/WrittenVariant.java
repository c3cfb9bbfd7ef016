package org.openapiinterfaces.passes.internal.builtin.splitvariants;

import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterface;

/** A schema that this pass has added to the document, and the variant of an interface that it is. */
record WrittenVariant(ParsedInterface declaration, Variant variant, Site schema) {}
