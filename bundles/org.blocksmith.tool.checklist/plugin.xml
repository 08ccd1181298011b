<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="checklist"
        title="%title"
        icon="icons/checklist.svg"
        class="org.blocksmith.tool.checklist.ChecklistTool"
        view="org.blocksmith.tool.checklist.ChecklistView"
        configKeys=""
        group="lists"
        keywords="%keywords"
        order="120">
      <toolbox/>
    </blockTool>
  </extension>
</plugin>
