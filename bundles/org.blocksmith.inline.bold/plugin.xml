<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.inlineTool">
    <inlineTool
        name="bold"
        title="%title"
        icon="icons/bold.svg"
        class="org.blocksmith.inline.bold.BoldMark"
        tags="b strong"
        delimiters="** __"
        shortcut="CMD+B"
        configKeys=""
        formats="markdown"
        order="10"/>
  </extension>
</plugin>
