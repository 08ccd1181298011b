<?xml version="1.0" encoding="UTF-8"?>
<!-- The library finds this file on the class path. A tool that is only exported needs no view. -->
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool name="byline" title="Byline" css="byline.css" class="com.example.publisher.BylineTool"/>
  </extension>
  <extension point="org.blocksmith.formats.format">
    <format name="links" label="List of links" extensions="links" writer="com.example.publisher.LinksFormat"/>
  </extension>
</plugin>
