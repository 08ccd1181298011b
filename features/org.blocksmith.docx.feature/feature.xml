<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.blocksmith.docx.feature" label="Blocksmith Word Documents" version="1.1.0.qualifier" provider-name="Blocksmith">
  <description>Imports and exports Word documents (DOCX).</description>
  <!-- Including the platform demands the one of the same build. -->
  <includes id="org.blocksmith.feature" version="0.0.0"/>
  <plugin id="org.blocksmith.format.docx" version="0.0.0"/>
</feature>
