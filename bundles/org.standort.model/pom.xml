<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.standort</groupId>
    <artifactId>bundles</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>org.standort.model</artifactId>
  <description>Problems, layouts and costs.</description>
  <properties>
    <javadoc.sources>org/standort/model/*.java</javadoc.sources>
  </properties>
</project>
