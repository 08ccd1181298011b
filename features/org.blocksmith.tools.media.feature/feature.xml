<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.blocksmith.tools.media.feature" label="Blocksmith Media Tools" version="1.1.0.qualifier" provider-name="Blocksmith">
  <description>Images, galleries, videos, embeds, attachments, and cards for links and people.</description>
  <!-- Including the platform demands the one of the same build. -->
  <includes id="org.blocksmith.feature" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.image" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.embed" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.link" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.attaches" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.video" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.gallery" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.personality" version="0.0.0"/>
  <plugin id="org.blocksmith.inline.picture" version="0.0.0"/>
</feature>
