package org.openapiinterfaces.lsp.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Location;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.tree.Nodes;

/** Finds definitions and references. */
final class Navigation {
    private final Workspace workspace;
    private final Buffers buffers;

    Navigation(Workspace workspace, Buffers buffers) {
        this.workspace = workspace;
        this.buffers = buffers;
    }

    List<Location> definition(Cursor cursor) {
        return includedAt(cursor)
                .or(() -> Inspection.around(cursor.file(), workspace, buffers)
                        .flatMap(inspection -> inspection
                                .useAt(cursor)
                                .flatMap(use -> inspection.declarationOf(use.declaration()))
                                .or(() -> inspection.linkedFrom(cursor))
                                .stream())
                        .findFirst())
                .map(buffers::location)
                .stream()
                .toList();
    }

    private Optional<Span> includedAt(Cursor cursor) {
        Spans spans = new Spans(buffers);
        return Inspection.alone(cursor.file(), buffers).stream()
                .flatMap(document -> document.root().path("$includeFiles").valueStream())
                .filter(name -> name.isTextual() && cursor.isIn(spans.token(Nodes.position(name))))
                .map(name -> FilePaths.real(cursor.file().resolveSibling(name.textValue())))
                .filter(file -> Files.isRegularFile(file) || buffers.files().contains(file))
                .map(file -> new Span(file, 0, 0, 0))
                .findFirst();
    }

    List<Location> references(Cursor cursor, boolean withDeclaration) {
        return subjectAt(cursor).stream()
                .flatMap(Subject::uses)
                .filter(use -> withDeclaration || !use.isDeclaration())
                .map(use -> buffers.location(use.name().orElse(use.token())))
                .distinct()
                .toList();
    }

    /** An interface, and every document that has it. */
    record Subject(String name, List<Inspection> inspections) {
        Stream<Inspection.Use> uses() {
            return inspections.stream().flatMap(inspection -> inspection.usesOf(name));
        }
    }

    /** Documents can share a file that uses a name, and each declare that name in a file of its own. All of them count. */
    Optional<Subject> subjectAt(Cursor cursor) {
        workspace.forgetSearch();
        Map<Path, Inspection> found = new LinkedHashMap<>();
        Inspection.around(cursor.file(), workspace, buffers)
                .forEach(inspection -> found.put(inspection.document(), inspection));
        return found.values().stream()
                .flatMap(inspection -> inspection
                        .useAt(cursor)
                        .map(Inspection.Use::declaration)
                        .filter(name -> inspection.declarationOf(name).isPresent())
                        .stream())
                .findFirst()
                .map(name -> {
                    Set<Path> searched = new HashSet<>();
                    Deque<Inspection> due = new ArrayDeque<>(found.values());
                    while (!due.isEmpty()) {
                        due.remove().usesOf(name).map(use -> use.token().file()).filter(searched::add).toList().stream()
                                .flatMap(file -> workspace.documentsWith(file).stream())
                                .distinct()
                                .filter(document -> !found.containsKey(document))
                                .forEach(document -> due.add(found.computeIfAbsent(
                                        document, other -> Inspection.of(other, workspace, buffers))));
                    }
                    return new Subject(
                            name,
                            found.values().stream()
                                    .filter(inspection ->
                                            inspection.usesOf(name).findAny().isPresent())
                                    .toList());
                });
    }
}
