<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.blocksmith.pdf.feature" label="Blocksmith PDF and Printing" version="1.1.0.qualifier" provider-name="Blocksmith">
  <description>Exports documents as PDF, and prints them. It contains Apache PDFBox.</description>
  <!-- Including the platform demands the one of the same build. -->
  <includes id="org.blocksmith.feature" version="0.0.0"/>
  <plugin id="org.blocksmith.format.pdf" version="0.0.0"/>
  <plugin id="org.blocksmith.print" version="0.0.0"/>
</feature>
