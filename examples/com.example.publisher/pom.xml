<?xml version="1.0" encoding="UTF-8"?>
<!-- A plain Maven project that uses the library. Build it with `mvn package`, and start it with `java -jar target/publisher.jar`. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>publisher</artifactId>
  <version>1.0.0-SNAPSHOT</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- The repository that releng/package writes. Another one can be given with -Dblocksmith.repository=ADDRESS. -->
    <blocksmith.repository>${project.baseUri}../../releng/org.blocksmith.site/target/maven</blocksmith.repository>
  </properties>

  <repositories>
    <repository>
      <id>blocksmith</id>
      <url>${blocksmith.repository}</url>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>org.blocksmith</groupId>
      <artifactId>blocksmith-library</artifactId>
      <version>1.1.0</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>publisher</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.13.0</version>
        <configuration>
          <failOnWarning>true</failOnWarning>
        </configuration>
      </plugin>
      <!-- The next two make a jar that starts by itself, with its dependencies in the folder lib beside it. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive>
            <manifest>
              <mainClass>com.example.publisher.Publisher</mainClass>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
