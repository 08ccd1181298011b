<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="com.example.requirements.feature"><category name="tools"/></feature>
  <feature id="com.example.notes.feature"><category name="applications"/></feature>
  <category-def name="applications" label="Applications"/>
  <category-def name="tools" label="Blocksmith Tools"/>
</site>
