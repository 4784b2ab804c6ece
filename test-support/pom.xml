<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lookahead</groupId>
    <artifactId>lookahead</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lookahead-test-support</artifactId>
  <description>What the other modules' tests share: how much the quick run and the exhaustive run each try.</description>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
    </dependency>
  </dependencies>
</project>
