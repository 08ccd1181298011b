<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.blocksmith.library.services" init="3">
  <implementation class="org.blocksmith.library.internal.Services"/>
  <service><provide interface="org.blocksmith.library.internal.Services"/></service>
  <reference name="tools" interface="org.blocksmith.tools.internal.shared.InstalledTools" policy-option="greedy" parameter="0"/>
  <reference name="sanitizer" interface="org.blocksmith.sanitize.Sanitizer" policy-option="greedy" parameter="1"/>
  <reference name="formats" interface="org.blocksmith.formats.Formats" policy-option="greedy" parameter="2"/>
</scr:component>
