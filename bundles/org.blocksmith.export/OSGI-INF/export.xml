<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.blocksmith.export.export">
  <implementation class="org.blocksmith.export.internal.ExportService"/>
  <service><provide interface="org.blocksmith.export.Export"/></service>
</scr:component>
