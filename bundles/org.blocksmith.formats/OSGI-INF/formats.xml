<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.blocksmith.formats.formats" init="3">
  <implementation class="org.blocksmith.formats.internal.FormatService"/>
  <service><provide interface="org.blocksmith.formats.Formats"/></service>
  <reference name="declarations" interface="org.blocksmith.tools.internal.declarations.Declarations" parameter="0"/>
  <reference name="paste" interface="org.blocksmith.paste.Paste" policy-option="greedy" parameter="1"/>
  <reference name="sanitizer" interface="org.blocksmith.sanitize.Sanitizer" policy-option="greedy" parameter="2"/>
</scr:component>
