<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out what "mvn deploy" would upload for users, and packs it. -->
<project default="assemble">
  <target name="assemble">
    <property name="name" value="standort-${version}-maven"/>
    <property name="group" location="target/${name}/org/standort"/>
    <delete dir="target/${name}"/>
    <delete file="target/${name}.zip"/>

    <copy file="../../pom.xml" tofile="${group}/standort/${version}/standort-${version}.pom"/>
    <copy todir="${group}">
      <fileset dir="../.." includes="bundles/pom.xml bundles/*/pom.xml features/pom.xml" excludes="*/*.test/"/>
      <regexpmapper from="([^/]+)/pom.xml$" to="\1/${version}/\1-${version}.pom" handledirsep="true"/>
    </copy>
    <copy todir="${group}">
      <fileset dir="../../features" includes="*/pom.xml">
        <present targetdir="../../features">
          <globmapper from="*pom.xml" to="*feature.bndrun"/>
        </present>
      </fileset>
      <regexpmapper from="^([^/]+)/" to="feature-\1/${version}/feature-\1-${version}.pom" handledirsep="true"/>
    </copy>
    <copy todir="${group}">
      <fileset dir=".." includes="bom/pom.xml embedded/pom.xml"/>
      <regexpmapper from="^([^/]+)/" to="standort-\1/${version}/standort-\1-${version}.pom" handledirsep="true"/>
    </copy>
    <copy todir="${group}">
      <fileset dir="../../bundles" includes="*/target/org.standort.*-${version}*.jar" excludes="*.test/"/>
      <fileset dir=".." includes="embedded/target/*-${version}*.jar"/>
      <regexpmapper from="/(([^/]+)-${version}(-sources|-javadoc)?\.jar)$" to="\2/${version}/\1" handledirsep="true"/>
    </copy>

    <fileset id="artifacts" dir="${group}" includes="**/*.pom **/*.jar"/>
    <checksum algorithm="MD5" fileext=".md5">
      <fileset refid="artifacts"/>
    </checksum>
    <checksum algorithm="SHA-1" fileext=".sha1">
      <fileset refid="artifacts"/>
    </checksum>

    <copy todir="target/${name}">
      <fileset dir="../../features/product/target/standort" includes="CHANGELOG.md licences/"/>
    </copy>
    <zip destfile="target/${name}.zip" basedir="target" includes="${name}/"/>
  </target>
</project>
