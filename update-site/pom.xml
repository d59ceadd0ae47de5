<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.adaptiveplanewave</groupId>
    <artifactId>tycho-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../config/tycho</relativePath>
  </parent>

  <artifactId>adaptive-planewave-update-site</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Adaptive Planewave update site</name>

  <build>
    <plugins>
      <!-- JFreeChart's licence asks for its source beside our bundles. Tycho zips all that is in this folder. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>jfreechart-sources</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>jfreechart</includeArtifactIds>
              <classifier>sources</classifier>
              <failOnMissingClassifierArtifact>true</failOnMissingClassifierArtifact>
              <outputDirectory>${project.build.directory}/repository/sources</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
