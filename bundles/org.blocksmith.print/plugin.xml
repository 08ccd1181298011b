<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.file.print" class="org.blocksmith.print.internal.PrintHandler">
      <activeWhen><reference definitionId="org.blocksmith.workbench.editorActive"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <!-- Only the stand-alone window has this group. The Eclipse IDE has an item of its own for the command. -->
    <menuContribution locationURI="menu:file?after=blocksmith.print">
      <command commandId="org.eclipse.ui.file.print" label="%menu.print"/>
    </menuContribution>
  </extension>
</plugin>
