<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.blocksmith.editing.editors" init="5">
  <implementation class="org.blocksmith.editing.internal.EditorFactory"/>
  <service><provide interface="org.blocksmith.editing.internal.EditorFactory"/></service>
  <reference name="installedTools" interface="org.blocksmith.tools.internal.shared.InstalledTools" policy-option="greedy" parameter="0"/>
  <reference name="sanitizer" interface="org.blocksmith.sanitize.Sanitizer" policy-option="greedy" parameter="1"/>
  <reference name="paste" interface="org.blocksmith.paste.Paste" policy-option="greedy" parameter="2"/>
  <reference name="export" interface="org.blocksmith.export.Export" policy-option="greedy" parameter="3"/>
  <reference name="uploaders" interface="org.blocksmith.assets.internal.Uploaders" policy-option="greedy" parameter="4"/>
</scr:component>
