<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.blocksmith.app.policy">
  <implementation class="org.blocksmith.app.internal.provisioning.WizardPolicy"/>
  <service><provide interface="org.eclipse.equinox.p2.ui.Policy"/></service>
  <property name="service.ranking" type="Integer" value="10"/>
</scr:component>
