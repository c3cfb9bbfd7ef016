package org.openapiinterfaces.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.Version;
import java.util.List;
import org.junit.jupiter.api.Test;

class JacksonVersionTest {
    @Test
    void anOlderJacksonIsNamed() {
        assertThatThrownBy(() -> JacksonVersion.check(new Version(2, 18, 4, null, null, null)))
                .hasMessage("openapi-interfaces needs Jackson 2.19 or later, but the class path has 2.18.4");
    }

    /** The build runs some tests a second time on the oldest Jackson. This shows that it really does. */
    @Test
    void theTestsRunOnTheJacksonThatTheBuildMeans() {
        assertThat(List.of(
                        com.fasterxml.jackson.core.json.PackageVersion.VERSION,
                        com.fasterxml.jackson.databind.cfg.PackageVersion.VERSION,
                        com.fasterxml.jackson.dataformat.yaml.PackageVersion.VERSION))
                .map(Version::toString)
                .containsOnly(System.getProperty("jackson.expected"));
    }
}
