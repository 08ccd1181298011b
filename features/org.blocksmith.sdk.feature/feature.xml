<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.blocksmith.sdk.feature" label="Blocksmith SDK" version="1.1.0.qualifier" provider-name="Blocksmith">
  <description>The sources, the schemas of the extension points, and the test kit.</description>
  <!-- Including the platform demands the one of the same build. -->
  <includes id="org.blocksmith.feature" version="0.0.0"/>
  <plugin id="org.blocksmith.testkit" version="0.0.0"/>
  <plugin id="org.blocksmith.model.source" version="0.0.0"/>
  <plugin id="org.blocksmith.tools.source" version="0.0.0"/>
  <plugin id="org.blocksmith.sanitize.source" version="0.0.0"/>
  <plugin id="org.blocksmith.assets.source" version="0.0.0"/>
  <plugin id="org.blocksmith.paste.source" version="0.0.0"/>
  <plugin id="org.blocksmith.export.source" version="0.0.0"/>
  <plugin id="org.blocksmith.formats.source" version="0.0.0"/>
  <plugin id="org.blocksmith.editing.source" version="0.0.0"/>
  <plugin id="org.blocksmith.core.source" version="0.0.0"/>
  <plugin id="org.blocksmith.workbench.source" version="0.0.0"/>
  <plugin id="org.blocksmith.testkit.source" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.paragraph.source" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.header.source" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.list.source" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.table.source" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.image.source" version="0.0.0"/>
  <plugin id="org.blocksmith.inline.bold.source" version="0.0.0"/>
  <plugin id="org.blocksmith.inline.link.source" version="0.0.0"/>
  <plugin id="org.blocksmith.inline.color.source" version="0.0.0"/>
  <plugin id="org.blocksmith.inline.footnote.source" version="0.0.0"/>
  <plugin id="org.blocksmith.inline.html.source" version="0.0.0"/>
  <plugin id="org.blocksmith.suggester.headings.source" version="0.0.0"/>
  <plugin id="org.blocksmith.tune.textvariant.source" version="0.0.0"/>
</feature>
