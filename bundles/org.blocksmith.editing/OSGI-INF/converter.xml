<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.blocksmith.editing.converter" init="2">
  <implementation class="org.blocksmith.editing.internal.DocumentConverter"/>
  <service><provide interface="org.blocksmith.editing.internal.DocumentConverter"/></service>
  <reference name="paste" interface="org.blocksmith.paste.Paste" policy-option="greedy" parameter="0"/>
  <reference name="export" interface="org.blocksmith.export.Export" policy-option="greedy" parameter="1"/>
</scr:component>
