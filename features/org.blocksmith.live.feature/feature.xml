<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.blocksmith.live.feature" label="Blocksmith Live Editing" version="1.1.0.qualifier" provider-name="Blocksmith">
  <description>Lets several people write in one document at once, through a Yjs server. It contains Mozilla Rhino, Yjs, lib0 and y-protocols.</description>
  <!-- Including the platform demands the one of the same build. -->
  <includes id="org.blocksmith.feature" version="0.0.0"/>
  <plugin id="org.blocksmith.live" version="0.0.0"/>
  <plugin id="org.blocksmith.live.ui" version="0.0.0"/>
</feature>
