<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="com.example.notes.NotesApplication"/></application>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="com.example.notes.perspective" name="Notes" class="com.example.notes.NotesApplication"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="com.example.notes.view" name="Notes" class="com.example.notes.NotesView"/>
  </extension>
</plugin>
