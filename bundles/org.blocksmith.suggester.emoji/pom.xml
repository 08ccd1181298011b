<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.blocksmith</groupId>
    <artifactId>blocksmith</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.blocksmith.suggester.emoji</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <!-- This data is published on npm alone. Packing a published package only downloads it, and runs none of its scripts. -->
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
                  <arg line="pack --loglevel=error --prefer-offline --ignore-scripts emojibase-data@17.0.0"/>
                </exec>
                <untar src="${project.build.directory}/emojibase-data-17.0.0.tgz" dest="${project.build.outputDirectory}/emojibase" compression="gzip">
                  <patternset includes="package/en/data.json,package/de/data.json,package/en/shortcodes/github.json,package/LICENSE"/>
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
