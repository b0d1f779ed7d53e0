<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.standort</groupId>
    <artifactId>bundles</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>org.standort.strategy.exact</artifactId>
  <description>Branch and bound with Gilmore-Lawler and convex quadratic bounds.</description>
  <dependencies>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.kernel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.engine</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.evaluator.general</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.evaluator.production</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
