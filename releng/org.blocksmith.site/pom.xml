<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.blocksmith</groupId>
    <artifactId>releng</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.blocksmith.site</artifactId>
  <packaging>eclipse-repository</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <repositoryName>Blocksmith</repositoryName>
          <finalName>blocksmith-site</finalName>
          <!-- So that a tool's project needs no other site to build and test against. -->
          <includeAllDependencies>true</includeAllDependencies>
          <xzCompress>false</xzCompress>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
