<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="warning"
        title="%title"
        icon="icons/warning.svg"
        class="org.blocksmith.tool.warning.WarningTool"
        view="org.blocksmith.tool.warning.WarningView"
        configKeys="titlePlaceholder messagePlaceholder"
        group="text"
        keywords="%keywords"
        formats="markdown"
        order="90">
      <toolbox/>
    </blockTool>
  </extension>
</plugin>
