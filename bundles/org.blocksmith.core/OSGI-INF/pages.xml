<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.blocksmith.core.pages" init="1">
  <implementation class="org.blocksmith.core.internal.page.PageFactory"/>
  <service><provide interface="org.blocksmith.core.PageProvider"/></service>
  <reference name="editorFactory" interface="org.blocksmith.editing.internal.EditorFactory" policy-option="greedy" parameter="0"/>
</scr:component>
