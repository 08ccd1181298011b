<?xml version="1.0" encoding="UTF-8"?>
<feature id="com.example.notes.feature" label="Notes Application" version="1.0.0.qualifier">
  <description>An RCP application with the block editor in a view.</description>
  <plugin id="com.example.notes" version="0.0.0"/>
</feature>
