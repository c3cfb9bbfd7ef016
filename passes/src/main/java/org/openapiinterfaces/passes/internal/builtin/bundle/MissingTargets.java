package org.openapiinterfaces.passes.internal.builtin.bundle;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Addresses;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.passes.internal.shared.schema.RootPointers;

/** Reports the references that have no target, and rewrites those that stay so that they mean the same in the bundled document. */
final class MissingTargets {
    /** With {@code --bundle}, the target of a reference does not exist. */
    static final Problem UNRESOLVED = Problem.error("unresolved-reference", "correct the pointer, or add its target");

    /** With {@code --bundle}, a reference to a URL was left as it is. */
    static final Problem REMOTE = Problem.warning(
            "remote-reference", "save a copy of the target and refer to that, because the tool fetches nothing");

    /** With {@code --bundle}, the target of a reference could not be read, so the reference was left as it is. */
    static final Problem NOT_BUNDLED =
            Problem.advice("not-bundled", "correct the reference, or save its target beside the document");

    private final Document document;
    private final ReferencedFiles sources;
    private final References references;
    private final TargetLookup lookup;
    private final Reporter reporter;

    MissingTargets(Document document, ReferencedFiles sources, TargetLookup lookup, Reporter reporter) {
        this.document = document;
        this.sources = sources;
        this.references = sources.references();
        this.lookup = lookup;
        this.reporter = reporter;
    }

    /** For a reference that the document can do without. */
    void advise(Reference reference) {
        if (!isLeftAlone(reference)) {
            String text = reference.text();
            reporter.report(NOT_BUNDLED.at(
                    reference.value(), "cannot read the target `" + text + "`, so the reference is left as it is"));
            references
                    .address(reference.site(), text)
                    .ifPresent(absolute -> reference.redirect(RootPointers.fromDocument(document, absolute, text)));
        }
    }

    /** For a reference that the document needs. */
    void report(Reference reference) {
        if (isLeftAlone(reference)) {
            return;
        }
        String text = reference.text();
        Optional<URI> address = references.address(reference.site(), text);
        Optional<Path> file = sources.fileFor(reference);
        if (address.flatMap(known -> references.resolve(known, ""))
                .filter(top -> top.value() == document.root())
                .isPresent()) {
            // The target may be a schema that a later pass generates; if not, `check-references` will say so.
            reference.redirect(text.substring(Addresses.beforeFragment(text).length()));
        } else if (lookup.isKnown(reference)
                || address.isEmpty()
                || file.filter(Files::exists).isPresent()) {
            reporter.report(UNRESOLVED.at(
                    reference.value(),
                    "nothing is at `" + text + "`"
                            + (address.isPresent() && Addresses.fragment(text).isEmpty()
                                    ? ": the file is empty"
                                    : "")));
        } else if (file.isPresent()) {
            // Reading it says why it cannot be read, and has it watched.
            sources.load(file.get(), reference);
        } else {
            reporter.report(REMOTE.at(
                    reference.value(),
                    "`" + address.get() + "` is not a local file, so the reference is left as it is"));
            reference.redirect(address.get()
                    + text.substring(Addresses.beforeFragment(text).length()));
        }
    }

    /** An example that does not resolve is data, and a local reference is for {@code check-references}. */
    private boolean isLeftAlone(Reference reference) {
        return reference.role() == Reference.Role.EXAMPLE
                || (reference.text().startsWith("#") && sources.isInEntry(reference.site()));
    }
}
