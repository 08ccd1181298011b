<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.blocksmith.paste.paste">
  <implementation class="org.blocksmith.paste.internal.PasteService"/>
  <service><provide interface="org.blocksmith.paste.Paste"/></service>
</scr:component>
