<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.standort</groupId>
    <artifactId>features</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>feature-cli</artifactId>
  <packaging>pom</packaging>
  <description>The command line.</description>
  <dependencies>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.cli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>feature-core</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>feature-formats</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>
</project>
