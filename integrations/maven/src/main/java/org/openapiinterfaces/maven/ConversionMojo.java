package org.openapiinterfaces.maven;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.internal.batch.Batch;
import org.openapiinterfaces.internal.batch.Observer;
import org.openapiinterfaces.internal.batch.Plan;
import org.openapiinterfaces.internal.batch.Request;
import org.openapiinterfaces.internal.batch.Summary;
import org.openapiinterfaces.internal.config.FlagSettings;
import org.openapiinterfaces.internal.config.OutputFor;
import org.openapiinterfaces.internal.config.PipelineFile;
import org.openapiinterfaces.internal.report.DiagnosticStyle;
import org.openapiinterfaces.passes.BuiltInPasses;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.tree.Limits;
import org.openapiinterfaces.tree.Position;

/** What both goals share. Like the command's flags, the parameters beat the pipeline file. */
public abstract class ConversionMojo extends AbstractMojo {
    private static final String PF4J_LEVEL = "org.slf4j.simpleLogger.log.org.pf4j";

    /** The pipeline file. By default, the project's {@code pipeline.yml} when no inputs are given. */
    @Parameter(property = "openapi-interfaces.pipeline")
    private @Nullable File pipeline;

    /** Files, folders and globs, relative to the project. */
    @Parameter
    private List<String> inputs = List.of();

    /** Where results go. By default, the pipeline file's {@code outDir}, or else {@code target/generated-sources/openapi-interfaces}. */
    @Parameter
    private @Nullable File outDir;

    /** The profiles of the pipeline file to convert for. By default, all of them. */
    @Parameter(property = "openapi-interfaces.profiles")
    private List<String> profiles = List.of();

    /** Who the output is for: {@code generators}, {@code docs} or {@code runtime}. This is the same as a flag such as {@code --for-docs}. */
    @Parameter(property = "openapi-interfaces.outputFor")
    private @Nullable String outputFor;

    /** Whether warnings fail the build. */
    @Parameter(property = "openapi-interfaces.strict")
    private boolean strict;

    /** The folder outside which no included or referenced file is read. */
    @Parameter
    private @Nullable File root;

    /** The largest file, in MiB. */
    @Parameter
    private long maxFileSize = Limits.DEFAULT.fileBytes() >> 20;

    /** The deepest nesting. */
    @Parameter
    private int maxDepth = Limits.DEFAULT.depth();

    /** The most nodes that YAML aliases may add. */
    @Parameter
    private long maxAliasNodes = Limits.DEFAULT.aliasNodes();

    /** Whether to do nothing. */
    @Parameter(property = "openapi-interfaces.skip")
    private boolean skip;

    @Parameter(defaultValue = "${project.basedir}", readonly = true)
    private File basedir = new File("");

    @Parameter(defaultValue = "${project.build.directory}/generated-sources/openapi-interfaces", readonly = true)
    private File usualOutDir = new File("");

    @Parameter(defaultValue = "${repositorySystemSession}", readonly = true)
    private @Nullable RepositorySystemSession session;

    @Parameter(defaultValue = "${project.remotePluginRepositories}", readonly = true)
    private List<RemoteRepository> pluginRepositories = List.of();

    @Parameter(defaultValue = "${project.remoteProjectRepositories}", readonly = true)
    private List<RemoteRepository> projectRepositories = List.of();

    @Inject
    private @Nullable RepositorySystem repositorySystem;

    abstract boolean onlyChecks();

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            return;
        }

        Summary summary;
        try (Plan plan = planQuietly(DependencyPasses.addTo(BuiltInPasses.catalog()))) {
            summary = new Batch(plan, InputStream.nullInputStream(), OutputStream.nullOutputStream(), new Observer() {})
                    .run();
        } catch (ConfigurationException e) {
            e.diagnostics().forEach(this::log);
            throw new MojoExecutionException("openapi-interfaces is not configured correctly; see above", e);
        }
        summary.findings().forEach(finding -> log(finding.diagnostic()));
        summary.failures().forEach(getLog()::error);
        if (summary.failed()) {
            throw new MojoFailureException("openapi-interfaces: " + summary.tally() + "; see above");
        }
        getLog().info(summary.tally());
    }

    /** PF4J would announce each plugin in Maven's log, and a system property is the only switch that Maven's logger has. */
    private Plan planQuietly(PassCatalog catalog) throws ConfigurationException {
        Request request = request();
        synchronized (ConversionMojo.class) {
            boolean isOurs = System.getProperties().putIfAbsent(PF4J_LEVEL, "off") == null;
            try {
                return Plan.make(catalog, request, new HashSet<>());
            } finally {
                if (isOurs) {
                    System.clearProperty(PF4J_LEVEL);
                }
            }
        }
    }

    /** Lets Maven find a plugin's jar, and fetch it if need be. */
    private Path resolve(String group, String artifact, String version) throws IOException {
        ArtifactRequest wanted = new ArtifactRequest(
                new DefaultArtifact(group, artifact, "jar", version),
                Stream.concat(pluginRepositories.stream(), projectRepositories.stream())
                        .distinct()
                        .toList(),
                null);
        try {
            return requireNonNull(repositorySystem)
                    .resolveArtifact(session, wanted)
                    .getArtifact()
                    .getFile()
                    .toPath();
        } catch (ArtifactResolutionException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private FlagSettings flags() throws ConfigurationException {
        String name = outputFor;
        Optional<OutputFor> chosen = name == null
                ? Optional.empty()
                : Optional.of(OutputFor.named(name)
                        .orElseThrow(() -> new ConfigurationException(OutputFor.unknown(name, Position.UNKNOWN))));
        return new FlagSettings(List.of(), chosen, Optional.empty(), strict);
    }

    private Request request() throws ConfigurationException {
        File usualPipeline = new File(basedir, PipelineFile.NAME);
        File chosen = pipeline == null && inputs.isEmpty() && usualPipeline.exists() ? usualPipeline : pipeline;
        return new Request(
                basedir.toPath(),
                inputs,
                Optional.empty(),
                path(chosen),
                flags(),
                profiles,
                null,
                new Request.Reading(path(root), new Limits(maxFileSize << 20, maxDepth, maxAliasNodes), this::resolve),
                new Request.Writing(null, path(outDir), usualOutDir.toPath(), null, onlyChecks()),
                Runtime.getRuntime().availableProcessors());
    }

    private static @Nullable Path path(@Nullable File file) {
        return file == null ? null : file.toPath();
    }

    private void log(Diagnostic diagnostic) {
        for (String line :
                DiagnosticStyle.TEXT.render(List.of(diagnostic), false).lines().toList()) {
            switch (diagnostic.severity()) {
                case ERROR -> getLog().error(line);
                case WARNING -> getLog().warn(line);
                case ADVICE -> getLog().info(line);
            }
        }
    }
}
