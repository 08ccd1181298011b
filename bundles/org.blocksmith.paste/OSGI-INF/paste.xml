<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.blocksmith.paste.paste" init="1">
  <implementation class="org.blocksmith.paste.internal.PasteService"/>
  <service><provide interface="org.blocksmith.paste.Paste"/></service>
  <reference name="sanitizer" interface="org.blocksmith.sanitize.Sanitizer" policy-option="greedy" parameter="0"/>
</scr:component>
