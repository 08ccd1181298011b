<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.blocksmith</groupId>
    <artifactId>blocksmith</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.blocksmith.fixtures</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties>
    <compiler.settings>${maven.multiModuleProjectDirectory}/releng/compiler-tests.prefs</compiler.settings>
  </properties>
  <build>
    <plugins>
      <!-- Installs the stock Yjs servers and client, against which live editing is tested. -->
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
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
