<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.blocksmith.feature"><category name="editor"/></feature>
  <feature id="org.blocksmith.tools.text.feature"><category name="tools"/></feature>
  <feature id="org.blocksmith.tools.table.feature"><category name="tools"/></feature>
  <feature id="org.blocksmith.tools.code.feature"><category name="tools"/></feature>
  <feature id="org.blocksmith.tools.media.feature"><category name="tools"/></feature>
  <feature id="org.blocksmith.tools.math.feature"><category name="tools"/></feature>
  <feature id="org.blocksmith.spelling.feature"><category name="tools"/></feature>
  <feature id="org.blocksmith.syntax.feature"><category name="tools"/></feature>
  <feature id="org.blocksmith.pdf.feature"><category name="tools"/></feature>
  <feature id="org.blocksmith.live.feature"><category name="tools"/></feature>
  <feature id="org.blocksmith.docx.feature"><category name="tools"/></feature>
  <feature id="org.blocksmith.sdk.feature"><category name="sdk"/></feature>
  <feature id="org.blocksmith.app.feature"/>
  <!-- The product, without which an installation of it could not be updated. It is in no category, as an IDE must not take it. -->
  <iu id="blocksmith" version="0.0.0"/>
  <!-- What the project of a tool needs to compile and to run its tests. -->
  <bundle id="org.eclipse.jdt.annotation"/>
  <bundle id="junit-jupiter-api"/>
  <bundle id="junit-jupiter-engine"/>
  <bundle id="junit-jupiter-params"/>
  <bundle id="junit-platform-launcher"/>
  <bundle id="junit-platform-suite-api"/>
  <bundle id="junit-platform-suite-engine"/>
  <category-def name="editor" label="Blocksmith"/>
  <category-def name="tools" label="Blocksmith Tools"/>
  <category-def name="sdk" label="Blocksmith for Developers"/>
</site>
