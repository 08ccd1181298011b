<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example.requirements</groupId>
  <artifactId>parent</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <tycho.version>4.0.13</tycho.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Blocksmith's update site. Another one can be given with -Dblocksmith.site=ADDRESS. -->
    <blocksmith.site>file:${maven.multiModuleProjectDirectory}/../releng/org.blocksmith.site/target/repository</blocksmith.site>
  </properties>

  <modules>
    <module>com.example.requirements</module>
    <module>com.example.requirements.tests</module>
    <module>com.example.notes</module>
    <module>com.example.notes.feature</module>
    <module>com.example.requirements.feature</module>
    <module>com.example.requirements.site</module>
  </modules>

  <repositories>
    <repository>
      <id>blocksmith</id>
      <layout>p2</layout>
      <url>${blocksmith.site}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <executionEnvironment>JavaSE-17</executionEnvironment>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- Blocksmith's services need Declarative Services to be running. -->
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
