<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.adaptiveplanewave</groupId>
    <artifactId>adaptive-planewave</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>tycho-parent</artifactId>
  <packaging>pom</packaging>
  <name>Settings of the Tycho modules</name>

  <properties>
    <target.name>central</target.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.adaptiveplanewave</groupId>
      <artifactId>org.adaptiveplanewave.core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.adaptiveplanewave</groupId>
      <artifactId>knime-api-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.adaptiveplanewave</groupId>
      <artifactId>knime-api-filehandling</artifactId>
    </dependency>
    <dependency>
      <groupId>org.adaptiveplanewave</groupId>
      <artifactId>knime-api-core-ui</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <pomDependencies>consider</pomDependencies>
          <executionEnvironment>JavaSE-17</executionEnvironment>
          <target>
            <file>${maven.multiModuleProjectDirectory}/config/tycho/${target.name}.target</file>
          </target>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
