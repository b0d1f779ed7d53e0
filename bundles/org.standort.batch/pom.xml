<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.standort</groupId>
    <artifactId>bundles</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>org.standort.batch</artifactId>
  <description>Batches of problems, and their folders of results.</description>
  <dependencies>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.command</artifactId>
    </dependency>
  </dependencies>
</project>
