<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="AnyButton"
        aliases="button"
        title="%title"
        icon="icons/button.svg"
        class="org.blocksmith.tool.button.ButtonTool"
        view="org.blocksmith.tool.button.ButtonView"
        configKeys=""
        group="layout"
        keywords="%keywords"
        order="1140">
      <toolbox/>
    </blockTool>
  </extension>
</plugin>
