<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.standort</groupId>
    <artifactId>bundles</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>org.standort.format</artifactId>
  <description>The Formats service, which picks readers and writers, and the text result.</description>
  <properties>
    <javadoc.sources>org/standort/format/*.java</javadoc.sources>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.api</artifactId>
    </dependency>
  </dependencies>
</project>
