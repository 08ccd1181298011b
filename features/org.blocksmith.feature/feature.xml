<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.blocksmith.feature" label="Blocksmith" version="1.1.0.qualifier" provider-name="Blocksmith">
  <description>The block editor for Editor.js documents, with paragraph, bold, italic and link.</description>
  <requires>
    <import plugin="org.apache.felix.scr"/>
    <import plugin="org.eclipse.swt.svg"/>
  </requires>
  <plugin id="org.blocksmith.model" version="0.0.0"/>
  <plugin id="org.blocksmith.tools" version="0.0.0"/>
  <plugin id="org.blocksmith.sanitize" version="0.0.0"/>
  <plugin id="org.blocksmith.assets" version="0.0.0"/>
  <plugin id="org.blocksmith.paste" version="0.0.0"/>
  <plugin id="org.blocksmith.export" version="0.0.0"/>
  <plugin id="org.blocksmith.formats" version="0.0.0"/>
  <plugin id="org.blocksmith.editing" version="0.0.0"/>
  <plugin id="org.blocksmith.review" version="0.0.0"/>
  <plugin id="org.blocksmith.library" version="0.0.0"/>
  <plugin id="org.blocksmith.webp" version="0.0.0"/>
  <plugin id="org.blocksmith.core" version="0.0.0"/>
  <plugin id="org.blocksmith.conflicts" version="0.0.0"/>
  <plugin id="org.blocksmith.workbench" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.paragraph" version="0.0.0"/>
  <plugin id="org.blocksmith.inline.bold" version="0.0.0"/>
  <plugin id="org.blocksmith.inline.italic" version="0.0.0"/>
  <plugin id="org.blocksmith.inline.link" version="0.0.0"/>
</feature>
