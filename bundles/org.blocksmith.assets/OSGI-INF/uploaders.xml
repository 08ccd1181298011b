<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.blocksmith.assets.uploaders">
  <implementation class="org.blocksmith.assets.internal.Uploaders"/>
  <service><provide interface="org.blocksmith.assets.internal.Uploaders"/></service>
  <reference name="uploaders" interface="org.blocksmith.assets.Uploader" cardinality="0..n" policy="dynamic" field="uploaders"/>
</scr:component>
