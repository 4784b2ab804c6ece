<?xml version="1.0" encoding="UTF-8"?>
<!-- The steps of packaging that follow the jar. app/pom.xml runs them. -->
<project name="packaging">
  <property name="root" location="${basedir}/.."/>
  <property name="target" location="${project.build.directory}"/>
  <property name="version" value="${project.version}"/>
  <property name="archive" location="${target}/lookahead-${version}.zip"/>
  <property name="swt.jar" value="org.eclipse.swt.${swt.platform}-${swt.version}.jar"/>
  <property name="lib" location="${target}/lib"/>
  <property name="fetched" location="${target}/archive/fetched"/>
  <property name="image" location="${target}/archive/image"/>

  <!-- The JVM checks a signed jar at every start, and shares none of its classes. -->
  <macrodef name="unsign">
    <attribute name="jar"/>
    <attribute name="to"/>
    <sequential>
      <local name="work"/>
      <tempfile property="work" destdir="${target}"/>
      <unzip src="@{jar}" dest="${work}">
        <patternset includes="META-INF/MANIFEST.MF"/>
      </unzip>
      <!-- The digests follow the first empty line. -->
      <replaceregexp file="${work}/META-INF/MANIFEST.MF" match="(\r?\n\r?\n).*" replace="\1" flags="s" encoding="UTF-8"/>
      <zip destfile="@{to}">
        <fileset dir="${work}"/>
        <zipfileset src="@{jar}" excludes="META-INF/MANIFEST.MF META-INF/*.SF META-INF/*.RSA"/>
      </zip>
      <delete dir="${work}"/>
    </sequential>
  </macrodef>

  <macrodef name="swt">
    <attribute name="platform"/>
    <sequential>
      <unsign jar="${fetched}/org.eclipse.swt.@{platform}.jar" to="${image}/lib/swt/org.eclipse.swt.@{platform}.jar"/>
      <unzip src="${fetched}/org.eclipse.swt.@{platform}.jar" dest="${image}/licenses/swt/@{platform}">
        <patternset includes="about.html about_files/*"/>
      </unzip>
    </sequential>
  </macrodef>

  <!-- A licence's standard text, from the SPDX list. -->
  <macrodef name="standard-text">
    <attribute name="id"/>
    <sequential>
      <concat destfile="${image}/licenses/@{id}.txt" encoding="UTF-8" outputencoding="UTF-8">
        <zipentry zipfile="${fetched}/java-spdx-library.jar" name="resources/stdlicenses/@{id}.json"/>
        <filterchain>
          <tokenfilter>
            <filetokenizer/>
            <replaceregex pattern='.*"licenseText": "([^\r\n]*)",.*' replace="\1" flags="s"/>
            <replacestring from="\n" to="&#10;"/>
            <replacestring from='\"' to='"'/>
            <replacestring from="\u0027" to="'"/>
            <replacestring from="\u003c" to="&lt;"/>
            <replacestring from="\u003e" to="&gt;"/>
          </tokenfilter>
        </filterchain>
      </concat>
    </sequential>
  </macrodef>

  <!-- The notice at the top of a source file, for a library whose jar holds none. -->
  <macrodef name="source-notice">
    <attribute name="of"/>
    <attribute name="file"/>
    <sequential>
      <concat destfile="${image}/licenses/@{of}.txt" encoding="UTF-8" outputencoding="UTF-8">
        <zipentry zipfile="${fetched}/@{of}-sources.jar" name="@{file}"/>
        <filterchain>
          <tokenfilter>
            <filetokenizer/>
            <replaceregex pattern="\*/.*" replace="" flags="s"/>
            <replaceregex pattern="^[/ ]\* ?" replace="" flags="gm"/>
          </tokenfilter>
        </filterchain>
      </concat>
    </sequential>
  </macrodef>

  <target name="libraries" description="Fills target/lib, for this platform.">
    <delete dir="${lib}"/>
    <copy todir="${lib}" flatten="true" preservelastmodified="true">
      <restrict>
        <path refid="maven.runtime.classpath"/>
        <name name="*.jar"/>
        <not>
          <name name="*${swt.jar}"/>
        </not>
      </restrict>
    </copy>
    <pathconvert property="swt.path">
      <restrict>
        <path refid="maven.runtime.classpath"/>
        <name name="*${swt.jar}"/>
      </restrict>
    </pathconvert>
    <unsign jar="${swt.path}" to="${lib}/${swt.jar}"/>
  </target>

  <target name="archive" description="Makes the installable archive.">
    <delete dir="${image}"/>
    <mkdir dir="${image}/lib/swt"/>
    <copy todir="${image}/lib">
      <fileset dir="${lib}">
        <exclude name="${swt.jar}"/>
        <!-- No class that Lookahead can reach uses these, as ArchiveIT checks. -->
        <exclude name="antlr4-runtime-*"/>
        <exclude name="apfloat-*"/>
        <exclude name="args4j-*"/>
        <!-- Annotations for compilers. -->
        <exclude name="error_prone_annotations-*"/>
        <exclude name="jspecify-*"/>
      </fileset>
    </copy>
    <!-- Its manifest names the libraries of the platform that built it. -->
    <zip destfile="${image}/lib/lookahead-app-${version}.jar">
      <zipfileset src="${target}/lookahead.jar" excludes="META-INF/MANIFEST.MF"/>
    </zip>
    <swt platform="gtk.linux.x86_64"/>
    <swt platform="gtk.linux.aarch64"/>
    <swt platform="cocoa.macosx.x86_64"/>
    <swt platform="cocoa.macosx.aarch64"/>
    <swt platform="win32.win32.x86_64"/>

    <standard-text id="0BSD"/>
    <standard-text id="Apache-2.0"/>
    <standard-text id="BSD-4-Clause"/>
    <standard-text id="EPL-2.0"/>
    <standard-text id="LGPL-2.1-only"/>
    <source-notice of="automaton" file="dk/brics/automaton/Automaton.java"/>
    <source-notice of="choco-solver" file="org/chocosolver/solver/Model.java"/>
    <copy tofile="${image}/licenses/jsvg.txt">
      <zipentry zipfile="${com.github.weisj:jsvg:jar}" name="META-INF/LICENSE"/>
    </copy>

    <fixcrlf srcdir="${root}/app/src/main/dist" includes="bin/*.cmd" destdir="${image}" eol="crlf"/>
    <delete file="${archive}"/>
    <zip destfile="${archive}">
      <zipfileset prefix="lookahead-${version}" dir="${root}/app/src/main/dist" includes="bin/lookahead" filemode="755"/>
      <zipfileset prefix="lookahead-${version}" dir="${root}/app/src/main/dist" excludes="bin/*"/>
      <zipfileset prefix="lookahead-${version}" dir="${root}" includes="LICENSE README.md docs/**"/>
      <zipfileset prefix="lookahead-${version}" dir="${image}"/>
    </zip>
  </target>
</project>
