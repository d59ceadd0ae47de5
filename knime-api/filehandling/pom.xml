<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.adaptiveplanewave</groupId>
    <artifactId>knime-api</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>knime-api-filehandling</artifactId>
  <name>Declarations of org.knime.filehandling.core</name>

  <dependencies>
    <dependency>
      <groupId>org.adaptiveplanewave</groupId>
      <artifactId>knime-api-core</artifactId>
    </dependency>
  </dependencies>
</project>
