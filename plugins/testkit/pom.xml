<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.openapiinterfaces</groupId>
    <artifactId>openapi-interfaces-parent</artifactId>
    <version>1.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>openapi-interfaces-testkit</artifactId>
  <name>openapi-interfaces test kit</name>
  <description>Golden-file tests for passes.</description>

  <properties>
    <module.name>org.openapiinterfaces.testkit</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.openapiinterfaces</groupId>
      <artifactId>openapi-interfaces-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.approvaltests</groupId>
      <artifactId>approvaltests</artifactId>
      <version>32.2.0</version>
    </dependency>
  </dependencies>
</project>
