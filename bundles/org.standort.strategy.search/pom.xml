<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.standort</groupId>
    <artifactId>bundles</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>org.standort.strategy.search</artifactId>
  <description>Tabu search, annealing, a memetic search, and the choice among them.</description>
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
