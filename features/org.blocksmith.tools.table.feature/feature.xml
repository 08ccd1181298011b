<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.blocksmith.tools.table.feature" label="Blocksmith Table Tool" version="1.1.0.qualifier" provider-name="Blocksmith">
  <description>Tables.</description>
  <requires>
    <import feature="org.blocksmith.feature" version="1.1.0" match="compatible"/>
  </requires>
  <plugin id="org.blocksmith.tool.table" version="0.0.0"/>
</feature>
