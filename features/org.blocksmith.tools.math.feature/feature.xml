<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.blocksmith.tools.math.feature" label="Blocksmith Formulas" version="1.1.0.qualifier" provider-name="Blocksmith">
  <description>LaTeX formulas, as blocks and within a line. It contains JLaTeXMath.</description>
  <!-- Including the platform demands the one of the same build. -->
  <includes id="org.blocksmith.feature" version="0.0.0"/>
  <plugin id="org.blocksmith.tool.math" version="0.0.0"/>
</feature>
