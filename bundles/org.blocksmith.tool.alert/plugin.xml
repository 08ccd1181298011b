<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="alert"
        title="%title"
        icon="icons/alert.svg"
        class="org.blocksmith.tool.alert.AlertTool"
        view="org.blocksmith.tool.alert.AlertView"
        configKeys="alertTypes defaultType defaultAlign messagePlaceholder"
        group="text"
        keywords="%keywords"
        order="1100">
      <toolbox/>
    </blockTool>
  </extension>
</plugin>
