<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.blocksmith.export.export" init="1">
  <implementation class="org.blocksmith.export.internal.ExportService"/>
  <service><provide interface="org.blocksmith.export.Export"/></service>
  <reference name="sanitizer" interface="org.blocksmith.sanitize.Sanitizer" policy-option="greedy" parameter="0"/>
</scr:component>
