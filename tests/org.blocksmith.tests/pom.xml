<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.blocksmith</groupId>
    <artifactId>blocksmith</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.blocksmith.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <properties>
    <compiler.settings>${maven.multiModuleProjectDirectory}/releng/compiler-tests.prefs</compiler.settings>
  </properties>
  <build>
    <plugins>
      <!-- The examples of CommonMark are other people's work, and stay out of the checkout.
           Packing a published package only downloads it, and runs none of its scripts. -->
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
                <exec executable="npm" dir="${project.build.directory}" failonerror="true">
                  <arg line="pack --loglevel=error --prefer-offline --ignore-scripts commonmark-spec@0.31.2"/>
                </exec>
                <untar src="${project.build.directory}/commonmark-spec-0.31.2.tgz" dest="${project.build.directory}/commonmark" compression="gzip">
                  <patternset includes="package/spec.txt"/>
                  <cutdirsmapper dirs="1"/>
                </untar>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
