<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.blocksmith</groupId>
    <artifactId>blocksmith</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.blocksmith.product.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <properties>
    <compiler.settings>${maven.multiModuleProjectDirectory}/releng/compiler-tests.prefs</compiler.settings>
  </properties>
  <!-- The tests read the archives and the site as files. These make a parallel build wait for them. -->
  <dependencies>
    <dependency>
      <groupId>org.blocksmith</groupId>
      <artifactId>org.blocksmith.product</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.blocksmith</groupId>
      <artifactId>org.blocksmith.site</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
</project>
