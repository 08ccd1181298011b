<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.inlineTool">
    <inlineTool
        name="italic"
        title="%title"
        icon="icons/italic.svg"
        class="org.blocksmith.inline.italic.ItalicMark"
        tags="i em"
        delimiters="* _"
        shortcut="CMD+I"
        configKeys=""
        formats="markdown"
        order="20"/>
  </extension>
</plugin>
