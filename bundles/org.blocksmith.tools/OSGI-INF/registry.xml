<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.blocksmith.tools.registry">
  <implementation class="org.blocksmith.tools.internal.BundleTools"/>
  <service><provide interface="org.blocksmith.tools.internal.shared.InstalledTools"/></service>
  <reference name="extensions" interface="org.eclipse.core.runtime.IExtensionRegistry"/>
</scr:component>
