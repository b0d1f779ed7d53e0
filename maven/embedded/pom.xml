<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.standort</groupId>
    <artifactId>standort</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>standort-embedded</artifactId>
  <description>The solver and all formats for plain Java, as one dependency.</description>

  <dependencies>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.kernel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.kernel.vector</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.evaluator.general</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.evaluator.symmetric</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.evaluator.production</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.evaluator.relocation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.evaluator.relationships</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.strategy.exchange</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.strategy.hall</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.strategy.craft</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.strategy.exact</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.strategy.search</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.format</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.format.json</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.format.qaplib</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.format.table</artifactId>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.format.report</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The bundles have their module names only as jars, which an earlier phase may not see. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <phase>prepare-package</phase>
          </execution>
        </executions>
      </plugin>
      <!-- A tool that makes one jar of all keeps the first file of a name, so this jar's are complete. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>merge-service-files</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <macrodef name="merge">
                  <attribute name="service"/>
                  <sequential>
                    <concat destfile="${project.build.outputDirectory}/META-INF/services/@{service}" fixlastline="true" eol="lf">
                      <restrict>
                        <archives>
                          <zips>
                            <restrict>
                              <path refid="maven.runtime.classpath"/>
                              <name name="*.jar"/>
                            </restrict>
                          </zips>
                        </archives>
                        <name name="META-INF/services/@{service}"/>
                      </restrict>
                    </concat>
                  </sequential>
                </macrodef>
                <merge service="org.standort.api.Evaluator"/>
                <merge service="org.standort.api.Strategy"/>
                <merge service="org.standort.api.BlockStrategy"/>
                <merge service="org.standort.api.ProblemReader"/>
                <merge service="org.standort.api.ProblemWriter"/>
                <merge service="org.standort.api.LayoutReader"/>
                <merge service="org.standort.api.SolutionWriter"/>
                <merge service="org.standort.api.TableWriter"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
