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

  <artifactId>org.adaptiveplanewave.knime.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <name>Adaptive Planewave tests in Equinox and KNIME</name>

  <properties>
    <needs.knime>**/real/**/*.java</needs.knime>
    <regenerate/>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <excludes>
            <exclude>${needs.knime}</exclude>
          </excludes>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <argLine>-Dfile.encoding=UTF-8 -Djava.awt.headless=true</argLine>
          <!-- Classes may be left over from a build with KNIME. -->
          <excludes>
            <exclude>${needs.knime}</exclude>
            <exclude>**/*$*</exclude>
          </excludes>
          <systemProperties>
            <!-- Without this a headless KNIME sends usage statistics. -->
            <knime.globaltimer.disable>true</knime.globaltimer.disable>
            <!-- No name but localhost resolves. -->
            <jdk.net.hosts.file>${project.basedir}/hosts</jdk.net.hosts.file>
            <project.root>${maven.multiModuleProjectDirectory}</project.root>
            <regenerate>${regenerate}</regenerate>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Only this module changes its target, so KNIME runs the very jar that was built against knime-api. -->
    <profile>
      <id>knime</id>
      <activation>
        <property>
          <name>knime.home</name>
        </property>
      </activation>
      <properties>
        <target.name>knime</target.name>
        <needs.knime>nothing</needs.knime>
        <!-- KNIME 5.10 and later need -Dknime.java=JavaSE-21, and such a JDK. -->
        <knime.java>JavaSE-17</knime.java>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <executionEnvironment>${knime.java}</executionEnvironment>
              <dependency-resolution>
                <!-- KNIME's own nodes and file systems, the extension points for nodes, and the runtime of its services. -->
                <extraRequirements>
                  <requirement>
                    <type>eclipse-plugin</type>
                    <id>org.knime.base</id>
                    <versionRange>0.0.0</versionRange>
                  </requirement>
                  <requirement>
                    <type>eclipse-plugin</type>
                    <id>org.knime.workbench.repository</id>
                    <versionRange>0.0.0</versionRange>
                  </requirement>
                  <requirement>
                    <type>eclipse-plugin</type>
                    <id>org.knime.filehandling.core.fs</id>
                    <versionRange>0.0.0</versionRange>
                  </requirement>
                  <requirement>
                    <type>eclipse-plugin</type>
                    <id>org.apache.felix.scr</id>
                    <versionRange>0.0.0</versionRange>
                  </requirement>
                </extraRequirements>
              </dependency-resolution>
              <filters>
                <filter>
                  <type>eclipse-plugin</type>
                  <id>org.knime.core</id>
                  <version>5.8.0.declarations</version>
                  <removeAll/>
                </filter>
                <filter>
                  <type>eclipse-plugin</type>
                  <id>org.knime.core.ui</id>
                  <version>5.8.0.declarations</version>
                  <removeAll/>
                </filter>
                <filter>
                  <type>eclipse-plugin</type>
                  <id>org.knime.filehandling.core</id>
                  <version>5.8.0.declarations</version>
                  <removeAll/>
                </filter>
              </filters>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
