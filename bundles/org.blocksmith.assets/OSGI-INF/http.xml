<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.blocksmith.assets.http">
  <implementation class="org.blocksmith.assets.internal.HttpUploader"/>
  <service><provide interface="org.blocksmith.assets.Uploader"/></service>
  <property name="service.ranking" type="Integer" value="-10"/>
</scr:component>
