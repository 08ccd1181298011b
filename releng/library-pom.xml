<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.blocksmith</groupId>
  <artifactId>blocksmith-library</artifactId>
  <version>@version@</version>
  <name>Blocksmith Library</name>
  <description>Reads, checks, cleans, converts, compares and merges Editor.js documents, without OSGi, SWT or a display.</description>

  <!-- These are the versions that the product has. -->
  <dependencies>
    <dependency><groupId>org.jsoup</groupId><artifactId>jsoup</artifactId><version>1.24.1</version></dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><version>2.15.0</version><scope>runtime</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>

    <!-- The API has Eclipse's progress monitors. They name a few interfaces of OSGi, but need no framework. -->
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.common</artifactId><version>3.20.300</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.supplement</artifactId><version>1.12.100</version><scope>runtime</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId><artifactId>org.osgi.framework</artifactId><version>1.10.0</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>

    <!-- Markdown -->
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark</artifactId><version>0.33.0</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-footnotes</artifactId><version>0.33.0</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-strikethrough</artifactId><version>0.33.0</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-tables</artifactId><version>0.33.0</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-task-list-items</artifactId><version>0.33.0</version><scope>runtime</scope></dependency>

    <!-- The colours of code -->
    <dependency><groupId>com.fifesoft</groupId><artifactId>rsyntaxtextarea</artifactId><version>4.0.1</version><scope>runtime</scope></dependency>

    <!-- Formulas. The Greek text fonts are under the plain GPL, and are left out. -->
    <dependency>
      <groupId>org.scilab.forge</groupId><artifactId>jlatexmath</artifactId><version>1.0.7</version><scope>runtime</scope>
      <exclusions><exclusion><groupId>org.scilab.forge</groupId><artifactId>jlatexmath-font-greek</artifactId></exclusion></exclusions>
    </dependency>

    <!-- Pictures in Word and PDF -->
    <dependency><groupId>com.github.weisj</groupId><artifactId>jsvg</artifactId><version>2.0.0</version><scope>runtime</scope></dependency>
    <dependency><groupId>com.twelvemonkeys.imageio</groupId><artifactId>imageio-webp</artifactId><version>3.15.0</version><scope>runtime</scope></dependency>

    <!-- PDF -->
    <dependency><groupId>org.apache.pdfbox</groupId><artifactId>pdfbox</artifactId><version>3.0.6</version><scope>runtime</scope></dependency>
    <dependency><groupId>com.ibm.icu</groupId><artifactId>icu4j</artifactId><version>78.1</version><scope>runtime</scope></dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId><artifactId>xmlgraphics-commons</artifactId><version>2.11</version><scope>runtime</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
</project>
