<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.blocksmith.tools.table.feature" label="Blocksmith Table Tool" version="1.1.0.qualifier" provider-name="Blocksmith">
  <description>Tables.</description>
  <!-- Including the platform demands the one of the same build. -->
  <includes id="org.blocksmith.feature" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.table" version="0.0.0"/>
</feature>
