package org.openapiinterfaces.internal.batch;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.internal.config.FileSearch;
import org.openapiinterfaces.internal.config.PathPattern;
import org.openapiinterfaces.internal.config.Profile;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.tree.Position;

/** Finds the files in the output folders that no input gives, such as the output of a deleted service. It deletes nothing. */
final class LeftoverOutputs {

    /** With {@code --check}, an output folder has a YAML or JSON file that no input gives. */
    static final Problem LEFTOVER = Problem.advice(
            "leftover-output", "if its input or its profile is gone, delete it, so that it is no longer published");

    private LeftoverOutputs() {}

    static void report(Plan plan, Inventory inventory, List<Outcome> outcomes, Findings findings) {
        Set<Path> accountedFor = new HashSet<>(Clashes.filesRead(outcomes));
        Stream.of(
                        inventory.inputs().stream().map(InputFile::path),
                        plan.configurationFiles().stream(),
                        Stream.ofNullable(plan.request().writing().report()),
                        outcomes.stream()
                                .filter(outcome -> outcome.state() != Outcome.State.SKIPPED)
                                .flatMap(outcome ->
                                        Stream.ofNullable(outcome.job().output())))
                .flatMap(paths -> paths)
                .forEach(file -> accountedFor.add(FilePaths.real(file)));
        for (Profile profile : plan.profiles()) {
            List<Path> ofOtherProfiles = plan.configuration().profiles().stream()
                    .filter(other -> !other.name().equals(profile.name()))
                    .flatMap(other -> plan.outDir(other).stream())
                    .toList();
            for (Path folder : folder(plan, profile, inventory).stream().toList()) {
                PathPattern all = PathPattern.of(folder, "", Position.UNKNOWN);
                for (Path below : FileSearch.find(all, List.of(), ofOtherProfiles, unreadable -> {})) {
                    Path file = folder.resolve(below);
                    if (!accountedFor.contains(FilePaths.real(file))) {
                        findings.advise(
                                LEFTOVER.at(Position.ofFile(FilePaths.display(file)), "no input gives this file"),
                                profile);
                    }
                }
            }
        }
    }

    /** The folder around the profiles' own also holds what a deleted profile left, unless it is the project's folder. */
    private static Optional<Path> folder(Plan plan, Profile profile, Inventory inventory) {
        return plan.folderAround(profile)
                .filter(around -> plan.request().profiles().isEmpty())
                .filter(around -> inventory.inputs().stream()
                        .noneMatch(input -> FilePaths.real(input.path()).startsWith(FilePaths.real(around))))
                .or(() -> plan.outDir(profile));
    }
}
