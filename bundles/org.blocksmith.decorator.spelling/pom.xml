<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.blocksmith</groupId>
    <artifactId>blocksmith</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.blocksmith.decorator.spelling</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <!-- Lucene is no bundle, so its Hunspell, its lists of common words and what those need go into this one. -->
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
              <includes>org/apache/lucene/analysis/hunspell/**,org/apache/lucene/analysis/*.class,org/apache/lucene/analysis/**/*stop*.txt,org/apache/lucene/index/**,org/apache/lucene/internal/**,org/apache/lucene/search/*.class,org/apache/lucene/store/**,org/apache/lucene/util/**,META-INF/LICENSE.txt,META-INF/NOTICE.txt</includes>
              <artifactItems>
                <item><groupId>org.apache.lucene</groupId><artifactId>lucene-core</artifactId><version>9.12.3</version></item>
                <item><groupId>org.apache.lucene</groupId><artifactId>lucene-analysis-common</artifactId><version>9.12.3</version></item>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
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
                  <arg line="pack --loglevel=error --prefer-offline --ignore-scripts dictionary-en@4.0.0 dictionary-en-gb@3.0.0"/>
                </exec>
                <untar src="${project.build.directory}/dictionary-en-4.0.0.tgz" dest="${project.build.outputDirectory}/dictionaries/en-US" compression="gzip">
                  <patternset includes="package/index.aff,package/index.dic,package/license"/>
                  <cutdirsmapper dirs="1"/>
                </untar>
                <untar src="${project.build.directory}/dictionary-en-gb-3.0.0.tgz" dest="${project.build.outputDirectory}/dictionaries/en-GB" compression="gzip">
                  <patternset includes="package/index.aff,package/index.dic,package/license"/>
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
