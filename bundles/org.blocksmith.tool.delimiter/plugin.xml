<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="delimiter"
        title="%title"
        icon="icons/delimiter.svg"
        class="org.blocksmith.tool.delimiter.DelimiterTool"
        view="org.blocksmith.tool.delimiter.DelimiterView"
        configKeys=""
        group="layout"
        keywords="%keywords"
        formats="markdown"
        order="80">
      <toolbox/>
      <typing pattern="---"/>
    </blockTool>
  </extension>
</plugin>
