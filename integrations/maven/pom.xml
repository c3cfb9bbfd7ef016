<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.openapiinterfaces</groupId>
    <artifactId>openapi-interfaces-parent</artifactId>
    <version>1.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>openapi-interfaces-maven-plugin</artifactId>
  <name>openapi-interfaces Maven plugin</name>
  <description>The Maven goals convert and check.</description>
  <packaging>maven-plugin</packaging>

  <prerequisites>
    <maven>3.8.1</maven>
  </prerequisites>

  <properties>
    <module.name>org.openapiinterfaces.maven</module.name>
    <left.out>java-client</left.out>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.openapiinterfaces</groupId>
      <artifactId>openapi-interfaces-passes</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openapiinterfaces</groupId>
      <artifactId>openapi-interfaces-plugin-host</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.openapiinterfaces</groupId>
      <artifactId>openapi-interfaces-example-plugin</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-plugin-api</artifactId>
      <version>3.8.7</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>3.16.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <goalPrefix>openapi-interfaces</goalPrefix>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <configuration>
          <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
          <localRepositoryPath>${project.build.directory}/it-repository</localRepositoryPath>
          <settingsFile>src/it/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <postBuildHookScript>verify</postBuildHookScript>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <skipInvocation>${skipTests}</skipInvocation>
          <scope>test</scope>
          <pomExcludes>${left.out}/pom.xml</pomExcludes>
          <parallelThreads>2</parallelThreads>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>full</id>
      <activation>
        <property>
          <name>full</name>
        </property>
      </activation>
      <properties>
        <left.out>nothing</left.out>
      </properties>
    </profile>
  </profiles>
</project>
