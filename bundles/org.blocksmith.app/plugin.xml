<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.blocksmith.app.internal.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Blocksmith" application="org.blocksmith.cli.application">
      <property name="appName" value="Blocksmith"/>
      <property name="aboutText" value="%about"/>
      <property name="aboutImage" value="icons/blocksmith-128.png"/>
      <property name="windowImages" value="icons/blocksmith-32.png,icons/blocksmith-128.png,icons/blocksmith-256.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.blocksmith.app.perspective" name="Blocksmith" class="org.blocksmith.app.internal.Perspective"/>
  </extension>
  <!-- p2's security pages expect this category, which only the IDE has. It is removed again with them. -->
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.eclipse.ui.preferencePages.Workbench" name="General"
        class="org.eclipse.ui.ExtensionFactory:workbenchPreferencePage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.blocksmith.app.welcome" name="%welcome" defaultHandler="org.blocksmith.app.internal.Welcome"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.blocksmith.app.keys" name="Blocksmith" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.blocksmith.workbench.new" schemeId="org.blocksmith.app.keys"/>
    <key sequence="M1+O" commandId="org.blocksmith.workbench.open" schemeId="org.blocksmith.app.keys"/>
    <key sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs" schemeId="org.blocksmith.app.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.blocksmith.app.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new.ext">
      <command commandId="org.blocksmith.workbench.new" label="%menu.new"/>
      <command commandId="org.blocksmith.workbench.open" label="%menu.open"/>
      <menu id="org.blocksmith.app.recent" label="%menu.recent">
        <dynamic id="org.blocksmith.app.recentFiles" class="org.blocksmith.workbench.internal.commands.RecentFiles"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=save.ext">
      <command commandId="org.eclipse.ui.file.save" label="%menu.save"/>
      <command commandId="org.eclipse.ui.file.saveAs" label="%menu.saveAs"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=import.ext">
      <command commandId="org.blocksmith.workbench.import" label="%menu.import"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=close.ext">
      <command commandId="org.eclipse.ui.file.close" label="%menu.close"/>
      <command commandId="org.eclipse.ui.file.closeAll" label="%menu.closeAll"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=fileEnd">
      <command commandId="org.eclipse.ui.file.exit" label="%menu.exit"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=undo.ext">
      <command commandId="org.eclipse.ui.edit.undo" label="%menu.undo"/>
      <command commandId="org.eclipse.ui.edit.redo" label="%menu.redo"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=cut.ext">
      <command commandId="org.eclipse.ui.edit.cut" label="%menu.cut"/>
      <command commandId="org.eclipse.ui.edit.copy" label="%menu.copy"/>
      <command commandId="org.eclipse.ui.edit.paste" label="%menu.paste"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=find.ext">
      <command commandId="org.eclipse.ui.edit.delete" label="%menu.delete"/>
      <command commandId="org.eclipse.ui.edit.selectAll" label="%menu.selectAll"/>
      <command commandId="org.eclipse.ui.edit.findReplace" label="%menu.find"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=editEnd">
      <command commandId="org.eclipse.ui.window.preferences" label="%menu.preferences"/>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=helpStart">
      <command commandId="org.blocksmith.app.welcome" label="%menu.welcome"/>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=helpEnd">
      <command commandId="org.eclipse.ui.help.aboutAction" label="%menu.about"/>
    </menuContribution>
  </extension>
</plugin>
