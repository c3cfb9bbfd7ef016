package org.openapiinterfaces.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.junit.jupiter.api.Test;

class ConvertMojoTest {
    @Test
    void aGoalLeavesNoSystemProperty() {
        Set<String> before = System.getProperties().stringPropertyNames();
        assertThatThrownBy(new ConvertMojo()::execute).hasMessageContaining("not configured correctly");
        assertThat(System.getProperties().stringPropertyNames()).isEqualTo(before);
    }
}
