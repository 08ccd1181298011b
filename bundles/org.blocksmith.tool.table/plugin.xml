<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="table"
        title="%title"
        icon="icons/table.svg"
        class="org.blocksmith.tool.table.TableTool"
        view="org.blocksmith.tool.table.TableView"
        configKeys="rows cols maxRows maxCols maxrows maxcols withHeadings stretched"
        group="layout"
        keywords="%keywords"
        formats="markdown"
        order="60">
      <toolbox/>
    </blockTool>
  </extension>
</plugin>
