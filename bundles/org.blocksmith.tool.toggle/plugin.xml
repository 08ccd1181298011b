<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="toggle"
        title="%title"
        icon="icons/toggle.svg"
        class="org.blocksmith.tool.toggle.ToggleTool"
        view="org.blocksmith.tool.toggle.ToggleView"
        group="layout"
        keywords="%keywords"
        configKeys="placeholder"
        formats="markdown"
        order="1010">
      <children count="items"/>
      <toolbox/>
      <typing pattern="&gt;&gt;\s"/>
    </blockTool>
  </extension>
</plugin>
