<?xml version="1.0" encoding="UTF-8"?>
<feature id="com.example.requirements.feature" label="Requirement Tools" version="1.0.0.qualifier">
  <description>Requirement Tools for Blocksmith.</description>
  <requires>
    <import feature="org.blocksmith.feature" version="1.0.0" match="compatible"/>
  </requires>
  <plugin id="com.example.requirements" version="0.0.0"/>
</feature>
