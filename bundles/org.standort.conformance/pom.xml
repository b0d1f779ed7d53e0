<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.standort</groupId>
    <artifactId>bundles</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>org.standort.conformance</artifactId>
  <description>The checks that authors of plug-ins run from their tests.</description>
  <properties>
    <javadoc.sources>org/standort/conformance/*.java</javadoc.sources>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.engine</artifactId>
    </dependency>
  </dependencies>
</project>
