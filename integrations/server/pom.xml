<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.openapiinterfaces</groupId>
    <artifactId>openapi-interfaces-parent</artifactId>
    <version>1.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>openapi-interfaces-server</artifactId>
  <name>openapi-interfaces server library</name>
  <description>Lets the runtime library read a converted OpenAPI document in place of a contract.</description>

  <properties>
    <module.name>org.openapiinterfaces.server.documents</module.name>
    <!-- It has no other package. -->
    <javadoc.excluded>none</javadoc.excluded>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.openapiinterfaces</groupId>
      <artifactId>openapi-interfaces-passes</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openapiinterfaces</groupId>
      <artifactId>openapi-interfaces-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testResources>
      <testResource>
        <directory>src/test/resources</directory>
      </testResource>
      <testResource>
        <directory>../../core/src/testing/resources</directory>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <!-- The tests use the same random interfaces as those of the passes. A test jar would not exist after `mvn compile`. -->
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/../../passes/src/test/java</root>
                <root>${project.basedir}/../../core/src/testing/java</root>
              </compileSourceRoots>
              <testIncludes>
                <include>**/server/**/*.java</include>
                <include>**/testing/*.java</include>
              </testIncludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
          <!-- The largest bodies that the library accepts must fit in this heap. -->
          <argLine>@{coverage.agent} -Xmx256m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
