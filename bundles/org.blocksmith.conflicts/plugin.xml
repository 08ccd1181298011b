<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="mergeConflict"
        title="%title"
        icon="icons/conflict.svg"
        class="org.blocksmith.conflicts.internal.ConflictTool"
        view="org.blocksmith.conflicts.internal.ConflictView"
        configKeys=""
        order="1090">
      <children path="mine"/>
      <children path="theirs"/>
    </blockTool>
  </extension>
</plugin>
