package org.openapiinterfaces.internal.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.openapiinterfaces.internal.files.FilePaths;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Maven's local repository, found where Maven looks for it: in {@code maven.repo.local}, then in the user's settings, then in {@code ~/.m2}. */
final class LocalRepository implements MavenRepository {
    private static final Pattern OPTION = Pattern.compile("(?:^|\\s)-Dmaven\\.repo\\.local=(\\S+)");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{(env\\.)?([^}]+)}");

    @Override
    public Path jarOf(String group, String artifact, String version) throws IOException {
        return folder().resolve(Path.of(group.replace('.', '/'), artifact, version, artifact + "-" + version + ".jar"));
    }

    private static Path folder() throws IOException {
        Optional<String> chosen = Optional.ofNullable(System.getProperty("maven.repo.local"))
                .or(() -> Stream.of("MAVEN_ARGS", "MAVEN_OPTS")
                        .flatMap(variable -> Stream.ofNullable(System.getenv(variable)))
                        .flatMap(options -> OPTION.matcher(options).results())
                        .map(option -> option.group(1))
                        .findFirst());
        Path home = Path.of(System.getProperty("user.home"), ".m2");
        chosen = chosen.isPresent() ? chosen : inSettings(home.resolve("settings.xml"));
        return chosen.map(Path::of).orElse(home.resolve("repository"));
    }

    static Optional<String> inSettings(Path file) throws IOException {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            DocumentBuilder parser = factory.newDocumentBuilder();
            // Its own handler would print each mistake too.
            parser.setErrorHandler(new DefaultHandler());
            return Optional.ofNullable(parser.parse(file.toFile())
                            .getElementsByTagName("localRepository")
                            .item(0))
                    .map(Node::getTextContent)
                    .map(String::strip)
                    .filter(text -> !text.isEmpty())
                    .map(text -> PLACEHOLDER.matcher(text).replaceAll(LocalRepository::valueOf));
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException("cannot read `" + FilePaths.display(file) + "`: " + e.getMessage(), e);
        }
    }

    private static String valueOf(MatchResult placeholder) {
        String name = placeholder.group(2);
        String value = placeholder.group(1) == null ? System.getProperty(name) : System.getenv(name);
        return Matcher.quoteReplacement(Objects.requireNonNullElse(value, placeholder.group()));
    }
}
