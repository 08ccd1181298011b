<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.blocksmith.tools.text.feature" label="Blocksmith Text Tools" version="1.1.0.qualifier" provider-name="Blocksmith">
  <description>Headings, lists, checklists, quotes, warnings, alerts, buttons, delimiters, further marks, colours, footnotes, emoji, and the tunes.</description>
  <!-- Including the platform demands the one of the same build. -->
  <includes id="org.blocksmith.feature" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.header" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.list" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.checklist" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.quote" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.warning" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.columns" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.toc" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.toggle" version="0.0.0"/>
  <plugin id="org.blocksmith.tune.anchor" version="0.0.0"/>
  <plugin id="org.blocksmith.tune.indent" version="0.0.0"/>
  <plugin id="org.blocksmith.tune.quotedepth" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.alert" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.button" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.delimiter" version="0.0.0"/>
  <plugin id="org.blocksmith.inline.marker" version="0.0.0"/>
  <plugin id="org.blocksmith.inline.underline" version="0.0.0"/>
  <plugin id="org.blocksmith.inline.strikethrough" version="0.0.0"/>
  <plugin id="org.blocksmith.inline.superscript" version="0.0.0"/>
  <plugin id="org.blocksmith.inline.subscript" version="0.0.0"/>
  <plugin id="org.blocksmith.tune.textvariant" version="0.0.0"/>
  <plugin id="org.blocksmith.tune.alignment" version="0.0.0"/>
  <plugin id="org.blocksmith.inline.color" version="0.0.0"/>
  <plugin id="org.blocksmith.inline.footnote" version="0.0.0"/>
  <plugin id="org.blocksmith.suggester.emoji" version="0.0.0"/>
  <plugin id="org.blocksmith.suggester.headings" version="0.0.0"/>
</feature>
