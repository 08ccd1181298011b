<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.blocksmith.spelling.feature" label="Blocksmith Spelling" version="1.1.0.qualifier" provider-name="Blocksmith">
  <description>Checks spelling in English and with the system's Hunspell dictionaries. It contains parts of Apache Lucene.</description>
  <!-- Including the platform demands the one of the same build. -->
  <includes id="org.blocksmith.feature" version="0.0.0"/>
  <plugin id="org.blocksmith.decorator.spelling" version="0.0.0"/>
</feature>
