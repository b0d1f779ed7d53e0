<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.standort</groupId>
    <artifactId>features</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>feature-cluster</artifactId>
  <packaging>pom</packaging>
  <description>Workers, and searches on them, with Hazelcast.</description>
  <dependencies>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.cluster</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>feature-cli</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>
</project>
