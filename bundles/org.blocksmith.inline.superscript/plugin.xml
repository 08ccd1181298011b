<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.inlineTool">
    <inlineTool
        name="superscript"
        title="%title"
        icon="icons/superscript.svg"
        class="org.blocksmith.inline.superscript.SuperscriptMark"
        tags="sup"
        shortcut="CMD+."
        configKeys=""
        formats="markdown"
        order="80"/>
  </extension>
</plugin>
