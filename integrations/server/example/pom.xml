<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>3.5.16</version>
    <relativePath/>
  </parent>

  <groupId>org.openapiinterfaces.example</groupId>
  <artifactId>tickets</artifactId>
  <version>1</version>
  <description>A Spring Boot server whose handlers use the server library.</description>

  <properties>
    <java.version>17</java.version>
    <openapi-interfaces.version>1.4.0</openapi-interfaces.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-web</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openapiinterfaces</groupId>
      <artifactId>openapi-interfaces-server</artifactId>
      <version>${openapi-interfaces.version}</version>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-test</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- The generated client needs it to tell null from an untouched member. -->
      <groupId>org.openapitools</groupId>
      <artifactId>jackson-databind-nullable</artifactId>
      <version>0.2.13</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>tickets</finalName>
    <plugins>
      <plugin>
        <!-- Converts the document onto the class path, where the server reads it. -->
        <groupId>org.openapiinterfaces</groupId>
        <artifactId>openapi-interfaces-maven-plugin</artifactId>
        <version>${openapi-interfaces.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>convert</goal>
            </goals>
            <configuration>
              <outDir>${project.build.outputDirectory}/openapi</outDir>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Generates the client that the test uses. -->
        <groupId>org.openapitools</groupId>
        <artifactId>openapi-generator-maven-plugin</artifactId>
        <version>7.27.0</version>
        <executions>
          <execution>
            <phase>generate-test-sources</phase>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <inputSpec>${project.build.outputDirectory}/openapi/api.yml</inputSpec>
              <generatorName>java</generatorName>
              <library>native</library>
              <invokerPackage>client</invokerPackage>
              <apiPackage>client.api</apiPackage>
              <modelPackage>client.model</modelPackage>
              <addCompileSourceRoot>false</addCompileSourceRoot>
              <addTestCompileSourceRoot>true</addTestCompileSourceRoot>
              <generateApiTests>false</generateApiTests>
              <generateModelTests>false</generateModelTests>
              <configOptions>
                <useJakartaEe>true</useJakartaEe>
              </configOptions>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- This repository's linter and null checker. A copy of the example does not need them. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>openapiInterfaces.checks</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xplugin:ErrorProne -XepExcludedPaths:.*/target/.* -Xep:NullAway:ERROR -XepOpt:NullAway:OnlyNullMarked=true</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.13.2</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
