<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.adaptiveplanewave</groupId>
    <artifactId>tycho-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../config/tycho</relativePath>
  </parent>

  <artifactId>install-test</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Adaptive Planewave install test</name>
  <description>
    Has the p2 director install the feature from the zipped site. This module's own repository supplies what a KNIME
    installation would, and nothing of ours.
  </description>

  <properties>
    <site.zip>${project.baseUri}../target/adaptive-planewave-update-site-${project.version}.zip</site.zip>
    <installation>${project.build.directory}/installation</installation>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.adaptiveplanewave</groupId>
      <artifactId>adaptive-planewave-update-site</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>start-afresh</id>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <includeAllDependencies>true</includeAllDependencies>
          <skipArchive>true</skipArchive>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>install-feature</id>
            <phase>integration-test</phase>
            <goals>
              <goal>director</goal>
            </goals>
            <configuration>
              <repositories>jar:${site.zip}!/,${project.baseUri}target/repository</repositories>
              <installIUs>org.adaptiveplanewave.feature.feature.group</installIUs>
              <destination>${installation}</destination>
              <profile>install-test</profile>
              <installFeatures>true</installFeatures>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>check-installation</id>
            <phase>verify</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <fail message="The director did not install the feature and its two bundles.">
                  <condition>
                    <resourcecount when="ne" count="3">
                      <fileset dir="${installation}">
                        <include name="features/org.adaptiveplanewave.feature_*/feature.xml"/>
                        <include name="plugins/org.adaptiveplanewave.core_*.jar"/>
                        <include name="plugins/org.adaptiveplanewave.knime_*.jar"/>
                      </fileset>
                    </resourcecount>
                  </condition>
                </fail>
                <fail message="The site must hold our two bundles and no other.">
                  <condition>
                    <resourcecount when="ne" count="2">
                      <zipfileset includes="plugins/*.jar"
                                  src="../target/adaptive-planewave-update-site-${project.version}.zip"/>
                    </resourcecount>
                  </condition>
                </fail>
                <fail message="The site must hold JFreeChart's source, as its licence asks.">
                  <condition>
                    <resourcecount when="ne" count="1">
                      <zipfileset includes="sources/jfreechart-*-sources.jar"
                                  src="../target/adaptive-planewave-update-site-${project.version}.zip"/>
                    </resourcecount>
                  </condition>
                </fail>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
