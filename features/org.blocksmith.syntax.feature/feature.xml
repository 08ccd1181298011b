<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.blocksmith.syntax.feature" label="Blocksmith Code Colouring" version="1.1.0.qualifier" provider-name="Blocksmith">
  <description>Colours source code on the screen and in exported HTML. It contains RSyntaxTextArea.</description>
  <!-- Including the platform demands the one of the same build. -->
  <includes id="org.blocksmith.feature" version="0.0.0"/>
  <plugin id="org.blocksmith.decorator.syntax" version="0.0.0"/>
</feature>
