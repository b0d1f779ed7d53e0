<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the installation in target/standort, and packs it as the distribution. -->
<project default="assemble" xmlns:unless="ant:unless">
  <!-- Runs a command of the installation, and logs the classes that it loads. -->
  <macrodef name="log-classes">
    <attribute name="command"/>
    <sequential>
      <java jar="${home}/lib/launcher.jar" fork="true" dir="target/class-logs" output="target/class-logs/output.txt" append="true">
        <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xshare:off"/>
        <jvmarg value="@${home}/lib/jvm.options"/>
        <jvmarg line="-Xlog:class+load:file=classes-%p.log:none -XX:DumpLoadedClassList=lambdas-%p.log"/>
        <arg line="@{command}"/>
      </java>
    </sequential>
  </macrodef>

  <target name="assemble">
    <property name="home" location="target/standort"/>
    <!-- Deleted rather than overwritten, so that a running Standort keeps the jars it has open. -->
    <delete file="target/built"/>
    <delete dir="${home}"/>
    <copy todir="${home}">
      <fileset dir="src/main/dist"/>
      <fileset dir="../.." includes="README.md CHANGELOG.md docs/** examples/**" excludes="**/target/** examples/maven/*-maven/"/>
    </copy>
    <chmod file="${home}/bin/standort" perm="755"/>
    <copy file="target/launcher.jar" todir="${home}/lib"/>
    <copy file="${felix}" tofile="${home}/lib/felix.jar"/>
    <!-- Java drops a class archive when a jar's date changes; bin/standort sees only its minute. -->
    <touch datetime="2026-01-01 +0000" pattern="yyyy-MM-dd Z">
      <fileset dir="${home}/lib" includes="*.jar"/>
    </touch>
    <copy todir="${home}/features">
      <fileset dir=".." includes="*/feature.bndrun"/>
    </copy>
    <copy todir="${home}/features">
      <fileset dir=".." includes="*/target/export/feature/*.jar"/>
      <regexpmapper from="^([^/]+)/.*/([^/]+)$" to="\1/\2" handledirsep="true"/>
    </copy>
    <java classname="org.standort.licences.LicenceFolder" classpath="target/classes" fork="true" failonerror="true">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <arg file="${home}"/>
      <arg file="${felix}"/>
      <arg file="../../cnf/licences.properties"/>
      <arg value="${libraries}"/>
    </java>
    <delete dir="target/class-logs"/>
    <mkdir dir="target/class-logs"/>
    <log-classes command="solve ../standort/examples/pack-production.json --output result.json"/>
    <log-classes command="convert ../standort/examples/machine-shop plant.xlsx"/>
    <log-classes command="solve plant.xlsx --max-steps 2000 --no-tradeoff --output result.xlsx"/>
    <java classname="org.standort.classlist.ClassList" classpath="target/classes" fork="true" failonerror="true">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <arg file="${home}"/>
      <arg file="target/class-logs"/>
    </java>
    <copy todir="${home}/sdk">
      <fileset dir="../../bundles">
        <include name="org.standort.model/target/*-${version}.jar"/>
        <include name="org.standort.api/target/*-${version}.jar"/>
        <include name="org.standort.conformance/target/*-${version}.jar"/>
        <include name="org.standort.engine/target/*-${version}.jar"/>
        <include name="org.standort.kernel/target/*-${version}.jar"/>
      </fileset>
      <regexpmapper from="^([^/]+)/" to="\1.jar" handledirsep="true"/>
    </copy>

    <zip destfile="${home}/sdk/sources.jar" filesonly="true">
      <fileset dir="../../bundles/org.standort.model/src/main/java"/>
      <fileset dir="../../bundles/org.standort.api/src/main/java"/>
      <fileset dir="../../bundles/org.standort.conformance/src/main/java"/>
    </zip>
    <delete file="target/standort-${version}.zip"/>
    <zip destfile="target/standort-${version}.zip" unless:set="standort.noArchive">
      <zipfileset dir="${home}" prefix="standort-${version}" excludes="bin/standort"/>
      <zipfileset dir="${home}" prefix="standort-${version}" includes="bin/standort" filemode="755"/>
    </zip>

    <!-- ./standort builds again when a source is newer than the start of this build. -->
    <touch file="target/built" datetime="${started}" pattern="yyyy-MM-dd HH:mm:ss.SSS Z"/>
  </target>
</project>
