<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.openapiinterfaces</groupId>
    <artifactId>openapi-interfaces-parent</artifactId>
    <version>1.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>openapi-interfaces-plugin-host</artifactId>
  <name>openapi-interfaces plugin host</name>
  <description>Loads plugins with PF4J.</description>

  <properties>
    <module.name>org.openapiinterfaces.host</module.name>
    <!-- It has no other package. -->
    <javadoc.excluded>none</javadoc.excluded>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.openapiinterfaces</groupId>
      <artifactId>openapi-interfaces-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pf4j</groupId>
      <artifactId>pf4j</artifactId>
      <version>3.16.1</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
