<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, because that would also set the versions of Jackson and JUnit for whoever imports it. -->
  <groupId>org.openapiinterfaces</groupId>
  <artifactId>openapi-interfaces-bom</artifactId>
  <version>1.4.0</version>
  <packaging>pom</packaging>
  <name>openapi-interfaces BOM</name>
  <description>Keeps all the libraries of openapi-interfaces at one version.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.openapiinterfaces</groupId>
        <artifactId>openapi-interfaces-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.openapiinterfaces</groupId>
        <artifactId>openapi-interfaces-passes</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.openapiinterfaces</groupId>
        <artifactId>openapi-interfaces-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.openapiinterfaces</groupId>
        <artifactId>openapi-interfaces-server</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.openapiinterfaces</groupId>
        <artifactId>openapi-interfaces-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.openapiinterfaces</groupId>
        <artifactId>openapi-interfaces-plugin-host</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.openapiinterfaces</groupId>
        <artifactId>openapi-interfaces-lsp</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.openapiinterfaces</groupId>
        <artifactId>openapi-interfaces-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <!-- `mvn spotless:apply` visits every module. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
