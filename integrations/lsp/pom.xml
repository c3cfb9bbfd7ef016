<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.openapiinterfaces</groupId>
    <artifactId>openapi-interfaces-parent</artifactId>
    <version>1.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>openapi-interfaces-lsp</artifactId>
  <name>openapi-interfaces language server</name>
  <description>The language server.</description>

  <properties>
    <module.name>org.openapiinterfaces.lsp</module.name>
    <!-- It has no other package. -->
    <javadoc.excluded>none</javadoc.excluded>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.openapiinterfaces</groupId>
      <artifactId>openapi-interfaces-passes</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
      <version>1.0.0</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- Completion offers the keys and sentences of the published schema. -->
      <resource>
        <directory>../../docs</directory>
        <targetPath>org/openapiinterfaces/lsp/internal</targetPath>
        <includes>
          <include>language.schema.json</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
