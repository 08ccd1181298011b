<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.blocksmith.live.ui.share" name="%command.share" categoryId="org.blocksmith.workbench.category"
        defaultHandler="org.blocksmith.live.ui.internal.RoomHandler"/>
    <command id="org.blocksmith.live.ui.join" name="%command.join" categoryId="org.blocksmith.workbench.category"
        defaultHandler="org.blocksmith.live.ui.internal.RoomHandler"/>
    <command id="org.blocksmith.live.ui.people" name="%command.people" categoryId="org.blocksmith.workbench.category"
        defaultHandler="org.blocksmith.live.ui.internal.RoomHandler"/>
    <command id="org.blocksmith.live.ui.copyAddress" name="%command.copyAddress" categoryId="org.blocksmith.workbench.category"
        defaultHandler="org.blocksmith.live.ui.internal.RoomHandler"/>
    <command id="org.blocksmith.live.ui.leave" name="%command.leave" categoryId="org.blocksmith.workbench.category"
        defaultHandler="org.blocksmith.live.ui.internal.RoomHandler"/>
  </extension>
  <!-- The context is active while a window's active editor is in a room. The menus ask for it, so that they load no class. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.blocksmith.live.ui.shared" name="%context" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.blocksmith.live.ui.inRoom">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false"><equals value="org.blocksmith.live.ui.shared"/></iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M3+W" commandId="org.blocksmith.live.ui.people" contextId="org.blocksmith.live.ui.shared"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?before=import.ext">
      <separator name="org.blocksmith.live.ui" visible="true"/>
      <command commandId="org.blocksmith.live.ui.share" label="%menu.share">
        <visibleWhen checkEnabled="false">
          <and>
            <reference definitionId="org.blocksmith.workbench.editorActive"/>
            <not><reference definitionId="org.blocksmith.live.ui.inRoom"/></not>
          </and>
        </visibleWhen>
      </command>
      <command commandId="org.blocksmith.live.ui.join" label="%menu.join"/>
      <command commandId="org.blocksmith.live.ui.people">
        <visibleWhen checkEnabled="false"><reference definitionId="org.blocksmith.live.ui.inRoom"/></visibleWhen>
      </command>
      <command commandId="org.blocksmith.live.ui.copyAddress">
        <visibleWhen checkEnabled="false"><reference definitionId="org.blocksmith.live.ui.inRoom"/></visibleWhen>
      </command>
      <command commandId="org.blocksmith.live.ui.leave">
        <visibleWhen checkEnabled="false"><reference definitionId="org.blocksmith.live.ui.inRoom"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.IWorkbenchPage" class="org.blocksmith.live.ui.internal.Rejoining$Factory">
      <adapter type="org.blocksmith.workbench.internal.RoomAccess"/>
    </factory>
  </extension>
</plugin>
