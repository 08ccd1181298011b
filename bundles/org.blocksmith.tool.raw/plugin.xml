<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="raw"
        title="%title"
        icon="icons/raw.svg"
        class="org.blocksmith.tool.raw.RawTool"
        view="org.blocksmith.tool.raw.RawView"
        configKeys="placeholder"
        group="text"
        keywords="%keywords"
        formats="markdown"
        order="130">
      <toolbox/>
    </blockTool>
  </extension>
</plugin>
