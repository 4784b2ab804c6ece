<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lookahead</groupId>
    <artifactId>lookahead</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lookahead-visualizer</artifactId>
  <description>The window.</description>

  <dependencies>
    <dependency>
      <groupId>dev.lookahead</groupId>
      <artifactId>lookahead-tracing</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lookahead</groupId>
      <artifactId>lookahead-experiments</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lookahead</groupId>
      <artifactId>lookahead-icons</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.swt.${swt.platform}</artifactId>
      <version>${swt.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.github.weisj</groupId>
      <artifactId>jsvg</artifactId>
      <version>1.7.2</version>
    </dependency>
    <dependency>
      <groupId>dev.lookahead</groupId>
      <artifactId>lookahead-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
