<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lookahead</groupId>
    <artifactId>lookahead</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lookahead-experiments</artifactId>
  <description>Many searches: studies, tuning and training.</description>

  <dependencies>
    <dependency>
      <groupId>dev.lookahead</groupId>
      <artifactId>lookahead-tracing</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lookahead</groupId>
      <artifactId>lookahead-sample-models</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lookahead</groupId>
      <artifactId>lookahead-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
