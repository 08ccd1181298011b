<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.blocksmith</groupId>
    <artifactId>blocksmith</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.blocksmith.live</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <!-- Rhino's own bundle does not resolve in Equinox, so its classes go into this one. -->
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <includes>org/**,META-INF/services/**</includes>
              <artifactItems>
                <item><groupId>org.mozilla</groupId><artifactId>rhino</artifactId><version>1.9.2</version></item>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Yjs and our own scripts become one script that Rhino can read. -->
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <exec executable="npm" dir="${project.basedir}/js" failonerror="true">
                  <arg line="ci --loglevel=error --prefer-offline --ignore-scripts --no-audit --no-fund"/>
                </exec>
                <exec executable="node" dir="${project.basedir}/js" failonerror="true">
                  <arg value="build.js"/>
                </exec>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
