<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lookahead</groupId>
    <artifactId>lookahead</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lookahead-sample-models</artifactId>
  <description>Problems, file readers and bundled samples.</description>

  <properties>
    <!-- The app's tests must wait for these, which need no display. -->
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lookahead</groupId>
      <artifactId>lookahead-tracing</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.choco-solver</groupId>
      <artifactId>choco-parsers</artifactId>
      <version>${choco.version}</version>
      <exclusions>
        <exclusion>
          <groupId>org.antlr</groupId>
          <artifactId>antlr4</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>slf4j-api</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.xcsp</groupId>
          <artifactId>xcsp3-tools</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.tukaani</groupId>
      <artifactId>xz</artifactId>
      <version>1.10</version>
    </dependency>
    <dependency>
      <groupId>dev.lookahead</groupId>
      <artifactId>lookahead-test-support</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- The reference that the XCSP3 reader is tested against. -->
    <dependency>
      <groupId>org.xcsp</groupId>
      <artifactId>xcsp3-tools</artifactId>
      <version>2.4</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Runs the ordinary models again, with the MiniZinc compiler in the folder that this property names. -->
    <profile>
      <id>second-minizinc</id>
      <activation>
        <property>
          <name>minizinc.second</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>second-minizinc</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <includes>
                    <include>OrdinaryModelsTest</include>
                  </includes>
                  <reportNameSuffix>second-minizinc</reportNameSuffix>
                  <environmentVariables>
                    <PATH>${minizinc.second}${path.separator}${env.PATH}</PATH>
                  </environmentVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
