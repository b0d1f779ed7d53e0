<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.standort</groupId>
    <artifactId>features</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>feature-web</artifactId>
  <packaging>pom</packaging>
  <description>The workbench and the HTTP API, on Felix Jetty.</description>
  <dependencies>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.web</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.web.log</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>feature-cli</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>
</project>
