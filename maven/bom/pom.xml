<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.standort</groupId>
    <artifactId>standort</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>standort-bom</artifactId>
  <packaging>pom</packaging>
  <description>The versions of all of Standort's jars, which it inherits from its parent.</description>
</project>
