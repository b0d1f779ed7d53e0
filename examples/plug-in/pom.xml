<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>workshop</artifactId>
  <version>1.0.0</version>
  <description>An example plug-in for Standort: two costs, a rule and a strategy.</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <!-- The folder that holds sdk/. In a copy of this project, give it as an absolute path. -->
    <standort.home>${project.basedir}/../..</standort.home>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.model</artifactId>
      <version>1.1.0</version>
      <scope>system</scope>
      <systemPath>${standort.home}/sdk/org.standort.model.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.api</artifactId>
      <version>1.1.0</version>
      <scope>system</scope>
      <systemPath>${standort.home}/sdk/org.standort.api.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.conformance</artifactId>
      <version>1.1.0</version>
      <scope>system</scope>
      <systemPath>${standort.home}/sdk/org.standort.conformance.jar</systemPath>
    </dependency>
    <!-- Only the tests need these two: the conformance check runs strategies on them. -->
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.engine</artifactId>
      <version>1.1.0</version>
      <scope>system</scope>
      <systemPath>${standort.home}/sdk/org.standort.engine.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.kernel</artifactId>
      <version>1.1.0</version>
      <scope>system</scope>
      <systemPath>${standort.home}/sdk/org.standort.kernel.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>workshop</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <!-- Makes the jar a bundle: its manifest and component descriptions come from the code. -->
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.2.1</version>
        <extensions>true</extensions>
        <executions>
          <execution>
            <id>jar</id>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <bnd>
                Import-Package: !org.jspecify.*, *
                # An Eclipse application starts only bundles that activate lazily.
                Bundle-ActivationPolicy: lazy
              </bnd>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- In Standort's own checkout, ./standort lays out its installation here. -->
    <profile>
      <id>checkout</id>
      <activation>
        <file>
          <exists>../../features/product/pom.xml</exists>
        </file>
      </activation>
      <properties>
        <standort.home>${project.basedir}/../../features/product/target/standort</standort.home>
      </properties>
    </profile>
  </profiles>
</project>
