<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="columns"
        title="%title"
        icon="icons/columns2.svg"
        class="org.blocksmith.tool.columns.ColumnsTool"
        view="org.blocksmith.tool.columns.ColumnsView"
        group="layout"
        keywords="%keywords"
        configKeys=""
        order="1020">
      <children path="cols[].blocks" sideBySide="4"/>
      <toolbox/>
    </blockTool>
  </extension>
</plugin>
