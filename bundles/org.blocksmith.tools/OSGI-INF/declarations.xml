<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.blocksmith.tools.declarations" init="1">
  <implementation class="org.blocksmith.tools.internal.declarations.RegistryDeclarations"/>
  <service><provide interface="org.blocksmith.tools.internal.declarations.Declarations"/></service>
  <reference name="registry" interface="org.eclipse.core.runtime.IExtensionRegistry" parameter="0"/>
</scr:component>
