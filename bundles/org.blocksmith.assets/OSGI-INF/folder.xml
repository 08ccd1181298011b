<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.blocksmith.assets.folder">
  <implementation class="org.blocksmith.assets.internal.FolderUploader"/>
  <service><provide interface="org.blocksmith.assets.Uploader"/></service>
  <property name="service.ranking" type="Integer" value="-20"/>
</scr:component>
