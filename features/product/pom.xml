<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.standort</groupId>
    <artifactId>features</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>product</artifactId>
  <description>The launcher, the installation that it starts, and the distribution archive.</description>

  <dependencies>
    <!-- The features of the product. -->
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>feature-core</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>feature-formats</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>feature-cli</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>feature-web</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>feature-cluster</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>feature-shell</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>feature-plugins</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>runtime</scope>
    </dependency>

    <!-- For the sdk folder, against which plug-ins are built. -->
    <dependency>
      <groupId>org.standort</groupId>
      <artifactId>org.standort.conformance</artifactId>
      <scope>runtime</scope>
    </dependency>

    <!-- For their licences: bundles embed these, and hide them from their users. -->
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>${fastexcel.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml</groupId>
      <artifactId>aalto-xml</artifactId>
      <version>${aalto.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <version>${slf4j.version}</version>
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
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>launcher</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <includes>org/standort/launcher/**</includes>
          <archive>
            <manifestEntries>
              <Main-Class>org.standort.launcher.Launcher</Main-Class>
              <Class-Path>felix.jar</Class-Path>
              <Add-Exports>java.base/jdk.internal.module</Add-Exports>
              <!-- Felix's URL handlers reach into these. -->
              <Add-Opens>java.base/java.net java.base/java.security</Add-Opens>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>assemble</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="runtime" refid="maven.runtime.classpath"/>
                <property name="provided" refid="maven.compile.classpath"/>
                <ant antfile="${project.basedir}/assemble.xml">
                  <property name="version" value="${project.version}"/>
                  <property name="felix" value="${org.apache.felix:org.apache.felix.framework:jar}"/>
                  <property name="libraries" value="${runtime}${path.separator}${provided}"/>
                  <property name="started" value="${maven.build.timestamp}"/>
                </ant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>launcher-tests</id>
      <activation>
        <property>
          <name>!skipTests</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <version>3.6.1</version>
            <executions>
              <execution>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
              </execution>
            </executions>
            <configuration>
              <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1</argLine>
              <!-- The tests name files in UTF-8, whatever the machine's locale. -->
              <environmentVariables>
                <LC_ALL>C.UTF-8</LC_ALL>
              </environmentVariables>
              <systemPropertyVariables>
                <standort.root>${standort.root}</standort.root>
                <standort.version>${project.version}</standort.version>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
