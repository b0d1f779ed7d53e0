<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.standort</groupId>
    <artifactId>bundles</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>org.standort.format.report</artifactId>
  <description>The HTML report, and the floor plan as SVG and DXF.</description>
  <dependencies>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.format</artifactId>
    </dependency>
  </dependencies>
</project>
