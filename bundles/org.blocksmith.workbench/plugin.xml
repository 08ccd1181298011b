<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.blocksmith.workbench.document" name="%format.json" base-type="org.eclipse.core.runtime.text"
        file-extensions="json" priority="high" default-charset="UTF-8"
        describer="org.blocksmith.workbench.internal.DocumentDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.blocksmith.workbench.editor" name="%editor" icon="icons/document.svg" extensions="md,markdown,mdown"
        class="org.blocksmith.workbench.internal.DocumentEditor"
        contributorClass="org.blocksmith.workbench.internal.StatusContributor">
      <contentTypeBinding contentTypeId="org.blocksmith.workbench.document"/>
    </editor>
  </extension>
  <!-- Only an Eclipse IDE has these two extension points. -->
  <extension point="org.eclipse.compare.contentMergeViewers">
    <viewer id="org.blocksmith.workbench.mergeViewer" label="%compare.viewer"
        class="org.blocksmith.workbench.internal.compare.DocumentMergeViewer$Creator"/>
    <contentTypeBinding contentTypeId="org.blocksmith.workbench.document" contentMergeViewerId="org.blocksmith.workbench.mergeViewer"/>
  </extension>
  <extension point="org.eclipse.compare.contentViewers">
    <viewer id="org.blocksmith.workbench.contentViewer" class="org.blocksmith.workbench.internal.compare.DocumentViewer$Creator"/>
    <contentTypeBinding contentTypeId="org.blocksmith.workbench.document" contentViewerId="org.blocksmith.workbench.contentViewer"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.blocksmith.workbench.internal.DocumentEditor"
        class="org.blocksmith.workbench.internal.views.OutlineAdapter">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.blocksmith.workbench.fileInput" class="org.blocksmith.workbench.internal.FileInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.blocksmith.workbench.internal.RecoveryOffer"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.blocksmith.workbench.views" name="Blocksmith"/>
    <view id="org.blocksmith.workbench.json" name="%json" icon="icons/json.svg" category="org.blocksmith.workbench.views"
        class="org.blocksmith.workbench.internal.views.JsonView"/>
    <view id="org.blocksmith.workbench.comments" name="%comments" icon="icons/comments.svg" category="org.blocksmith.workbench.views"
        class="org.blocksmith.workbench.internal.views.CommentsView"/>
    <view id="org.blocksmith.workbench.problems" name="%problems" icon="icons/problems.svg" category="org.blocksmith.workbench.views"
        class="org.blocksmith.workbench.internal.views.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.blocksmith.workbench.internal.preferences.PreferenceDefaults"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.blocksmith.workbench.preferences" name="Blocksmith" class="org.blocksmith.workbench.internal.preferences.GeneralPage"/>
    <page id="org.blocksmith.workbench.tools" name="%tools" category="org.blocksmith.workbench.preferences"
        class="org.blocksmith.workbench.internal.preferences.ToolsPage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.blocksmith.workbench.category" name="Blocksmith"/>
    <command id="org.blocksmith.workbench.new" name="%command.new" categoryId="org.blocksmith.workbench.category"
        defaultHandler="org.blocksmith.workbench.internal.commands.FileHandler"/>
    <command id="org.blocksmith.workbench.open" name="%command.open" categoryId="org.blocksmith.workbench.category"
        defaultHandler="org.blocksmith.workbench.internal.commands.FileHandler">
      <commandParameter id="file" name="%parameter.file" optional="true"/>
    </command>
    <command id="org.blocksmith.workbench.import" name="%command.import" categoryId="org.blocksmith.workbench.category"
        defaultHandler="org.blocksmith.workbench.internal.commands.FileHandler">
      <commandParameter id="file" name="%parameter.file" optional="true"/>
    </command>
    <command id="org.blocksmith.workbench.export" name="%command.export" categoryId="org.blocksmith.workbench.category"
        defaultHandler="org.blocksmith.workbench.internal.commands.ExportHandler">
      <commandParameter id="format" name="%parameter.format" optional="false"/>
      <commandParameter id="file" name="%parameter.file" optional="true"/>
    </command>
    <command id="org.blocksmith.workbench.compareWithFile" name="%command.compareWithFile" categoryId="org.blocksmith.workbench.category"
        defaultHandler="org.blocksmith.workbench.internal.compare.CompareHandler">
      <commandParameter id="file" name="%parameter.file" optional="true"/>
    </command>
    <command id="org.blocksmith.workbench.compareWithSaved" name="%command.compareWithSaved" categoryId="org.blocksmith.workbench.category"
        defaultHandler="org.blocksmith.workbench.internal.compare.CompareHandler"/>
    <command id="org.blocksmith.workbench.nextChange" name="%command.nextChange" categoryId="org.blocksmith.workbench.category"
        defaultHandler="org.blocksmith.workbench.internal.compare.CompareKeys"/>
    <command id="org.blocksmith.workbench.previousChange" name="%command.previousChange" categoryId="org.blocksmith.workbench.category"
        defaultHandler="org.blocksmith.workbench.internal.compare.CompareKeys"/>
    <command id="org.blocksmith.workbench.takeOver" name="%command.takeOver" categoryId="org.blocksmith.workbench.category"
        defaultHandler="org.blocksmith.workbench.internal.compare.CompareKeys"/>
    <command id="org.blocksmith.workbench.otherPane" name="%command.otherPane" categoryId="org.blocksmith.workbench.category"
        defaultHandler="org.blocksmith.workbench.internal.compare.CompareKeys"/>
    <command id="org.blocksmith.workbench.readOnly" name="%command.readOnly" categoryId="org.blocksmith.workbench.category"
        defaultHandler="org.blocksmith.workbench.internal.commands.ReadOnlyHandler">
      <state id="org.eclipse.ui.commands.toggleState">
        <class class="org.eclipse.ui.handlers.RegistryToggleState">
          <parameter name="default" value="false"/>
          <parameter name="persisted" value="false"/>
        </class>
      </state>
    </command>
    <command id="org.blocksmith.workbench.pastePlain" name="%command.pastePlain" categoryId="org.blocksmith.workbench.category"/>
    <command id="org.blocksmith.workbench.pasteMarkdown" name="%command.pasteMarkdown" categoryId="org.blocksmith.workbench.category"/>
    <command id="org.blocksmith.workbench.addComment" name="%command.addComment" categoryId="org.blocksmith.workbench.category"/>
    <command id="org.blocksmith.workbench.nextComment" name="%command.nextComment" categoryId="org.blocksmith.workbench.category"/>
    <command id="org.blocksmith.workbench.previousComment" name="%command.previousComment" categoryId="org.blocksmith.workbench.category"/>
    <command id="org.blocksmith.workbench.removeComments" name="%command.removeComments" categoryId="org.blocksmith.workbench.category"/>
    <command id="org.blocksmith.workbench.nextConflict" name="%command.nextConflict" categoryId="org.blocksmith.workbench.category"
        defaultHandler="org.blocksmith.workbench.internal.commands.ConflictHandler"/>
    <command id="org.blocksmith.workbench.keepMine" name="%command.keepMine" categoryId="org.blocksmith.workbench.category"
        defaultHandler="org.blocksmith.workbench.internal.commands.ConflictHandler"/>
    <command id="org.blocksmith.workbench.keepTheirs" name="%command.keepTheirs" categoryId="org.blocksmith.workbench.category"
        defaultHandler="org.blocksmith.workbench.internal.commands.ConflictHandler"/>
    <command id="org.blocksmith.workbench.keepBoth" name="%command.keepBoth" categoryId="org.blocksmith.workbench.category"
        defaultHandler="org.blocksmith.workbench.internal.commands.ConflictHandler"/>
    <command id="org.blocksmith.workbench.zoomIn" name="%command.zoomIn" categoryId="org.blocksmith.workbench.category"/>
    <command id="org.blocksmith.workbench.zoomOut" name="%command.zoomOut" categoryId="org.blocksmith.workbench.category"/>
    <command id="org.blocksmith.workbench.zoomReset" name="%command.zoomReset" categoryId="org.blocksmith.workbench.category"/>
    <command id="org.blocksmith.workbench.key" name="%command.key" categoryId="org.blocksmith.workbench.category"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.blocksmith.workbench.editing" name="%context" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.blocksmith.workbench.comparing" name="%context.comparing" parentId="org.eclipse.ui.contexts.dialogAndWindow"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M2+V" commandId="org.blocksmith.workbench.pastePlain" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M3+V" commandId="org.blocksmith.workbench.pasteMarkdown" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F7" commandId="org.blocksmith.workbench.nextChange" contextId="org.blocksmith.workbench.comparing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F7" commandId="org.blocksmith.workbench.previousChange" contextId="org.blocksmith.workbench.comparing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F8" commandId="org.blocksmith.workbench.takeOver" contextId="org.blocksmith.workbench.comparing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F6" commandId="org.blocksmith.workbench.otherPane" contextId="org.blocksmith.workbench.comparing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M3+M" commandId="org.blocksmith.workbench.addComment" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M3+N" commandId="org.blocksmith.workbench.nextComment" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M3+P" commandId="org.blocksmith.workbench.previousComment" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M3+K" commandId="org.blocksmith.workbench.nextConflict" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+=" commandId="org.blocksmith.workbench.zoomIn" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+-" commandId="org.blocksmith.workbench.zoomOut" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+0" commandId="org.blocksmith.workbench.zoomReset" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <!-- The editor handles these itself. Binding them here keeps the host's own bindings from taking them. -->
    <key sequence="M1+B" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+I" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+K" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+U" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+D" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+H" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+." commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+," commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+CR" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+H" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+L" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+O" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+M" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+C" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+X" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+E" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M3+ARROW_UP" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M3+ARROW_DOWN" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M3+INSERT" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M3+F10" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F2" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F3" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F3" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <!-- On macOS these two belong to the system. A binding without a command takes ours back. -->
    <key sequence="M1+H" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" platform="cocoa"/>
    <key sequence="M1+," contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" platform="cocoa"/>
    <!-- The editor has these on macOS alone. -->
    <key sequence="M1+G" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" platform="cocoa"/>
    <key sequence="M1+M2+G" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" platform="cocoa"/>
    <key sequence="M1+M3+F" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" platform="cocoa"/>
    <key sequence="M1+M3+CR" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" platform="cocoa"/>
    <key sequence="M1+M4+," commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" platform="cocoa"/>
    <key sequence="M4+H" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" platform="cocoa"/>
    <key sequence="M4+E" commandId="org.blocksmith.workbench.key" contextId="org.blocksmith.workbench.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" platform="cocoa"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.blocksmith.workbench.editorActive">
      <with variable="activeEditorId"><equals value="org.blocksmith.workbench.editor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=import.ext">
      <menu id="org.blocksmith.workbench.export" label="%menu.export">
        <visibleWhen checkEnabled="false"><reference definitionId="org.blocksmith.workbench.editorActive"/></visibleWhen>
        <dynamic id="org.blocksmith.workbench.exportFormats" class="org.blocksmith.workbench.internal.commands.ExportMenu"/>
      </menu>
      <menu id="org.blocksmith.workbench.compare" label="%menu.compare">
        <visibleWhen checkEnabled="false"><reference definitionId="org.blocksmith.workbench.editorActive"/></visibleWhen>
        <command commandId="org.blocksmith.workbench.compareWithFile" label="%menu.compare.file"/>
        <command commandId="org.blocksmith.workbench.compareWithSaved" label="%menu.compare.saved"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:edit?endof=cut.ext">
      <command commandId="org.blocksmith.workbench.pastePlain">
        <visibleWhen checkEnabled="false"><reference definitionId="org.blocksmith.workbench.editorActive"/></visibleWhen>
      </command>
      <command commandId="org.blocksmith.workbench.pasteMarkdown">
        <visibleWhen checkEnabled="false"><reference definitionId="org.blocksmith.workbench.editorActive"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.blocksmith.workbench.view" label="%menu.view">
        <visibleWhen checkEnabled="false"><reference definitionId="org.blocksmith.workbench.editorActive"/></visibleWhen>
        <command commandId="org.eclipse.ui.views.showView" label="%outline">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ContentOutline"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%json">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.blocksmith.workbench.json"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%problems">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.blocksmith.workbench.problems"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%comments">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.blocksmith.workbench.comments"/>
        </command>
        <separator name="zoom" visible="true"/>
        <command commandId="org.blocksmith.workbench.zoomIn"/>
        <command commandId="org.blocksmith.workbench.zoomOut"/>
        <command commandId="org.blocksmith.workbench.zoomReset"/>
        <separator name="mode" visible="true"/>
        <command commandId="org.blocksmith.workbench.readOnly" style="toggle"/>
      </menu>
      <menu id="org.blocksmith.workbench.review" label="%menu.review">
        <visibleWhen checkEnabled="false"><reference definitionId="org.blocksmith.workbench.editorActive"/></visibleWhen>
        <command commandId="org.blocksmith.workbench.addComment"/>
        <command commandId="org.blocksmith.workbench.nextComment"/>
        <command commandId="org.blocksmith.workbench.previousComment"/>
        <command commandId="org.eclipse.ui.views.showView" label="%menu.comments">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.blocksmith.workbench.comments"/>
        </command>
        <separator name="remove" visible="true"/>
        <command commandId="org.blocksmith.workbench.removeComments"/>
        <separator name="conflicts" visible="true"/>
        <command commandId="org.blocksmith.workbench.nextConflict"/>
        <command commandId="org.blocksmith.workbench.keepMine"/>
        <command commandId="org.blocksmith.workbench.keepTheirs"/>
        <command commandId="org.blocksmith.workbench.keepBoth"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
