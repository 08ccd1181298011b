<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.blocksmith.tools.media.feature" label="Blocksmith Media Tools" version="1.1.0.qualifier" provider-name="Blocksmith">
  <description>Images, embeds, link cards and attachments.</description>
  <requires>
    <import feature="org.blocksmith.feature" version="1.1.0" match="compatible"/>
  </requires>
  <plugin id="org.blocksmith.tool.image" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.embed" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.link" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.attaches" version="0.0.0"/>
</feature>
