<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the application in target/planner, and with -Dstart runs it. -->
<project default="start">
  <property name="home" location="target/planner"/>

  <target name="clean">
    <delete dir="${home}"/>
  </target>

  <!-- -Dplugins names a folder of further bundles, from where Maven was started. -->
  <target name="plugins" depends="clean" if="plugins">
    <pathconvert property="folder">
      <filelist dir="${user.dir}">
        <file name="${plugins}"/>
      </filelist>
    </pathconvert>
    <copy todir="${home}/plugins">
      <fileset dir="${folder}" includes="*.jar"/>
    </copy>
  </target>

  <target name="assemble" depends="plugins">
    <copy todir="${home}/plugins" flatten="true">
      <restrict>
        <path refid="maven.runtime.classpath"/>
        <name regex="(org\.eclipse\.|org\.osgi\.service\.|jakarta\.|jna-|jsvg-)[^/\\]*\.jar$"/>
      </restrict>
      <fileset dir="target" includes="planner*.jar"/>
      <fileset dir="${standort.home}/features" includes="core/*.jar formats/*.jar" excludes="*/*.vector*"/>
    </copy>
    <move tofile="${home}/launcher.jar">
      <fileset dir="${home}/plugins" includes="org.eclipse.equinox.launcher-*"/>
    </move>
    <move tofile="${home}/plugins/org.eclipse.osgi.jar">
      <fileset dir="${home}/plugins" includes="org.eclipse.osgi-*"/>
    </move>
    <!-- Only Declarative Services is started. All else that has to run activates lazily. -->
    <pathconvert property="bundles" pathsep=",">
      <fileset dir="${home}/plugins" excludes="org.eclipse.osgi.jar"/>
      <chainedmapper>
        <flattenmapper/>
        <firstmatchmapper>
          <globmapper from="org.apache.felix.scr*" to="reference:file:org.apache.felix.scr*@2:start"/>
          <globmapper from="org.eclipse.core.runtime*" to="reference:file:org.eclipse.core.runtime*@start"/>
          <globmapper from="*" to="reference:file:*"/>
        </firstmatchmapper>
      </chainedmapper>
    </pathconvert>
    <mkdir dir="${home}/configuration"/>
    <propertyfile file="${home}/configuration/config.ini">
      <entry key="eclipse.product" value="com.example.planner.product"/>
      <entry key="osgi.framework" value="file:plugins/org.eclipse.osgi.jar"/>
      <entry key="osgi.bundles" value="${bundles}"/>
      <entry key="osgi.instance.area" value="${home}/workspace"/>
    </propertyfile>
  </target>

  <target name="start" depends="assemble" if="start">
    <condition property="mac" value="-XstartOnFirstThread" else="">
      <os family="mac"/>
    </condition>
    <java jar="${home}/launcher.jar" dir="${standort.home}/examples" fork="true" failonerror="true">
      <jvmarg line="${mac}"/>
      <arg line="-nosplash -consoleLog"/>
    </java>
  </target>
</project>
