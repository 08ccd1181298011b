<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.blocksmith.tools.code.feature" label="Blocksmith Code Tools" version="1.1.0.qualifier" provider-name="Blocksmith">
  <description>Code blocks, inline code and raw HTML.</description>
  <!-- Including the platform demands the one of the same build. -->
  <includes id="org.blocksmith.feature" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.code" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.raw" version="0.0.0"/>
  <plugin id="org.blocksmith.inline.code" version="0.0.0"/>
  <plugin id="org.blocksmith.inline.html" version="0.0.0"/>
</feature>
